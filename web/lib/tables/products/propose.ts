/** Proposes a mapping for a table of products: a name and any of the costs, the stock and the times. */

import { at, knownNames, share, type Sheet } from '../cells.ts';
import { productRank } from '../demand/propose-labels.ts';
import { PRODUCT_FIELD_NAMES, PRODUCT_FIELDS } from '../fields.ts';
import { Draft, type Profile } from '../mapping/draft.ts';
import { checkUnread, proposeFields, UNIT_ROLES } from '../mapping/fields.ts';
import { proposeStatusFilters } from '../mapping/filters.ts';
import type { Proposal } from '../mapping/table.ts';
import { fieldsIn, hasFieldsDown, turned } from '../mapping/turned.ts';
import { refuse } from '../options.ts';
import type { Reading } from '../reading.ts';
import { headingUnit, mayBeField, productField } from '../synonyms.ts';

export const holdsProducts = ({ rows }: Sheet) => fieldsIn(rows, productField).some(Boolean);

export function proposeProducts(sheet: Sheet, names: string[], reading: Reading): Proposal {
  const isKnown = knownNames(names);
  const guess =
    hasFieldsDown(sheet) ||
    (!holdsProducts(sheet) && share(at(sheet.rows, 0).slice(1), isKnown) > 0.5);
  const down = (reading.options.fields ?? (guess && 'down')) === 'down';
  const draft = new Draft('products', down ? turned(sheet) : sheet, reading, [
    'product',
    ...PRODUCT_FIELD_NAMES,
    ...UNIT_ROLES,
  ]);
  if (down) draft.parts.fields = 'down';

  const named = ({ titles, heading }: Profile) =>
    productField(heading) ?? titles.map(({ text }) => productField(text)).find(Boolean);
  // A stock in days or in money is no quantity, and a bare "Backlog" is a cost only among others.
  const amongCosts = draft.columns.some((column) =>
    /^(holding|setup)_cost$/.test(named(column) ?? ''),
  );
  const isUnsure = (column: Profile) =>
    /inventory|stock|lot/.test(named(column) ?? '')
      ? !!headingUnit(column.heading) || column.meaning.has('money')
      : !amongCosts && /^back ?(log|orders?)$/i.test(column.heading);
  const fieldOf = (column: Profile) => (isUnsure(column) ? undefined : named(column));
  proposeFields(draft, PRODUCT_FIELDS, fieldOf);
  if (!draft.has('product')) {
    const rivals = draft.leaders(
      (column) =>
        productRank(column, { isKnown }) || Number(!column.index && !fieldOf(column)) / 10,
    );
    const unique = rivals.filter(({ variety, sample }) => variety === sample.length);
    if (!draft.choose('product', unique.length ? unique : rivals, "products' names", draft.alike)) {
      refuse("The table needs a column of the products' names.");
    }
  }
  const found = draft.has(...PRODUCT_FIELD_NAMES);
  checkUnread(draft, [...PRODUCT_FIELD_NAMES, 'price_unit'], found, mayBeField);
  proposeStatusFilters(draft, () => 'counts');
  return draft.finish();
}
