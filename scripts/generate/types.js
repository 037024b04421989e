/** The TypeScript types of an instance. */

import { compile } from 'json-schema-to-typescript';
import { instanceSchema, valueSchema } from './schema.js';
import { capitalised, nestedOwners, NOTICE, sweptFields, upToFormat } from './table.js';

export const path = 'web/lib/format/types.generated.ts';

/** @import { Owner, Table } from './table.js' */

/** Format 1 keeps its types as released. Where a later format widens one, that has a new name. */
const WIDENED = ['machine', 'product'];

/** @param {Owner | undefined} owner @param {Table} table */
const typeName = (owner, table) =>
  (table.format > 1 && WIDENED.includes(owner ?? '') ? 'Plant' : '') + capitalised(owner ?? '');

/**
 * Names the types that the schema spells out, and drops the lengths, which would make tuples.
 * @type {typeof valueSchema}
 */
function typeSchema(table, field) {
  if (field.type === 'series') return { tsType: 'Series' };
  if (field.type === 'object') return { tsType: typeName(field.of, table) };
  if (field.type === 'list') return { tsType: `${typeName(field.of, table)}[]` };
  const { minItems, maxItems, ...schema } = valueSchema(table, { ...field, ignored: false });
  return schema;
}

/** @param {string} types */
const tidied = (types) =>
  types
    .replace(/\/\*\*\n \* This interface was[^]*?\*\//g, '')
    .replace(/\/\*\*\n \* (.*)\n \*\//g, '/** $1 */')
    .replace(/^export/gm, '\nexport');

/** @param {Table} table @param {string} name @param {Owner[]} owners Those to declare beside it. */
async function typesOf(table, name, owners) {
  const schema = instanceSchema(table, typeSchema);
  const definitions = Object.fromEntries(
    owners.map((owner) => [typeName(owner, table), schema.definitions[owner] ?? {}]),
  );
  const options = { bannerComment: '', format: false, unreachableDefinitions: true };
  return tidied(await compile({ ...schema, definitions }, name, options));
}

/** @param {Table} table */
const inputsOf = (table) =>
  sweptFields(table)
    .map(({ name, sweep }) => `'${sweep.name ?? name}'`)
    .join(' | ');

/** @param {Table} table */
export async function make(table) {
  const first = upToFormat(table, 1);
  const firstOwners = nestedOwners(first);
  const laterOwners = nestedOwners(table).filter(
    (owner) => WIDENED.includes(owner) || !firstOwners.includes(owner),
  );
  return `// ${NOTICE}

    /** One number for all periods, or one for each. */
    export type Series = number | number[];

    ${await typesOf(first, 'Instance', firstOwners)}

    export type SweepInput = ${inputsOf(first)};

    ${await typesOf(table, 'PlantInstance', laterOwners)}

    export type PlantSweepInput = ${inputsOf(table)};`;
}
