/**
 * A report may name each group of rows on a line above it: "Forecast", or "Asset: Press 1". Those
 * names make one more column, which can then filter the rows or name a machine like any other.
 */

import { at, columnLetters, columnOf, filled, textsOf, type Cell } from '../cells.ts';
import { isNumeric } from '../numbers.ts';
import { periodLikeness } from '../periods/calendars.ts';
import { mentionsTotal } from '../words.ts';
import type { Table } from './table.ts';

/** The column's heading, unless its names all start with one. */
export const GROUPS = 'Group of rows';

function titleOf(row: Cell[] | undefined): Cell | undefined {
  const cell = row?.find(({ text }) => text);
  const alone = cell && row?.findLast(({ text }) => text) === cell;
  return alone &&
    !isNumeric(cell) &&
    !mentionsTotal(cell.text) &&
    !/\b(page|seite)\b/i.test(cell.text)
    ? cell
    : undefined;
}

/** Where the first rows have no title, and their names come again under one such as "Last year". */
function unnamedFirst(body: Cell[][], [head]: Cell[]): Cell | undefined {
  const line = body.findIndex((row) => head && row.includes(head));
  if (!head || line < 2) return undefined;
  const index = at(body, line).indexOf(head);
  const names = textsOf(columnOf(body.slice(0, line), index));
  const isAgain = names.length === line && names[0] === at(at(body, line + 1), index).text;
  return isAgain ? { ...head, text: 'The first rows' } : undefined;
}

export function withGroups(table: Table): Table {
  const { body, columns, sheet, above } = table;
  const titles = body.map(titleOf);
  const heads = titles.flatMap((title, line) =>
    title && body[line + 1] && !titles[line + 1] ? title : [],
  );
  const unnamed = table.repeats.length ? undefined : unnamedFirst(body, heads);
  const first = titles[0] ?? unnamed ?? (above ? titleOf(sheet.rows[above - 1]) : undefined);
  if (!first || !body.length) return table;
  const lines = body.filter((_, line) => !titles[line]);
  const index = at(body, 0).findIndex(({ column }) => column === first.column);
  const labels = filled(lines.slice(0, 50).map((row) => at(row, index)));
  const isPeriod = ({ text }: Cell) => periodLikeness(text) > 0;
  // A title above the header names a group only if the header stands below the others too.
  const leads = unnamed !== undefined || table.repeats.length === heads.length;
  const groups = titles[0] ? heads : leads ? [first, ...heads] : [];
  if (
    groups.length < 2 ||
    !labels.length ||
    groups.some(({ column }) => column !== first.column) ||
    (groups.every(isPeriod) && labels.every(isPeriod))
  )
    return table;
  const caption = /^[^:]{1,30}: /.exec(first.text)?.[0] ?? '';
  const prefix = groups.every(({ text }) => text.startsWith(caption)) ? caption : '';
  const heading = prefix.slice(0, -2) || GROUPS;
  const column = at(at(body, 0), -1).column + 1;
  const letter = columnLetters(column);
  const name = columns.some((other) => other.name === heading) ? letter : heading;
  let group = first;
  return {
    ...table,
    columns: [...columns, { index: columns.length, name, letter, heading, titles: [] }],
    body: body.map((row, line) => {
      group = titles[line] ?? group;
      const text = titles[line] ? '' : group.text.slice(prefix.length);
      return [...row, { ...group, row: at(row, 0).row, text, value: text }];
    }),
  };
}
