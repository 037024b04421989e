/** Cuts the events of one machine into cycles, each from a PM to the next. */

import { DAY } from '../../time/calendar.ts';
import { at, count, isoDate, quote } from '../cells.ts';
import { parseDate, splitClock } from '../dates.ts';
import { refuse } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { LogEvent } from './events.ts';

/** On the log's own line of time. */
export interface Cycle {
  from: number;
  to: number;
  failures: number[];
}

/** At one instant a failure comes first: at age 0 it would say that a new machine fails at once. */
const ORDER = { failure: 0, end: 1, start: 2, pm: 2 };

function timeOption(
  name: 'start' | 'end',
  dated: boolean,
  { options }: Reading,
): number | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  if (!dated) {
    return /^\d+(\.\d+)?$/.test(text)
      ? Number(text)
      : refuse(`Write the ${name} as a reading such as 1200, not ${quote(text)}.`);
  }
  const orders = options.date_order ? [options.date_order] : (['dmy', 'mdy'] as const);
  const times = new Set(orders.flatMap((order) => parseDate(text, order) ?? []));
  const [time] = times;
  if (times.size !== 1)
    refuse(`Write the ${name} as a date such as 2027-03-31, not ${quote(text)}.`);
  return time;
}

function endOfObservation(events: LogEvent[], dated: boolean, reading: Reading): number {
  const given = timeOption('end', dated, reading);
  if (given !== undefined) {
    const wholeDay = dated && splitClock(reading.options.end ?? '').clock === undefined;
    const thatDay = events.findLast(({ time }) => wholeDay && time >= given && time < given + DAY);
    return thatDay?.time ?? given;
  }
  const { time, kind } = at(events, -1);
  if (kind === 'end') return time;
  const effect =
    'If the machine ran on without a failure, give the end, or the fit will overstate failures.';
  reading.note(
    'end_assumed',
    `Observation is taken to end with the last event, ${dated ? `on ${isoDate(time)}` : `at ${time}`}. ${effect}`,
  );
  return time;
}

export function cyclesOf(logged: LogEvent[], dated: boolean, reading: Reading): Cycle[] {
  const start = timeOption('start', dated, reading);
  const first: LogEvent[] =
    start === undefined ? [] : [{ time: start, kind: 'start', machine: '' }];
  const all = [...first, ...logged].sort(
    (a, b) => a.time - b.time || ORDER[a.kind] - ORDER[b.kind],
  );
  const end = endOfObservation(all, dated, reading);
  const events = all.filter(({ time }) => time <= end && time >= (start ?? -Infinity));
  if (events.length < all.length) {
    reading.note(
      'outside',
      `Left out ${count(all.length - events.length, 'event')} before the start or after the end.`,
    );
  }
  const cycles: Cycle[] = [];
  let open: Cycle | undefined;
  let early = 0;
  events.forEach(({ time, kind }, index) => {
    const previous = events[index - 1];
    if (previous?.time === time && previous.kind === 'failure' && kind !== 'end') {
      const rule =
        kind === 'failure'
          ? 'Failures with the same date and time each count.'
          : 'A failure with the same date as a PM is taken to come before it.';
      reading.note('same_time', rule);
    }
    if (kind === 'failure') {
      if (open) open.failures.push(time);
      else early += 1;
      return;
    }
    if (open) open.to = time;
    open = kind === 'end' ? undefined : { from: time, to: end, failures: [] };
    if (open) cycles.push(open);
  });
  if (early) {
    const remedy = 'To count such failures, give the start: the date when it was last as new.';
    reading.note(
      'before_first_pm',
      `Left out ${count(early, 'failure')} with no known PM before, as the machine's age is unknown. ${remedy}`,
    );
  }
  return cycles.filter(({ from, to }) => to > from);
}
