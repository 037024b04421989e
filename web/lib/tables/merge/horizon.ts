/** Carries an instance's per-period values and PM calendar over to a table's horizon. */

import { MACHINE_SERIES, PM_CALENDARS, PRODUCT_SERIES } from '../../fields.ts';
import type { Instance, Machine, Series } from '../../instance.ts';
import { count, listOf, nameKey, quote } from '../cells.ts';
import { ask } from '../options.ts';
import type { Reading } from '../reading.ts';
import { fieldLabel } from '../words.ts';

export function productNames({ products }: Instance): string[] {
  return products.map((product, index) => product.name ?? String(index + 1));
}

export function periodNames({ period_names, products }: Instance): string[] {
  return period_names ?? (products[0]?.demand ?? []).map((_, index) => String(index + 1));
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

/** The lists of an instance that have one value for each period. */
function perPeriodLists(instance: Instance) {
  const names = productNames(instance);
  const lists = (owner: Partial<Record<string, unknown>>, fields: readonly string[], of: string) =>
    fields.flatMap((field) => {
      const values = owner[field];
      const set = (series: Series) => (owner[field] = series);
      return Array.isArray(values)
        ? { label: `${fieldLabel(field)}${of}`, values: values as number[], set }
        : [];
    });
  return [
    ...lists(instance.machine as object, MACHINE_SERIES, ''),
    ...instance.products.flatMap((product, index) =>
      lists(product as object, PRODUCT_SERIES, ` of ${names[index]}`),
    ),
  ];
}

/** These still fit, but were written for another horizon. */
function noteKeptRules(machine: Machine, moved: string[], reading: Reading): void {
  const kept: string[] = PM_CALENDARS.filter(
    (field) => machine[field]?.length && !moved.includes(field),
  );
  if (machine.max_pm !== undefined) kept.push('max_pm');
  if (kept.length) {
    reading.note(
      'pm_rules',
      `The horizon changed, but not these rules: ${listOf(kept.map(fieldLabel))}.`,
    );
  }
}

/**
 * Changes the instance in place, and asks first unless every value keeps its period.
 * `alsoMoved` names other values that the caller will move.
 */
export function moveToHorizon(
  instance: Instance,
  { before, after, named, resized }: Change,
  alsoMoved: string[],
  reading: Reading,
): Origins {
  const { machine } = instance;
  const keys = named ? before.map(nameKey) : [];
  const byName = after.map((name) =>
    new Set(keys).size === keys.length ? keys.indexOf(nameKey(name)) : -1,
  );
  const byPosition = after.map((_, index) => (index < before.length ? index : -1));
  const shifted = byName.some((origin, index) => origin >= 0 && origin !== index);
  // A list that fits the new horizon and not the old was written for the table.
  const lists = perPeriodLists(instance).filter(
    ({ values }) =>
      shifted || values.length !== after.length || (resized && before.length === after.length),
  );
  const calendars = PM_CALENDARS.filter((field) => {
    const periods = machine[field];
    return (
      Array.isArray(periods) &&
      periods.some((period) => shifted || resized || period > after.length)
    );
  });
  const labels = [...lists.map(({ label }) => label), ...calendars.map(fieldLabel)];
  if (shifted || before.length !== after.length) labels.push(...alsoMoved);
  if (before.length && before.length !== after.length) noteKeptRules(machine, calendars, reading);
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
  for (const field of calendars) {
    const moved = (period: number) =>
      origins === byName ? origins.indexOf(period - 1) + 1 : period;
    machine[field] = machine[field]
      ?.map(moved)
      .filter((period) => period >= 1 && period <= after.length);
  }
  reading.note(
    'align',
    `Fitted ${listOf(labels)} to the new periods by ${origins === byName ? 'name' : 'position'}.`,
  );
  return origins;
}
