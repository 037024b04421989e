/**
 * Spreads the drawing of a large board or table over frames, so that none of them is long. A row
 * that has to wait keeps its old cells, and is marked `aria-busy` until its turn. The one
 * with the focus is never out of date.
 */

import { noChange } from 'lit';
import { AsyncDirective, directive, type ChildPart } from 'lit/async-directive.js';
import { sameItems } from '../../lib/lists.ts';
import {
  frameHasRoom,
  isWaiting,
  spendOnFrame,
  stopWaiting,
  waitForRoom,
  type Share,
} from './frames.ts';

/** Cells that are there already cost less. */
const REDRAW_SHARE = 0.5;

export interface Pace {
  /** As for Lit's `guard`. Without them, it is drawn at each render. */
  inputs?: readonly unknown[];
  /** What it costs to draw, in cells of plain text. With 0 it never waits. */
  cells: number;
  /** Whether its old cells would be wrong meanwhile. It then waits only while it has none. */
  isUrgent?: boolean;
  /** A row, unless it is a part of the page that holds rows. */
  share?: Share;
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
    if (isSame && !isWaiting(this.drawLate)) return noChange;
    [this.pace, this.draw, this.row] = [pace, draw, part.parentNode as Element];
    const isUrgent = () => pace.isUrgent === true || this.row?.matches(':focus-within');
    if (pace.cells === 0 || (this.hasCells && isUrgent())) return this.take(0);
    if (frameHasRoom()) return this.take(this.cost);
    waitForRoom(this.drawLate, pace.share ?? 'row');
    this.row.setAttribute('aria-busy', 'true');
    return noChange;
  }

  private readonly drawLate = () => this.setValue(this.take(this.cost));

  protected override disconnected() {
    stopWaiting(this.drawLate);
  }

  protected override reconnected() {
    if (this.row?.hasAttribute('aria-busy')) this.drawLate();
  }

  private get cost() {
    return (this.pace?.cells ?? 0) * (this.hasCells ? REDRAW_SHARE : 1);
  }

  private take(cells: number) {
    stopWaiting(this.drawLate);
    this.row?.removeAttribute('aria-busy');
    this.hasCells = true;
    if (cells > 0) spendOnFrame(cells);
    return this.draw?.();
  }
}

/** For the cells of a row, whose element is marked while they wait. */
export const paced = directive(Paced);
