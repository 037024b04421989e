/** Selecting cells with the mouse. */

import type { Place } from './grid-model.ts';

const SCROLL_EVERY_MS = 40;
/** Keeps the probe off the frame's border and its scroll bars. */
const INSET = 4;

/** A heading of a column has row -1. */
export function placeOf(target: EventTarget | null): Place | undefined {
  const cell = (target as Element | null)?.closest<HTMLElement>('[data-column]');
  return cell ? [Number(cell.parentElement?.dataset.row), Number(cell.dataset.column)] : undefined;
}

const within = (value: number, least: number, most: number) =>
  Math.max(least, Math.min(most, value));

/** Reports the cell under the mouse until its button is let go. Past an edge, the frame scrolls. */
export function followDrag(frame: HTMLElement, reach: (place: Place) => void) {
  const dragging = new AbortController();
  let mouse: MouseEvent | undefined;

  function probe(scrolls: boolean) {
    const corner = frame.querySelector('thead th')?.getBoundingClientRect();
    if (!mouse || !corner) return;
    const { left, top } = frame.getBoundingClientRect();
    const x = within(mouse.clientX, corner.right + INSET, left + frame.clientWidth - INSET);
    const y = within(mouse.clientY, corner.bottom + INSET, top + frame.clientHeight - INSET);
    if (scrolls) frame.scrollBy(mouse.clientX - x, mouse.clientY - y);
    // Once nothing is hidden behind them, the rows' names can be reached too.
    const reachesNames = frame.scrollLeft === 0 && mouse.clientX < x;
    const root = frame.getRootNode() as ShadowRoot;
    const cell = root.elementFromPoint(reachesNames ? corner.right - INSET : x, y);
    const place = frame.contains(cell) ? placeOf(cell) : undefined;
    if (place) reach(place);
  }

  const timer = setInterval(() => probe(true), SCROLL_EVERY_MS);
  const end = () => {
    clearInterval(timer);
    dragging.abort();
  };
  const move = (event: MouseEvent) => {
    mouse = event;
    if (event.buttons === 0) end();
    else probe(false);
  };
  addEventListener('mousemove', move, dragging);
  addEventListener('mouseup', end, dragging);
  addEventListener('dragstart', (event) => event.preventDefault(), dragging);
}
