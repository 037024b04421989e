/** The TypeScript types of an instance. */

import { compile } from 'json-schema-to-typescript';
import { instanceSchema, valueSchema } from './schema.js';
import { capitalised, NOTICE, sweptFields } from './table.js';

export const path = 'web/lib/format/types.generated.ts';

/**
 * Names the types that the schema spells out, and drops the lengths, which would make tuples.
 * @type {typeof valueSchema}
 */
function typeSchema(table, field) {
  if (field.type === 'series') return { tsType: 'Series' };
  if (field.type === 'object') return { tsType: capitalised(field.of ?? '') };
  const { minItems, maxItems, ...schema } = valueSchema(table, { ...field, ignored: false });
  return schema;
}

/** @param {string} types */
const tidied = (types) =>
  types
    .replace(/\/\*\*\n \* This interface was[^]*?\*\//g, '')
    .replace(/\/\*\*\n \* (.*)\n \*\//g, '/** $1 */')
    .replace(/^export/gm, '\nexport');

/** @param {import('./table.js').Table} table */
export async function make(table) {
  const options = { bannerComment: '', format: false, unreachableDefinitions: true };
  const types = await compile(instanceSchema(table, typeSchema), 'Instance', options);
  const inputs = sweptFields(table).map(({ name }) => `'${name}'`);
  return `// ${NOTICE}

    /** One number for all periods, or one for each. */
    export type Series = number | number[];

    ${tidied(types)}

    export type SweepInput = ${inputs.join(' | ')};`;
}
