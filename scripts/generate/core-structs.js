/** The C++ members of all plain numeric fields, and a way to reach each by its name. */

import { NOTICE, capitalised } from './table.js';

/** @typedef {import('./table.js').Field} Field */

export const path = 'src/model/fields.hpp';

/** The format is not part of the model, and each lifetime has a struct of its own. */
const isMember = (/** @type {Field} */ { owner, name, type }) =>
  owner !== 'lifetime' &&
  name !== 'format' &&
  ['number', 'whole', 'series', 'by_period'].includes(type);

/** @param {Field} field */
function declaration({ name, type, required, default: otherwise }) {
  const isOptional = !required && typeof otherwise !== 'number';
  if (type === 'series' || type === 'by_period') return `  Series ${name};`;
  return isOptional ? `  std::optional<double> ${name};` : `  double ${name} = ${otherwise ?? 0};`;
}

/** @param {string} owner @param {Field[]} fields */
function structOf(owner, fields) {
  const struct = `${capitalised(owner)}Fields`;
  return [
    `struct ${struct} {`,
    ...fields.map(declaration),
    '};',
    '',
    `inline Slot slot_of(${struct}& owner, std::string_view name) {`,
    ...fields.map(({ name }) => `  if (name == "${name}") return Slot(owner.${name});`),
    '  return {};',
    '}',
  ].join('\n');
}

/** @param {number} value */
const literal = (value) => (Math.abs(value) < 1e6 ? `${value}` : value.toExponential());

/** @param {[string, import('../../web/lib/format/table.ts').Range]} entry */
function rangeLine([name, { min, above, max, below, whole }]) {
  const lowest = min ?? above;
  const highest = max ?? below;
  const flags = [above !== undefined, whole ?? false, below !== undefined];
  const ends = [
    lowest === undefined ? '-largest_number' : literal(lowest),
    highest === undefined ? 'largest_number' : literal(highest),
  ];
  return `constexpr Range ${name}_range{${[...ends, ...flags].join(', ')}};`;
}

/** @param {import('./table.js').Table} table */
export function make(table) {
  /** @type {Map<string, Field[]>} */
  const byOwner = new Map();
  for (const field of table.fields.filter(isMember)) {
    const owner = field.by_route ? 'route' : field.owner;
    byOwner.set(owner, [...(byOwner.get(owner) ?? []), field]);
  }
  const limits = Object.entries(table.limits).map(
    ([name, most]) => `constexpr int most_${name} = ${most};`,
  );
  return `// ${NOTICE}
// A series that has no default is empty where the instance leaves it out.
#pragma once

#include "model/field_facts.hpp"

namespace lotmaint {

constexpr int newest_format = ${table.format};
${limits.join('\n')}

${Object.entries(table.ranges).map(rangeLine).join('\n')}

${[...byOwner].map(([owner, fields]) => structOf(owner, fields)).join('\n\n')}

}  // namespace lotmaint
`;
}
