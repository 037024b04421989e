/** "Open": a file, or one of the documents in this browser. */

import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { sizeWords, timeWords } from '../../common/facts.ts';
import { Removals } from '../../common/removals.ts';
import { isInFile, originOf, type Documents, type StoredDocument } from '../../state/documents.ts';
import type { Store } from '../../state/store.ts';
import { instanceOf } from '../../state/work.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { counted, money } from '../../widgets/format.ts';
import { choices, notice } from '../../widgets/pieces.ts';
import { titleOf } from './standing.ts';

const removals = new Removals('.recent');

function rowView(store: Store, documents: Documents, document: StoredDocument) {
  const { work, total, key } = document;
  const isOnShow = key === store.origin.key && !documents.isBehind(store.origin);
  const open = () => {
    store.closeDialog();
    if (!isOnShow) store.load(work, originOf(document));
  };
  const facts = [
    isOnShow && 'on show',
    ...sizeWords(instanceOf(work)),
    timeWords(document.edited),
    isInFile(document) ? 'saved to a file' : 'in this browser only',
  ];
  const bringBack = (event: Event) => {
    focusSoon(event, '.recent .choices button');
    if (!documents.put(document)) open();
  };
  const name = titleOf(document);
  return html`<li>
    <button type="button" class="kept-words document" @click=${open}>
      <span class="kept-name clipped">${name}</span>
      <span class="help">${facts.filter(Boolean).join(' · ')}</span>
    </button>
    <b class="kept-total">${total === undefined ? '' : money(total, work.draft.currency)}</b>
    ${removals.button(store, { name, bringBack }, () => documents.remove(document))}
  </li>`;
}

function recentView(store: Store, documents: Documents) {
  const { list, unreadable } = documents;
  const unread = `${counted(unreadable, 'document')} in this browser cannot be read: damaged, or from a newer version. Nothing was deleted.`;
  return html`<section>
    <h3>Recent work</h3>
    <p class="lede">
      What you edit is kept here. A browser may clear its storage, so save what matters to a file.
    </p>
    ${
      list.length > 0
        ? html`<ul class="kept-list" aria-label="Recent work">
            ${repeat(
              list,
              ({ key }) => key,
              (document) => rowView(store, documents, document),
            )}
          </ul>`
        : nothing
    }
    <div role="status">
      ${unreadable > 0 ? notice('warning', unread) : nothing} ${removals.view(store)}
    </div>
  </section>`;
}

export function showRecent(store: Store, documents: Documents, chooseFile: () => unknown) {
  documents.storeWaiting();
  const file = {
    label: 'Choose a file',
    help: 'Demand, costs, machines, a failure log, or work that you saved',
    run() {
      store.closeDialog();
      chooseFile();
    },
  };
  store.showDialog({
    title: 'Open',
    body: () =>
      html`<div class="step recent">${choices([file])} ${recentView(store, documents)}</div>`,
  });
}
