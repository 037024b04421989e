/** Keeps the work in the address's fragment, and opens the links that arrive there. */

import { html } from 'lit';
import { quickFragment } from '../../../lib/link.ts';
import { addressContent, reasonOf, workOfLink } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import { inOwnFrame } from '../../widgets/frames.ts';
import { notice } from '../../widgets/pieces.ts';

/** Also keeps under Safari's limit of 100 changes of the address in 30 seconds. */
const WRITE_DELAY_MS = 350;

/** One step of undo. A link that cannot be opened leaves the work as it is, and says so. */
export function openLink(store: Store, link: string) {
  try {
    const work = workOfLink(link);
    store.closeDialog();
    store.load(work.draft, work);
    return true;
  } catch (error) {
    store.showDialog({
      title: 'Cannot open this link',
      body: () =>
        html`${notice('error', reasonOf(error))}
          <p class="lede">What the page shows is not from the link.</p>`,
    });
    return false;
  }
}

export function openPastedLinks(store: Store) {
  addEventListener('hashchange', ({ newURL }) => {
    const { hash } = new URL(newURL);
    if (hash && openLink(store, hash) && !store.config.restart) {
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
  const write = () => writeAddress(store);
  store.subscribe(() => {
    if (store.work === work) return;
    work = store.work;
    clearTimeout(timer);
    timer = setTimeout(() => inOwnFrame(write), WRITE_DELAY_MS);
  });
}
