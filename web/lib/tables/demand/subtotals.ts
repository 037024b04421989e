/** Finds the rows of a table that are sums of other rows. */

import { sum } from '../../lists.ts';
import { at, cellsIn, groupBy, listOf, nameKey, textIn, unique, type Cell } from '../cells.ts';
import { keyOf } from '../mapping/draft.ts';
import type { Column } from '../mapping/table.ts';
import { bothValues } from '../numbers.ts';
import { isTotalWord, mayBeTotal, mentionsTotal } from '../words.ts';
import type { Context } from './types.ts';

type Values = [point: number, comma: number];

/** Shown figures are rounded, so a sum of decimals may be off by half a digit for each part. */
function isNear(total: number, sum: number, parts: number): boolean {
  const slack = Number.isInteger(total) && Number.isInteger(sum) ? 0 : 0.005 * (parts + 1);
  return Math.abs(total - sum) <= slack + 1e-9;
}

export function addsUp(total: Values, parts: Values[]): boolean {
  return ([0, 1] as const).some((mark) =>
    isNear(total[mark], sum(parts.map((part) => part[mark])), parts.length),
  );
}

/** Answers at once whether a row is the sum of a run of rows. */
class Sums {
  /** For each column, the sums of the rows before each row. */
  private readonly before: [Float64Array, Float64Array][];

  constructor(
    private readonly rows: Cell[][],
    columns: Column[],
  ) {
    this.before = columns.slice(0, 24).map(({ index }) => {
      const sums: [Float64Array, Float64Array] = [
        new Float64Array(rows.length + 1),
        new Float64Array(rows.length + 1),
      ];
      rows.forEach((row, line) => {
        const values = bothValues(at(row, index));
        for (const mark of [0, 1] as const)
          sums[mark][line + 1] = (sums[mark][line] ?? 0) + (values[mark] || 0);
      });
      return sums;
    });
  }

  /** The number of columns above 0 in which `line` is the sum of the run; 0 unless it is in all. */
  agreement(line: number, from: number, to: number): number {
    if (from < 0 || to > this.rows.length || from >= to) return 0;
    const over = (sums: Float64Array, a: number, b: number) => (sums[b] ?? 0) - (sums[a] ?? 0);
    const fits = (sums: Float64Array) =>
      isNear(over(sums, line, line + 1), over(sums, from, to), to - from);
    if (!this.before.every((both) => both.some(fits))) return 0;
    return this.before.filter(([sums]) => over(sums, line, line + 1) > 0).length;
  }
}

const depthOf = ({ indent, value }: Cell) =>
  indent ?? (typeof value === 'string' ? value.length - value.trimStart().length : 0);

/** How far a group reaches that no indent shows. */
const MOST_MEMBERS = 200;

/** The rows that are, by their numbers, the sum of those just below or just above them. */
export function groupRows(
  rows: Cell[][],
  label: Column,
  quantities: Column[],
): { groups: Set<Cell[]>; indented: boolean } {
  const depths = rows.map((row) => depthOf(at(row, label.index)));
  const sums = new Sums(rows, quantities);
  const heads = rows.filter((_, line) => {
    const inner = depths[line + 1] ?? 0;
    if (inner <= at(depths, line)) return false;
    let end = line + 1;
    while ((depths[end] ?? 0) > at(depths, line)) end += 1;
    const nested = depths.slice(line + 1, end).some((depth) => depth !== inner);
    return (
      nested ||
      sums.agreement(line, line + 1, end) > 0 ||
      !quantities.some(({ index }) => at(at(rows, line), index).text)
    );
  });
  const top = depths.reduce((a, b) => Math.min(a, b), Infinity);
  // Stray spaces before a name are no outline: in one, every outermost row heads a group.
  if (heads.length && heads.length >= depths.filter((depth) => depth === top).length)
    return { groups: new Set(heads), indented: true };
  if (quantities.length < 2 || rows.length > 5000) return { groups: new Set(), indented: false };
  return {
    groups: new Set(sumLines(sums, rows.length).map((line) => at(rows, line))),
    indented: false,
  };
}

function sumLines(sums: Sums, count: number): number[] {
  const [lines, grouped] = [new Array<number>(), new Set<number>()];
  let leads = true;
  for (let line = 0; line < count; line++) {
    for (let size = 2; size <= Math.min(MOST_MEMBERS, count - 1); size++) {
      const from = [line + 1, line - size].find((one) => sums.agreement(line, one, one + size) > 1);
      if (from === undefined) continue;
      leads = from > line;
      lines.push(line);
      grouped.add(line);
      for (let member = from; member < from + size; member++) grouped.add(member);
      break;
    }
  }
  // Beside such groups, two equal rows that belong to none are a group of one.
  for (let line = 0; lines.length > 0 && line < count; line++) {
    if (grouped.has(line) || grouped.has(line + 1) || sums.agreement(line, line + 1, line + 2) < 2)
      continue;
    lines.push(leads ? line : line + 1);
    grouped.add(line + 1);
  }
  return lines.sort((a, b) => a - b);
}

/**
 * The rows that a word calls a total, or that have no label and are the sum of others. `labels`
 * are the columns that every row of data fills.
 */
export function totalRows(
  rows: Cell[][],
  labels: Column[],
  quantities: Column[],
  isKnown: Context['isKnown'],
): Set<Cell[]> {
  const numbers = new Set(quantities.map(({ index }) => index));
  const totals = new Set<Cell[]>();
  const sums = (row: Cell[], parts: Cell[][]) =>
    parts.length > 0 &&
    quantities.slice(0, 24).every(({ index }) =>
      addsUp(
        bothValues(at(row, index)),
        parts.map((part) => bothValues(at(part, index))),
      ),
    );
  const data: Cell[][] = [];
  const wordsOf = (row: Cell[]) =>
    row.filter((cell, index) => cell.text && !numbers.has(index) && !isKnown(cell));
  const names = new Set<string>();
  let [since, tries, listed] = [0, 50, 0];

  // "Bolt Total" follows the rows of "Bolt".
  function closes({ text }: Cell): boolean {
    for (; listed < data.length; listed++)
      for (const cell of wordsOf(at(data, listed)).slice(0, 2)) names.add(nameKey(cell.text));
    const name = text
      .replace(/^\S+ (for |- )?|( -)? \S+$/, (end) => (mentionsTotal(end) ? '' : end))
      .replace(/ \S+$/, (end) => (isTotalWord(end) ? '' : end));
    return names.has(nameKey(name));
  }

  // A customer may be called Total, so beside whole labels only the numbers can tell.
  let alike: Map<string, Cell[][]> | undefined;
  function sumsAlike(row: Cell[]): boolean {
    alike ??= groupBy(rows, (one) => keyOf(one, labels));
    const others = alike.get(keyOf(row, labels)) ?? [];
    return (
      others.length < 1000 &&
      sums(
        row,
        others.filter((one) => one !== row),
      )
    );
  }

  function isTotal(row: Cell[]): boolean {
    const lacks = labels.some(({ index }) => !at(row, index).text);
    if (!lacks && !row.some(({ text }, index) => !numbers.has(index) && mayBeTotal(text)))
      return false;
    const [own, words] = [cellsIn(row, labels), wordsOf(row)];
    const isLabel = (cell: Cell) => lacks || !own.length || own.includes(cell);
    if (words.some((cell) => isTotalWord(cell.text) && (isLabel(cell) || sumsAlike(row))))
      return true;
    const hint = words.find(
      (cell) =>
        own.length && isLabel(cell) && (mentionsTotal(cell.text) || /^\*+$/.test(cell.text)),
    );
    if (hint && (lacks || closes(hint))) return true;
    return (
      (!!hint || (lacks && !words.length)) &&
      tries-- > 0 &&
      ((data.length - since > (hint ? 0 : 1) && sums(row, data.slice(since))) ||
        (since > 0 && tries-- > 0 && sums(row, data)))
    );
  }

  for (const row of rows) {
    if (isTotal(row)) {
      totals.add(row);
      [since, tries] = [data.length, tries + 1];
    } else data.push(row);
  }
  return totals;
}

export function proposeSubtotals({ draft, isKnown }: Context): void {
  const [label] = draft.holders('product');
  if (draft.options.subtotals || draft.parts.layout !== 'across' || !label) return;
  const quantities = draft.holders('quantity');
  const totals = totalRows(draft.table.body, [label], quantities, isKnown);
  const rows = draft.table.body.filter((row) => !totals.has(row) && textIn(row, label));
  const { groups, indented } = groupRows(rows, label, quantities);
  const labelsOf = (some: Iterable<Cell[]>) => [...some].map((row) => at(row, label.index));
  const [heads, members] = [labelsOf(groups), labelsOf(rows.filter((row) => !groups.has(row)))];
  if (!heads.length || (!indented && heads.every(isKnown) && members.some(isKnown))) return;
  const repeats = new Set(members.map(({ text }) => nameKey(text))).size < members.length;
  draft.parts.subtotals = heads.every(isKnown) ? 'only' : 'skip';
  if (heads.every(isKnown) || (indented && (!repeats || members.some(isKnown)))) return;
  const names = (cells: Cell[]) => listOf(unique(cells.map(({ text }) => text)));
  draft.doubt(
    'subtotals',
    `The numbers of ${names(heads)} are the sum of other rows, like a total or a group.`,
    [
      [`Leave such rows out: the products are ${names(members)}`, { subtotals: 'skip' }],
      [`Read only such rows: the products are ${names(heads)}`, { subtotals: 'only' }],
      ['Every row is a product', { subtotals: 'keep' }],
    ],
  );
}
