/** A sheet may hold several tables, below or beside each other. Each then counts as a sheet. */

import { at, columnLetters, filled, nameKey, share, type Cell, type Sheet } from '../cells.ts';
import { isNumeric } from '../numbers.ts';
import { periodLikeness } from '../periods/calendars.ts';
import { isHeading } from './header.ts';
import { rowNumber } from './table.ts';

/** More than this are the pages of one report. */
const MOST_BLOCKS = 12;

const isPeriod = ({ text }: Cell) => periodLikeness(text) === 3;
const holdsData = (row: Cell[] = []) => row.some((cell) => isNumeric(cell) || isPeriod(cell));
const textOf = (row: Cell[]) => row.map(({ text }) => nameKey(text)).join('\n');

function isHeader(row: Cell[]): boolean {
  const [corner, ...titles] = filled(row).slice(0, 100);
  if (!corner || !titles.length || corner.text.endsWith(':') || !isHeading(corner)) return false;
  const counts = titles.every(
    ({ text }, index) => Number(text) === Number(titles[0]?.text) + index,
  );
  return holdsData(titles)
    ? titles.length > 1 && (counts || share(titles, isPeriod) > 0.6)
    : share(titles, isHeading) >= 0.5;
}

function stacked(rows: Cell[][]): Cell[][][] {
  const starts = [0];
  let [header, hasData, top]: [Cell[] | undefined, boolean, number] = [undefined, false, 0];
  rows.forEach((row, line) => {
    if (line && rowNumber(row) > rowNumber(at(rows, line - 1)) + 1) top = line;
    // A title may stand between the empty row and the header.
    const opens = line - top < 3 && rows.slice(top, line).every((one) => filled(one).length === 1);
    const again = !!header && textOf(row.slice(0, 1)) === textOf(header.slice(0, 1));
    if (
      !(opens || again || (!header && line < 50)) ||
      !isHeader(row) ||
      !holdsData(rows[line + 1])
    ) {
      hasData ||= !!header && holdsData(row);
    } else if (!header || textOf(row) !== textOf(header)) {
      if (hasData) starts.push(opens ? top : line);
      [header, hasData] = [row, false];
    }
  });
  return starts.map((start, index) => rows.slice(start, starts[index + 1]));
}

/** Past an empty column, labels with numbers of their own and on other rows are another table. */
function beside(rows: Cell[][]): Cell[][][] {
  const first = at(rows, 0);
  const cut = first.findIndex(
    (cell, index) => index > 1 && cell.column > at(first, index - 1).column + 1,
  );
  if (cut < 0) return [rows];
  const part = (from: number, to?: number) =>
    rows.map((row) => row.slice(from, to)).filter((row) => row.some(({ text }) => text));
  const [left, right] = [part(0, cut), part(cut)];
  const labelled = right.filter(
    ([label, ...rest]) => label?.text && !isNumeric(label) && rest.some(isNumeric),
  );
  return labelled.length >= Math.max(right.length - 2, 1) && right.length !== left.length
    ? [left, right]
    : [rows];
}

function withoutEmptyColumns(rows: Cell[][]): Cell[][] {
  const used = at(rows, 0).map((_, index) => rows.some((row) => at(row, index).text));
  return rows.map((row) => row.filter((_, index) => used[index]));
}

export function tablesOn(sheet: Sheet): Sheet[] {
  const blocks = beside(sheet.rows)
    .filter(({ length }) => length)
    .flatMap(stacked);
  if (blocks.length < 2 || blocks.length > MOST_BLOCKS) return [sheet];
  return blocks.map(withoutEmptyColumns).map((rows) => {
    const { row, column } = at(at(rows, 0), 0);
    const [title, other] = filled(at(rows, 0));
    const name = [
      sheet.name,
      !other && title?.text.slice(0, 40),
      `from ${columnLetters(column)}${row + 1}`,
    ];
    return { ...sheet, rows, name: name.filter(Boolean).join(', '), partOf: sheet.name };
  });
}
