/** A log under a mapping, as failures and PMs on a line of time. Nothing is guessed here. */

import { DAY } from '../../time/calendar.ts';
import {
  about,
  at,
  columnOf,
  count,
  filled,
  groupsOf,
  listOf,
  nameKey,
  quote,
  textIn,
  type Cell,
  type Sheet,
} from '../cells.ts';
import { isNoDate } from '../dates.ts';
import { keyOf, MOST_CHOICES } from '../mapping/draft.ts';
import { askAboutEmpty, fillDown, filterRows, noteColumns, type Tally } from '../mapping/rows.ts';
import { columnLabel, Roles, type Column, type Table, type Proposal } from '../mapping/table.ts';
import { isNumeric, splitUnit } from '../numbers.ts';
import { ask, refuse, type TableOptions } from '../options.ts';
import { joinParts, relabel } from '../periods/labels.ts';
import type { Reading } from '../reading.ts';
import { spellingsOf } from '../spellings.ts';
import { isNo, isYes, mentionsTotal, wordKey } from '../words.ts';
import { mayBeDate, readDates, readMeter } from './times.ts';
import { guessKind, markKind, type EventKind } from './words.ts';

export interface LogEvent {
  /** In milliseconds since 1970, or in the meter's unit. */
  time: number;
  kind: EventKind;
  machine: string;
}

interface Line extends LogEvent {
  row: Cell[];
  cell: Cell;
  /** How many such events the row stands for. */
  amount: number;
}

export const EVENT_LISTS = [
  ['failure_event', 'It is a failure', 'failure'],
  ['pm_event', 'It is a PM, which makes the machine as new', 'pm'],
  ['ignore_event', 'Leave such rows out', 'ignore'],
  ['end_event', 'It is the end of observation', 'end'],
] as const;

export function kindByLists(
  mapping: TableOptions,
): (word: string) => EventKind | 'ignore' | undefined {
  const kinds = new Map(
    EVENT_LISTS.flatMap(([list, , kind]) =>
      (mapping[list] ?? []).map((word) => [nameKey(word), kind] as const),
    ),
  );
  return (word) => kinds.get(nameKey(word));
}

/** With no column of events, the heading of the dates or the name of the sheet says what they are. */
export function eventWord({ heading }: Column, { name }: Sheet, isAlone = true): string {
  return guessKind(heading) || !isAlone ? heading : name || heading || 'event';
}

export const TIME_ROLES = ['date', 'event_date', 'meter', 'age', 'interval'] as const;
const timeColumns = (roles: Roles) => roles.all(...TIME_ROLES);

/** The columns whose headings say what the events are, where no column does. */
export function namingColumns(roles: Roles): Column[] {
  const counts = roles.all('count');
  return counts.some(({ heading }) => guessKind(heading)) ? counts : timeColumns(roles);
}

/** How many events a number or a mark stands for. */
export function countIn({ text }: Cell): number | undefined {
  if (/^\d\d?(\.0)?$/.test(text)) return Number(text);
  return isYes(text) || /^[✓✔]$/.test(text) ? 1 : isNo(text) || /^-?$/.test(text) ? 0 : undefined;
}

/** The rows that may be events, with their empty cells filled in. */
export function eventRows(
  table: Table,
  mapping: TableOptions,
  roles: Roles,
  tally: Tally,
): Cell[][] {
  const [event] = roles.all('event');
  const times = timeColumns(roles);
  const isTimed = (row: Cell[]) =>
    times.some(
      ({ index }) => mayBeDate(at(row, index)) || isNumeric(splitUnit(at(row, index)).bare),
    );
  const whole = fillDown(
    table.body,
    table,
    mapping,
    (row) =>
      filled(row).length > 1 && (isTimed(row) || !times.some(({ index }) => at(row, index).text)),
  );
  const rows = tally.sift(whole, (row) => {
    if (
      filled(row).length <= 3 &&
      row.some(({ text }) => mentionsTotal(text)) &&
      !row.some(mayBeDate)
    )
      return 'a total';
    if (isTimed(row)) return false;
    const named = event && guessKind(textIn(row, event));
    const garbled = times.some(({ index }) => /^\d+\W\w+\W\d+/.test(at(row, index).text));
    return !named && !garbled && filled(row).length === 1 && 'not an event';
  });
  return filterRows(rows, table, mapping, tally);
}

/** The events of two machines in one line would halve the time between failures. */
export function ofMachine<Item>(
  items: Item[],
  nameOf: (item: Item) => string,
  { options }: Reading,
): Item[] {
  const names = new Map(items.map((item) => [nameKey(nameOf(item)), nameOf(item)]));
  if (names.size < 2 && options.machine === undefined) return items;
  const answer =
    options.machine ??
    ask('machine', `The log covers ${count(names.size, 'machine')}.`, [
      ...[...names.values()]
        .slice(0, MOST_CHOICES)
        .map((name): [string, string] => [name, `Only ${quote(name)}`]),
      ['all', 'All of them, as machines of one kind'],
    ]);
  if (names.has(nameKey(answer)))
    return items.filter((item) => nameKey(nameOf(item)) === nameKey(answer));
  if (answer === 'all' || answer === 'each') return items;
  if (names.has('')) refuse('The log has no column "Machine".');
  return refuse(`The log has no machine ${quote(answer)}, only ${listOf([...names.values()])}.`);
}

/** The longest that the lines of one work order may lie apart with no question. */
const ORDER_SPAN = 14 * DAY;

/**
 * Where a machine's PMs stand twice within a day, an event has several rows, such as its start and
 * its end. Then each row goes by the time of the first of its kind within a day before it.
 */
function startsOf(lines: Line[]): Map<Line, number> | undefined {
  const starts = new Map<Line, number>();
  for (const own of groupsOf(lines, ({ kind, machine }) => `${kind}\n${nameKey(machine)}`)) {
    let start = -Infinity;
    for (const line of own.toSorted((a, b) => a.time - b.time)) {
      if (line.time - start >= DAY) start = line.time;
      starts.set(line, start);
    }
  }
  return lines.some((line) => line.kind === 'pm' && starts.get(line) !== line.time)
    ? starts
    : undefined;
}

/** A work order with a line for each part or technician is one event, at its earliest time. */
function oneForEachEvent(
  lines: Line[],
  roles: Roles,
  dated: boolean,
  tally: Tally,
  reading: Reading,
): Line[] {
  const order = roles.one('order');
  const { repeats } = reading.options;
  const others = roles.all('ignore', 'filter', 'sum');
  const starts = dated ? startsOf(lines) : undefined;
  const keyOfLine = (line: Line) =>
    `${line.kind}\n${nameKey(line.machine)}\n${(order && at(line.row, order.index).text) || `\n${starts?.get(line) ?? line.time}`}`;
  const groups = groupsOf(lines, keyOfLine);
  // Two failures may share a day, but where PMs stand twice too, the rows are copies.
  const copied =
    !roles.all('event_date').length &&
    groups.some((group) => group.length > 1 && group[0].kind === 'pm');
  return groups.flatMap((group) => {
    const sorted = group.toSorted((a, b) => a.time - b.time);
    const [first, last] = [at(sorted, 0), at(sorted, -1)];
    if (group.length < 2 || repeats === 'sum') return group;
    const numbered = order && at(first.row, order.index).text;
    const twin =
      numbered || first.kind !== 'failure'
        ? undefined
        : group.find(
            ({ row }) =>
              row !== first.row && (copied || keyOf(row, others) !== keyOf(first.row, others)),
          );
    if (!numbered && !twin && !repeats && first.kind !== 'pm') return group;
    if (!repeats && (twin ?? last.time - first.time > (dated ? ORDER_SPAN : 0))) {
      const apart = others.filter(
        (column) => twin && keyOf(twin.row, [column]) !== keyOf(first.row, [column]),
      );
      const cause = twin
        ? `has the ${twin.time === first.time ? 'time' : 'day'} of row ${first.cell.row + 1}, and differs in ${apart.slice(0, 3).map(columnLabel).join(', ') || 'nothing'}`
        : `is on the work order ${quote(numbered ?? '')}, as ${quote(first.cell.text)} is`;
      reading.ask('repeats', about((twin ?? last).cell, `${cause}.`), [
        ['Such rows are lines of one event', { repeats: 'first' }],
        ['Each row is an event', { repeats: 'sum' }],
      ]);
    }
    tally.summed += group.length - 1;
    return repeats === 'last' ? last : first;
  });
}

/** Ages and intervals count from earlier rows, so the order of the rows is that of time. */
function onOneLine(lines: Line[], role: 'age' | 'interval'): void {
  for (const own of groupsOf(lines, ({ machine }) => nameKey(machine))) {
    let origin = 0;
    for (const line of own) {
      line.time += origin;
      if (role === 'interval' || line.kind !== 'failure') origin = line.time;
    }
  }
}

function noteWords({ failure_event, pm_event }: TableOptions, reading: Reading): void {
  const given = kindByLists(reading.options);
  for (const [kind, words = [], label] of [
    ['failure', failure_event, 'failures'],
    ['pm', pm_event, 'PM'],
  ] as const) {
    const guessed = words.filter((word) => wordKey(word) !== kind && !given(word));
    if (guessed.length) reading.note('event_words', `Read as ${label}: ${listOf(guessed)}.`);
  }
}

/** `alone` says that no other sheet adds machines to these. */
export function eventsIn(
  { table, mapping }: Proposal,
  alone: boolean,
  tally: Tally,
  reading: Reading,
): LogEvent[] {
  const roles = new Roles(table, mapping.columns);
  const [event, machine, clock] = [roles.one('event'), roles.one('machine'), roles.one('clock')];
  const times = timeColumns(roles);
  const dated = roles.all('date', 'event_date').length > 0;
  if (!times.length || (times.length > 1 && times.length > roles.all('event_date').length)) {
    refuse('The log needs one column of dates or of running time.');
  }
  tally.open(table, reading);
  noteColumns(
    roles,
    { [dated ? 'dates' : 'running time']: times[0], events: event, machine },
    mapping,
    reading,
  );
  noteWords(mapping, reading);
  const listed = kindByLists(mapping);
  const [naming, counts] = [event ? times : namingColumns(roles), roles.all('count')];
  const wordIn = (row: Cell[], time: Column) =>
    event ? textIn(row, event) : eventWord(time, table.sheet, naming.length < 2);

  const wanted = tally.sift(
    eventRows(table, mapping, roles, tally),
    (row) =>
      naming.every((column) => listed(wordIn(row, column)) === 'ignore') &&
      'an event that does not count',
  );
  const spellings = spellingsOf(
    machine ? filled(columnOf(wanted, machine.index)).map(({ text }) => text) : [],
    reading,
  );
  const [only = '', other] = new Set(spellings.values());
  if (machine && other) askAboutEmpty(wanted, machine, 'name a machine', mapping, reading);
  const machineIn = (row: Cell[]) =>
    mapping.all_sheets === 'apart'
      ? table.sheet.name
      : ((machine && spellings.get(textIn(row, machine))) ?? only);
  const own = new Set(alone ? ofMachine(wanted, machineIn, reading) : wanted);
  const rows = tally.sift(wanted, (row) => !own.has(row) && 'another machine');
  if (times.length === 1)
    askAboutEmpty(
      rows,
      at(times, 0),
      dated ? 'hold a date' : 'hold a reading',
      mapping,
      reading,
      isNoDate,
    );
  if (event && !listed('')) {
    askAboutEmpty(rows, event, 'say "failure" or "PM"', mapping, reading, undefined, [
      ['Such rows are failures', { failure_event: [''] }],
      ['Such rows are PMs', { pm_event: [''] }],
    ]);
  }

  const lines = rows.flatMap((row) =>
    naming.flatMap((column): Line[] => {
      const isCount = counts.includes(column);
      const [cell, word] = [at(row, (isCount ? at(times, 0) : column).index), wordIn(row, column)];
      const kind = listed(word) ?? markKind(word);
      const tallied = isCount ? column : kind === 'failure' ? counts[0] : undefined;
      const number = tallied && at(row, tallied.index);
      const amount =
        number && (isCount || number.text)
          ? (countIn(number) ?? refuse(about(number, 'is no number of events.')))
          : 1;
      return !isNoDate(cell) && kind && kind !== 'ignore' && amount
        ? [{ row, cell, kind, machine: machineIn(row), time: NaN, amount }]
        : [];
    }),
  );
  const [year, month] = [roles.one('year'), roles.one('month')];
  const cells = lines.map(({ cell, row }) =>
    year && month
      ? relabel(
          cell,
          joinParts({
            year: textIn(row, year),
            month: textIn(row, month),
            day: cell.text,
          }),
        )
      : cell,
  );
  const values = dated
    ? readDates(
        cells,
        lines.map(({ row }) => clock && at(row, clock.index)),
        reading,
      )
    : readMeter(cells, table.sheet, reading);
  lines.forEach((line, index) => (line.time = at(values, index)));
  const counted = (['age', 'interval'] as const).find((role) => roles.one(role));
  if (counted) onOneLine(lines, counted);
  const events = oneForEachEvent(lines, roles, dated, tally, reading);
  if (events.length < lines.length)
    reading.note(
      'order_lines',
      `Read ${count(lines.length, 'row')} as ${count(events.length, 'event')}, since some are lines of one.`,
    );
  // An age counts from a PM, even if the log does not have it.
  const firsts = counted === 'age' ? groupsOf(events, (one) => nameKey(one.machine)) : [];
  return [
    ...firsts.flatMap(([first]) =>
      first.time > 0 ? { ...first, time: 0, kind: 'start' as const } : [],
    ),
    ...events.flatMap((one) => Array.from({ length: one.amount }, () => one)),
  ];
}
