/** The problem in three sentences and a picture, for a first visit. */

import { html, nothing } from 'lit';
import { readText, writeText } from '../../state/storage.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { button } from '../../widgets/pieces.ts';

const KEY = 'lotmaint.introduced';

/** Storage is read once, and may be blocked. */
const dismissals = new WeakMap<Store, boolean>();

const wasDismissed = ({ config }: Store) => Boolean(readText(config.storage, KEY));

function dismiss(store: Store, event: Event) {
  focusSoon(event, '.inputs input');
  dismissals.set(store, true);
  store.changed();
  writeText(store.config.storage, KEY, 'yes');
}

/** A sketch, with no scale. */
const PICTURE = html`<svg
  class="intro-picture"
  viewBox="0 0 132 84"
  role="img"
  aria-label="Capacity falls as the machine wears, until it is below demand. A PM brings it back."
>
  <path class="axis" d="M1 2v68h130" />
  <path class="missed" d="M51 42Q59 47 66 54V42z" />
  <path class="demand" d="M1 42h130" />
  <path class="capacity" d="M1 20Q36 26 66 54V20Q98 25 121 41" />
  <path class="pm-mark" d="m66 62 5 8H61z" />
  <text class="capacity-name" x="6" y="13">capacity</text>
  <text x="6" y="54">demand</text>
  <text class="pm-mark" x="58" y="82">PM</text>
  <text x="131" y="82" text-anchor="end">time</text>
</svg>`;

export function introView(store: Store) {
  if (store.config.restart) return nothing;
  if (!dismissals.has(store)) dismissals.set(store, wasDismissed(store));
  if (dismissals.get(store)) return nothing;
  return html`<section class="intro" aria-label="Introduction">
    <p>
      A machine fails more often as it wears, and that costs capacity. Preventive maintenance (PM)
      makes it as good as new, but costs money and time. So this page plans the PMs and the
      production <b>together</b>.
    </p>
    ${PICTURE}
    ${button({ label: 'Dismiss the introduction', icon: 'close', look: 'icon', run: (event) => dismiss(store, event) })}
  </section>`;
}
