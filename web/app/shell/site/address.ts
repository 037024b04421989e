/** Keeps the work in the address's fragment, and opens the links that arrive there. */

import { html } from 'lit';
import { quickFragment } from '../../../lib/link.ts';
import { originOf, type Documents } from '../../state/documents.ts';
import { fingerprint } from '../../state/fingerprint.ts';
import type { Step } from '../../state/history.ts';
import { addressContent, reasonOf, workOfLink } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import type { Work } from '../../state/work.ts';
import { inOwnFrame } from '../../widgets/frames.ts';
import { notice } from '../../widgets/pieces.ts';

/** Also keeps under Safari's limit of 100 changes of the address in 30 seconds. */
const WRITE_DELAY_MS = 350;

/** A link to a document as it now stands opens that document. */
export function arrivalOf(work: Work, documents?: Documents): Step {
  const own = work.view.embed ? undefined : documents?.holding(fingerprint(work));
  if (!own) return { work, origin: { kind: 'link' } };
  const { options, view, linkedPlan = own.work.linkedPlan } = work;
  return { work: { ...own.work, options, view, linkedPlan }, origin: originOf(own) };
}

/** Undefined, with a dialog that says why, if it cannot be opened. */
export function readLink(store: Store, link: string) {
  try {
    return workOfLink(link);
  } catch (error) {
    store.showDialog({
      title: 'Cannot open this link',
      body: () =>
        html`${notice('error', reasonOf(error))}
          <p class="lede">What the page shows is not from the link.</p>`,
    });
    return undefined;
  }
}

/** Each is one step of undo. `atBareAddress` gives what an address without a link opens. */
export function openPastedLinks(store: Store, atBareAddress: () => Step) {
  addEventListener('hashchange', ({ newURL }) => {
    const { hash } = new URL(newURL);
    const { documents } = store.config;
    const linked = hash ? readLink(store, hash) : undefined;
    if (hash ? !linked : !documents) return;
    documents?.storeWaiting();
    const { work, origin } = linked ? arrivalOf(linked, documents) : atBareAddress();
    store.closeDialog();
    store.load(work, origin);
    if (linked && !store.config.restart) {
      store.notify('Opened the link. Undo brings your earlier work back.');
    }
  });
}

/** Replacing adds no step to the browser's history. It throws in a sandbox, or if far too long. */
function replaceFragment(fragment: () => string) {
  try {
    history.replaceState(history.state, '', location.href.replace(/#.*|$/, fragment()));
    return true;
  } catch {
    return false;
  }
}

export function writeAddress(store: Store) {
  // An embed keeps its author's link.
  if (store.config.restart) return;
  // No fragment is better than that of earlier work.
  if (!replaceFragment(() => `#${quickFragment(addressContent(store))}`)) replaceFragment(() => '');
}

export function keepInAddress(store: Store) {
  let { work } = store;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = () => {
    // A state is known as a document's own only if it was stored.
    store.config.documents?.storeWaiting();
    writeAddress(store);
  };
  store.subscribe(() => {
    if (store.work === work) return;
    work = store.work;
    clearTimeout(timer);
    timer = setTimeout(() => inOwnFrame(write), WRITE_DELAY_MS);
  });
}
