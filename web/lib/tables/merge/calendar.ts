/** Lays a calendar's values over an instance's periods. */

import type { Field } from '../../fields.ts';
import type { PlantInstance } from '../../instance.ts';
import { timeRole } from '../../time/convert.ts';
import { inUnit, rounded } from '../../time/units.ts';
import { at, groupBy, listOf, nameKey, quote, unique } from '../cells.ts';
import { withoutClock } from '../dates.ts';
import { refuse } from '../options.ts';
import { bucketOf } from '../periods/buckets.ts';
import { periodLikeness } from '../periods/calendars.ts';
import { settledLine, type Line } from '../periods/line.ts';
import type { Reading } from '../reading.ts';
import { fieldLabel } from '../words.ts';
import { periodNames } from './horizon.ts';

interface Series {
  holder: object;
  field: Field;
  values: { period?: string; value?: unknown }[];
}

function lineOf(texts: string[], inOrder: boolean, { options }: Reading): Line | undefined {
  const labels = texts.map((text, row) => ({ text, value: text, row, column: 0, sheet: '' }));
  const line = labels.length ? settledLine({ labels, inOrder }, options).line : undefined;
  return line?.labels.length === texts.length ? line : undefined;
}

/** For each label the index of its period, or -1; and how many labels make a whole period. */
function placeLabels(
  labels: string[],
  names: string[],
  reading: Reading,
): { slots: number[]; each: number } {
  const byName = labels.map((label) => names.map(nameKey).indexOf(nameKey(label)));
  if (!byName.includes(-1)) return { slots: byName, each: 1 };
  const [own, given] = [
    lineOf(names, true, reading),
    lineOf(labels.map(withoutClock), false, reading),
  ];
  const [ownDay, givenDay, length] = [own?.calendar.day, given?.calendar.day, own?.length];
  if (own && given && ownDay && givenDay && length) {
    const each = given.length ? inUnit(length, given.length.unit) / given.length.amount : 1;
    if (each < 0.99)
      refuse("The calendar's periods are longer than the instance's, and cannot be split.");
    const byDays = own.calendar.unit === 'day' && (length.unit === 'day' || length.unit === 'week');
    const first = ownDay(at(own.indexes, 0));
    const bucket = (day: number) =>
      byDays ? Math.floor((day - first) / inUnit(length, 'day')) : bucketOf(day, length.unit);
    const buckets = own.indexes.map((index) => bucket(ownDay(index)));
    return { slots: given.indexes.map((index) => buckets.indexOf(bucket(givenDay(index)))), each };
  }
  const isMonth = (line?: Line) => line?.calendar.kind === 'month';
  if (
    own &&
    given &&
    isMonth(own) &&
    isMonth(given) &&
    Math.max(names.length, labels.length) <= 12
  ) {
    return {
      slots: given.indexes.map((index) => own.indexes.findIndex((one) => one % 12 === index % 12)),
      each: 1,
    };
  }
  const odd = labels.find((label, index) => byName[index] === -1 && !periodLikeness(label));
  if (odd !== undefined && names.some(periodLikeness))
    refuse(`The calendar's ${quote(odd)} is not a period.`);
  if (byName.some((slot) => slot >= 0)) return { slots: byName, each: 1 };
  const numbered = [own, given].some((line) => line?.calendar.kind === 'number');
  if (!numbered || labels.length !== names.length) {
    refuse(
      `The calendar has the periods ${listOf(labels)}, but the instance has ${listOf(names)}.`,
    );
  }
  reading.note(
    'align',
    `The calendar's periods are taken as the instance's, in their order: ${quote(at(labels, 0))} as ${quote(at(names, 0))}.`,
  );
  const steps = given?.steps.toSorted((a, b) => a - b);
  return {
    slots: labels.map((_, index) =>
      given && steps ? steps.indexOf(at(given.steps, index)) : index,
    ),
    each: 1,
  };
}

/** Times of shorter periods add up. A period that the calendar lacks keeps its value. */
export function putSeries(instance: PlantInstance, series: Series[], reading: Reading): void {
  const names = periodNames(instance);
  const labels = unique(series.flatMap(({ values }) => values.map(({ period = '' }) => period)));
  const { slots, each } = placeLabels(labels, names, reading);
  const slotOf = new Map(labels.map((label, index) => [label, at(slots, index)]));
  const outside = labels.filter((_, index) => slots[index] === -1);
  if (outside.length === labels.length)
    refuse(`The calendar has none of the instance's periods, which are ${listOf(names)}.`);
  if (outside.length)
    reading.note(
      'left_out',
      `Left out of the calendar what lies outside the horizon: ${listOf(outside)}.`,
    );
  for (const { holder, field, values } of series) {
    const bySlot = groupBy(values, ({ period = '' }) => slotOf.get(period));
    const old: unknown =
      Reflect.get(holder, field.name) ??
      (field.name === 'running_time' ? (instance.period_length ?? 1) : field.default);
    const list = names.map((name, slot): unknown => {
      const given = bySlot.get(slot)?.map(({ value }) => value);
      const what = `${fieldLabel(field.name)} in ${quote(name)}`;
      if (field.type === 'periods')
        return given ? given.some(Boolean) : Array.isArray(old) && old.includes(slot + 1);
      if (!given)
        return (
          (Array.isArray(old) ? old[slot] : old) ??
          refuse(`The calendar lacks the ${what}, and the instance has none.`)
        );
      if (timeRole(field) !== 'time')
        return new Set(given).size === 1
          ? given[0]
          : refuse(`The calendar has several values for ${what}.`);
      // A list of holidays alone would leave a period with no time at all.
      if (given.length < each / 2)
        refuse(`The calendar has too few of the days for ${what}. List every working day.`);
      return rounded(given.reduce((sum: number, value) => sum + Number(value), 0));
    });
    Reflect.set(
      holder,
      field.name,
      field.type === 'periods' ? list.flatMap((marked, slot) => (marked ? slot + 1 : [])) : list,
    );
  }
}
