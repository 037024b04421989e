/** Restates an instance in another unit of time, or for another length of period. */

import { InputError } from '../errors.ts';
import { fieldsOf, type Field, type Owner } from '../fields.ts';
import type { PlantInstance } from '../instance.ts';
import { isObject, type JsonObject } from '../json.ts';
import { MINUTES, rounded, TIME_UNITS, unitNamed, type TimeUnit } from './units.ts';

/** What a field's unit says of time: it is a time, is per time unit, or is a cost per period. */
export function timeRole({ unit = '' }: Field): 'time' | 'rate' | 'per_period' | undefined {
  if (unit.includes('{money}') && unit.includes('{period}')) return 'per_period';
  if (unit.includes('{times}')) return 'time';
  return unit.includes('{time}') ? 'rate' : undefined;
}

/** One field of one object in an instance. */
export interface Place {
  field: Field;
  holder: JsonObject;
  /** The innermost name on the way to it, or the position of a product without one. */
  of: string;
}

/** Every field that the instance has or could have. A draft's faulty parts are passed over. */
export function placesIn(holder: unknown, owner: Owner = 'instance', of = ''): Place[] {
  if (!isObject(holder)) return [];
  const name = owner !== 'instance' && typeof holder.name === 'string' ? holder.name : of;
  return fieldsOf(owner).flatMap((field) => {
    const value = holder[field.name];
    if (!field.of) return { field, holder, of: name };
    if (!Array.isArray(value)) return placesIn(value, field.of, name);
    return value.flatMap((item, index) => placesIn(item, field.of, name || String(index + 1)));
  });
}

function change({ field, holder }: Place, work: (value: number) => number): void {
  const one = (value: unknown) => (typeof value === 'number' ? rounded(work(value)) : value);
  const value = holder[field.name];
  if (value !== undefined) holder[field.name] = Array.isArray(value) ? value.map(one) : one(value);
}

/**
 * The same plant with every time and rate in `unit`, so that its plans and costs stay the same.
 * `per_old_unit` is how many of the new units make one of the old; by default, as on a calendar.
 */
export function convertTimeUnit<Held extends PlantInstance>(
  instance: Held,
  unit: string,
  per_old_unit?: number,
): Held {
  const [from, to] = [unitNamed(instance.time_unit), unitNamed(unit)];
  const factor = per_old_unit ?? (from && to ? MINUTES[from] / MINUTES[to] : NaN);
  if (!(factor > 0 && Number.isFinite(factor))) {
    const message = `Both time units must be among ${TIME_UNITS.join(', ')}, or a factor above 0 must be given.`;
    throw new InputError([{ path: '/time_unit', message }]);
  }
  const converted = structuredClone(instance);
  setTimeUnit(converted, unit, factor);
  return converted;
}

/** The same, in place. `factor` of the new units make one of the old. */
export function setTimeUnit(instance: PlantInstance, unit: string, factor: number): void {
  instance.time_unit = unit;
  instance.period_length ??= 1;
  for (const place of placesIn(instance)) {
    const role = timeRole(place.field);
    if (role === 'time') change(place, (time) => time * factor);
    if (role === 'rate') change(place, (rate) => rate / factor);
    if (place.field.name === 'mu') change(place, (mu) => mu + Math.log(factor));
  }
}

/** Failures by period of age, for periods `ratio` times as long. Each period's are spread evenly. */
function regrouped(failures: number[], ratio: number): number[] {
  const sums = [0];
  failures.forEach((value, age) => sums.push((sums[age] ?? 0) + value));
  const upTo = (age: number) => {
    const whole = Math.min(Math.floor(age), failures.length - 1);
    return (sums[whole] ?? 0) + (age - whole) * (failures[whole] ?? 0);
  };
  // The last entry repeats, so it must lie wholly in the old last one.
  const length = Math.min(Math.ceil((failures.length - 1) / ratio) + 1, 100_000);
  return Array.from({ length }, (_, age) => rounded(upTo((age + 1) * ratio) - upTo(age * ratio)));
}

/** A value that follows the length of a period. */
export interface Rescaled {
  field: string;
  of: string;
  before: number | number[];
  after: number | number[];
}

/**
 * Gives the instance periods of another length, in place. What is counted per period follows it:
 * a time in each period, failures by period of age and, `withCosts`, the costs per period.
 */
export function setPeriodLength(
  instance: PlantInstance,
  length: number,
  withCosts = true,
): Rescaled[] {
  const ratio = length / (instance.period_length ?? 1);
  instance.period_length = length;
  return placesIn(instance).flatMap((place) => {
    const { field, holder, of } = place;
    const before = holder[field.name] as Rescaled['before'];
    const role = timeRole(field);
    if (typeof before !== 'number' && !Array.isArray(before)) return [];
    if (field.name === 'failures' && Array.isArray(before)) {
      holder.failures = regrouped(before, ratio);
    } else if (role === 'time' && field.type === 'series') {
      // A full period must stay one, whatever the rounding.
      change(place, (time) =>
        time * ratio < length * (1 + 1e-12) ? Math.min(time * ratio, length) : time * ratio,
      );
    } else if (role === 'per_period' && withCosts) change(place, (cost) => cost * ratio);
    else return [];
    return { field: field.name, of, before, after: holder[field.name] as Rescaled['after'] };
  });
}

/** The instance's unit, if it is a known length of time. */
export const unitOf = (instance?: Pick<PlantInstance, 'time_unit'>): TimeUnit | undefined =>
  unitNamed(instance?.time_unit);
