/**
 * Tells whether the inputs can show some JSON whole. Its values may be wrong, since the user can
 * mend those; a stray key or a ragged list has no field to be mended in.
 */

import { fieldsOf, MAX_PERIODS, PM_CALENDARS } from '../../lib/fields.ts';
import { LIMITS } from '../../lib/format/table.generated.ts';
import type { Field, Owner } from '../../lib/format/table.ts';
import { isObject, type JsonObject } from '../../lib/json.ts';
import { INSTANCE } from '../../lib/stored/instance.ts';
import { valueAt, type Draft } from './draft.ts';

type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === 'string';
export const isTyped: Check = (value) => isText(value) || Number.isFinite(value);
export const oneOf =
  (...allowed: unknown[]): Check =>
  (value) =>
    allowed.includes(value);
export const listOf =
  (check: Check, length?: number): Check =>
  (value) =>
    Array.isArray(value) && value.length === (length ?? value.length) && value.every(check);
const listUpTo =
  (check: Check, most: number): Check =>
  (value) =>
    Array.isArray(value) && value.length <= most && value.every(check);
export const either =
  (...checks: Check[]): Check =>
  (value) =>
    checks.some((check) => check(value));
export const objectOf =
  (fields: Record<string, Check>, required: string[] = []): Check =>
  (value) =>
    isObject(value) &&
    required.every((key) => key in value) &&
    Object.keys(value).every((key) => Object.hasOwn(fields, key) && fields[key]?.(value[key]));

export const isPmRules = objectOf(
  Object.fromEntries(PM_CALENDARS.map((name) => [name, listOf(isTyped)])),
);

function shapeOfValue(field: Field, periods: number): Check {
  switch (field.type) {
    case 'number':
    case 'whole':
      return isTyped;
    case 'series':
      return (value) => isTyped(value) || listOf(isTyped, periods)(value);
    case 'by_period':
      return listOf(isTyped, periods);
    case 'numbers':
    case 'periods':
      return listOf(isTyped);
    case 'text':
      return isText;
    case 'texts':
      return listOf(isText, periods);
    case 'boolean':
      return oneOf(true, false);
    case 'choice':
      return oneOf(...(field.choices ?? []));
    case 'object':
      return shapeOfOwner(field.of!, periods);
    case 'list':
      return listUpTo(shapeOfOwner(field.of!, periods), LIMITS[field.most_entries!]);
  }
}

/** The inputs for the other fields hang on these, so they cannot be left for the user to fill. */
const isStructure = ({ required, of, type }: Field) =>
  required && (of === 'product' || type === 'by_period' || type === 'choice');

const isFilled = (list: unknown) => Array.isArray(list) && list.length > 0;

/** Where there are two ways to say a thing, the inputs show one. */
const HAS_ONE_FORM: Partial<Record<Owner, (object: JsonObject) => boolean>> = {
  instance: ({ machine, machines }) => (machine ? !machines : isFilled(machines)),
  machine: (machine) =>
    machine.components
      ? isFilled(machine.components) && !fieldsOf('unit').some(({ name }) => name in machine)
      : 'lifetime' in machine,
  component: (component) => 'lifetime' in component,
};

function shapeOfOwner(owner: Owner, periods: number): Check {
  const fields = fieldsOf(owner);
  const checks = fields.map((field): [string, Check] => {
    const fits = shapeOfValue(field, periods);
    return [field.name, (value) => (value === null ? field.nullable === true : fits(value))];
  });
  const required = fields.filter(isStructure).map(({ name }) => name);
  const hasFields = objectOf(Object.fromEntries(checks), required);
  const isForeign = (object: JsonObject, { name, distributions }: Field) =>
    name in object && distributions?.includes(object.distribution as string) === false;
  return (value) =>
    hasFields(value) &&
    HAS_ONE_FORM[owner]?.(value as JsonObject) !== false &&
    !fields.some((field) => isForeign(value as JsonObject, field));
}

export function isDraft(value: unknown): value is Draft {
  const periods = Number(valueAt(value, '/products/0/demand/length'));
  if (!(periods >= 1 && periods <= MAX_PERIODS)) return false;
  // The version has no input.
  const format = valueAt(value, '/format');
  const isKnown = format === undefined || INSTANCE.reads(format);
  return isKnown && shapeOfOwner('instance', periods)(value);
}
