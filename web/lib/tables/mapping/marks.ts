/** A column that is not read may still mark some rows as different. What nothing explains is a question. */

import { columnOf, listOf, textsOf, unique, type Cell } from '../cells.ts';
import { hasWord, isNo, isYes } from '../words.ts';
import { keyOf, taking, type Draft, type Profile } from './draft.ts';
import { isCancelled, onlyEach, without } from './filters.ts';
import { GROUPS } from './groups.ts';
import { columnLabel, type Column } from './table.ts';

/** A column with more values than this describes its rows, and does not sort them into kinds. */
const MOST_KINDS = 6;

/** `odd` are the values that may void a row, where their words say so. */
function askAboutMarks(draft: Draft, column: Profile, values: string[], odd: string[]): void {
  const each = odd.length ? odd : values;
  draft.doubt(
    'status',
    `In ${columnLabel(column)}, some rows say ${listOf(each.filter(Boolean))}. Do they count?`,
    [
      ...(odd.length > 1 ? [without(draft, column, odd)] : []),
      ...each.slice(0, 10).map((value) => without(draft, column, [value])),
      ...(!odd.length && values.length > 2 ? onlyEach(column, values) : []),
      ['They all count', taking('ignore', column)],
    ],
  );
}

function sortsRows(
  { meaning, numbers, heading }: Profile,
  values: string[],
  rows: number,
): boolean {
  if (values.length < 2 || values.length > Math.min(MOST_KINDS, rows / 2) || heading === GROUPS)
    return false;
  if (meaning.has('other', 'attribute', 'customer', 'person', 'ship', 'shift', 'money'))
    return false;
  if (values.every((text) => !text || isYes(text) || isNo(text)))
    return numbers < 0.5 || !meaning.has('quantity', 'line', 'code', 'hours', 'duration', 'time');
  // Words under "Document" are its kinds, and not its numbers.
  const words = numbers < 0.5 && !values.some((text) => /\d/.test(text));
  const isCode = values.every((text) => /^\d{0,3}$/.test(text));
  return (meaning.unknown && (numbers < 0.5 || isCode)) || (words && meaning.only('order'));
}

/** A column whose values seldom come again would explain anything. */
function explains(other: Column, column: Column, rows: Cell[][]): boolean {
  const kinds = (...columns: Column[]) => new Set(rows.map((row) => keyOf(row, columns))).size;
  const alone = kinds(other);
  return alone <= 0.75 * rows.length && kinds(other, column) === alone;
}

/** A column that follows one of `read` says nothing new. `oddIn` knows more words that void a row. */
export function checkMarks(
  draft: Draft,
  rows: Cell[][],
  read: Column[],
  oddIn: (column: Profile, values: string[]) => string[] = () => [],
): void {
  for (const column of draft.unused()) {
    if (draft.doubtful) return;
    const said = draft.keep.has(column.index) || draft.options.columns?.[column.name];
    if (
      said ||
      (column.numbers > 0.5 &&
        column.variety > (column.meaning.unknown ? MOST_KINDS : 2) &&
        column.sample.length === draft.sample.length &&
        !column.meaning.has('parent'))
    )
      continue;
    const values = textsOf(columnOf(rows, column.index));
    const odd = unique([
      ...values.filter((text) => hasWord(text) && isCancelled(text)),
      ...oddIn(column, values),
    ]);
    const unexplained = () =>
      sortsRows(column, values, rows.length) &&
      draft.roleOf(column) !== 'filter' &&
      !read.some((other) => explains(other, column, rows));
    if (odd.length ? odd.length < values.length : unexplained())
      askAboutMarks(draft, column, values, odd);
  }
}
