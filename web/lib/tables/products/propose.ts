/** Proposes a mapping for a table of products: a name and any of the costs, the stock and the times. */

import { groupBy, knownNames, type Sheet } from '../cells.ts';
import { productRank } from '../demand/propose-labels.ts';
import { PRODUCT_FIELD_NAMES } from '../fields.ts';
import { Draft, type Profile } from '../mapping/draft.ts';
import { proposeStatusFilters } from '../mapping/filters.ts';
import type { Proposal } from '../mapping/table.ts';
import { fieldsIn, hasFieldsDown, turned } from '../mapping/turned.ts';
import { refuse } from '../options.ts';
import type { Reading } from '../reading.ts';
import { headingUnit, mayBeField, productField } from '../synonyms.ts';
import { fieldLabel } from '../words.ts';

export const holdsProducts = ({ rows }: Sheet) => fieldsIn(rows, productField).some(Boolean);

export function proposeProducts(sheet: Sheet, names: string[], reading: Reading): Proposal {
  const down = (reading.options.fields ?? (hasFieldsDown(sheet) ? 'down' : 'across')) === 'down';
  const draft = new Draft('products', down ? turned(sheet) : sheet, reading, [
    'product',
    ...PRODUCT_FIELD_NAMES,
  ]);
  if (down) draft.parts.fields = 'down';
  const open = draft.columns.filter((column) => !draft.roleOf(column));
  const named = ({ titles, heading }: Profile) =>
    productField(heading) ?? titles.map(({ text }) => productField(text)).find(Boolean);
  // A stock in days or in money is no quantity, and a bare "Backlog" is a cost only among others.
  const amongCosts = open.some((column) => /^(holding|setup)_cost$/.test(named(column) ?? ''));
  const isUnsure = (column: Profile) =>
    /inventory|stock|lot/.test(named(column) ?? '')
      ? !!headingUnit(column.heading) || column.meaning.has('money')
      : !amongCosts && /^back ?(log|orders?)$/i.test(column.heading);
  const fieldOf = (column: Profile) => (isUnsure(column) ? undefined : named(column));
  for (const [field, columns] of groupBy(open, fieldOf)) {
    if (!field || draft.holders(field).length) continue;
    draft.choose(field, columns, fieldLabel(field).toLowerCase());
    for (const column of columns.slice(1)) draft.set(column, 'ignore');
  }
  if (!draft.holders('product').length) {
    const context = { isKnown: knownNames(names) };
    const rivals = draft.leaders(
      (column) => productRank(column, context) || Number(!column.index && !fieldOf(column)) / 10,
    );
    const unique = rivals.filter(({ variety, sample }) => variety === sample.length);
    if (!draft.choose('product', unique.length ? unique : rivals, "products' names", draft.alike)) {
      refuse("The table needs a column of the products' names.");
    }
  }
  const numeric = draft
    .free()
    .filter(
      ({ numbers, meaning }) => numbers > 0.5 && !meaning.has('code') && !meaning.only('product'),
    );
  const found = draft.holders(...PRODUCT_FIELD_NAMES).length;
  const unclear = numeric.find((column) => !found || mayBeField(column.heading));
  if (unclear) draft.askForField(unclear, PRODUCT_FIELD_NAMES, numeric);
  else if (!found)
    refuse(
      `The table needs at least one of the headings ${PRODUCT_FIELD_NAMES.map(fieldLabel).join(', ')}.`,
    );
  proposeStatusFilters(draft, () => 'counts');
  return draft.finish();
}
