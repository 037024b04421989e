/** The JSON Schema of an instance. */

import { capitalised, fieldsOf, nestedOwners, NOTICE, rangeOf, replacementOf } from './table.js';

/** @import { Field, Owner, Table } from './table.js' */
/** @typedef {Record<string, unknown>} Schema */

export const path = 'schema/instance.schema.json';

/** @param {Owner} [owner] */
const reference = (owner) => ({ $ref: `#/definitions/${owner}` });

/** @param {Table} table @param {Field} field @returns {Schema} */
export function valueSchema(table, field) {
  const { min, above, max, below, whole } = rangeOf(table, field);
  const number = {
    type: whole ? 'integer' : 'number',
    minimum: min,
    exclusiveMinimum: above,
    maximum: max,
    exclusiveMaximum: below,
  };
  const minItems = field.may_be_empty ? 0 : 1;
  const maxItems = table.limits[field.most_entries ?? 'periods'];
  const listOf = (/** @type {Schema} */ items) => ({ type: 'array', items, minItems, maxItems });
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

/** @param {Field[]} fields @param {unknown} schema */
const each = (fields, schema) => Object.fromEntries(fields.map(({ name }) => [name, schema]));

/** @param {Field[]} fields */
const having = (fields) => ({
  properties: each(fields, true),
  required: fields.map(({ name }) => name),
});

/** Asks for a field or for those that it replaces, and refuses both together. @param {Field[]} fields */
function eitherRule(fields) {
  const replacement = fields.find((field) => field.replaces);
  if (!replacement) return {};
  const replaced = fields.filter((field) => replacementOf(fields, field));
  return {
    if: having([replacement]),
    then: { properties: each(replaced, false) },
    else: having(replaced.filter((field) => field.required)),
  };
}

/** Refuses each field that came after `format`. @param {Table} table @param {Owner} owner @param {number} format @returns {Schema} */
function nothingAfter(table, owner, format) {
  /** @type {(field: Field) => [string, unknown][]} */
  const ruleFor = (field) => {
    if (field.format > format) return [[field.name, false]];
    if (!field.of || table.owners[field.of].chosen_by) return [];
    const inner = nothingAfter(table, field.of, format);
    return [[field.name, field.type === 'list' ? { type: 'array', items: inner } : inner]];
  };
  return {
    type: 'object',
    properties: Object.fromEntries(fieldsOf(table, owner).flatMap(ruleFor)),
  };
}

/** An instance that names an earlier format has only that format's fields. @param {Table} table */
const formatRules = (table) =>
  Array.from({ length: table.format - 1 }, (_, index) => ({
    if: { properties: { format: { const: index + 1 } }, required: ['format'] },
    then: nothingAfter(table, 'instance', index + 1),
  }));

/**
 * @param {Table} table
 * @param {typeof valueSchema} schemaOf The schema of one field's value.
 * @param {(fields: Field[]) => Schema} [rulesOf] What holds between the fields of one object.
 * @returns {{ definitions: Record<string, object> }}
 */
export function instanceSchema(table, schemaOf, rulesOf) {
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
    required: fields
      .filter((field) => field.required && !replacementOf(fields, field))
      .map((field) => field.name),
    additionalProperties: false,
    properties: Object.fromEntries(fields.map((field) => [field.name, property(field)])),
    ...rulesOf?.(fields),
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

  const nested = nestedOwners(table);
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
    ...instanceSchema(table, valueSchema, eitherRule),
    allOf: formatRules(table),
  });
