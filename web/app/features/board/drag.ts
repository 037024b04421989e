/** Drags a mark along its row, by mouse, pen or finger. Esc, or a drop elsewhere, leaves it. */

import type { Mover } from './model.ts';

/** In pixels. A shorter way is a click. */
const LEAST_DRAG = 6;
/** The board scrolls while the pointer is this near to its edge. */
const EDGE = 24;
const SCROLL_STEP = 10;

export const periodOf = (cell: HTMLElement) => Number(cell.dataset.period) - 1;

export function startDrag(
  down: PointerEvent,
  cell: HTMLElement,
  mover: Mover,
  drop: (to: number) => void,
) {
  const board = cell.closest('.board');
  const names = cell.parentElement?.firstElementChild;
  if (!board || !names) return;
  const listening = new AbortController();
  let x = down.clientX;
  let isLifted = false;
  let target: HTMLElement | undefined;

  function aim() {
    const { top, height } = cell.getBoundingClientRect();
    const under = (cell.getRootNode() as ShadowRoot).elementFromPoint(x, top + height / 2);
    const other = under?.closest<HTMLElement>('.stop');
    target?.removeAttribute('data-drop');
    target = other && other !== cell && mover.canPut(periodOf(other)) ? other : undefined;
    target?.setAttribute('data-drop', '');
  }

  const follow = () => {
    if (listening.signal.aborted) return;
    if (x > board.getBoundingClientRect().right - EDGE) board.scrollLeft += SCROLL_STEP;
    else if (x < names.getBoundingClientRect().right) board.scrollLeft -= SCROLL_STEP;
    aim();
    requestAnimationFrame(follow);
  };

  function end() {
    listening.abort();
    cell.removeAttribute('data-lifted');
    target?.removeAttribute('data-drop');
  }

  function lift() {
    isLifted = true;
    cell.setAttribute('data-lifted', '');
    // The release brings a click, which would forbid the PM.
    const swallow = (click: Event) => click.stopPropagation();
    cell.addEventListener('click', swallow, { capture: true });
    const allowClicks = () => setTimeout(() => cell.removeEventListener('click', swallow, true));
    cell.addEventListener('lostpointercapture', allowClicks, { once: true });
    follow();
  }

  const onMove = ({ clientX }: PointerEvent) => {
    x = clientX;
    if (!isLifted && Math.abs(x - down.clientX) >= LEAST_DRAG) lift();
  };
  const onUp = () => {
    if (isLifted) aim();
    end();
    if (target) drop(periodOf(target));
  };
  // The cell with the focus stays drawn, however far the board scrolls.
  cell.focus({ preventScroll: true });
  cell.setPointerCapture(down.pointerId);
  cell.addEventListener('pointermove', onMove, listening);
  cell.addEventListener('pointerup', onUp, listening);
  cell.addEventListener('pointercancel', end, listening);
  cell.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), listening);
}
