/** Undo and redo from anywhere on the page, in place of each text box's own. */

import type { Store } from '../../state/store.ts';

export function handleKeys(store: Store) {
  let pressedIn: EventTarget | undefined;
  document.addEventListener('keydown', (event) => {
    [pressedIn] = event.composedPath();
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = event.key.toLowerCase();
    const steps = store.screen.dialog ? store.screen.dialog.steps : store;
    if (!steps || (key !== 'z' && !(key === 'y' && event.ctrlKey))) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) steps.redo();
    else steps.undo();
  });
  document.addEventListener('keyup', () => (pressedIn = undefined));
  // The browser's undo knows only typing, so after any other edit it would change an earlier box.
  document.addEventListener('beforeinput', (event) => {
    const isElsewhere = pressedIn && pressedIn !== event.composedPath()[0];
    if (event.inputType.startsWith('history') && isElsewhere) event.preventDefault();
  });
}
