/** Proposes a mapping for a table of products: a name and any of the costs, the stock and the times. */

import { PRODUCT_FIELD_NAMES } from '../fields.ts';
import {
  at,
  best,
  filled,
  groupBy,
  knownNames,
  transpose,
  turn,
  type Cell,
  type Sheet,
} from '../cells.ts';
import { productRank, sameProducts } from '../demand/propose-labels.ts';
import { Draft, type Profile } from '../mapping/draft.ts';
import { proposeStatusFilters } from '../mapping/filters.ts';
import { HEADER_ROWS } from '../mapping/header.ts';
import { meaningOf } from '../mapping/lexicon.ts';
import { columnLabel, type Proposal } from '../mapping/table.ts';
import { refuse, type Answer } from '../options.ts';
import type { Reading } from '../reading.ts';
import { productField } from '../synonyms.ts';
import { fieldLabel } from '../words.ts';

const fieldsIn = (lines: Cell[][]) =>
  lines.slice(0, HEADER_ROWS).map((line) => line.filter((cell) => productField(cell.text)).length);

export const holdsProducts = ({ rows }: Sheet) => fieldsIn(rows).some(Boolean);

/** Whether the fields' names run down a column, with a product in each of the others. */
export function hasFieldsDown({ rows }: Sheet): boolean {
  const [across, down] = [fieldsIn(rows), fieldsIn(transpose(rows.slice(0, HEADER_ROWS)))];
  const header = rows[best(across)];
  if (!header) return false;
  const [most, side] = [Math.max(...across), Math.max(...down)];
  const named =
    header.findIndex(({ text }) => productField(text)) > 0 ||
    header.some(({ text }) => meaningOf(text).has('product'));
  return side > most || (most < 2 && !named);
}

/** Titles and the details of an export stand above the row of names, and would become columns. */
function turned(sheet: Sheet): Sheet {
  const side = Math.max(best(fieldsIn(transpose(sheet.rows.slice(0, HEADER_ROWS)))), 0);
  const first = sheet.rows.findIndex((row) => productField(at(row, side).text));
  const above = sheet.rows.slice(0, Math.max(first, 0));
  const named = above.findIndex((row) =>
    meaningOf(at(row, side).text).only('product', 'code', 'name'),
  );
  const start =
    named < 0 ? above.findLastIndex((row) => filled(row.slice(side + 1)).length) : named;
  return turn({
    ...sheet,
    rows: sheet.rows.slice(Math.max(start, 0)).map((row) => row.slice(side)),
  });
}

function askForField(draft: Draft, column: Profile, message: string): void {
  const free = PRODUCT_FIELD_NAMES.filter((field) => !draft.holders(field).length);
  draft.doubt('field', message, [
    ...free.map((field): Answer => [fieldLabel(field), { columns: { [column.name]: field } }]),
    ['Nothing: leave it out', { columns: { [column.name]: 'ignore' } }],
  ]);
}

export function proposeProducts(sheet: Sheet, names: string[], reading: Reading): Proposal {
  const down = (reading.options.fields ?? (hasFieldsDown(sheet) ? 'down' : 'across')) === 'down';
  const draft = new Draft('products', down ? turned(sheet) : sheet, reading, [
    'product',
    ...PRODUCT_FIELD_NAMES,
  ]);
  if (down) draft.parts.fields = 'down';
  const open = draft.columns.filter((column) => !draft.roleOf(column));
  const fieldOf = ({ titles, heading }: Profile) =>
    productField(heading) ?? titles.map(({ text }) => productField(text)).find(Boolean);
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
    if (
      !draft.choose(
        'product',
        unique.length ? unique : rivals,
        "products' names",
        sameProducts(draft),
      )
    ) {
      refuse("The table needs a column of the products' names.");
    }
  }
  const numeric = draft
    .free()
    .filter(
      ({ numbers, meaning }) => numbers > 0.5 && !meaning.has('code') && !meaning.only('product'),
    );
  const found = draft.holders(...PRODUCT_FIELD_NAMES).length;
  // A price is what the customer pays, but a cost that no field takes may be a field in other words.
  const isCost = ({ heading }: Profile) =>
    /cost|kosten|co[uû]t|holding|carrying|set.?up/i.test(heading) && !/total|gesamt/i.test(heading);
  const unclear = numeric.find(
    (column) => !found || isCost(column) || (draft.options.columns && column.meaning.unknown),
  );
  if (unclear) askForField(draft, unclear, `What does ${columnLabel(unclear)} hold?`);
  else if (!found)
    refuse(
      `The table needs at least one of the headings ${PRODUCT_FIELD_NAMES.map(fieldLabel).join(', ')}.`,
    );
  proposeStatusFilters(draft, () => 'counts');
  return draft.finish();
}
