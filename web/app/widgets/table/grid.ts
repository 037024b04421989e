/** An editable grid that moves and selects as a spreadsheet does. */

import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../define.ts';
import { styled } from '../directives.ts';
import { afterRender } from '../frames.ts';
import { sliderButton, textBox } from '../input.ts';
import { button } from '../pieces.ts';
import { searchBar, selectionBar } from './grid-bars.ts';
import { followDrag, placeOf } from './grid-drag.ts';
import { isUnedited, movedTo, steppedTo } from './grid-keys.ts';
import {
  blockBetween,
  isIn,
  rowsNamed,
  withRows,
  type Block,
  type GridCell,
  type GridModel,
  type Place,
} from './grid-model.ts';
import { blockText, fill, typeInto } from './grid-range.ts';
import { rowHeading } from './headings.ts';
import { WindowedTable } from './windowed.ts';

/** On a touch screen, field.css sets the type of a box from 13 to 16 px. */
const TOUCH_SCALE = 16 / 13;

/** The detail of the event `grid-paste`: text of more than one cell, for the page to place. */
export interface GridPaste {
  /** With only the rows that a search has left. */
  grid: GridModel;
  /** The cell with the focus, or the selection's corner. Column 0 holds the rows' names. */
  row: number;
  column: number;
  text: string;
}

const isSame = (a: Place, b: Place) => a[0] === b[0] && a[1] === b[1];

function controlOf(cell: Exclude<GridCell, { text: string }>, tabIndex: number) {
  if ('input' in cell) return textBox({ ...cell.input, tabIndex });
  if ('button' in cell) return button({ ...cell.button, tabIndex });
  return html`<span class=${cell.isAlert ? 'derived alert' : 'derived'} tabindex=${tabIndex}
    >${cell.figure}</span
  >`;
}

class Grid extends WindowedTable {
  @property({ attribute: false }) model!: GridModel;
  @state() private query = '';
  @state() private active: Place = [0, 0];
  /** The selection's fixed corner, and the one that moves. */
  @state() private corners?: [anchor: Place, edge: Place];
  /** How the Copy button fared. */
  @state() private copied?: string;
  protected readonly isGrid = true;
  /** The rows that the search has left. A row stays while it is being renamed. */
  private found?: number[];
  private shown!: GridModel;
  private hadFocus = false;
  /** A selection that is there, or has just gone, shows in all rows at once. */
  private isSelecting = false;
  /** After Escape, Tab leaves the grid. */
  private released = false;

  protected get extent() {
    const { head, columnWidth } = this.shown;
    const scale = matchMedia('(pointer: coarse)').matches ? TOUCH_SCALE : 1;
    return { ...this.shown, columns: head.length, columnWidth: Math.ceil(scale * columnWidth) };
  }

  /** The cells that take the focus. */
  private get stops(): Block {
    const left = 'text' in this.model.cell(0, 0) ? 1 : 0;
    return { top: 0, left, bottom: this.shown.rows - 1, right: this.model.head.length - 1 };
  }

  /** The last column of text boxes. Those of buttons follow it, and cannot be selected. */
  private get lastBox() {
    if (this.model.byPeriod) return this.model.head.length - 1;
    return this.model.head.findLastIndex((_, column) => 'input' in this.model.cell(0, column));
  }

  private get selection() {
    return this.corners && blockBetween(...this.corners);
  }

  private get focused() {
    const { activeElement } = this.getRootNode() as ShadowRoot;
    return this.contains(activeElement) ? activeElement : null;
  }

  protected override willUpdate(changed: Map<string, unknown>) {
    const { model, query } = this;
    const before = (changed.get('model') ?? model) as GridModel;
    const isResized = before.rows !== model.rows || before.head.length !== model.head.length;
    if (isResized || changed.has('query')) this.corners = undefined;
    if (isResized || changed.has('query') || !this.focused) {
      this.found = query.trim() ? rowsNamed(model, query) : undefined;
    }
    if (changed.has('corners')) this.copied = undefined;
    this.shown = this.found ? withRows(model, this.found) : model;
    this.hadFocus = this.focused !== null;
    this.isSelecting = (this.corners ?? changed.get('corners')) !== undefined;
  }

  /** Scrolling may take the cell with the focus away. The keys must still reach the grid. */
  protected override updated() {
    if (this.hadFocus && !this.focused) this.frame?.focus({ preventScroll: true });
  }

  /** `row` counts in the whole model. A search that hides it ends. */
  focusRow(row: number, column: number) {
    if (this.found?.includes(row) === false) this.query = '';
    this.performUpdate();
    this.goTo([this.found?.indexOf(row) ?? row, column]);
  }

  private focusCell([row, column]: Place, scrolls = true) {
    const control = this.reveal(row, column)?.querySelector<HTMLElement>('[tabindex]');
    control?.focus({ preventScroll: true });
    if (control instanceof HTMLInputElement) control.select();
    if (scrolls) control?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private goTo(place: Place) {
    this.corners = undefined;
    this.focusCell(place);
  }

  private select(anchor: Place, edge: Place) {
    const [{ left }, right] = [this.stops, this.lastBox];
    const inside = ([row, column]: Place): Place => [row, Math.max(left, Math.min(right, column))];
    const [from, to] = [inside(anchor), inside(edge)];
    this.corners = right < left || isSame(from, to) ? undefined : [from, to];
    return to;
  }

  private extendTo(edge: Place, scrolls = true) {
    this.focusCell(this.select(this.corners?.[0] ?? this.active, edge), scrolls);
  }

  /** What a key does with Ctrl or Cmd, if anything. */
  private shortcut({ key, target }: KeyboardEvent) {
    const { shown, selection, stops } = this;
    if (key === 'a' && isUnedited(target))
      return () => this.select([0, 1], [stops.bottom, stops.right]);
    if (!selection) return undefined;
    if (key === 'd' || key === 'r')
      return () => fill(shown, selection, key === 'd' ? 'down' : 'right');
    if (key === 'Enter' && target instanceof HTMLInputElement && !target.readOnly)
      return () => typeInto(shown, selection, target.value);
    return undefined;
  }

  private actionOf(event: KeyboardEvent) {
    const { key, target, shiftKey } = event;
    const { active, corners, selection, stops } = this;
    const place = movedTo(event, (shiftKey && corners?.[1]) || active, stops);
    if (place) return () => (shiftKey ? this.extendTo(place) : this.goTo(place));
    if (event.ctrlKey || event.metaKey) return shiftKey ? undefined : this.shortcut(event);
    const isBox = target instanceof HTMLInputElement;
    if ((key === 'Tab' && !this.released) || (key === 'Enter' && isBox)) {
      const next = steppedTo(event, active, stops);
      const isStop = isIn(stops, next) && !('figure' in this.shown.cell(...next));
      return isStop ? () => this.goTo(next) : undefined;
    }
    if (key === 'F2' && isBox)
      return () => target.setSelectionRange(target.value.length, target.value.length);
    if (!selection) return undefined;
    if (key === 'Escape') return () => (this.corners = undefined);
    const clears = (key === 'Delete' || key === 'Backspace') && isUnedited(target);
    return clears ? () => typeInto(this.shown, selection, '') : undefined;
  }

  private readonly onKey = (event: KeyboardEvent) => {
    const isModifier = ['Shift', 'Control', 'Meta'].includes(event.key);
    if (event.isComposing || event.altKey || isModifier || !this.isInFrame(event)) return;
    const action = this.actionOf(event);
    if (action) event.preventDefault();
    else if (event.target === this.frame && event.key !== 'Tab') this.focusCell(this.active);
    action?.();
    this.released = event.key === 'Escape';
  };

  private readonly onMouseDown = (event: MouseEvent) => {
    const place = placeOf(event.target);
    const { frame, stops } = this;
    if (!place || !frame || event.button !== 0 || stops.bottom < 0) return;
    if ((event.target as Element).closest('button')) return void (this.corners = undefined);
    const [isColumn, isRow] = [place[0] < 0, place[1] < stops.left || isSame(place, [-1, 0])];
    const first: Place = [Math.max(0, place[0]), isRow ? 1 : place[1]];
    const anchor = event.shiftKey && this.focused ? (this.corners?.[0] ?? this.active) : first;
    const reach = ([row, column]: Place) => {
      const edge: Place = [isColumn ? stops.bottom : row, isRow ? stops.right : column];
      if (isSame(edge, this.corners?.[1] ?? anchor)) return;
      const inside = this.select([isColumn ? 0 : anchor[0], isRow ? 1 : anchor[1]], edge);
      if (!isColumn && !isRow) this.focusCell(inside, false);
    };
    // A second click in a cell places the caret.
    const isEditing = event.target === this.focused && !this.corners;
    this.corners = undefined;
    if (!isEditing) {
      event.preventDefault();
      this.focusCell(isColumn || isRow ? this.inView(first) : first, !isColumn && !isRow);
    }
    reach(place);
    followDrag(frame, reach);
  };

  /** The nearest cell that is rendered, so that a click on a heading moves nothing. */
  private inView([row, column]: Place): Place {
    const first = placeOf(this.querySelector('tbody td[data-column]:not([data-column="0"])'));
    return first ? [Math.max(row, first[0]), Math.max(column, first[1])] : [row, column];
  }

  private readonly onFocus = ({ target }: FocusEvent) => {
    const place = placeOf(target);
    if (!place) return;
    this.active = place;
    this.released = false;
    if (target instanceof HTMLInputElement) target.select();
  };

  /** By then the focus has arrived. Another window does not take it from this one's element. */
  private readonly onBlur = () =>
    setTimeout(() => {
      if (!this.focused) this.corners = undefined;
    });

  private isInFrame({ target }: Event) {
    return this.frame?.contains(target as Node) ?? false;
  }

  private readonly onCopy = (event: ClipboardEvent) => {
    const { shown, selection } = this;
    if (!selection || !this.isInFrame(event) || !isUnedited(event.target)) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', blockText(shown, selection));
    if (event.type === 'cut') typeInto(shown, selection, '');
  };

  private readonly onPaste = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const { shown, selection } = this;
    const isOneCell = !/[\t\r\n]/.test(text.trim());
    if (!this.isInFrame(event) || (isOneCell && !(selection && text))) return;
    event.preventDefault();
    if (isOneCell && selection) {
      typeInto(shown, selection, text.trim());
      const cell = shown.cell(selection.top, selection.left);
      const doubt = 'input' in cell ? cell.input.codec.doubt?.(text) : undefined;
      this.dispatchEvent(new CustomEvent('doubt', { detail: doubt, bubbles: true }));
      return;
    }
    const [row, column] = selection
      ? [selection.top, selection.left]
      : (placeOf(event.target) ?? this.active);
    this.corners = undefined;
    const detail: GridPaste = { grid: shown, row, column, text };
    this.dispatchEvent(new CustomEvent('grid-paste', { detail, bubbles: true }));
  };

  private periodIn(column: number) {
    return this.model.byPeriod && column > 0 ? column : nothing;
  }

  private cellView(place: Place, isTabStop: boolean, selection?: Block) {
    const cell = this.shown.cell(...place);
    if ('text' in cell) {
      return html`<th scope="row" data-column="0">${rowHeading(cell.text)}</th>`;
    }
    const tabIndex = isTabStop ? 0 : -1;
    // A grid of periods is given columns that hold its values. In another, each cell asks for room.
    const text =
      'input' in cell && !this.model.byPeriod && cell.input.codec.write(cell.input.value);
    return html`<td
      ${text === false ? nothing : styled({ '--letters': String(text.length) })}
      data-column=${place[1]}
      data-period=${this.periodIn(place[1])}
      class=${'button' in cell ? 'action' : nothing}
      aria-selected=${selection && isIn(selection, place) ? 'true' : nothing}
    >
      ${controlOf(cell, tabIndex)}
    </td>`;
  }

  protected sections(rows: number[], columns: number[]) {
    const { selection } = this;
    const [activeRow, activeColumn] = this.active;
    const stopRow = rows.includes(activeRow) ? activeRow : rows[0];
    const stops = columns.slice(this.stops.left);
    const stopColumn = stops.includes(activeColumn) ? activeColumn : stops[0];
    // Keyed, so that the cell with the focus stays the same element while the window moves.
    const cells = (row: number) =>
      repeat(columns, Number, (column) =>
        this.cellView([row, column], row === stopRow && column === stopColumn, selection),
      );
    const pace = (row: number) => ({
      inputs: [this.shown, selection, row === stopRow && stopColumn],
      isUrgent: this.isSelecting,
    });
    const line = (row: number) =>
      html`<tr data-row=${row} aria-rowindex=${row + 2}>
        ${this.cellsOf(row, columns, () => cells(row), pace(row))}
      </tr>`;
    const heading = (column: number) =>
      html`<th scope="col" data-column=${column} data-period=${this.periodIn(column)}>
        ${this.model.head[column]}
      </th>`;
    return html`<thead>
        <tr data-row="-1">
          ${columns.map(heading)}
        </tr>
      </thead>
      <tbody>
        ${repeat(rows, Number, line)}
      </tbody>`;
  }

  private searchView() {
    const { model, query, found } = this;
    const search = (text: string) => {
      this.query = text;
      this.scrollToTop();
    };
    return searchBar(model, query, found?.length, { search, enter: () => this.goTo([0, 1]) });
  }

  protected override render() {
    const report = (text: string) => (this.copied = text);
    const cell = isIn(this.stops, this.active) ? this.shown.cell(...this.active) : undefined;
    return html`<div
      @keydown=${this.onKey}
      @mousedown=${this.onMouseDown}
      @focusin=${this.onFocus}
      @focusout=${this.onBlur}
      @copy=${this.onCopy}
      @cut=${this.onCopy}
      @paste=${this.onPaste}
    >
      ${this.searchView()} ${super.render()}
      ${selectionBar(this.shown, this.selection, this.copied, report)}
      ${cell && 'input' in cell && !this.corners ? sliderButton(cell.input) : nothing}
    </div>`;
  }
}

define('lotmaint-grid', Grid);

export const gridView = (model: GridModel) =>
  html`<lotmaint-grid data-grid=${model.id} .model=${model}></lotmaint-grid>`;

/** Moves the focus to a cell of a grid in the calculator of `near`, once it has rendered. */
export function focusGridCell(near: EventTarget | null, id: string, row: number, column: number) {
  const root = (near as Node).getRootNode() as ShadowRoot;
  afterRender(() => {
    // An open dialog comes last, and has the focus.
    const grids = root.querySelectorAll<Grid>(`[data-grid="${id}"]`);
    grids[grids.length - 1]?.focusRow(row, column);
  });
}
