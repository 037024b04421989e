/** The JSON Schema of an instance. */

import { capitalised, fieldsOf, NOTICE, rangeOf } from './table.js';

/** @import { Field, Owner, Table } from './table.js' */
/** @typedef {Record<string, unknown>} Schema */

export const path = 'schema/instance.schema.json';

/** @param {Owner} [owner] */
const reference = (owner) => ({ $ref: `#/definitions/${owner}` });

/** @param {Table} table @param {Field} field @returns {Schema} */
export function valueSchema(table, field) {
  const { min, above, max } = rangeOf(table, field);
  const number = { type: 'number', minimum: min, exclusiveMinimum: above, maximum: max };
  const maxItems = table.limits[field.most_entries ?? 'periods'];
  const listOf = (/** @type {Schema} */ items) => ({ type: 'array', items, minItems: 1, maxItems });
  if (field.ignored) return {};
  if (field.range === 'format') {
    return { enum: Array.from({ length: table.format }, (_, index) => index + 1) };
  }
  switch (field.type) {
    case 'number':
      return number;
    case 'whole':
      return { ...number, type: 'integer' };
    case 'series':
      return { anyOf: [number, listOf(number)] };
    case 'by_period':
    case 'numbers':
      return listOf(number);
    case 'periods':
      return { type: 'array', items: { type: 'integer', minimum: 1, maximum: maxItems } };
    case 'text':
      return { type: 'string' };
    case 'texts':
      return listOf({ type: 'string' });
    case 'boolean':
      return { type: 'boolean' };
    case 'choice':
      return { enum: field.choices };
    case 'object':
      return { allOf: [reference(field.of)] };
    case 'list':
      return listOf(reference(field.of));
  }
}

/**
 * @param {Table} table
 * @param {typeof valueSchema} schemaOf The schema of one field's value.
 * @returns {Schema}
 */
export function instanceSchema(table, schemaOf) {
  /** @param {Field} field */
  function property(field) {
    const value = schemaOf(table, field);
    return {
      description: `${capitalised(field.meaning)}.`,
      ...(field.nullable ? { anyOf: [value, { type: 'null' }] } : value),
      ...('default' in field && { default: field.default }),
    };
  }

  /** @param {Field[]} fields */
  const object = (fields) => ({
    type: 'object',
    required: fields.filter((field) => field.required).map((field) => field.name),
    additionalProperties: false,
    properties: Object.fromEntries(fields.map((field) => [field.name, property(field)])),
  });

  /** @param {Owner} owner */
  function definition(owner) {
    const fields = fieldsOf(table, owner);
    const chooser = fields.find((field) => field.name === table.owners[owner].chosen_by);
    if (!chooser?.choices) return object(fields);
    const variant = (/** @type {string} */ choice) => [
      { ...chooser, choices: [choice] },
      ...fields.filter((field) => field.distributions?.includes(choice)),
    ];
    return { oneOf: chooser.choices.map((choice) => object(variant(choice))) };
  }

  const nested = table.fields.flatMap((field) => field.of ?? []);
  return {
    ...definition('instance'),
    definitions: Object.fromEntries(nested.map((owner) => [owner, definition(owner)])),
  };
}

/** @param {Table} table */
export const make = (table) =>
  JSON.stringify({
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: NOTICE,
    title: `lotmaint instance, format ${table.format}`,
    description:
      'This checks the shape and the ranges. The solver also checks rules between fields, such as that all lists have one length.',
    ...instanceSchema(table, valueSchema),
  });
