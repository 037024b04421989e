/** What the page and the tables ask of the field table. The core enforces it. */

import { FIELDS, LIMITS, NEWEST_FORMAT, OWNERS } from './format/table.generated.ts';
import type { Field, FieldType, Owner, Section } from './format/table.ts';
import type { Machine } from './instance.ts';

export type { Field, Owner };

export const MAX_PERIODS = LIMITS.periods;
export const MAX_PRODUCTS = LIMITS.products;
export const MAX_BYTES = LIMITS.text_bytes;

/** The fields of an owner's JSON object, in the reader's order, up to a format. */
export function fieldsOf(owner: Owner, format = NEWEST_FORMAT): Field[] {
  const owners = [owner, ...(OWNERS[owner].includes ?? [])];
  const known = FIELDS.filter((field) => field.format <= format);
  return owners.flatMap((one) => known.filter((field) => field.owner === one));
}

/** A grid asks for each of its cells. */
const BY_NAME = new Map(
  Object.keys(OWNERS).map((owner) => [
    owner,
    new Map(fieldsOf(owner as Owner).map((field) => [field.name, field])),
  ]),
);

export const fieldNamed = (owner: Owner, name: string) => BY_NAME.get(owner)?.get(name);

/** The first of any owner, for a message that names a field without its place. */
export const anyFieldNamed = (name: string) => FIELDS.find((field) => field.name === name);

/** The fields in a part of the page's form. Those without a place come last. */
export function fieldsIn(section: Section): Field[] {
  const place = ({ form }: Field) => form?.place ?? FIELDS.length;
  return FIELDS.filter(({ form }) => form?.section === section).sort((a, b) => place(a) - place(b));
}

export const parametersOf = (distribution: string) =>
  fieldsOf('lifetime').filter((field) => field.distributions?.includes(distribution));

/** The innermost field on a JSON Pointer into an instance. */
export function fieldAt(path: string): Field | undefined {
  let found: Field | undefined;
  let owner: Owner | undefined = 'instance';
  for (const step of path.split('/').slice(1)) {
    if (/^\d+$/.test(step)) continue;
    const field: Field | undefined = owner && fieldNamed(owner, step);
    if (!field) break;
    [found, owner] = [field, field.of];
  }
  return found;
}

/** Whether its value may be a list with one entry for each period. */
export const runsByPeriod = ({ type }: Field) =>
  type === 'series' || type === 'by_period' || type === 'texts';

/** The names of the fields of `T` that can hold any `Value`. */
type Holding<T, Value> = { [Name in keyof T]-?: [Value] extends [T[Name]] ? Name : never }[keyof T];

function namesOf<Name extends string>(fields: Field[], type?: FieldType) {
  return fields.filter((field) => !type || field.type === type).map(({ name }) => name as Name);
}

/** The fields of a product that fit in one cell, in the order of the page. */
export const PRODUCT_COLUMN_FIELDS = [...fieldsIn('costs'), ...fieldsIn('extras')];

type PmCalendar = Exclude<Holding<Machine, number[]>, Holding<Machine, number>>;
export const PM_CALENDARS = namesOf<PmCalendar>(fieldsOf('machine'), 'periods');
