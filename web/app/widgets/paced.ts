/**
 * Spreads the drawing of a large board or table over frames, so that none of them is long. A row
 * that has to wait keeps its old cells, and is marked `aria-busy` until its turn.
 */

import { noChange } from 'lit';
import { AsyncDirective, directive, type ChildPart } from 'lit/async-directive.js';
import { sameItems } from '../../lib/lists.ts';

/** Cells a frame. It starts at the least, and grows for as long as frames stay short. */
const LEAST_BUDGET = 120;
/** Cells that are there already cost less. */
const REDRAW_SHARE = 0.5;
const SHORT_FRAME_MS = 25;
const LONG_FRAME_MS = 50;

const waiting = new Set<Paced>();
let budget = LEAST_BUDGET;
let spent = 0;
let frameBegan: number | undefined;

function spend(cells: number) {
  spent += cells;
  if (frameBegan !== undefined) return;
  frameBegan = performance.now();
  requestAnimationFrame(() => setTimeout(nextFrame));
}

/** Runs once the last share is painted. */
function nextFrame() {
  const took = performance.now() - (frameBegan ?? 0);
  if (took > LONG_FRAME_MS) budget = Math.max(LEAST_BUDGET, budget / 2);
  else if (took < SHORT_FRAME_MS && spent >= budget) budget *= 1.5;
  [spent, frameBegan] = [0, undefined];
  for (const row of waiting) if (spent < budget) row.drawLate();
}

export interface Pace {
  /** As for Lit's `guard`. Without them, it is drawn at each render. */
  inputs?: readonly unknown[];
  /** What it costs to draw, in cells of plain text. With 0 it never waits. */
  cells: number;
  /** Whether its old cells would be wrong meanwhile. It then waits only while it has none. */
  isUrgent?: boolean;
}

class Paced extends AsyncDirective {
  private pace?: Pace;
  private row?: Element;
  private draw?: () => unknown;
  private hasCells = false;

  render(_pace: Pace, draw: () => unknown) {
    return draw();
  }

  override update(part: ChildPart, [pace, draw]: Parameters<Paced['render']>) {
    const isSame = pace.inputs && sameItems(this.pace?.inputs, pace.inputs);
    if (isSame && !waiting.has(this)) return noChange;
    [this.pace, this.draw, this.row] = [pace, draw, part.parentNode as Element];
    if (pace.cells === 0 || (pace.isUrgent && this.hasCells)) return this.take(0);
    if (spent < budget) return this.take(this.cost);
    waiting.add(this);
    this.row.setAttribute('aria-busy', 'true');
    return noChange;
  }

  drawLate() {
    this.setValue(this.take(this.cost));
  }

  protected override disconnected() {
    waiting.delete(this);
  }

  protected override reconnected() {
    if (this.row?.hasAttribute('aria-busy')) this.drawLate();
  }

  private get cost() {
    return (this.pace?.cells ?? 0) * (this.hasCells ? REDRAW_SHARE : 1);
  }

  private take(cells: number) {
    waiting.delete(this);
    this.row?.removeAttribute('aria-busy');
    this.hasCells = true;
    if (cells > 0) spend(cells);
    return this.draw?.();
  }
}

/** For the cells of a row, whose element is marked while they wait. */
export const paced = directive(Paced);
