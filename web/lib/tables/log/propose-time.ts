/** Proposes the column that says when each event of a log took place. */

import { unitNamed } from '../../time/units.ts';
import { about, at, columnOf, filled, quote, share } from '../cells.ts';
import { isDate, unixDate, withoutClock } from '../dates.ts';
import { taking, type Draft, type Profile } from '../mapping/draft.ts';
import { columnLabel } from '../mapping/table.ts';
import { bothValues, splitUnit } from '../numbers.ts';
import { OPTION_VALUES, refuse, type Answer, type Role } from '../options.ts';
import { headingUnit } from '../synonyms.ts';
import { TIME_ROLES } from './events.ts';
import { isClock, mayBeDate } from './times.ts';
import { guessKind } from './words.ts';

export function holdsDates({ meaning, sample, numbers }: Profile): boolean {
  const headed =
    meaning.has('date', 'day') ||
    sample.some(({ text }) => text.startsWith('/Date(')) ||
    (meaning.has('time') && share(sample, ({ text }) => unixDate(text)) > 0.5) ||
    meaning.only('start', 'end', 'reported', 'actual', 'created', 'failure');
  const vouched = headed && !meaning.has('meter', 'hours', 'since');
  // A line of remark under each event makes half of the cells.
  return (
    share(sample, vouched ? mayBeDate : isDate) > (vouched ? 0.2 : 0.4) &&
    (numbers < 0.5 || vouched || meaning.unknown)
  );
}

/** What took place counts, and not what was planned; and an event begins before it ends. */
function dateRank({ meaning, variety, sample }: Profile): number {
  if (meaning.has('changed') || (variety === 1 && sample.length > 2)) return 0.5;
  if (meaning.has('planned') && !meaning.has('actual')) return 1;
  return meaning.has('end') ? 2 : meaning.has('created') ? 2.5 : 3;
}

/** The role that a column of numbers has, by its heading. */
function runningRole({ meaning, numbers, heading }: Profile): Role | undefined {
  if (numbers <= 0.5 || meaning.has('duration', 'person', 'money', 'code', 'planned', 'actual'))
    return undefined;
  if (/between|tbf|\bttf|to failure|since (the )?(last|previous) (failure|event)/i.test(heading))
    return 'interval';
  if (meaning.has('since')) return 'age';
  const timed = meaning.has('hours', 'day', 'time', 'week', 'month');
  const plain = meaning.only(
    'hours',
    'day',
    'time',
    'week',
    'month',
    'machine',
    'amount',
    'failure',
  );
  return meaning.has('meter') || (timed && (plain || /in (service|use|operation)/i.test(heading)))
    ? 'meter'
    : undefined;
}

const readings = (draft: Draft, { index }: Profile) =>
  columnOf(draft.sample, index).map((cell) => bothValues(splitUnit(cell).bare)[0]);

function proposeClock(draft: Draft, date: Profile): void {
  if (draft.has('clock')) return;
  // A column of durations looks like times of day, so only its heading can vouch for it.
  const side = (['start', 'end', 'planned', 'created'] as const).filter((topic) =>
    date.meaning.has(topic),
  );
  const clocks = draft.free(
    ({ meaning, heading, sample }) =>
      (!heading ||
        meaning.only('time', 'day', 'event', 'failure', 'actual', 'reported', 'start', ...side)) &&
      (!heading || meaning.has('time', 'start')) &&
      share(sample, isClock) > 0.5,
  );
  const clock = clocks.find(({ index }) => index > date.index) ?? clocks[0];
  if (clock) draft.set(clock, 'clock');
}

function proposeDate(draft: Draft, dates: Profile[]): void {
  const typed = draft.columns.some(({ sample }) =>
    share(sample, ({ text }) => guessKind(text) === 'pm'),
  );
  // "Failure date" beside "PM date", with each filled in rows of its own.
  const named = dates.filter(
    ({ heading }) =>
      guessKind(heading) &&
      !/next|planned|scheduled|due/i.test(heading) &&
      !(typed && /last/i.test(heading)) &&
      !(dates.length > 2 && /^repair/i.test(heading)),
  );
  const headings = new Set(named.map(({ heading }) => heading.replace(/\d/g, '')));
  if (headings.size === 2 && new Set([...headings].map(guessKind)).size === 2) {
    for (const column of named) draft.set(column, 'event_date');
    const other = dates.find(({ meaning, heading }) => meaning.unknown && !guessKind(heading));
    if (other) {
      draft.doubt('date_column', `What are the dates in ${columnLabel(other)}?`, [
        [
          'Those of failures',
          { ...taking('event_date', ...named, other), failure_event: [other.heading] },
        ],
        ['Those of PMs', { ...taking('event_date', ...named, other), pm_event: [other.heading] }],
        ['Nothing that counts', taking('event_date', ...named)],
      ]);
    }
    return;
  }
  const leaders = draft.leaders(dateRank, dates);
  // The day of a report or a posting may lie far from the work, so the end of the work competes with it.
  const early = leaders.every(
    ({ meaning }) =>
      !meaning.has('actual', 'start', 'failure') && !meaning.only('date', 'time', 'day', 'event'),
  );
  const rivals = early
    ? [...leaders, ...dates.filter((column) => dateRank(column) === 2 && !leaders.includes(column))]
    : leaders;
  const fullest = rivals.toSorted(
    (a, b) => Number(b.meaning.has('actual')) - Number(a.meaning.has('actual')),
  );
  draft.choose(
    'date',
    fullest,
    'date of each event',
    (a, b) => draft.equal(a, b, withoutClock),
    dates,
  );
}

/** The day takes the role of the date, which its year and month complete. */
function proposeDateParts(draft: Draft): boolean {
  const [year, month, day] = (['year', 'month', 'day'] as const).map((part) =>
    draft.free().find(({ meaning }) => meaning.only(part)),
  );
  if (!year || !month || !day) return false;
  draft.set(year, 'year');
  draft.set(month, 'month');
  draft.set(day, 'date');
  return true;
}

function proposeRunningTime(draft: Draft): void {
  const numeric = draft.free(({ numbers }) => numbers > 0.5);
  const named = numeric.filter(runningRole);
  const [first] = named.length ? named : numeric;
  if (!first)
    refuse(
      'The log needs a column of dates, such as 2027-03-31, or of running hours, beside the events.',
    );
  const role = runningRole(first) ?? 'meter';
  draft.set(first, role);
  if (named.length > 1) {
    draft.doubt(
      'time_column',
      'More than one column could say when each event took place.',
      draft.offers(named, (column) => runningRole(column) ?? 'meter'),
    );
  }
  const values = readings(draft, first).filter((value) => !Number.isNaN(value));
  const falls = values.filter((value, index) => value < (values[index - 1] ?? 0)).length;
  const ordered = !falls || falls >= values.length - 1 - (values.length - new Set(values).size);
  const vouched =
    first.meaning.has('meter') &&
    draft.columns.some(({ meaning }) => meaning.has('machine', 'place'));
  if (named.length && (role !== 'meter' || ordered || vouched)) return;
  const as = (role: Role) => taking(role, first);
  const serial = share(first.sample, mayBeDate) > 0.5;
  const example = at(first.sample, 0);
  draft.doubt(
    'time_column',
    about(
      example,
      serial
        ? "may be a meter's reading, or a date that has lost its format."
        : 'is no date. What do these numbers count?',
    ),
    [
      ['The running time in all, as a meter shows it', as('meter')],
      ...(serial ? [['Dates, written as numbers', as('date')] satisfies Answer] : []),
      ['The time since the last PM', as('age')],
      ['The time since the event before', as('interval')],
      ...draft.offers(
        numeric.filter((column) => column !== first),
        'meter',
      ),
    ],
  );
}

export function proposeTime(draft: Draft): void {
  if (!draft.has(...TIME_ROLES)) {
    const dates = draft.free(holdsDates);
    if (dates.length) proposeDate(draft, dates);
    else if (!proposeDateParts(draft)) proposeRunningTime(draft);
    const [date] = draft.holders('date');
    const meters = draft.free(
      (column) =>
        runningRole(column) === 'meter' &&
        (column.meaning.has('meter', 'machine') || /^(total|cum)/i.test(column.heading)),
    );
    if (date && meters.length) {
      draft.doubt(
        'time_column',
        'The log has dates and running time. Which does the machine age by?',
        [
          ...meters.map((column): Answer => [
            `Running time, from ${quote(column.name)}`,
            taking('meter', column),
          ]),
          ['The calendar', taking('date', date)],
        ],
      );
    }
  }
  const [date] = draft.holders('date');
  const [meter] = draft.holders('meter', 'age', 'interval');
  if (date) proposeClock(draft, date);
  if (!meter || draft.options.meter_unit) return;
  const suffix = unitNamed(splitUnit(filled(meter.sample)[0] ?? at(at(draft.sample, 0), 0)).unit);
  const unit =
    suffix ??
    headingUnit(meter.heading) ??
    (meter.meaning.has('hours') ? 'hour' : draft.options.time_unit);
  draft.parts.meter_unit = unit ?? 'hour';
  if (unit) return;
  draft.doubt(
    'meter_unit',
    `In which unit of time does ${quote(meter.name)} count?`,
    OPTION_VALUES.meter_unit.map((meter_unit) => [`In ${meter_unit}s`, { meter_unit }]),
  );
}
