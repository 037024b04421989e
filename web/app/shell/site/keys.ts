/** Undo and redo from anywhere on the page, in place of each text box's own. */

import type { Store } from '../../state/store.ts';

export function handleKeys(store: Store) {
  document.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || store.screen.dialog) return;
    const key = event.key.toLowerCase();
    if (key !== 'z' && !(key === 'y' && event.ctrlKey)) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) store.redo();
    else store.undo();
  });
}
