/** Where the work on show is kept, and the newer state of it that the browser may have. */

import { html, nothing } from 'lit';
import { ARTICLE } from '../../common/examples.ts';
import { timeWords } from '../../common/facts.ts';
import { originOf, type StoredDocument } from '../../state/documents.ts';
import { fingerprint } from '../../state/fingerprint.ts';
import type { Store } from '../../state/store.ts';
import { newWork, type Origin } from '../../state/work.ts';
import { button, notice } from '../../widgets/pieces.ts';

const STANDING_WORDS = {
  browser: 'Kept in this browser, not in a file',
  file: 'Saved to a file',
  nowhere: 'Not kept. Save it to a file',
};

export const titleOf = ({ work }: StoredDocument) => work.draft.name || 'Untitled';

export function standingView({ config, origin }: Store) {
  const standing = config.documents?.standingOf(origin);
  return standing && html`<p class="standing ${standing}">${STANDING_WORDS[standing]}</p>`;
}

/** An early bookmark of the site holds it, and is meant to lead to the user's own work. */
const EXAMPLE_STATE = fingerprint(newWork(ARTICLE));

const declined = new WeakSet<Origin>();

function newerDocument({ config: { documents, restart }, origin }: Store) {
  if (!documents || restart || declined.has(origin)) return undefined;
  if (origin.key) return documents.isBehind(origin) ? documents.documentOf(origin) : undefined;
  if (origin.kind !== 'link') return undefined;
  return origin.state === EXAMPLE_STATE ? documents.list[0] : documents.newerThan(origin.state);
}

export function newerView(store: Store) {
  const document = newerDocument(store);
  if (!document) return nothing;
  const open = () => {
    store.config.documents?.renew(document, store.origin);
    store.load(document.work, originOf(document));
  };
  const decline = () => {
    declined.add(store.origin);
    store.changed();
  };
  const offer = html`<span>
      You have newer work: <b>${titleOf(document)}</b>, edited ${timeWords(document.edited)}.
    </span>
    <div class="tools">
      ${button({ label: 'Open the newer', look: 'primary', run: open })}
      ${button({ label: 'Stay with this', look: 'quiet', run: decline })}
    </div>`;
  return html`<div class="newer">${notice('info', offer)}</div>`;
}
