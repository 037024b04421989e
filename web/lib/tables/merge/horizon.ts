/** Carries an instance's per-period values and PM calendar over to a table's horizon. */

import type { PlantInstance } from '../../instance.ts';
import { periodStep, stepOf } from '../../time/calendar.ts';
import { placesIn, type Place } from '../../time/convert.ts';
import { datedNames } from '../../time/period-names.ts';
import { count, listOf, nameKey, quote } from '../cells.ts';
import type { DemandTable } from '../demand/types.ts';
import { ask } from '../options.ts';
import type { Reading } from '../reading.ts';
import { fieldLabel } from '../words.ts';

export function productNames({ products }: PlantInstance): string[] {
  return products.map((product, index) => product.name ?? String(index + 1));
}

/** Undefined where the periods go by their numbers. */
export const ownNames = (instance: PlantInstance) =>
  instance.period_names ?? datedNames(instance, instance.products[0]?.demand?.length ?? 0);

export function periodNames(instance: PlantInstance): string[] {
  const demand = instance.products[0]?.demand ?? [];
  return ownNames(instance) ?? demand.map((_, index) => String(index + 1));
}

/** Gives the instance a table's periods, in place. The old start date stays unless they are others. */
export function putPeriods(instance: PlantInstance, table: DemandTable, areSame: boolean): void {
  const { period_names: names, period, start_date } = table;
  const areNumbers = names.every((name, index) => name === String(index + 1));
  const isAsLong =
    period && JSON.stringify(stepOf(period)) === JSON.stringify(periodStep(instance));
  if (start_date && isAsLong) instance.start_date = start_date;
  else if (!areSame && (!areNumbers || instance.period_names)) delete instance.start_date;
  instance.period_names = [...names];
  if (areNumbers) delete instance.period_names;
}

/** For each new period, the old one whose values it takes; -1 for none. */
export type Origins = number[];

interface Change {
  before: string[];
  after: string[];
  /** The old periods had names of their own. */
  named: boolean;
  /** The new periods have another length, so no value keeps its time. */
  resized: boolean;
}

const labelOf = ({ field, of }: Place) => fieldLabel(field.name) + (of && ` of ${of}`);

/** The instance's lists of one type: a value for each period, or some of the periods. */
function listsOf(instance: PlantInstance, type: 'series' | 'periods') {
  return placesIn(instance).flatMap((place) => {
    const { field, holder } = place;
    const values = holder[field.name];
    const set = (list: number[]) => (holder[field.name] = list);
    return field.type === type && Array.isArray(values)
      ? { label: labelOf(place), values: values as number[], set }
      : [];
  });
}

/** These still fit, but were written for another horizon. */
function noteKeptRules(instance: PlantInstance, moved: string[], reading: Reading): void {
  const calendars = listsOf(instance, 'periods').filter(
    ({ label, values }) => values.length && !moved.includes(label),
  );
  const limits = placesIn(instance).filter(
    ({ field, holder }) => field.name === 'max_pm' && holder.max_pm !== undefined,
  );
  const kept = [...calendars.map(({ label }) => label), ...limits.map(labelOf)];
  if (kept.length)
    reading.note('pm_rules', `The horizon changed, but not these rules: ${listOf(kept)}.`);
}

/**
 * Changes the instance in place, and asks first unless every value keeps its period.
 * `alsoMoved` names other values that the caller will move.
 */
export function moveToHorizon(
  instance: PlantInstance,
  { before, after, named, resized }: Change,
  alsoMoved: string[],
  reading: Reading,
): Origins {
  const keys = named ? before.map(nameKey) : [];
  const byName = after.map((name) =>
    new Set(keys).size === keys.length ? keys.indexOf(nameKey(name)) : -1,
  );
  const byPosition = after.map((_, index) => (index < before.length ? index : -1));
  const shifted = byName.some((origin, index) => origin >= 0 && origin !== index);
  // A list that fits the new horizon and not the old was written for the table.
  const lists = listsOf(instance, 'series').filter(
    ({ values }) =>
      shifted || values.length !== after.length || (resized && before.length === after.length),
  );
  const calendars = listsOf(instance, 'periods').filter(({ values }) =>
    values.some((period) => shifted || resized || period > after.length),
  );
  const labels = [...lists, ...calendars].map(({ label }) => label);
  if (shifted || before.length !== after.length) labels.push(...alsoMoved);
  if (before.length && before.length !== after.length) noteKeptRules(instance, labels, reading);
  if (!labels.length) return byPosition;

  const span = (names: string[]) =>
    `${count(names.length, 'period')} from ${quote(names[0] ?? '')}`;
  const change = `The table has ${span(after)}${before.length ? `, and the instance ${span(before)}` : ''}.`;
  const added = 'a new period repeats the last value';
  const align =
    reading.options.align ??
    ask('align', `${change} These are given period by period: ${listOf(labels)}.`, [
      ['position', `Keep them by position: those past the end are dropped, and ${added}`],
      ...(shifted
        ? [['name', `Keep them with their period's name: ${added}`] as [string, string]]
        : []),
    ]);
  const origins = align === 'name' && shifted ? byName : byPosition;
  for (const { values, set } of lists) {
    let last = values[origins.find((origin) => origin >= 0) ?? 0] ?? 0;
    const source = (origin: number, index: number) => (origins === byName ? origin : index);
    set(origins.map((origin, index) => (last = values[source(origin, index)] ?? last)));
  }
  for (const { values, set } of calendars) {
    const moved = (period: number) =>
      origins === byName ? origins.indexOf(period - 1) + 1 : period;
    set(values.map(moved).filter((period) => period >= 1 && period <= after.length));
  }
  reading.note(
    'align',
    `Fitted ${listOf(labels)} to the new periods by ${origins === byName ? 'name' : 'position'}.`,
  );
  return origins;
}
