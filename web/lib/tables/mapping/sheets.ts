/** Picks the sheets of a workbook that hold a kind of table. */

import {
  about,
  at,
  filled,
  listOf,
  nameKey,
  namesOf,
  quote,
  textsOf,
  type Sheet,
} from '../cells.ts';
import { refuse, type Answer } from '../options.ts';
import type { Reading } from '../reading.ts';

/** A table among several on a sheet has no name of its own, so its first cells are shown. */
const labelOf = ({ name, partOf, rows }: Sheet) =>
  partOf === undefined
    ? `Sheet ${quote(name)}`
    : `Table ${quote(name)}: ${listOf(textsOf(filled(rows.slice(0, 2).flat())))}`;

export interface SheetKind {
  /** The release's name for the option, where it is not `sheet`. */
  option?: 'products_sheet';
  /** As in "Which sheet holds the ...?" */
  content: string;
  /** Each narrows the sheets down, unless none passes. They judge shape alone, so that a sheet with a bad cell does not lose to an older one without. */
  tests: ((sheet: Sheet) => boolean)[];
  /** The ways to read all of these sheets as one table. */
  together?: (sheets: Sheet[]) => Answer[];
}

/** One sheet, unless the mapping says to read all that fit. */
export function chooseSheets(sheets: Sheet[], kind: SheetKind, reading: Reading): Sheet[] {
  const { options } = reading;
  const option = kind.option ?? 'sheet';
  const wanted = options[option] ?? (reading.side && options.sheet);
  const isWanted = (name?: string) => name !== undefined && nameKey(name) === nameKey(wanted ?? '');
  const named = sheets.filter(({ name, partOf }) => wanted && (isWanted(name) || isWanted(partOf)));
  if (named.length === 1) return named;
  if (wanted !== undefined && !named.length && sheets.some(({ delimiter }) => !delimiter)) {
    const names = listOf(namesOf(sheets));
    refuse(`No sheet ${quote(wanted)} holds anything. The workbook has ${names}.`);
  }
  const left = [(sheet: Sheet) => !sheet.hidden, ...kind.tests].reduce(
    (some, test) => {
      const passing = some.length > 1 ? some.filter(test) : [];
      return passing.length ? passing : some;
    },
    named.length ? named : sheets,
  );
  const noun = left.some(({ partOf }) => partOf !== undefined) ? 'table' : 'sheet';
  if (left.length > 1 && !(options.all_sheets && kind.together)) {
    const second = left.filter(({ partOf }) => partOf !== undefined)[1]?.rows[0];
    const cause = second ? `${about(at(filled(second), 0), 'starts a second table.')} ` : '';
    reading.ask(option, `${cause}More than one ${noun} could hold the ${kind.content}.`, [
      ...left.map((sheet): Answer => [labelOf(sheet), { [option]: sheet.name }]),
      ...(kind.together?.(left) ?? []),
    ]);
  }
  if (sheets.length > 1) {
    const read = `${noun}${left.length > 1 ? 's' : ''} ${listOf(namesOf(left))}`;
    reading.note('sheet', `Read the ${kind.content} from the ${read}.`);
  }
  return left;
}
