/** Turns a table's period labels into a horizon: in order, named, and with no silent gap. */

import { MAX_PERIODS } from '../../fields.ts';
import type { Duration } from '../../time/units.ts';
import {
  about,
  at,
  count,
  listOf,
  nameKey,
  place,
  quote,
  textsOf,
  unique,
  type Cell,
} from '../cells.ts';
import { ask, refuse, type Answer } from '../options.ts';
import type { Reading } from '../reading.ts';
import { bucketAnswers, bucketed } from './buckets.ts';
import { periodLikeness } from './calendars.ts';
import { hasYear } from './labels.ts';
import { ascending, gapsOf, settledLine, type Axis, type Label, type Line } from './line.ts';
import { datesOfMixed } from './mixed.ts';
import { startDateOf } from './start.ts';

export interface Horizon {
  names: string[];
  /** For each label, the index of its period; undefined if the label was left out. */
  slots: (number | undefined)[];
  /** Of one period, where the labels or a heading show it. */
  length?: Duration;
  start_date?: string;
}

/** The days of 50 years. */
const MOST_LABELS = 20_000;

/** A long table's row order is weak evidence: 11, 12, 1 may cross a new year, or lack 2 to 10. */
function settleFirstPeriod({ calendar, labels, steps, indexes }: Line, reading: Reading): void {
  const { cycle, kind } = calendar;
  if (!cycle) return;
  const [first, lowest] = [
    at(labels, steps.indexOf(0)),
    at(labels, indexes.indexOf(at(ascending(indexes), 0))),
  ];
  if (first === lowest || reading.options.first_period !== undefined) return;
  const whole = new Set(indexes).size === cycle;
  if ((kind === 'number' && cycle === 12) || (whole && cycle < 12)) {
    const answers = [lowest, first].map(({ text }): [string, string] => [
      text,
      `Start with ${quote(text)}`,
    ]);
    ask(
      'first_period',
      'The periods have no year, so the table does not show which comes first.',
      answers,
    );
  }
  reading.note(
    'period_order',
    `The periods have no year, and are taken to start with ${quote(first.text)}.`,
  );
}

function keepsOddLabels(odd: Cell[], example: Cell, reading: Reading): boolean {
  const answer =
    reading.options.odd_periods ??
    ask('odd_periods', about(at(odd, 0), `is not a period like ${quote(example.text)}.`), [
      ['skip', 'Leave out such labels and their numbers'],
      ['keep', 'Take every label as a period, in the order of the table'],
    ]);
  const names = listOf(odd.map((cell) => cell.text));
  if (answer === 'skip') reading.note('odd_periods', `Left out ${names}: not a period.`);
  return answer === 'keep';
}

const tooLong = (periods: number) =>
  `The table makes ${count(periods, 'period')}; the limit is ${MAX_PERIODS}.`;

function fillsGaps(line: Line, reading: Reading): boolean {
  const { gaps, bucket } = reading.options;
  const steps = ascending(line.steps);
  const fills = (gaps ?? (bucket && 'zero')) === 'zero';
  const periods = steps.length + (fills ? line.missing : 0);
  if (periods > MAX_PERIODS) {
    const coarser = bucketAnswers(line);
    if (coarser.length) reading.ask('bucket', tooLong(periods), coarser);
    refuse(tooLong(periods));
  }
  if (!line.missing) return false;
  const missing = count(line.missing, 'period');
  if (fills) reading.note('gaps', `Added ${missing} with no demand.`);
  if (gaps || bucket) return fills;
  const index = gapsOf(steps).findIndex((gap) => gap > 1);
  const labelAt = (step: number) => at(line.labels, line.steps.indexOf(step));
  const [before, after] = [labelAt(at(steps, index)), labelAt(at(steps, index + 1))];
  const zero: Answer = ['Add what is missing, with no demand', { gaps: 'zero' }];
  const sums = /date|serial/.test(line.calendar.kind) ? bucketAnswers(line) : [];
  const scattered = sums.length > 0 && line.length?.unit === 'day';
  const cause = scattered
    ? `follows ${quote(before.text)} with a gap. How long is a period?`
    : `follows ${quote(before.text)} with a gap; the table lacks ${missing}.`;
  if (scattered) zero[0] = 'A day: add the days that are missing, with no demand';
  return reading.ask('gaps', about(after, cause), [
    ...(scattered ? sums : []),
    ...(scattered && steps.length + line.missing > MAX_PERIODS ? [] : [zero]),
    ["Take the table's periods as following each other", { gaps: 'skip' }],
    ...(scattered ? [] : sums.slice(0, 1)),
  ]);
}

/** Two labels of one period, where each should stand once. */
export function askAboutRepeats(
  labels: Cell[],
  keys: unknown[],
  reading: Reading,
  isPeriod = true,
): void {
  if (reading.options.repeats) return;
  const seen = new Map<unknown, Cell>();
  labels.forEach((label, index) => {
    const first = seen.get(keys[index]);
    if (!first) return void seen.set(keys[index], label);
    reading.ask('repeats', about(label, `appears twice. ${place(first)} has it too.`), [
      ['Add up their demand', { repeats: 'sum' }],
      ['Take the first alone', { repeats: 'first' }],
      ['Take the last alone', { repeats: 'last' }],
      ...(isPeriod && !hasYear(label.text)
        ? [['It is a later period', { repeats: 'later' }] satisfies Answer]
        : []),
    ]);
  });
}

const nameOf = ({ name, text }: Label) => name ?? text.replace(/^(\d+)\.0+$/, '$1');

/** Labels that no calendar reads are periods in the order of the table. */
function asListed({ labels, inOrder, unit, rounds }: Axis, reading: Reading): Horizon {
  const { bucket } = reading.options;
  if (bucket && bucket !== unit)
    refuse(`Periods such as ${quote(at(labels, 0).text)} cannot be summed into ${bucket}s.`);
  if (!inOrder && labels.length > 1) {
    reading.note('period_order', 'The periods are taken in the order in which they first appear.');
  }
  if (
    !unit &&
    !reading.options.odd_periods &&
    !labels.some(({ text }) => /\d/.test(text) || periodLikeness(text))
  ) {
    reading.note(
      'period_names',
      `Took ${listOf(textsOf(labels))} as periods, although they name no time.`,
    );
  }
  const keys = labels.map((label, index) => (rounds ? index : nameKey(label.text)));
  if (inOrder) askAboutRepeats(labels, keys, reading);
  const slots = new Map(unique(keys).map((key, slot) => [key, slot]));
  if (slots.size > MAX_PERIODS) refuse(tooLong(slots.size));
  return {
    names: [...slots.keys()].map((key) => nameOf(at(labels, keys.indexOf(key)))),
    slots: keys.map((key) => slots.get(key)),
    length: unit && { amount: 1, unit },
  };
}

/** `headings` may tell what the labels mean, as "Week ending" does. */
export function readHorizon(axis: Axis, headings: string, reading: Reading): Horizon {
  const { labels, inOrder } = axis;
  const { bucket, gaps } = reading.options;
  if (labels.length > MOST_LABELS) refuse(tooLong(labels.length));
  const dates = datesOfMixed(labels, reading);
  if (dates) return readHorizon({ labels: dates, inOrder: false }, headings, reading);
  const { line: own, asWritten } = settledLine(axis, reading.options);
  const read = new Set(own?.labels);
  const odd = labels.filter((label) => !read.has(label));
  if (
    !own ||
    (axis.rounds && own.repeats) ||
    (odd.length && keepsOddLabels(odd, at(own.labels, 0), reading))
  )
    return asListed(axis, reading);
  const { kind, name } = own.calendar;
  if (!inOrder) settleFirstPeriod(own, reading);
  else if (!bucket || kind !== 'date') askAboutRepeats(own.labels, own.steps, reading);
  if (inOrder && gapsOf(own.steps).some((gap) => gap < 0)) {
    reading.note('period_order', 'The periods were not in order of time, and have been sorted.');
  }
  if (kind === 'serial') {
    reading.note(
      'serial_dates',
      `Read numbers such as ${at(own.labels, 0).text} as dates (${name(at(own.indexes, 0))}).`,
    );
  }
  if (asWritten && !own.length) {
    reading.note(
      'period_length',
      'The dates may be days or months, so they do not show how long a period is. The order of day and month would settle it.',
    );
  }
  const line = bucket ? bucketed(own, bucket, inOrder, reading) : own;
  const present = ascending(line.steps);
  const steps = fillsGaps(line, reading)
    ? Array.from({ length: at(present, -1) + 1 }, (_, step) => step)
    : present;
  const dated = (kind === 'date' && !asWritten) || kind === 'serial';
  const names = steps.map((step) => {
    const index = line === own ? line.steps.indexOf(step) : -1;
    if (index < 0) return line.nameAt(step);
    return dated ? name(at(line.indexes, index)) : nameOf(at(line.labels, index));
  });
  const slotOfStep = new Map(steps.map((step, slot) => [step, slot]));
  const slots = new Map(
    line.labels.map((label, index) => [label, slotOfStep.get(at(line.steps, index))]),
  );
  // Scattered dates that are taken as neighbours have no one length.
  const uneven = gaps === 'skip' && line.missing > steps.length / 2;
  const isEven = !asWritten && steps.length === at(present, -1) + 1;
  return {
    names,
    slots: labels.map((label) => slots.get(label)),
    length: uneven ? undefined : line.length,
    start_date: isEven ? startDateOf(own, line, headings) : undefined,
  };
}
