/** Proposes the header: the rows that are most unlike the columns below them. */

import { sum } from '../../lists.ts';
import { at, best, filled, groupsOf, nameKey, share, type Cell, type Sheet } from '../cells.ts';
import { isDate } from '../dates.ts';
import { isBlank, isNumeric, splitUnit } from '../numbers.ts';
import { periodLikeness } from '../periods/calendars.ts';
import { isYear, periodOf } from '../periods/labels.ts';
import { productField } from '../synonyms.ts';
import { isTotalWord, isUnitWord } from '../words.ts';
import { meaningOf } from './lexicon.ts';
import { rowNumber } from './table.ts';

/** How far down a header may stand. */
export const HEADER_ROWS = 50;
/** So many columns tell as much as all of them. */
const WIDTH = 100;

type Kind = 'empty' | 'number' | 'period' | 'word';

function kindOf(cell: Cell): Kind {
  if (isBlank(cell)) return 'empty';
  if (periodLikeness(cell.text) === 3 || isDate(cell)) return 'period';
  return isNumeric(splitUnit(cell).bare) || /^[#=](?!$)/.test(cell.text) ? 'number' : 'word';
}

/** The commonest, and of equals the one that stands lowest. */
function usualKind(kinds: Kind[]): Kind {
  const groups = groupsOf(kinds.filter((kind) => kind !== 'empty').reverse(), (kind) => kind);
  return groups[best(groups.map(({ length }) => length))]?.[0] ?? 'empty';
}

/** 1, 2, 3 or 202711, 202712, 202801: numbers that count. */
function counts(cells: Cell[]): boolean {
  const numbers = cells.filter(isNumeric).map(({ text }) => Number(text));
  const steps = numbers.slice(1).map((number, index) => number - at(numbers, index));
  return steps.length > 0 && steps.filter((step) => step === 1).length >= steps.length * 0.6;
}

export const isHeading = ({ text }: Cell) =>
  text.length < 50 && !/\d{3}/.test(text) && (!meaningOf(text).unknown || !!productField(text));

/** Counted from 1; none if the table starts with data. */
export function proposeHeader(sheet: Sheet): number[] {
  const rows = sheet.rows.slice(0, HEADER_ROWS + 60).map((row) => row.slice(0, WIDTH));
  const kinds = rows.map((row) => row.map(kindOf));
  const usual = at(rows, 0).map((_, index) => usualKind(kinds.map((row) => at(row, index))));
  const width = Math.max(...rows.map((row) => filled(row).length));
  const holdsData = (line: number) =>
    kinds[line]?.some(
      (kind, index) => (kind === 'number' || kind === 'period') && kind === usual[index],
    ) ?? false;

  function score(row: Cell[], line: number): number {
    const periods = row.filter((_, index) => kinds[line]?.[index] === 'period').length;
    const points = row.map((cell, index) => {
      const kind = kinds[line]?.[index];
      if (kind === 'word')
        return (
          Number(usual[index] !== 'word') + Number(isHeading(cell)) * (holdsData(line) ? 0.4 : 1)
        );
      return kind === 'period' && usual[index] === 'number' ? Math.min(periods, 2) : 0;
    });
    const named = row.some(({ text }) =>
      // A textbook writes "Period t".
      meaningOf(text.replace(/ [a-z]$/, '')).only(
        'product',
        'period',
        'month',
        'week',
        'day',
        'date',
        'name',
        'code',
        'machine',
      ),
    );
    const corner = !at(row, 0).text && !line;
    const numbered =
      holdsData(line) && (named || corner)
        ? 1 + Number(counts(row.slice(1))) * filled(row).length
        : 0;
    // The details of an export stand apart from what follows, which is no data either.
    const next = rows[line + 1];
    const apart = next && rowNumber(next) > rowNumber(row) + 1 && !holdsData(line + 1);
    return (
      ((numbered + sum(points)) * filled(row).length) /
      width /
      (apart ? 3 : 1) /
      (!next && line ? 3 : 1)
    );
  }

  let dataRows = 0;
  const scores = rows.slice(0, HEADER_ROWS).map((row, line) => {
    const late = dataRows;
    if (holdsData(line) && filled(row).length >= width * 0.75) dataRows += 1;
    return late > 2 ? 0 : score(row, line) / (1 + late / 2);
  });
  const main = best(scores);
  const [row, top] = [rows[main], scores[main] ?? 0];
  if (!row || (holdsData(main) && top < 1)) return [];

  const overNumbers = (cells: Cell[]) =>
    filled(cells.filter((_, index) => usual[index] === 'number'));
  const namesPeriods = (cells: Cell[]) =>
    share(
      overNumbers(cells).filter(({ text }) => !/total/i.test(text) && !isTotalWord(text)),
      (cell) => isYear(cell.text) || periodOf([cell]).period,
    ) > 0.5;
  const repeats = (lines: Cell[][]) => {
    const stacks = row.flatMap((cell, index) =>
      usual[index] === 'number' && cell.text
        ? lines.map((cells) => nameKey(at(cells, index).text)).join()
        : [],
    );
    return new Set(stacks).size < stacks.length;
  };
  const isUnit = ({ text }: Cell) =>
    !/[\d#]/.test(text) && (/^[([].*[)\]]$/.test(text) || isUnitWord(text));

  let [first, last] = [main, main];
  for (let upper; (upper = rows[first - 1]) && main - first < 3; first--) {
    const titles = overNumbers(upper);
    // One date beside a caption is a detail of the export.
    const spans =
      titles.length > 1 ||
      (titles.length === 1 && isYear(at(titles, 0).text) && !/:$/.test(at(upper, 0).text));
    const adjacent = rowNumber(upper) + 1 === rowNumber(at(rows, first));
    if (!adjacent || !spans || !(namesPeriods(upper) || (first === main && repeats([row])))) break;
  }
  for (let lower; (lower = rows[last + 1]) && rows[last + 2] && last - main < 3; last++) {
    const titles = overNumbers(lower);
    const underYears =
      namesPeriods(at(rows, last)) &&
      counts(lower.slice(1)) &&
      isHeading(at(lower, 0)) &&
      !at(row, 0).text;
    const words =
      !holdsData(last + 1) &&
      titles.length > 0 &&
      titles.every((cell) => !/^(#|n\/?a)/i.test(cell.text));
    const labels =
      share(titles, (cell) => isUnit(cell) || isHeading(cell) || periodLikeness(cell.text) === 3) >
      0.6;
    // A pivot table names its row labels on a line of their own.
    const captions =
      !titles.length && !at(row, 0).text && namesPeriods(row) && share(lower, isHeading) === 1;
    if (!underYears && !captions && !(words && labels)) break;
  }
  return rows.slice(first, last + 1).map(rowNumber);
}
