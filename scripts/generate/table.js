/** Reads the field table, and answers what every generator asks of it. */

import { readFileSync } from 'node:fs';

/** @typedef {import('../../web/lib/format/table.ts').Table} Table */
/** @typedef {import('../../web/lib/format/table.ts').DocumentedField} Field */
/** @typedef {import('../../web/lib/format/table.ts').Owner} Owner */

export const NOTICE = 'Made from format/fields.json by npm run generate. Do not edit.';

const NUMERIC = ['number', 'whole', 'series', 'by_period', 'numbers'];

/** The slips that would give a wrong output in silence. @param {Table} table @param {Field} field */
function faultOf(table, field) {
  const { name, owner, type, range, sweep } = field;
  if (!(owner in table.owners)) return `has the unknown owner "${owner}"`;
  if (table.fields.find((other) => other.name === name && other.owner === owner) !== field) {
    return 'appears twice';
  }
  if (NUMERIC.includes(type) && !range) return 'needs a range';
  const unknown = [range, sweep?.range].find((key) => key && !(key in table.ranges));
  if (unknown) return `has the unknown range "${unknown}"`;
  if (field.required && 'default' in field) return 'is required, so it can have no default';
  if (field.form && field.choices && field.choices.length !== 2) {
    return 'shows as a switch, so it needs two choices: on, then off';
  }
  if (!field.label || !field.meaning) return 'needs a label and a meaning';
  return undefined;
}

/** @param {string} path */
export function readTable(path) {
  /** @type {Table} */
  const table = JSON.parse(readFileSync(path, 'utf8'));
  for (const field of table.fields) {
    const fault = faultOf(table, field);
    if (fault) throw new Error(`${path}: the field "${field.name}" ${fault}.`);
  }
  return table;
}

/** A route's copies of the product's fields. @param {Table} table @returns {Field[]} */
export const routeOverrides = (table) =>
  table.fields
    .filter((field) => field.by_route)
    .map(({ by_route, required, default: _, form, sweep, ...field }) => ({
      ...field,
      owner: 'route',
      format: Math.max(field.format, 2),
      meaning: `${field.meaning}, on this machine`,
      absent: "the product's",
    }));

/** The fields of an owner's JSON object, in the reader's order. @param {Table} table @param {Owner} owner */
export function fieldsOf(table, owner) {
  const owners = [owner, ...(table.owners[owner].includes ?? [])];
  const fields = [...table.fields, ...routeOverrides(table)];
  return owners.flatMap((one) => fields.filter((field) => field.owner === one));
}

/** The field among `fields` that may stand in this one's place. @param {Field[]} fields @param {Field} field */
export const replacementOf = (fields, field) =>
  fields.find(({ replaces }) => replaces === field.name || replaces === field.owner);

/** The owners that are JSON objects of their own, outermost first. @param {Table} table */
export const nestedOwners = (table) => [...new Set(table.fields.flatMap(({ of }) => of ?? []))];

/** The table as it stood at an earlier format. @param {Table} table @param {number} format */
export const upToFormat = (table, format) => ({
  ...table,
  format,
  fields: table.fields.filter((field) => field.format <= format),
});

/** @param {Table} table @param {Field} field */
export const rangeOf = (table, field) => table.ranges[field.range ?? ''] ?? {};

/** The inputs that a sweep can vary, in the order of its list. @param {Table} table */
export const sweptFields = (table) =>
  table.fields
    .flatMap((field) => (field.sweep ? { ...field, sweep: field.sweep } : []))
    .sort((a, b) => a.sweep.place - b.sweep.place);

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
