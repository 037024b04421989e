/** Proposes which rows do not count, by their status, and which empty cells repeat the one above. */

import {
  at,
  columnOf,
  filled,
  listOf,
  nameKey,
  quote,
  share,
  textIn,
  textsOf,
  unique,
  type Cell,
} from '../cells.ts';
import { isDate, isNoDate } from '../dates.ts';
import type { Answer } from '../options.ts';
import { isNo, mentions, mentionsTotal, oneOf } from '../words.ts';
import { MOST_CHOICES, taking, type Draft, type Profile } from './draft.ts';
import { columnLabel, type Column } from './table.ts';

const CANCELLED =
  'cancell?ed|cancel|cncl|cxl|void(ed)?|rejected|deleted|duplicate|dlfl|dlt|lovm|lokz|storn\\w+|abgesagt|abgelehnt|geloscht|' +
  'annul\\w+|anulad[oa]|cancelad[oa]|rechazad[oa]|geannuleerd|vervallen|anulowan\\w+|makulerad|iptal|peruttu|zrusen\\w*|취소|отмен\\S+|已?取消|キャンセル';
export const isCancelled = mentions(CANCELLED);
/** These leave no doubt, as "Void in casting" does outside a column of statuses. */
const isCancelledAlone = oneOf(CANCELLED);
/** As in "Not cancelled" and "Partly rejected". */
const isQualified = mentions('not?|nothing|non|nicht|pas|part\\w*|teil\\w*|request\\w*|pending');

/** What a status says of its row: it counts, it does not, or only the user knows. */
export type Verdict = 'counts' | 'void' | 'doubtful';

export function dropValues(draft: Draft, { index }: Column, values: string[]): void {
  if (values.length) draft.drop.set(index, [...(draft.drop.get(index) ?? []), ...values]);
}

/** A choice that leaves out these values too. */
export function without(draft: Draft, { index, name }: Column, values: string[]): Answer {
  return [
    `Leave out ${listOf(values)}`,
    { drop: { [name]: [...(draft.drop.get(index) ?? []), ...values] } },
  ];
}

/** `judge` knows the statuses of one kind of table. What is cancelled counts in none. */
export function proposeStatusFilters(
  draft: Draft,
  judge: (value: string, column: Profile) => Verdict,
): void {
  for (const column of draft.columns) {
    const { meaning, name, index } = column;
    // A column "Deleted" or "Reason for rejection" marks a row by holding anything.
    const marks = meaning.has('cancelled') && !meaning.has('quantity', 'money', 'amount', 'status');
    const dated = share(column.sample, isDate) > 0.5;
    if (
      (draft.roleOf(column) ?? 'filter') !== 'filter' ||
      draft.keep.has(index) ||
      (column.variety > 30 && (!marks || (column.numbers > 0.5 && !dated))) ||
      (dated && !marks)
    )
      continue;
    const headed = meaning.has('status', 'type', 'cancelled') && !meaning.has('quantity', 'money');
    if (!headed && !meaning.unknown && !meaning.only('end', 'actual')) continue;
    // A later file with this mapping may have a status that this one lacks.
    if (headed) draft.set(column, 'filter');
    const dropped = new Set(draft.drop.get(index)?.map(nameKey));
    const values = textsOf(columnOf(draft.table.body, index)).filter(
      (value) => !dropped.has(nameKey(value)),
    );
    const unmarked = values.filter((text) => isNoDate({ text }) || isNo(text));
    if (marks && (values.length > 100 || values.some((text) => isDate({ text })))) {
      // In trade, the "Cancel date" is the last day on which an order may be delivered.
      if (!unmarked.length) continue;
      draft.keep.set(index, unmarked);
      if (/cancel(?!l?ed|lation)/i.test(name))
        draft.doubt('status', `Some rows have a value in ${columnLabel(column)}. Do they count?`, [
          ['Leave them out', { keep: { [name]: unmarked } }],
          ['They count', taking('ignore', column)],
        ]);
      continue;
    }
    if (values.length > 100) continue;
    const verdict = (value: string): Verdict => {
      if (marks) return unmarked.includes(value) ? 'counts' : 'void';
      if (meaning.has('status') && /^canc?$/i.test(value)) return 'void';
      if (!isCancelled(value)) return judge(value, column);
      return isCancelledAlone(value) || (meaning.has('status') && !isQualified(value))
        ? 'void'
        : 'doubtful';
    };
    const having = (wanted: Verdict) => values.filter((value) => verdict(value) === wanted);
    const [gone, doubtful] = [having('void'), having('doubtful')];
    const left = values.filter((value) => !gone.includes(value));
    if (!left.length) continue;
    dropValues(draft, column, gone);
    if (gone.length) draft.set(column, 'filter');
    if (!doubtful.length || left.length < 2) continue;
    draft.doubt(
      'status',
      `In ${columnLabel(column)}, some rows say ${listOf(doubtful)}. Do they count?`,
      [
        ...(doubtful.length < left.length ? [without(draft, column, doubtful)] : []),
        ...(doubtful.length > 1
          ? doubtful.slice(0, 10).map((value) => without(draft, column, [value]))
          : []),
        ['They count', { keep: { [name]: left } }],
      ],
    );
  }
}

/**
 * An empty cell repeats the one above if it is merged with it, if it is on a further line of one
 * order, or in an outline, which names each group once, to the left of its `members`.
 */
export function proposeFillDown(draft: Draft, columns: Profile[], members: Column[]): void {
  const rows = draft.table.body
    .slice(0, 5000)
    .filter((row) => !row.some(({ text }) => mentionsTotal(text)));
  // A cell alone in its row is a remark, unless its neighbours are merged over the row.
  const isLine = (row: Cell[]) => filled(row).length > 1 || row.some(({ merged }) => merged);
  const lines = rows.filter(
    (row) => isLine(row) && members.some(({ index }) => at(row, index).text),
  );
  const isOrder = ({ meaning, index }: Profile) =>
    !index || (meaning.has('order', 'customer') && !meaning.has('date', 'quantity', 'product'));
  const fills = columns.filter((column) => {
    const cells = columnOf(rows, column.index);
    const given = filled(cells);
    const gaps = lines.filter((row) => !textIn(row, column)).length;
    const [first] = given;
    if (!gaps || !first || first.row > (lines[0]?.[0]?.row ?? 0)) return false;
    if (cells.every((cell) => cell.text || cell.merged)) return true;
    const together = (other: Profile) =>
      other !== column && lines.every((row) => !textIn(row, other) === !textIn(row, column));
    if (draft.columns.some((other) => isOrder(other) && together(other))) return true;
    const outer = members.some(({ index }) => index > column.index);
    const once = given.every(
      (cell, index) => nameKey(cell.text) !== nameKey(given[index - 1]?.text ?? ''),
    );
    const regular =
      column.index === 0 ||
      !draft.columns
        .slice(0, column.index)
        .some(({ sample }) => sample.length > column.sample.length);
    return outer && once && regular && gaps >= lines.length / 4;
  });
  // A status may stand on an order's first line alone, also where its number is repeated.
  const orders = draft.columns.filter((column) => isOrder(column) && column.variety > 1);
  const opens = ({ index }: Column, line: number) =>
    !['', lines[line - 1]?.[index]?.text].includes(at(at(lines, line), index).text);
  const heads = (column: Column) => (order: Column) =>
    lines.every((row, line) => !textIn(row, column) !== opens(order, line));
  const filters = draft.holders('filter');
  const lead = filters.find(
    (column) => lines.some((row) => !textIn(row, column)) && orders.some(heads(column)),
  );
  const further = lead ? lines.filter((row) => !textIn(row, lead)) : [];
  if (lead)
    fills.push(...filters.filter(({ index }) => further.every((row) => !at(row, index).text)));
  draft.parts.fill_down = unique([
    ...(draft.options.fill_down ?? []),
    ...fills.map(({ name }) => name),
  ]);
}

/** A choice for each of these values, which reads its rows alone. */
export const onlyEach = ({ name }: Column, values: string[], words = 'Only') =>
  values
    .slice(0, MOST_CHOICES)
    .map((value): Answer => [`${words} ${quote(value)}`, { keep: { [name]: [value] } }]);
