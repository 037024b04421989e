/** What is written takes the lowest format that holds it, so that older copies of the page open it. */

import { fieldNamed, type Field, type Owner } from '../fields.ts';
import { NEWEST_FORMAT } from '../format/table.generated.ts';
import { isObject, type JsonObject } from '../json.ts';

const isAll = (series: unknown, value: unknown) =>
  series === value ||
  (Array.isArray(series) && series.length > 0 && series.every((one) => one === value));

/** A Map or a Promise must reach the writer as it is, to be refused there. */
const isPlain = (value: unknown): value is JsonObject =>
  Object.prototype.toString.call(value) === '[object Object]';

const isFreeRoute = (route: unknown) =>
  isObject(route) && route.machine === '1' && Object.keys(route).length === 1;

/** Whether an instance of one machine means the same without this value. */
function saysNothing(field: Field, value: unknown, instance: JsonObject): boolean {
  if (value === undefined) return true;
  switch (field.name) {
    case 'name':
      return value === '1';
    case 'running_time':
      return isAll(value, instance.period_length ?? 1);
    case 'routes':
      return Array.isArray(value) && value.length === 1 && isFreeRoute(value[0]);
    case 'services':
      return Array.isArray(value) && value.length === 0;
    default:
      return 'default' in field && isAll(value, field.default);
  }
}

/** Undefined where format 1 cannot hold it. What is not valid stays as it is. */
function inFormat1(instance: JsonObject): JsonObject | undefined {
  const { machines } = instance;
  const isShort =
    Array.isArray(machines) && machines.length === 1 && instance.machine === undefined;
  const short = isShort ? renamed(instance, 'machines', 'machine', machines[0]) : instance;
  const lost: Field[] = [];

  function lowered(owner: Owner, object: unknown): unknown {
    if (Array.isArray(object)) return object.map((entry) => lowered(owner, entry));
    if (!isPlain(object)) return object;
    const kept = Object.entries(object).flatMap(([name, value]) => {
      const field = fieldNamed(owner, name);
      if (!field || field.format === 1)
        return [[name, field?.of ? lowered(field.of, value) : value]];
      if (!saysNothing(field, value, instance)) lost.push(field);
      return [];
    });
    return Object.fromEntries(kept);
  }

  const result = lowered('instance', short) as JsonObject;
  return lost.length === 0 ? result : undefined;
}

const renamed = (object: JsonObject, from: string, to: string, value: unknown): JsonObject =>
  Object.fromEntries(
    Object.entries(object)
      .filter(([name]) => name !== to)
      .map((entry) => (entry[0] === from ? [to, value] : entry)),
  );

/** The lowest format that holds an instance, valid or not, whichever it names. */
export const lowestFormat = (instance: object): 1 | 2 =>
  inFormat1(instance as JsonObject) ? 1 : 2;

/**
 * The same instance in the lowest format. One in format 2 says so, for an older release to tell its
 * user. One that names an unknown format stays as it is.
 */
export function inLowestFormat<Stored extends object>(instance: Stored): Stored {
  const { format, ...rest } = instance as JsonObject;
  const isKnown =
    Number.isInteger(format) && Number(format) >= 1 && Number(format) <= NEWEST_FORMAT;
  if (format !== undefined && !isKnown) return instance;
  const first = inFormat1(instance as JsonObject);
  if (!first) return { format: 2, ...rest } as Stored;
  return (isKnown ? { ...first, format: 1 } : first) as Stored;
}
