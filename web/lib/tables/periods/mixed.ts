/** A plan that has weeks for the near future, and months or quarters after them. */

import { DAY } from '../../time/calendar.ts';
import { about, at, isoDate, quote, unique } from '../cells.ts';
import { OPTION_VALUES } from '../options.ts';
import type { Reading } from '../reading.ts';
import { bucketOf } from './buckets.ts';
import { MONTH, plainLabel, QUARTERS, weeks } from './calendars.ts';
import type { Label } from './line.ts';

/** From the shortest. */
const LENGTHS: ('week' | 'month' | 'quarter')[] = ['week', 'month', 'quarter'];

interface Span {
  label: Label;
  /** An index of `LENGTHS`. */
  length: number;
  day: number;
}

/** Undefined unless each label has a year, and says itself how long its period is. */
function spansOf(labels: Label[]): Span[] | undefined {
  const calendars = [weeks([]), MONTH, QUARTERS];
  const spans: Span[] = [];
  for (const label of labels) {
    const text = plainLabel(label.text);
    // 2027-02 may be a week, but not beside 2027-W02.
    const indexes = calendars.map((one, length) =>
      length || /\p{L}/u.test(text) ? one.index(text) : undefined,
    );
    const length = indexes.findIndex((index) => index !== undefined);
    const day = calendars[length]?.day?.(indexes[length] ?? NaN);
    if (day === undefined) return undefined;
    spans.push({ label, length, day });
  }
  return spans;
}

/** A period that holds a shorter one of the table is more likely its total. */
function overlap(spans: Span[]): boolean {
  return LENGTHS.some((unit, length) => {
    const bucketsOf = (some: Span[]) => some.map(({ day }) => bucketOf(day, unit));
    const own = new Set(bucketsOf(spans.filter((span) => span.length === length)));
    return bucketsOf(spans.filter((span) => span.length < length)).some((one) => own.has(one));
  });
}

/** Where the periods differ in length, each label as a date within it, to be summed by `bucket`. */
export function datesOfMixed(labels: Label[], reading: Reading): Label[] | undefined {
  const { bucket, odd_periods } = reading.options;
  const spans = odd_periods ? undefined : spansOf(labels);
  if (!spans || unique(spans.map(({ length }) => length)).length < 2 || overlap(spans))
    return undefined;
  const sorted = spans.toSorted((a, b) => a.length - b.length);
  const [shortest, longest] = [at(sorted, 0), at(sorted, -1)];
  const unit = at(LENGTHS, longest.length);
  if (!bucket || OPTION_VALUES.bucket.indexOf(bucket) < OPTION_VALUES.bucket.indexOf(unit)) {
    reading.ask('bucket', about(longest.label, `is longer than ${quote(shortest.label.text)}.`), [
      [`Sum the demand into ${unit}s`, { bucket: unit }],
    ]);
  }
  return spans.map(({ label, day }) => ({ ...label, text: isoDate(day * DAY) }));
}
