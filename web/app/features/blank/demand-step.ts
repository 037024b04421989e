/** The first step: the periods, the products and their demand. */

import { html } from 'lit';
import { MAX_PERIODS, MAX_PRODUCTS } from '../../../lib/fields.ts';
import { readCells, type PastedCell } from '../../../lib/tables/block.ts';
import { gridFaults, inputAt, storeGrid, type StoreGrid } from '../../common/fields.ts';
import { setStartDate } from '../../common/start-date.ts';
import { periodWord } from '../../common/words.ts';
import { periodCount, periodNames, productName, productNames } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { instanceOf } from '../../state/work.ts';
import { button } from '../../widgets/pieces.ts';
import { focusGridCell, type GridPaste } from '../../widgets/table/grid.ts';
import { headingWidth } from '../../widgets/table/headings.ts';
import { widthFor } from '../../widgets/table/windowed.ts';
import { numberOr, readNumber, TEXT, type Codec } from '../../widgets/typed.ts';
import { chosenQuestion, datedQuestion, typedQuestion } from './questions.ts';
import { blankRows, type Sketch, type Ways } from './sketch.ts';
import { usualStart } from './start.ts';

export const DEMAND_GRID = 'new-demand';

const PERIODS = ['1 day', '1 week', '2 week', '4 week', '1 month', '1 quarter'];

const NUMBER_OR_0 = numberOr(0);
/** No demand shows as an empty cell, so that a new grid is blank. */
const DEMAND: Codec = { ...NUMBER_OR_0, write: (value) => (value ? NUMBER_OR_0.write(value) : '') };

function periodQuestion(store: Store) {
  const { draft } = store.work;
  const value = draft.time_unit ? `${draft.period_length ?? 1} ${draft.time_unit}` : '';
  const words = (period: string) =>
    period.startsWith('1 ') ? `a ${period.slice(2)}` : `${period}s`;
  const set = (period: string) => {
    const [length, unit] = period.split(' ');
    store.batch(() => {
      store.setField('/time_unit', unit);
      store.setField('/period_length', Number(length));
      if (!draft.period_names && draft.start_date === usualStart(draft))
        setStartDate(store, usualStart(store.work.draft));
    });
  };
  const offered = [...new Set([...PERIODS, value].filter(Boolean))];
  const options = offered.map((period) => [period, words(period)] as const);
  return chosenQuestion(
    store,
    { path: '/time_unit', label: 'Each period is' },
    { value, options, set },
  );
}

function startQuestion(store: Store) {
  const question = {
    path: '/start_date',
    label: 'The first starts on',
    help: 'If empty, the periods are numbered.',
  };
  const value = store.work.draft.start_date;
  return datedQuestion(store, question, { value, set: (date) => setStartDate(store, date) });
}

function horizonQuestion(store: Store) {
  const { horizon } = store.work;
  const read = (text: string) => {
    const count = Number(readNumber(text));
    return Number.isInteger(count) && count >= 1 ? Math.min(count, MAX_PERIODS) : horizon;
  };
  return typedQuestion(
    store,
    { path: '/horizon', label: 'Periods to plan', unit: `up to ${MAX_PERIODS}` },
    {
      value: horizon,
      codec: { ...NUMBER_OR_0, read },
      set: (count) => grow(store, 0, Number(count), true),
    },
  );
}

/** To at least that size, or with `cuts` to just those periods. New cells are empty. */
function grow(store: Store, rows: number, periods: number, cuts = false) {
  const known = periodCount(store.work.draft);
  store.batch(() => {
    if (cuts || periods > store.work.horizon) store.setHorizon(Math.min(periods, MAX_PERIODS));
    const { draft } = store.work;
    const old = draft.products.map((one) => ({ ...one, demand: [...one.demand].fill(0, known) }));
    const added = blankRows(Math.min(rows, MAX_PRODUCTS) - old.length, periodCount(draft));
    store.edit({ draft: { ...draft, products: [...old, ...added] } });
  });
}

function demandGrid(store: Store): StoreGrid {
  const draft = instanceOf(store.work);
  const periods = periodNames(draft);
  return {
    id: DEMAND_GRID,
    label: 'Demand',
    head: ['Product', ...periods],
    rows: draft.products.length,
    firstWidth: widthFor(productNames(draft), 120, 180),
    columnWidth: Math.max(64, headingWidth(periods, 110)),
    cell(row, column) {
      const path = `/products/${row}`;
      if (column === 0) {
        const name = inputAt(store, `${path}/name`, TEXT);
        return { input: { ...name, label: `Name of product ${row + 1}`, placeholder: 'Name' } };
      }
      const label = `Demand, ${productName(draft, row)}, ${periodWord(draft)} ${periods[column - 1]}`;
      return { input: { ...inputAt(store, `${path}/demand/${column - 1}`, DEMAND), label } };
    },
  };
}

const isWord = (cell?: PastedCell) => typeof cell === 'string';

/** Periods are words or dates, or count on from a number. Text that tabs do not split may be CSV. */
function hasHeadings([first = [], ...rest]: PastedCell[][]) {
  const [corner, ...cells] = first;
  if (cells.length === 0) return isWord(corner) && rest.some(([cell]) => /[,;]\d/.test(`${cell}`));
  const counts = cells.length > 1 && cells.every((cell, at) => cell === Number(cells[0]) + at);
  return cells.some(isWord) || (typeof corner !== 'number' && counts);
}

function shapeOf(text: string) {
  try {
    // The decimal mark has no bearing on it.
    return readCells(text, { decimal: 'point' });
  } catch {
    // The paste itself names the fault.
    return undefined;
  }
}

/** The grid grows to hold a block. A table with headings is read as a file is. */
export function pasteDemand({ store }: Sketch, ways: Ways, paste: GridPaste) {
  const block = shapeOf(paste.text);
  if (!block) return ways.paste(store, paste);
  if (hasHeadings(block)) return ways.open(store, new File([paste.text], 'the pasted table'));
  const column = isWord(block[0]?.[0]) ? 0 : paste.column;
  // A search has left only some rows, so the grid stays as it is.
  if (paste.grid.rows < store.work.draft.products.length) return ways.paste(store, paste);
  const width = Math.max(...block.map((cells) => cells.length));
  const isFirst = store.instance.products.length === 0 && column + width > 1;
  grow(store, paste.row + block.length, column + width - 1, isFirst);
  const grid = { ...demandGrid(store), batch: (edits: () => void) => store.batch(edits) };
  return ways.paste(store, { ...paste, grid, column });
}

export function demandStep({ store }: Sketch, ways: Ways) {
  const count = store.work.draft.products.length;
  const add = (event: Event) => {
    grow(store, count + 1, 0);
    focusGridCell(event.target, DEMAND_GRID, count, 0);
  };
  const issues = store.solving.issues.filter(({ path }) => path.startsWith('/products'));
  return html`<div class="fields">
      ${periodQuestion(store)} ${horizonQuestion(store)} ${startQuestion(store)}
    </div>
    <section>
      <h3>How many units of each product are due in each period?</h3>
      ${storeGrid(store, demandGrid(store))} ${gridFaults(store, issues)}
    </section>
    <div class="tools">
      ${button({ label: 'Add a product', icon: 'add', disabled: count >= MAX_PRODUCTS, run: add })}
      ${button({ label: 'Take it from a file', icon: 'open', run: () => ways.choose(store) })}
      <span class="help">Or paste from a spreadsheet. Empty rows are left out.</span>
    </div>`;
}
