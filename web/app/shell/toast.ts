/** The passing notice that the store holds. */

import { html, nothing } from 'lit';
import type { Store } from '../state/store.ts';
import { onCalculator } from '../widgets/directives.ts';
import type { DoubtEvent } from '../widgets/input.ts';
import { notice } from '../widgets/pieces.ts';

/** The box that each notice of doubt is about. */
const doubted = new WeakMap<object, EventTarget | null>();

/** The notice outlasts edits of other fields, so that a fast typist still sees it. */
function showDoubt(store: Store, { detail, target }: DoubtEvent) {
  if (detail) {
    const shown = { text: detail, tone: 'warning' } as const;
    doubted.set(shown, target);
    store.setScreen({ notice: shown });
  } else if (store.screen.notice && doubted.get(store.screen.notice) === target) {
    store.setScreen({ notice: undefined });
  }
}

export function noticeView(store: Store) {
  const shown = store.screen.notice;
  const run = () => store.setScreen({ notice: undefined });
  const doubt = (event: DoubtEvent) => showDoubt(store, event);
  return html`<div class="toast" role="status" ${onCalculator({ doubt })}>
    ${
      shown
        ? notice(shown.tone, shown.text, { label: 'Dismiss', icon: 'close', look: 'icon', run })
        : nothing
    }
  </div>`;
}
