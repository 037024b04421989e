/** Proposes a mapping for a table of demand, from its headings and its values. */

import { knownNames, type Sheet } from '../cells.ts';
import { PRODUCT_FIELD_NAMES } from '../fields.ts';
import { Draft, valuesIn } from '../mapping/draft.ts';
import { onlyEach, proposeFillDown, proposeStatusFilters } from '../mapping/filters.ts';
import { Tally } from '../mapping/rows.ts';
import { Roles, type Proposal } from '../mapping/table.ts';
import { DEMAND_ROLES, PERIOD_ROLES, refuse } from '../options.ts';
import type { Reading } from '../reading.ts';
import { productField } from '../synonyms.ts';
import { dataRows, namesMeasure } from './facts.ts';
import { checkDeduction, checkMultiplier, checkStrangers } from './propose-checks.ts';
import { checkNoProducts, proposeProduct } from './propose-labels.ts';
import { runsAcross } from './propose-layout.ts';
import { proposePeriod, proposeYears } from './propose-periods.ts';
import { proposeAcross, proposeDown, proposeLong } from './propose-quantities.ts';
import { checkCombinedRows } from './propose-sums.ts';
import { checkRunningTotals } from './running-totals.ts';
import { judgeOrder } from './statuses.ts';
import { proposeSubtotals } from './subtotals.ts';
import type { Context, Layout } from './types.ts';

/** Costs that stand beside the demand. A bare "Backlog" is more likely a quantity. */
function proposeFields({ draft, isKnown }: Context): void {
  for (const column of draft.free()) {
    const field = productField(column.heading);
    const { meaning, titles } = column;
    if (!field || titles.some(isKnown) || (meaning.has('late') && !meaning.has('money'))) continue;
    draft.set(column, draft.has(field) ? 'ignore' : field);
  }
}

/** Each product heads a block whose rows are measures, such as Demand and Stock. */
function proposeBlocks(draft: Draft): void {
  const [label] = draft.holders('outline', 'product');
  const measures = label ? valuesIn(draft.table.body, label).filter(namesMeasure) : [];
  const rows = label?.sample.filter(({ text }) => namesMeasure(text)).length ?? 0;
  if (
    !label ||
    rows <= measures.length ||
    rows < label.sample.length / 3 ||
    draft.options.columns?.[label.name] === 'product'
  )
    return;
  draft.set(label, 'outline');
  if (draft.keep.has(label.index)) return;
  draft.keep.set(label.index, measures.slice(0, 1));
  const answers = onlyEach(label, measures, 'The rows');
  if (measures.length > 1)
    draft.doubt('quantity_column', 'Each product has several rows. Which is its demand?', answers);
}

export function proposeDemand(
  sheet: Sheet,
  names: string[],
  reading: Reading,
  mayBeProducts = false,
): Proposal {
  const draft = new Draft('demand', sheet, reading, [...DEMAND_ROLES, ...PRODUCT_FIELD_NAMES]);
  const context = { draft, mayBeProducts, isKnown: knownNames(names) };
  if (draft.columns.length < 2 && !draft.options.layout) {
    refuse(
      'The table has one column only. It needs the names of periods and of products around the demand.',
    );
  }
  proposeFields(context);
  const across = runsAcross(context);
  let layout: Layout = 'across';
  if (across) {
    proposeProduct(context, 'across');
    proposeAcross(context);
    proposeBlocks(draft);
  } else {
    proposePeriod(context);
    const long =
      draft.options.layout !== 'down' && proposeProduct(context, draft.options.layout ?? 'either');
    layout = long ? 'long' : 'down';
    if (!long && !draft.options.layout) checkNoProducts(context);
    (long ? proposeLong : proposeDown)(context);
  }
  draft.parts.layout = layout;
  proposeYears(context, across);
  const labels = draft.holders('product', 'outline', ...PERIOD_ROLES);

  proposeStatusFilters(draft, judgeOrder);
  const inner =
    layout === 'long'
      ? draft.holders('quantity')
      : draft.columns.filter((column) => !labels.includes(column) && column.numbers < 0.5);
  const groups = draft
    .unused()
    .filter(({ numbers, meaning }) => numbers < 0.5 && !meaning.has('note', 'cancelled'));
  proposeFillDown(draft, [...labels, ...groups], layout === 'long' ? inner : [...inner, ...labels]);
  proposeSubtotals(context);
  if (draft.doubtful) return draft.finish();

  const mapping = draft.mapping();
  const roles = new Roles(draft.table, mapping.columns);
  const rows = dataRows(draft.table, mapping, roles, context.isKnown, new Tally());
  checkStrangers(context, rows);
  checkMultiplier(draft);
  checkRunningTotals(draft);
  checkDeduction(draft, rows);
  checkCombinedRows(draft, rows);
  return draft.finish();
}
