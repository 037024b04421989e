/** Tells a failure log from other tables. */

import { share, type Sheet } from '../cells.ts';
import { glance, type Profile } from '../mapping/draft.ts';
import type { Topic } from '../mapping/lexicon.ts';
import type { SheetKind } from '../mapping/sheets.ts';
import { FIELD_IN } from '../plant/kinds.ts';
import { holdsDates } from './propose-time.ts';
import { isFlag } from './propose.ts';
import { guessKind } from './words.ts';

const kindsIn = ({ sample }: Profile) => sample.map(({ text }) => guessKind(text));

/** "PM cost" and "Failure rate" name fields, and no events. */
const namesEvent = (text: string) => !!guessKind(text) && !FIELD_IN.machines(text);

/** A calendar has no date on which something was done, and no further column of two words. */
const describesJobs = (column: Profile) =>
  holdsDates(column)
    ? column.meaning.has('done', 'reported')
    : column.meaning.unknown && column.numbers < 0.5 && column.variety === 2;

function holdsLog(sheet: Sheet): boolean {
  const columns = glance(sheet);
  const named =
    !!guessKind(sheet.name) ||
    columns.some((column) => guessKind(column.heading) ?? kindsIn(column).some(Boolean));
  return (
    named &&
    columns.some((column) => holdsDates(column) || column.meaning.has('meter', 'hours', 'since'))
  );
}

/** A table of demand may have a remark such as "planned" or "new", and a calendar has dates too. */
function isMostlyEvents(sheet: Sheet): boolean {
  const columns = glance(sheet);
  const has = (...topics: Topic[]) => columns.some(({ meaning }) => meaning.has(...topics));
  // A log may list the parts that each job took.
  const both = columns
    .map(kindsIn)
    .some((kinds) => kinds.includes('failure') && kinds.includes('pm'));
  if (has('product') && has('quantity') && !has('machine') && !both) return false;
  const dated = columns.some(holdsDates);
  const events = columns.some((column) => {
    const kinds = kindsIn(column);
    return (
      kinds.includes('failure') &&
      (dated || kinds.includes('pm') || column.meaning.has('event', 'status', 'type')) &&
      share(column.sample, ({ text }) => namesEvent(text)) > 1 / 3
    );
  });
  const timed = columns.some(
    ({ meaning, numbers }) => numbers > 0.5 && meaning.has('meter', 'since', 'time', 'hours'),
  );
  const fields = columns.filter(({ heading }) => FIELD_IN.machines(heading)).length;
  const numbered = ({ meaning }: Profile) =>
    meaning.has('failure', 'event') && meaning.only('failure', 'event', 'code', 'type');
  if (events || !dated)
    return events || (timed && fields < 2 && !has('product', 'quantity') && columns.some(numbered));
  if (columns.every(({ numbers, meaning }) => numbers < 0.5 || meaning.only('order', 'code')))
    return holdsLog(sheet) || !has('product', 'quantity');
  const headed = (column: Profile) =>
    (has('machine') && isFlag(column)) ||
    (column.meaning.has('failure') && !column.meaning.has('money', 'time', 'duration', 'hours'));
  const orders =
    (has('machine') ||
      columns.some((column) => kindsIn(column).includes('pm') && column.meaning.has('type'))) &&
    !has('product', 'quantity') &&
    (columns.some(describesJobs) ||
      (has('type', 'event', 'order', 'duration') &&
        !columns.some(({ heading }) => FIELD_IN.machines(heading))));
  return orders || columns.some(headed);
}

export const LOG_SHEET: SheetKind = {
  content: 'log',
  tests: [holdsLog],
  together: () => [
    ['All of them, as parts of one log', { all_sheets: 'together' }],
    ['All of them, each as a machine', { all_sheets: 'apart' }],
  ],
};

export const isLog = (sheets: Sheet[]) =>
  sheets
    .filter(({ hidden }) => !hidden)
    .slice(0, 1)
    .some(isMostlyEvents);
