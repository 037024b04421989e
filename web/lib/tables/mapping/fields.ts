/** Proposes the columns of a table whose headings name fields: products, machines or routes. */

import { timeRole } from '../../time/convert.ts';
import { unitNamed } from '../../time/units.ts';
import type { Field } from '../../fields.ts';
import { groupBy, listOf, textsOf } from '../cells.ts';
import { refuse, type Answer, type Role } from '../options.ts';
import { headingUnit, isPriceUnit } from '../synonyms.ts';
import { fieldLabel } from '../words.ts';
import { taking, type Draft, type Profile } from './draft.ts';
import { onlyEach } from './filters.ts';
import { columnLabel } from './table.ts';

/** These say, row by row, what another column's numbers count in. */
export const UNIT_ROLES = ['price_unit', 'time_unit'] as const;

/** "Annual PM cost" is not the cost of one PM, and an age in years is seldom that since the last. */
function checkTimeSpan(draft: Draft, column: Profile, field: Field): void {
  // A letter alone is a symbol.
  const unit = headingUnit(column.heading.replace(/\b\p{L}\b/gu, ''));
  const isSum = unit && field.unit?.includes('{money}') && !timeRole(field);
  const isWholeLife = unit === 'year' && field.name === 'initial_age';
  if (!isSum && !isWholeLife) return;
  const meant = isSum
    ? `the cost ${field.unit?.replace('{money}', '')}`
    : 'the time since the last PM';
  draft.doubt('field', `Does ${columnLabel(column)} hold ${meant}?`, [
    ['No: leave it out', taking('ignore', column)],
    ['Yes', taking(field.name as Role, column)],
  ]);
}

/** Once a table is known to hold fields, the model's symbols name them too. */
export function proposeFields(
  draft: Draft,
  fields: Field[],
  fieldOf: (column: Profile) => string | undefined,
  isName: (column: Profile) => boolean = () => false,
): void {
  const bySymbol = (column: Profile) =>
    column.numbers > 0.5 && !isName(column)
      ? fields.find(({ symbol }) => symbol?.join('') === column.heading.replace(/_[it]*/, ''))?.name
      : undefined;
  const open = draft.columns.filter((column) => !draft.roleOf(column));
  for (const [field, columns] of groupBy(
    open,
    (one) => (fieldOf(one) ?? bySymbol(one)) as Role | undefined,
  )) {
    if (!field || draft.has(field)) continue;
    const chosen = draft.choose(field, columns, fieldLabel(field).toLowerCase());
    const wanted = fields.find(({ name }) => name === field);
    if (chosen && wanted) checkTimeSpan(draft, chosen, wanted);
    for (const column of columns.slice(1)) draft.set(column, 'ignore');
  }
  for (const column of draft.free((one) => !isName(one))) {
    const { heading, meaning, numbers, sample } = column;
    const values = textsOf(sample);
    if (numbers > 0.5 && isPriceUnit(heading) && !draft.has('price_unit'))
      draft.set(column, 'price_unit');
    else if (meaning.has('unit') && values.every(unitNamed)) draft.set(column, 'time_unit');
    else if (
      meaning.only('money', 'code') &&
      values.length > 1 &&
      values.every((text) => /^[A-Z]{3}$/.test(text)) &&
      !draft.keep.has(column.index)
    )
      draft.doubt('currency', `The rows are in ${listOf(values)}, which cannot be added up.`, [
        ...onlyEach(column, values),
        ['Take the numbers as they are', taking('ignore', column)],
      ]);
  }
}

/** Asks what a column of numbers is that `mayBe` a field in other words, or any if none is `found`. */
export function checkUnread(
  draft: Draft,
  fields: readonly Role[],
  found: boolean,
  mayBe: (heading: string) => boolean,
): void {
  const numeric = draft.free(
    ({ numbers, meaning }) =>
      numbers > 0.5 && !meaning.has('code') && !meaning.only('product', 'year'),
  );
  const column = numeric.find(({ heading }) => !found || mayBe(heading));
  if (!column && !found)
    refuse(`The table needs at least one of the headings ${fields.map(fieldLabel).join(', ')}.`);
  if (!column) return;
  draft.doubt('field', `What does ${columnLabel(column)} hold?`, [
    ['Nothing: leave it out', taking('ignore', column)],
    ...fields
      .filter((field) => !Object.values(draft.options.columns ?? {}).includes(field))
      .toSorted((a, b) => Number(draft.has(a)) - Number(draft.has(b)))
      .map((field): Answer => [fieldLabel(field), taking(field, column)]),
    ...(numeric.length > 1
      ? [
          [
            'Nothing, and no other column holds a field',
            taking('ignore', ...numeric),
          ] satisfies Answer,
        ]
      : []),
  ]);
}
