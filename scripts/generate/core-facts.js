/** The table as the C++ reader and the sweep walk it. */

import { NOTICE, sweptFields } from './table.js';

/** @typedef {import('./table.js').Field} Field */

export const path = 'src/model/fields.cpp';

const FLAGS = /** @type {const} */ (['required', 'nullable', 'counts_units', 'by_route']);

/** @param {Field} field */
function fieldLine(field) {
  const { name, owner, type, range, format } = field;
  const flags = FLAGS.filter((flag) => field[flag]).join(' | ') || '0';
  const otherwise = typeof field.default === 'number' ? field.default : '{}';
  const cells = [`"${name}"`, `O::${owner}`, `T::${type}`, format, flags];
  if (range) cells.push(`${range}_range`, otherwise);
  if (field.of) cells.push('{}', '{}', `O::${field.of}`);
  return `    {${cells.join(', ')}},`;
}

/** @param {import('./table.js').Table} table */
export function make(table) {
  const inputs = sweptFields(table).map(({ name, owner, range, sweep }) => {
    const index = table.fields.findIndex((field) => field.name === name && field.owner === owner);
    const cells = [
      `&fields[${index}]`,
      `"${sweep.name ?? name}"`,
      `"${sweep.label}"`,
      `Spread::${sweep.kind}`,
    ];
    return `    {${cells.join(', ')}, ${sweep.range ?? range}_range, ${sweep.pattern ?? false}},`;
  });
  return `// ${NOTICE}
#include <array>

#include "model/fields.hpp"

namespace lotmaint {
namespace {

using O = Owner;
using T = FieldType;
using namespace field_flags;

constexpr std::array<FieldFacts, ${table.fields.length}> fields{{
${table.fields.map(fieldLine).join('\n')}
}};

constexpr std::array<Input, ${inputs.length}> inputs{{
${inputs.join('\n')}
}};

}  // namespace

std::span<const FieldFacts> all_fields() { return fields; }
std::span<const Input> all_inputs() { return inputs; }

}  // namespace lotmaint
`;
}
