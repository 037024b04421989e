/** The tables of docs/format.md. Each stands between `<!-- fields: OWNER -->` and `<!-- end -->`. */

import { fieldsOf, rangeOf, replacementOf } from './table.js';

/** @import { Field, Owner, Table } from './table.js' */

export const path = 'docs/format.md';

const code = (/** @type {string} */ text) => `\`${text}\``;
const figure = (/** @type {number} */ value) =>
  value < 1e6 ? value.toLocaleString('en') : value.toExponential().replace('+', '');

/** @type {Record<Field['type'], string>} */
const TYPES = {
  number: 'number',
  whole: 'whole number',
  series: 'series',
  by_period: 'T numbers',
  numbers: 'list of numbers',
  periods: 'list of periods',
  text: 'text',
  texts: 'T texts',
  boolean: 'boolean',
  choice: 'choice',
  object: 'object',
  list: 'list',
};

/** @param {Field} field */
const typeCell = ({ type, choices, nullable }) =>
  (choices?.map(code).join(', ') ?? TYPES[type]) + (nullable ? ' or null' : '');

/** @param {Table} table @param {Field} field */
function rangeCell(table, field) {
  if (field.range === 'format') return `up to ${table.format}`;
  const { min, above, max, below, whole } = rangeOf(table, field);
  const parts = [
    min !== undefined && (max === undefined ? `from ${min}` : `${min} to ${figure(max)}`),
    above !== undefined && `above ${above}${max === undefined ? '' : `, to ${figure(max)}`}`,
    below !== undefined && `below ${below}`,
    whole && 'whole',
    field.most_entries && `at most ${figure(table.limits[field.most_entries])} entries`,
  ];
  return parts.filter(Boolean).join('; ') || (field.range ? 'any' : '');
}

/** @param {Field} field @param {Field[]} siblings */
function defaultCell(field, siblings) {
  const replacement = replacementOf(siblings, field);
  if (field.required && replacement) return `required, or ${code(replacement.name)}`;
  if (field.distributions) return `required for ${field.distributions.map(code).join(', ')}`;
  if (field.required) return 'required';
  if (typeof field.default === 'string') return code(field.default);
  return 'default' in field ? String(field.default) : (field.absent ?? 'none');
}

/** @param {Table} table @param {Owner} owner */
function tableOf(table, owner) {
  const head = ['Field', 'Type', 'Range', 'Default', 'Format', 'Meaning'];
  // An included owner has a table of its own.
  const fields = fieldsOf(table, owner).filter((field) => field.owner === owner);
  const rows = fields.map((field) => [
    code(field.name),
    typeCell(field),
    rangeCell(table, field),
    defaultCell(field, fields),
    field.format,
    field.meaning,
  ]);
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** @param {Table} table @param {string} old */
export function make(table, old) {
  const owners = /** @type {Owner[]} */ (Object.keys(table.owners));
  return owners.reduce((text, owner) => {
    const place = new RegExp(`(?<=<!-- fields: ${owner} -->)[^]*?(?=<!-- end -->)`);
    if (!place.test(text)) throw new Error(`${path} has no place for the fields of "${owner}".`);
    return text.replace(place, () => `\n\n${tableOf(table, owner)}\n\n`);
  }, old);
}
