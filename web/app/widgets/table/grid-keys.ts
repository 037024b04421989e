/** Where a key leads in a grid. */

import type { Block, Place } from './grid-model.ts';

const PAGE_ROWS = 14;

/** As it is on arrival in a cell, before any editing. */
export const isUnedited = (target: EventTarget | null) =>
  !(target instanceof HTMLInputElement) ||
  (target.selectionStart === 0 && target.selectionEnd === target.value.length);

/** Left and right move the caret first, and leave the cell only from its edge. */
function leavesText({ target, shiftKey }: KeyboardEvent, direction: -1 | 1) {
  if (isUnedited(target)) return true;
  const { selectionStart: start, selectionEnd: end, value } = target as HTMLInputElement;
  return !shiftKey && start === end && start === (direction < 0 ? 0 : value.length);
}

/** For the keys that Shift turns into selecting. `all` holds the cells that take the focus. */
export function movedTo(event: KeyboardEvent, [row, column]: Place, all: Block): Place | undefined {
  const jumps = event.ctrlKey || event.metaKey;
  const reach = jumps ? Infinity : 1;
  const by = (down: number, across: number): Place => [
    Math.max(all.top, Math.min(all.bottom, row + down)),
    Math.max(all.left, Math.min(all.right, column + across)),
  ];
  const toEnd = (end: number) => (isUnedited(event.target) ? by(jumps ? end : 0, end) : undefined);
  switch (event.key) {
    case 'ArrowUp':
      return by(-reach, 0);
    case 'ArrowDown':
      return by(reach, 0);
    case 'ArrowLeft':
      return leavesText(event, -1) ? by(0, -reach) : undefined;
    case 'ArrowRight':
      return leavesText(event, 1) ? by(0, reach) : undefined;
    case 'PageUp':
      return jumps ? undefined : by(-PAGE_ROWS, 0);
    case 'PageDown':
      return jumps ? undefined : by(PAGE_ROWS, 0);
    case 'Home':
      return toEnd(-Infinity);
    case 'End':
      return toEnd(Infinity);
    default:
      return undefined;
  }
}

/** For Tab and Enter, which Shift turns round. Tab may lead out of the grid. */
export function steppedTo(event: KeyboardEvent, [row, column]: Place, all: Block): Place {
  const step = event.shiftKey ? -1 : 1;
  if (event.key === 'Enter') return [Math.max(all.top, Math.min(all.bottom, row + step)), column];
  if (column + step > all.right) return [row + 1, all.left];
  return column + step < all.left ? [row - 1, all.right] : [row, column + step];
}
