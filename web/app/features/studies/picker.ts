/** Lays a cursor over a chart's points. The pointer or the arrow keys move it, and it opens one. */

import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { chartView, type ChartSpec } from '../../widgets/chart/chart.ts';
import { define } from '../../widgets/define.ts';
import { styled } from '../../widgets/directives.ts';

type Margins = Record<`margin${'Left' | 'Right' | 'Top' | 'Bottom'}`, number>;

interface Picker {
  chart: ChartSpec;
  margins: Margins;
  /** Each column's middle, as a share of the width within the margins. */
  columns: number[];
  /** For a grid of equal cells. Points count along the rows, from the bottom. */
  rows?: number;
  /** The point under the cursor until it is moved. */
  start: number;
  /** The last thing that the user did was to open a point. */
  wasUsed: boolean;
  describe(index: number): unknown;
  open?: (index: number) => void;
}

const STEPS: Record<string, [columns: number, rows: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

const within = (value: number, count: number) => Math.max(0, Math.min(count - 1, value));

export function nearest(values: number[], wanted: number) {
  const distances = values.map((value) => Math.abs(value - wanted));
  return distances.indexOf(Math.min(...distances));
}

class PickerView extends LitElement {
  @property({ attribute: false }) model!: Picker;
  @state() private moved?: { column: number; row: number };

  protected override createRenderRoot() {
    return this;
  }

  /** Opening a point may shift the axes. The cursor then goes to where that point now lies. */
  protected override willUpdate(changed: PropertyValues<this>) {
    const before = changed.get('model');
    if (before && before.chart.inputs[0] !== this.model.chart.inputs[0]) this.moved = undefined;
  }

  private get cursor() {
    const { columns, rows = 1, start } = this.model;
    const count = columns.length;
    const at = this.moved ?? { column: start % count, row: Math.floor(start / count) };
    const [column, row] = [within(at.column, count), within(at.row, rows)];
    return { column, row, index: row * count + column };
  }

  private readonly onPointer = (event: MouseEvent) => {
    const { columns, rows = 1, open } = this.model;
    const { left, bottom, width, height } = (
      event.currentTarget as Element
    ).getBoundingClientRect();
    this.moved = {
      column: nearest(columns, (event.clientX - left) / width),
      row: Math.floor(((bottom - event.clientY) / height) * rows),
    };
    if (event.type === 'click') open?.(this.cursor.index);
  };

  private readonly onKey = (event: KeyboardEvent) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { column, row, index } = this.cursor;
    const step = STEPS[event.key];
    if (step) this.moved = { column: column + step[0], row: row + step[1] };
    else if (event.key === 'Enter' || event.key === ' ') this.model.open?.(index);
    else return;
    event.preventDefault();
  };

  protected override render() {
    const { chart, margins, columns, rows, open } = this.model;
    const { column, row, index } = this.cursor;
    const { marginLeft, marginRight, marginTop, marginBottom } = margins;
    return html`<div class="picked">
        ${chartView(chart)}
        <div
          class="points ${rows ? 'cells' : ''} ${open ? 'opens' : ''}"
          role="application"
          tabindex="0"
          aria-label="Points of the chart"
          aria-describedby="study-keys"
          ${styled({
            inset: `auto ${marginRight}px ${marginBottom}px ${marginLeft}px`,
            height: `${chart.height - marginTop - marginBottom}px`,
            '--x': String(columns[column]),
            '--row': String(row),
            '--columns': String(columns.length),
            '--rows': String(rows ?? 1),
          })}
          @pointermove=${this.onPointer}
          @click=${this.onPointer}
          @keydown=${this.onKey}
          @pointerleave=${(event: Event) => this.rest(event)}
        >
          <div class="cursor"></div>
        </div>
      </div>
      <div class="readout" aria-live="polite" aria-atomic="true">${this.model.describe(index)}</div>
      <p class="help" id="study-keys">
        Point at the chart, or use the arrow keys, to read a point.
        ${open ? 'Click or press Enter to open it in the calculator.' : nothing}
      </p>`;
  }

  /** A slow study takes its chart away while it runs, and the focus with it. */
  protected override firstUpdated() {
    if (this.model.wasUsed && document.activeElement === document.body)
      this.querySelector<HTMLElement>('.points')?.focus({ preventScroll: true });
  }

  private rest({ currentTarget }: Event) {
    if (!(currentTarget as Element).matches(':focus')) this.moved = undefined;
  }
}

define('lotmaint-picker', PickerView);

export const pickerView = (model: Picker) =>
  html`<lotmaint-picker .model=${model}></lotmaint-picker>`;
