/** When the calculator is drawn again. That is at once, except where waiting gives a better frame. */

import type { Store } from '../state/store.ts';
import { fillFrame, inOwnFrame, watchBacklog } from '../widgets/frames.ts';

/** A box shows what is typed by itself. The rest waits this long for the answer, to be drawn once. */
const ANSWER_WAIT_MS = 60;

/**
 * These end the wait, so that the user's next act meets a page that is up to date. At `input` or
 * `change` it would be too late: drawing would put the old value back into the control.
 */
const FORERUNNERS = ['keydown', 'beforeinput', 'pointerdown', 'focusout'];
const ACTS = ['keydown', 'pointerdown', 'pointermove', 'click', 'wheel'];

interface Canvas {
  root: EventTarget;
  drawSoon(): void;
  drawNow(): void;
  /** Says that it is solving, and draws nothing. */
  markSolving(): void;
}

/** Returns the function that ends it. */
export function keepDrawn(canvas: Canvas, store: Store) {
  const { solving } = store;
  let waiting: ReturnType<typeof setTimeout> | undefined;
  let isBehind = false;
  let seen = { revision: store.revision, running: false, plan: store.plan };

  const endWait = () => {
    clearTimeout(waiting);
    waiting = undefined;
  };
  const catchUp = () => {
    endWait();
    if (!isBehind) return;
    isBehind = false;
    canvas.drawNow();
  };

  const onChange = () => {
    const before = seen;
    seen = { revision: store.revision, running: solving.running, plan: store.plan };
    if (waiting !== undefined && solving.running && !solving.slow) {
      isBehind = true;
      return canvas.markSolving();
    }
    endWait();
    if (solving.room.isLarge) {
      const isFromSearch = before.running && before.revision === seen.revision;
      if (!isFromSearch || before.plan !== seen.plan) solving.room.claimToDraw();
      // Reading a search's result has taken this frame's time already.
      fillFrame();
      isBehind = isFromSearch;
      if (isFromSearch) return inOwnFrame(catchUp);
    }
    isBehind = false;
    canvas.drawSoon();
  };

  const onInput = () => {
    if (solving.isQuick) waiting ??= setTimeout(catchUp, ANSWER_WAIT_MS);
  };

  const listening = new AbortController();
  const listen = (type: string, listener: () => unknown) =>
    canvas.root.addEventListener(type, listener, {
      capture: true,
      passive: true,
      signal: listening.signal,
    });
  listen('input', onInput);
  for (const type of FORERUNNERS) listen(type, () => waiting !== undefined && catchUp());
  for (const type of ACTS) listen(type, () => solving.room.claimForUser());
  const ends = [store.subscribe(onChange), watchBacklog(() => solving.room.claimToDraw())];
  return () => {
    endWait();
    listening.abort();
    for (const end of ends) end();
  };
}
