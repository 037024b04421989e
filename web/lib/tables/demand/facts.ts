/** A table of demand under a mapping, as lines of product, period and quantity. Nothing is guessed here. */

import type { TimeUnit } from '../../time/units.ts';
import { at, cached, cellsIn, filled, nameKey, type Cell } from '../cells.ts';
import { isNoDate, withoutClock } from '../dates.ts';
import { keyOf } from '../mapping/draft.ts';
import { meaningOf, MEASURES } from '../mapping/lexicon.ts';
import { askAboutEmpty, fillDown, filterRows, type Tally } from '../mapping/rows.ts';
import type { Column, Roles, Table } from '../mapping/table.ts';
import { isBlank, isNumeric, splitUnit } from '../numbers.ts';
import { PERIOD_ROLES, refuse, type TableOptions } from '../options.ts';
import { calendarsOf, periodLikeness } from '../periods/calendars.ts';
import { isYear, joinParts, periodOf, relabel, type Parts } from '../periods/labels.ts';
import type { Label } from '../periods/line.ts';
import type { Reading } from '../reading.ts';
import { productField } from '../synonyms.ts';
import { isTotalWord, isUnitWord } from '../words.ts';
import { groupRows, totalRows } from './subtotals.ts';
import type { Context } from './types.ts';

export interface Fact {
  product: Cell;
  period: Label;
  quantity: Cell;
  row: Cell[];
  /** The index of its period, and its quantity as a number. Both are set once all facts are known. */
  slot: number;
  value: number;
}

export interface Facts {
  facts: Fact[];
  /** Each period has one label, and their order is the table's. */
  inOrder: boolean;
  unit?: TimeUnit;
}

const isMeasure = (text: string) => meaningOf(text).only(...MEASURES, 'unit');

/** A name and a measure, where a label such as "Bolt price" or "Bolt (EUR)" has both. */
export const splitMeasure = cached((text): string[] => {
  const [, start = '', last = ''] = /^(.{1,80}?)[ _-]+\(?([^ _()-]+)\)?$/.exec(text) ?? [];
  const [, first = '', end = ''] = /^([^ _:-]+)[ _:-]+(.+)$/.exec(text) ?? [];
  return isMeasure(last) ? [start, last] : isMeasure(first) ? [end, first] : [text];
});

/** A title is split only if others have its name with another measure. */
function splitTitles(titles: Cell[], all: Cell[][]): string[] {
  return filled(titles).flatMap(({ text }) => {
    const parts = splitMeasure(text);
    const isShared = (other: Cell) =>
      other.text !== text && splitMeasure(other.text)[0] === parts[0];
    return parts.length > 1 && all.length < 1000 && all.flat().some(isShared) ? parts : text;
  });
}

/** The product that a column's titles name, and what is measured of it. */
export function productTitle(
  { titles }: Column,
  { columns }: Table,
): { name: string; measure: string } {
  const given = splitTitles(
    titles,
    columns.map((column) => column.titles),
  );
  const isUnit = (text: string) => /^[([].*[)\]]$/.test(text) || isUnitWord(text);
  const names = given.filter((title) => !isMeasure(title) && !isUnit(title));
  if (!names.length) return { name: given[0] ?? '', measure: '' };
  return { name: names.join(' / '), measure: given.filter(isMeasure).join(' / ') };
}

/** The rows that hold demand, with their empty labels filled in. */
export function dataRows(
  table: Table,
  mapping: TableOptions,
  roles: Roles,
  isKnown: Context['isKnown'],
  tally: Tally,
): Cell[][] {
  const quantities = roles.all('quantity');
  const labels = roles.all('product', 'outline', ...PERIOD_ROLES);
  const [product] = roles.all('product');
  const filling = (column: Column) => mapping.fill_down?.includes(column.name);
  const totals = totalRows(
    table.body,
    labels.every(filling) ? labels.slice(-1) : labels.filter((one) => !filling(one)),
    quantities,
    isKnown,
  );
  const plain = tally.sift(table.body, (row) => totals.has(row) && 'a total');
  const isNumberLike = (cell: Cell) =>
    isNumeric(splitUnit(cell).bare) || /^([#=]|-?\d|n\/?a$)/iu.test(cell.text);
  const hasNumbers = (row: Cell[]) => quantities.some(({ index }) => isNumberLike(at(row, index)));
  const whole = fillDown(plain, table, mapping, (row) => hasNumbers(row) || filled(row).length > 2);
  const isLine = (row: Cell[]) => {
    const own = cellsIn(row, labels);
    if (!own.length || own.some(({ text }) => !text)) return false;
    return (
      mapping.layout === 'long' ||
      own.some((cell) => isKnown(cell) || periodLikeness(cell.text)) ||
      roles.all('outline').length > 0
    );
  };
  // Where periods have names of their own, one without demand is still a period.
  const last = mapping.layout === 'down' ? whole.findLastIndex(hasNumbers) : -1;
  const isRest = (row: Cell[], line: number) =>
    line < last && filled(row).length === 1 && !whole.slice(0, 5).some(isLine);
  const isShares = (row: Cell[]) => {
    const cells = filled(cellsIn(row, quantities));
    return cells.length > 1 && cells.every(({ text, percent }) => percent ?? text.endsWith('%'));
  };
  const rows = tally.sift(whole, (row, line) => {
    const label = labels[0] && at(row, labels[0].index);
    if (
      label &&
      mapping.layout !== 'long' &&
      !isKnown(label) &&
      (productField(label.text) || isShares(row))
    )
      return 'not demand';
    return !hasNumbers(row) && !isLine(row) && !isRest(row, line) && 'no numbers';
  });
  const grouped =
    product && mapping.subtotals && mapping.subtotals !== 'keep' && mapping.layout === 'across';
  const { groups } = grouped ? groupRows(rows, product, quantities) : { groups: new Set() };
  const only = mapping.subtotals === 'only' && groups.size > 0;
  const members = tally.sift(
    rows,
    (row) => groups.has(row) !== only && (only ? 'a part of a group' : 'a subtotal'),
  );
  const kept = filterRows(members, table, mapping, tally);
  if (mapping.repeats !== 'once') return kept;
  const read = [...labels, ...roles.all('variant', 'sum'), ...quantities];
  const seen = new Set<string>();
  return tally.sift(kept, (row) => seen.size === seen.add(keyOf(row, read)).size && 'a copy');
}

type Line = { row: Cell[]; product?: Cell; parts: Parts; label?: Cell };

/** Each innermost row of an outline takes the year, the period or the product from above it. */
function outlineLines(rows: Cell[][], { index }: Column, tally: Tally): Line[] {
  const kindOf = ({ text }: Cell) => {
    if (isYear(text)) return 'year';
    if (periodLikeness(text) < 3) return 'product';
    return calendarsOf(text).some(({ kind }) => kind === 'quarter') ? 'quarter' : 'period';
  };
  const innermost = rows.length ? kindOf(at(at(rows, -1), index)) : undefined;
  const above: Partial<Record<ReturnType<typeof kindOf>, Cell>> = {};
  return rows.flatMap((row) => {
    const kind = kindOf(at(row, index));
    above[kind] = at(row, index);
    if (kind !== innermost) {
      tally.leaveOut(row, 'a subtotal');
      return [];
    }
    const label = above.period ?? above.quarter ?? above.year;
    return {
      row,
      product: above.product,
      label,
      parts: { year: above.year?.text, period: label === above.year ? undefined : label?.text },
    };
  });
}

export const namesMeasure = (text: string) =>
  (meaningOf(text).only(...MEASURES) && !isTotalWord(text)) ||
  /^(production|supply|receipts)$/i.test(text);

/** With the periods across, an outline has a product above the rows of its measures. */
function blockLines(rows: Cell[][], { body }: Table, { index, titles }: Column): Line[] {
  let product = filled(titles).at(-1);
  const products = new Map(
    body.map((row) => {
      const label = at(row, index);
      if (label.text && !namesMeasure(label.text)) product = label;
      return [label.row, product];
    }),
  );
  return rows.map((row) => ({ row, product: products.get(at(row, index).row), parts: {} }));
}

function plainLines(rows: Cell[][], roles: Roles): Line[] {
  const names = [roles.one('product') ?? [], roles.all('variant')].flat();
  const parts = PERIOD_ROLES.flatMap((role) => {
    const column = roles.one(role);
    return column ? [[role, column.index] as const] : [];
  });
  const place = (parts.find(([role]) => role !== 'year') ?? parts[0])?.[1];
  let cells: Cell[] = [];
  return rows.map((row) => {
    const own = filled(cellsIn(row, names));
    const given: Parts = {};
    for (const [role, index] of parts) given[role] = at(row, index).text;
    if (!own.length || !own.every(({ text }) => /^(["〃”]|''|ditto|dito)$/i.test(text)))
      cells = own;
    return {
      row,
      product:
        cells.length > 1
          ? { ...at(cells, 0), text: cells.map(({ text }) => text).join(' ') }
          : cells[0],
      parts: given,
      label: place === undefined ? undefined : at(row, place),
    };
  });
}

/** The length of period that the heading of its column names. */
function unitOf(roles: Roles): TimeUnit | undefined {
  const units = ['day', 'week', 'month', 'quarter', 'year'] as const;
  const period = roles.one('period');
  if (period) return units.find((unit) => meaningOf(period.heading).has(unit));
  return units.find((unit) => roles.one(unit));
}

/** A time of day makes a period only where each day has the same few shifts, one row for each. */
function hasShifts(labels: string[], { bucket, layout }: TableOptions): boolean {
  if (bucket || layout !== 'down' || labels.length > 1000 || new Set(labels).size < labels.length)
    return false;
  const clocks = new Set(labels.map((text) => text.slice(withoutClock(text).length)));
  return clocks.size > 1 && clocks.size <= 4 && labels.length >= 2 * clocks.size;
}

export function factsIn(
  table: Table,
  mapping: TableOptions,
  roles: Roles,
  isKnown: Context['isKnown'],
  tally: Tally,
  reading: Reading,
): Facts {
  const quantities = roles.all('quantity');
  if (!quantities.length && !mapping.each_row)
    refuse('The table holds no demand: no column is a quantity.');
  const rows = dataRows(table, mapping, roles, isKnown, tally);
  if (!rows.length) refuse('The table holds no demand: every row is left out.');
  for (const column of roles.all('product'))
    askAboutEmpty(rows, column, 'name a product', mapping, reading);
  for (const column of roles.all('outline', ...PERIOD_ROLES))
    askAboutEmpty(rows, column, 'name the period', mapping, reading, isNoDate);
  const outline = roles.one('outline');
  const across = mapping.layout === 'across';
  const lines = !outline
    ? plainLines(rows, roles)
    : across
      ? blockLines(rows, table, outline)
      : outlineLines(rows, outline, tally);
  const text = (cell: Cell, name: string) => ({ ...cell, text: name, value: name });
  const titleOf = ({ titles, index }: Column) => filled(titles).at(-1) ?? at(at(rows, 0), index);
  const sheetName = mapping.all_sheets === 'apart' ? table.sheet.name : '';
  const products = quantities.map((column) => {
    const fallback = quantities.length > 1 && !across ? `Column ${column.letter}` : 'Demand';
    return text(
      titleOf(column),
      sheetName || (across ? '' : productTitle(column, table).name) || fallback,
    );
  });

  const facts: Fact[] = [];
  const add = (row: Cell[], product: Cell, period: Label, quantity: Cell) =>
    facts.push({ row, product, period, quantity, slot: -1, value: 0 });

  if (across) {
    const headings = quantities.map(({ titles }) => periodOf(titles));
    const labelsIn = cached((year) =>
      quantities.map((column, index) => {
        const { period, parts } = at(headings, index);
        const label = period
          ? joinParts({ ...parts, year: parts.year ?? year }, mapping.year_start)
          : { text: column.heading || String(index + 1) };
        return relabel(titleOf(column), label);
      }),
    );
    for (const { row, product = at(products, 0), parts } of lines) {
      labelsIn(parts.year ?? '').forEach((period, index) =>
        add(row, product, period, at(row, at(quantities, index).index)),
      );
    }
    // A fiscal year, or a week 53, may leave a corner of a table by years empty.
    const byYear = roles.all('year').length > 0;
    if (byYear) facts.length = facts.findLastIndex(({ quantity }) => !isBlank(quantity)) + 1;
    return { facts, inOrder: !byYear };
  }

  const texts = lines.map(({ parts }, index) =>
    Object.keys(parts).length ? joinParts(parts, mapping.year_start) : { text: String(index + 1) },
  );
  const shifts = hasShifts(
    texts.map((label) => label.text),
    mapping,
  );
  const labels = new Map<string, Label>();
  const rounds = new Map<string, number>();
  lines.forEach(({ row, product, label }, line) => {
    const named = { ...at(texts, line) };
    if (!shifts) named.text = withoutClock(named.text);
    let key = nameKey(named.text);
    if (mapping.repeats === 'later') {
      const series = `${nameKey(product?.text ?? '')}\n${key}`;
      rounds.set(series, (rounds.get(series) ?? 0) + 1);
      key += `\n${rounds.get(series)}`;
    }
    const period = labels.get(key) ?? relabel(label ?? at(row, 0), named);
    labels.set(key, period);
    if (!quantities.length) {
      const each = text(at(row, 0), String(mapping.each_row));
      add(row, product ?? text(each, 'Demand'), period, { ...each, value: mapping.each_row ?? 1 });
    }
    quantities.forEach(({ index }, column) =>
      add(row, product ?? at(products, column), period, at(row, index)),
    );
  });
  const inOrder =
    mapping.repeats === 'later' || (!lines[0]?.product && labels.size === lines.length);
  return { facts, inOrder, unit: unitOf(roles) };
}
