/** Sums dates, or periods of a finer kind, into days, weeks, months, quarters or years. */

import { DAY } from '../../time/calendar.ts';
import { MAX_PERIODS } from '../../fields.ts';
import { durationText, inUnit, type TimeUnit } from '../../time/units.ts';
import { at, count, isoDate, quote } from '../cells.ts';
import { monthOfDay } from '../dates.ts';
import { OPTION_VALUES, refuse, type Answer, type TableOptions } from '../options.ts';
import type { Reading } from '../reading.ts';
import { MONTH, QUARTERS, weekName } from './calendars.ts';
import { ascending, type Line } from './line.ts';

type Bucket = NonNullable<TableOptions['bucket']>;

/** Weeks start on Monday. */
const BUCKETS: Record<Bucket, [indexOf: (day: number) => number, name: (index: number) => string]> =
  {
    day: [(day) => day, (day) => isoDate(day * DAY)],
    week: [(day) => Math.floor((day + 3) / 7), weekName],
    month: [monthOfDay, MONTH.name],
    quarter: [(day) => Math.floor(monthOfDay(day) / 3), QUARTERS.name],
    year: [(day) => Math.floor(monthOfDay(day) / 12), String],
  };

export const bucketOf = (day: number, unit: TimeUnit) =>
  unit in BUCKETS ? BUCKETS[unit as Bucket][0](day) : day;

/** How many of the line's periods make one bucket. */
const perBucket = ({ length }: Line, bucket: Bucket) => (length ? 1 / inUnit(length, bucket) : NaN);

function withSteps(
  line: Line,
  indexes: number[],
  bucket: Bucket,
  name: (index: number) => string,
): Line {
  const sorted = ascending(indexes);
  const first = at(sorted, 0);
  return {
    ...line,
    length: { amount: 1, unit: bucket },
    steps: indexes.map((index) => index - first),
    missing: at(sorted, -1) - first + 1 - sorted.length,
    nameAt: (step) => name(first + step),
  };
}

/** Undefined where the labels do not say which bucket each belongs to. */
function summed(line: Line, bucket: Bucket): Line | undefined {
  const { day } = line.calendar;
  const [indexOf, name] = BUCKETS[bucket];
  if (day)
    return withSteps(
      line,
      line.indexes.map((index) => indexOf(day(index))),
      bucket,
      name,
    );
  // Without a year, periods can only be counted off: 7 days, 3 months, 13 weeks.
  const size = Math.round(perBucket(line, bucket));
  if (!(Math.abs(perBucket(line, bucket) / size - 1) < 0.005)) return undefined;
  const last = at(ascending(line.steps), -1);
  const span = (index: number) =>
    `${line.nameAt(index * size)}–${line.nameAt(Math.min((index + 1) * size - 1, last))}`;
  return withSteps(
    line,
    line.steps.map((step) => Math.floor(step / size)),
    bucket,
    span,
  );
}

/** `inOrder` says that each label is a whole period, and not the date of an order. */
export function bucketed(line: Line, bucket: Bucket, inOrder: boolean, reading: Reading): Line {
  const orders = /date|serial/.test(line.calendar.kind) && (!inOrder || line.missing > 0);
  const size = perBucket(line, bucket);
  if (size === 1 && !orders) return line;
  const periods = `Periods such as ${quote(at(line.labels, 0).text)}`;
  if (line.length && size < 1 && !orders)
    refuse(
      `${periods} are ${durationText(line.length)} long, and cannot be split into ${bucket}s.`,
    );
  const sums =
    summed(line, bucket) ??
    refuse(`${periods} have no date, so they cannot be summed into ${bucket}s.`);
  const straddles =
    line.calendar.kind === 'week' ? ` A week counts in the ${bucket} that holds its Thursday.` : '';
  reading.note(
    'bucket',
    `Summed the demand into ${bucket}s.${straddles} The first and the last may not be whole.`,
  );
  return sums;
}

/** The coarser buckets that give a horizon within the limit. */
export function bucketAnswers(line: Line): Answer[] {
  return OPTION_VALUES.bucket.flatMap((bucket): Answer[] => {
    const sums = perBucket(line, bucket) > 1 ? summed(line, bucket) : undefined;
    const periods = sums ? at(ascending(sums.steps), -1) + 1 : Infinity;
    const useful =
      periods <= MAX_PERIODS && (periods > 2 || bucket === 'week' || bucket === 'month');
    return useful
      ? [[`A ${bucket}: sum the demand into ${count(periods, bucket)}`, { bucket }]]
      : [];
  });
}
