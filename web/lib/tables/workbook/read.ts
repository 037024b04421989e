/** Opens a saved workbook as its instance, also after it was edited. The core checks the values. */

import { fieldNamed } from '../../fields.ts';
import type { Instance } from '../../instance.ts';
import { about, at, filled, nameKey, quote, type Cell, type Sheet } from '../cells.ts';
import { HEADER_ROWS } from '../mapping/header.ts';
import { isBlank, isRemark, readNumbers } from '../numbers.ts';
import { refuse, type Notice, type TableOptions } from '../options.ts';
import { Reading } from '../reading.ts';
import { meansNull } from '../products/fields.ts';
import { productField } from '../synonyms.ts';
import { openSheets, type TableSource } from '../source.ts';
import { isNo, isTotalWord, isYes, wordKey } from '../words.ts';
import { BY_PERIOD, EMPTY_LIST, INPUTS, MARKER, SHEETS, WORKBOOK, type Input } from './layout.ts';
import {
  nameIn,
  periodTable,
  rowsByProduct,
  sheetNamed,
  textIn,
  type PeriodTable,
} from './sheets.ts';

type Fields = Record<string, unknown>;
/** Gives the per-period values of a field, if the workbook has a row of them. */
type SeriesOf = (field: string) => number[] | undefined;

const isMarker = (cell: Cell) => nameKey(cell.text) === MARKER;
const markerRow = (sheet: Sheet) =>
  sheet.rows.slice(0, HEADER_ROWS).findIndex((row) => row.some(isMarker));

export function isSavedWorkbook(sheets: Sheet[]): boolean {
  return sheets.some((sheet) => markerRow(sheet) >= 0);
}

function numberIn(cell: Cell, sheet: Sheet, reading: Reading): number | undefined {
  return readNumbers([cell], sheet, reading, true)(cell) ?? undefined;
}

function seriesIn(cell: Cell, field: string, seriesOf: SeriesOf): number[] | undefined {
  if (nameKey(cell.text) !== BY_PERIOD) return undefined;
  return seriesOf(field) ?? refuse(about(cell, `needs its row in the sheet "${SHEETS.series}".`));
}

function listIn(cells: Cell[], sheet: Sheet, reading: Reading): number[] | undefined {
  const given = filled(cells);
  if (!given.length) return undefined;
  if (given.length === 1 && nameKey(at(given, 0).text) === EMPTY_LIST) return [];
  const parts = given.flatMap((cell) =>
    typeof cell.value === 'string'
      ? cell.text.split(/; ?|, /).map((text) => ({ ...cell, text, value: text }))
      : cell,
  );
  const valueOf = readNumbers(parts, sheet, reading);
  return parts.flatMap((cell) => valueOf(cell) ?? []);
}

function inputValue(
  { type, field }: Input,
  cells: Cell[],
  sheet: Sheet,
  seriesOf: SeriesOf,
  reading: Reading,
): unknown {
  const cell = at(cells, 0);
  if (type === 'list') return listIn(cells, sheet, reading);
  const beside = filled(cells.slice(1))[0];
  if (beside) reading.note('left_out', about(beside, 'was left out: this input has one value.'));
  if (type === 'series') return seriesIn(cell, field, seriesOf) ?? numberIn(cell, sheet, reading);
  if (type === 'number') return numberIn(cell, sheet, reading);
  if (type === 'text') return textIn(cell);
  if (!cell.text) return undefined;
  if (type === 'word') return cell.text.toLowerCase();
  return isYes(cell.text) || (isNo(cell.text) ? false : refuse(about(cell, 'must be yes or no.')));
}

function readInputs(
  sheet: Sheet,
  seriesOf: SeriesOf,
  reading: Reading,
): Record<Input['owner'], Fields> {
  const owners = { instance: {}, machine: {}, lifetime: {} } as Record<Input['owner'], Fields>;
  const start = markerRow(sheet);
  const column = at(sheet.rows, start).findIndex(isMarker);
  const seen = new Set<Input>();
  for (const row of sheet.rows.slice(start + 1)) {
    const [label, ...cells] = row.slice(column) as [Cell, ...Cell[]];
    const input = INPUTS.find((known) => wordKey(known.label) === wordKey(label.text));
    if (!input && isRemark(row)) continue;
    if (!input || seen.has(input))
      refuse(about(label, input ? 'appears twice.' : 'is not one of the inputs.'));
    seen.add(input);
    const value = inputValue(input, cells, sheet, seriesOf, reading);
    if (value !== undefined) owners[input.owner][input.field] = value;
  }
  return owners;
}

function inputSheet(sheets: Sheet[]): Sheet {
  return (
    sheets.find((sheet) => markerRow(sheet) >= 0) ??
    refuse(
      `This is not a workbook that lotmaint saved: no cell says "${MARKER}". ` +
        'It may serve as a table of demand or products.',
    )
  );
}

function versionOf(sheet: Sheet): number {
  const row = at(sheet.rows, markerRow(sheet));
  return Number(row[row.findIndex(isMarker) + 1]?.text || NaN);
}

/** Hands out the rows of per-period values, and knows which nobody took. */
function seriesRows(sheets: Sheet[], demand: PeriodTable, reading: Reading) {
  const sheet = sheets.find(({ name }) => nameKey(name) === nameKey(SHEETS.series));
  const table = sheet && periodTable(sheet, 2, reading);
  const left = new Set(table?.rows);
  const headings = (labels: Cell[] = []) => labels.map((cell) => nameKey(cell.text)).join('\n');
  if (table && left.size && headings(table.periods) !== headings(demand.periods)) {
    refuse(`The sheets "${SHEETS.series}" and "${SHEETS.demand}" must have the same periods.`);
  }
  const of =
    (name?: Cell): SeriesOf =>
    (field) => {
      const rows = [...left].filter(({ labels }) => wordKey(at(labels, 1).text) === wordKey(field));
      const named = (same: (cell: Cell) => boolean) =>
        rows.find(({ labels }) => same(at(labels, 0)));
      const row = name ? named((cell) => nameKey(cell.text) === nameKey(name.text)) : rows[0];
      if (!row) return undefined;
      left.delete(row);
      const empty = row.cells.filter(isBlank);
      if (empty.length) refuse(empty.map((cell) => about(cell, 'needs a number.')));
      return row.values;
    };
  return { of, left };
}

export function instanceIn(stored: Sheet[], reading: Reading): Instance {
  const sheets = WORKBOOK.upgradeFrom(versionOf(inputSheet(stored)))(stored);
  const inputs = inputSheet(sheets);
  const demand = periodTable(sheetNamed(sheets, SHEETS.demand), 1, reading);
  const series = seriesRows(sheets, demand, reading);
  const { instance, machine, lifetime } = readInputs(inputs, series.of(), reading);

  const sheet = sheetNamed(sheets, SHEETS.products);
  const header = sheet.rows.findIndex((row) => row.some((cell) => productField(cell.text)));
  if (header < 0) refuse(`The sheet "${SHEETS.products}" has lost its header.`);
  const head = at(sheet.rows, header);
  const key = Math.max(
    head.findIndex((cell) => nameKey(cell.text) === 'product'),
    0,
  );
  for (const title of filled(head).filter(
    (cell) => cell !== head[key] && !productField(cell.text),
  )) {
    reading.note('left_out', about(title, 'was left out: not a field of a product.'));
  }
  const listed = (name: Cell) =>
    demand.rows.some(({ labels }) => nameKey(at(labels, 0).text) === nameKey(name.text));
  const rows = sheet.rows
    .slice(header + 1)
    .filter(
      (row) => !(isRemark(row) && !listed(at(row, key))) && !isTotalRow(at(row, key), listed),
    );
  const demands = rowsByProduct(
    rows.map((row) => at(row, key)),
    demand,
    reading,
  );
  const products = rows.map((row, index) => {
    const name = nameIn(at(row, key), index);
    const product: Fields = { ...(name !== undefined && { name }), demand: demands[index] };
    head.forEach((title, column) => {
      const [field, cell] = [productField(title.text), at(row, column)];
      if (!field) return;
      const value = meansNull(fieldNamed('product', field), cell)
        ? null
        : (seriesIn(cell, field, series.of(at(row, key))) ?? numberIn(cell, sheet, reading));
      if (value !== undefined) product[field] = value;
    });
    return product;
  });
  const stray = [...series.left].map(({ labels }) =>
    about(
      at(labels, 1),
      `of ${quote(at(labels, 0).text)} has no cell that says "${BY_PERIOD}". Write that in its cell, or delete this row.`,
    ),
  );
  if (stray.length) refuse(stray);

  const names = demand.periods.map(nameIn);
  if (names.some((name) => name !== undefined)) {
    instance.period_names = names.map((name, index) => name ?? String(index + 1));
  }
  return { ...instance, machine: { ...machine, lifetime }, products } as unknown as Instance;
}

function isTotalRow(name: Cell, listed: (name: Cell) => boolean): boolean {
  return isTotalWord(name.text) && !listed(name);
}

export async function readWorkbook(
  source: TableSource,
  options: TableOptions = {},
): Promise<{ instance: Instance; notices: Notice[] }> {
  const reading = new Reading(options);
  return {
    instance: instanceIn(await openSheets(source, reading), reading),
    notices: reading.notices,
  };
}
