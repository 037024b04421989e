/** The board's scrolling sheet. It draws only the cells near the screen, and is one stop of Tab. */

import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../../widgets/define.ts';
import { markScrolledAcross, styled } from '../../widgets/directives.ts';
import { inOwnFrame } from '../../widgets/frames.ts';
import { icon } from '../../widgets/icons.ts';
import { paced } from '../../widgets/paced.ts';
import { ResizingElement } from '../../widgets/resizing-element.ts';
import { scroller } from '../../widgets/scroller.ts';
import { periodOf, startDrag } from './drag.ts';
import { headView } from './head.ts';
import { firstSpot, hasControl, movedTo, NAME, spotAfter, type Spot } from './keys.ts';
import type { BoardModel, Row } from './model.ts';
import { windowOver } from './window.ts';

/** A smaller board is drawn whole, so that a browser's search and a screen reader see all. */
const WHOLE_CELLS = 1000;
/** Nor may it be too long, since the rows of a board that is whole are drawn in one frame. */
const WHOLE_PERIODS = 160;
/** In pixels. The window moves in steps of this, and reaches past the screen by about as much. */
const STEP = 80;
/** A button costs as much to draw as this many cells of plain text. */
const BUTTON_COST = 3;

const gapView = (size: number, side: 'width' | 'height' = 'width') =>
  size > 0 ? html`<span class="gap" ${styled({ [side]: `${size}px` })}></span>` : nothing;

function nameView({ name, fold }: Row) {
  if (!fold) return html`<span class="lane-name">${name}</span>`;
  return html`<button
    type="button"
    class="lane-name"
    tabindex="-1"
    aria-expanded=${fold.isOpen}
    aria-label=${fold.label}
    @click=${() => fold.toggle()}
  >
    ${icon('chevron')}${name}
  </button>`;
}

type Window = ReturnType<typeof windowOver>;

function cellsView(row: Row, { shown, rest }: Window) {
  // One flat list, since Lit marks each nested part with two more nodes.
  const items = shown.flatMap(([t, gap]) => (gap > 0 ? [{ t, gap }, { t }] : [{ t }]));
  const cells = repeat(
    items,
    ({ t, gap }) => (gap ? `before ${t}` : t),
    ({ t, gap }) => (gap ? gapView(gap) : guard([row], () => row.cell(t))),
  );
  return [cells, gapView(rest)];
}

/** A row that waits for its turn is still right, since its gaps hold its cells in their columns. */
function rowView(row: Row, across: Window, { mayWait = false, isTracked = false }) {
  const inputs = [row, `${across.shown.join()} ${across.rest}`];
  const cells = mayWait ? across.shown.length * (row.mover ? BUTTON_COST : 1) : 0;
  return html`<div
    class="board-row ${row.kind} ${isTracked ? 'tracked' : ''}"
    role="group"
    aria-label=${row.label}
    data-key=${row.key}
    ${styled({ height: `${row.height}px` })}
  >
    ${nameView(row)}${paced({ inputs, cells }, () => cellsView(row, across))}
  </div>`;
}

class Board extends ResizingElement {
  @property({ attribute: false }) model!: BoardModel;
  /** The part of the sheet that is in sight, in steps. */
  @property({ attribute: false, hasChanged: (now, before) => String(now) !== String(before) })
  sight = [0, 0, 0, 0];

  private focused?: { key: string; column: number };
  private tabStop?: HTMLElement | null;

  /** The frame that finds its size has laid it out once already. */
  protected override resized() {
    inOwnFrame(this.look);
  }

  private readonly look = () => {
    const board = this.querySelector('.board');
    if (!board) return;
    markScrolledAcross(board);
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = board;
    const names = board.querySelector('.lane-name')?.clientWidth ?? 0;
    const edges = [
      scrollLeft,
      scrollLeft + clientWidth - names,
      scrollTop,
      scrollTop + clientHeight,
    ];
    this.sight = edges.map((edge) => Math.round(edge / STEP));
  };

  /** The button that the Tab key reaches: the last with the focus, if it is still there. */
  private get spot() {
    const { rows, periods } = this.model;
    const row = rows.findIndex(({ key }) => key === this.focused?.key);
    const column = Math.min(this.focused?.column ?? 0, periods.length - 1);
    return hasControl(rows[row], column) ? { row, column } : firstSpot(rows);
  }

  private controlAt({ row, column }: Spot) {
    const control = column === NAME ? '.lane-name' : `[data-period="${column + 1}"]`;
    return this.querySelector<HTMLElement>(
      `[data-key="${this.model.rows[row]?.key}"] > ${control}`,
    );
  }

  private goTo(spot: Spot) {
    this.focused = { key: this.model.rows[spot.row]?.key ?? '', column: spot.column };
    this.requestUpdate();
    this.performUpdate();
    const control = this.controlAt(spot);
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private readonly onFocus = ({ target }: FocusEvent) => {
    const control = target as HTMLElement;
    const key = control.parentElement?.dataset.key;
    if (!key) return;
    this.focused = { key, column: control.dataset.period ? periodOf(control) : NAME };
    this.requestUpdate();
  };

  private readonly onKey = (event: KeyboardEvent) => {
    const { spot } = this;
    const { rows, periods } = this.model;
    if (!spot || event.altKey || event.ctrlKey || event.metaKey) return;
    if (/^(Arrow|Home|End)/.test(event.key)) event.preventDefault();
    const mover = rows[spot.row]?.mover;
    if (!event.shiftKey) {
      const next = spotAfter(event.key, spot, rows, periods.length);
      if (next) this.goTo(next);
    } else if (mover && spot.column !== NAME) {
      const column = movedTo(event.key, mover, spot.column, periods.length);
      if (column !== undefined) this.moveMark(spot, column);
    }
  };

  private readonly onPointer = (event: PointerEvent) => {
    const cell = (event.target as Element).closest<HTMLElement>('.stop');
    const row = this.model.rows.findIndex(({ key }) => key === cell?.parentElement?.dataset.key);
    const mover = this.model.rows[row]?.mover;
    if (!cell || event.button !== 0 || !mover?.canTake(periodOf(cell))) return;
    startDrag(event, cell, mover, (to) => this.moveMark({ row, column: periodOf(cell) }, to));
  };

  private moveMark(from: Spot, column: number) {
    this.model.rows[from.row]?.mover?.move(from.column, column);
    this.goTo({ ...from, column });
  }

  protected override updated() {
    const { spot } = this;
    const stop = spot && this.controlAt(spot);
    // Setting it on the element with the focus would force a layout.
    if (stop === this.tabStop) return;
    this.tabStop?.setAttribute('tabindex', '-1');
    stop?.setAttribute('tabindex', '0');
    this.tabStop = stop;
  }

  protected override render() {
    const { periods, columnWidth, rows, foot } = this.model;
    const { spot } = this;
    const isWhole = periods.length <= WHOLE_PERIODS && rows.length * periods.length <= WHOLE_CELLS;
    const reach = isWhole ? Infinity : STEP;
    const [left = 0, right = 0, top = 0, bottom = 0] = this.sight.map((steps) => steps * STEP);
    const widths = periods.map(() => columnWidth);
    const heights = rows.map(({ height }) => height);
    const across = windowOver(widths, left - reach, right + reach, spot?.column ?? NAME);
    const down = windowOver(heights, top - reach, bottom + reach, spot?.row ?? 0);
    const view = (row: number) =>
      rowView(rows[row]!, across, {
        mayWait: reach === STEP && row !== spot?.row,
        isTracked: true,
      });
    const board = html`<div
      class="board"
      role="toolbar"
      aria-label="The plan by period"
      ${styled({ '--column': `${columnWidth}px`, '--periods': String(periods.length) })}
      @scroll=${this.look}
      @focusin=${this.onFocus}
      @keydown=${this.onKey}
      @pointerdown=${this.onPointer}
    >
      <div class="board-sheet">
        ${guard([JSON.stringify(periods)], () => headView(periods))}
        ${repeat(
          down.shown,
          ([row]) => rows[row]?.key,
          ([row, gap]) => [gapView(gap, 'height'), view(row)],
        )}
        ${gapView(down.rest, 'height')}
        <div class="period-track" data-periods=${periods.length}></div>
        <div class="board-foot">${foot.map((row) => rowView(row, across, {}))}</div>
      </div>
    </div>`;
    return scroller('.board-sheet', board);
  }
}

define('lotmaint-board', Board);

export const boardSheet = (model: BoardModel) =>
  html`<lotmaint-board .model=${model}></lotmaint-board>`;
