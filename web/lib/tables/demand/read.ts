/** Reads demand: proposes a mapping, and sums the table's quantities by product and period. */

import { sum } from '../../lists.ts';
import { rounded } from '../../time/units.ts';
import { at, knownNames, nameKey, unique, type Sheet } from '../cells.ts';
import { PRODUCT_FIELD_NAMES } from '../fields.ts';
import { settled } from '../mapping/draft.ts';
import { noteColumns, ofSheets, Tally, type Mapped } from '../mapping/rows.ts';
import { chooseSheets } from '../mapping/sheets.ts';
import { columnLabel, Roles, type Proposal, type Table } from '../mapping/table.ts';
import { PERIOD_ROLES, refuse, type ReadOptions, type TableOptions } from '../options.ts';
import { askAboutRepeats, readHorizon } from '../periods/horizon.ts';
import { type Label } from '../periods/line.ts';
import { costsBeside } from '../products/beside.ts';
import { checkProductCount } from '../products/read.ts';
import { Reading } from '../reading.ts';
import { openSheets, type TableSource } from '../source.ts';
import { spellingsOf } from '../spellings.ts';
import { factsIn, type Fact } from './facts.ts';
import { proposeDemand } from './propose.ts';
import { quantitiesOf } from './quantities.ts';
import { takeGrowth } from './running-totals.ts';
import { DEMAND_SHEET, holdsOnlyProducts } from './sheets.ts';
import { sumUp } from './sums.ts';
import type { DemandTable } from './types.ts';

export type ReadDemand = DemandTable & Mapped & { total: number };

/** Gives each fact its quantity, less its deduction, in single units. */
function setValues(facts: Fact[], { sheet }: Table, roles: Roles, reading: Reading): void {
  const { multiply = 1, negatives } = reading.options;
  const [unit, deduction] = [roles.one('unit'), roles.one('deduction')];
  if (deduction && roles.all('quantity').length > 1)
    refuse(`${columnLabel(deduction)} can be taken off one column of demand, but not off several.`);
  if (multiply !== 1)
    reading.note('multiply', `Multiplied every quantity by ${multiply.toLocaleString('en')}.`);
  const less = deduction
    ? facts.map((fact) => ({ ...fact, quantity: at(fact.row, deduction.index) }))
    : [];
  const values = quantitiesOf(facts.concat(less), sheet, unit, reading);
  const sign = negatives === 'flip' ? -1 : 1;
  facts.forEach((fact, index) => {
    const taken = deduction ? Math.abs(at(values, facts.length + index)) : 0;
    fact.value = multiply * (sign * at(values, index) - taken);
  });
}

/** The headings of the periods' columns, and the first year as the table writes it. */
function periodHeadings({ table, roles }: { table: Table; roles: Roles }, mapping: TableOptions) {
  const across = mapping.layout === 'across' ? roles.all('quantity').slice(0, 1) : [];
  const years = roles.all('year').map(({ index }) => table.body[0]?.[index]?.text);
  const headings = [...roles.all(...PERIOD_ROLES), ...across].map(({ heading }) => heading);
  return [...headings, ...years, (mapping.year_start ?? 1) > 1 ? 'fiscal' : ''].join(' ');
}

/** The last step, from the sheets and their mappings to the demand and the costs beside it. */
function applyMappings(proposals: Proposal[], names: string[], reading: Reading): ReadDemand {
  const tally = new Tally();
  const sheets = proposals.map(({ table, mapping }) => {
    const roles = new Roles(table, mapping.columns);
    tally.open(table, reading);
    const [period, quantity] = [roles.all(...PERIOD_ROLES).at(-1), roles.all('quantity')];
    const taken = {
      products: roles.one('product'),
      periods: period,
      demand: quantity.length > 1 ? undefined : quantity[0],
    };
    noteColumns(roles, mapping.layout === 'across' ? {} : taken, mapping, reading);
    if (mapping.layout === 'down') {
      const titles = quantity.flatMap(({ titles }) => titles.at(-1) ?? []);
      if (titles.length)
        askAboutRepeats(
          titles,
          quantity.map(({ heading }) => nameKey(heading)),
          reading,
          false,
        );
    }
    return { table, roles, ...factsIn(table, mapping, roles, knownNames(names), tally, reading) };
  });
  reading.watcher.progress?.('read', 0.6);
  const { mapping } = at(proposals, 0);
  const [texts, periods] = [new Set<string>(), new Set<Label>()];
  for (const { facts } of sheets) {
    for (const { product, period } of facts) {
      texts.add(product.text);
      periods.add(period);
    }
  }
  if (!texts.size) refuse('The table holds no demand.');
  const spellings = spellingsOf(texts, reading, [names]);
  checkProductCount(new Set(spellings.values()).size);
  const labels = [...periods];
  const { inOrder, unit } = at(sheets, 0);
  const horizon = readHorizon(
    { labels, inOrder: inOrder && sheets.length === 1, unit, rounds: mapping.repeats === 'later' },
    periodHeadings(at(sheets, 0), mapping),
    reading,
  );
  const slots = new Map(labels.map((label, index) => [label, horizon.slots[index]]));
  const placed = sheets.map(({ table, roles, facts }) => {
    for (const fact of facts) fact.slot = slots.get(fact.period) ?? -1;
    const kept = facts.filter(({ slot }) => slot >= 0);
    if (kept.length < facts.length) {
      const used = new Set(kept.map(({ row }) => row));
      tally.sift(unique(facts.map(({ row }) => row)), (row) => !used.has(row) && 'not a period');
    }
    setValues(kept, table, roles, reading);
    return { table, roles, facts: kept };
  });
  reading.watcher.progress?.('read', 0.9);

  const nameOf = (text: string) => spellings.get(text) ?? text;
  takeGrowth(placed, nameOf, reading);
  const products = sumUp(
    placed.flatMap(({ facts }) => facts),
    nameOf,
    horizon.names,
    tally,
    reading,
  );
  const { table, roles, facts } = at(placed, 0);
  const costs = roles.all(...PRODUCT_FIELD_NAMES).length
    ? costsBeside(facts, nameOf, horizon.names.length, table, roles, reading)
    : undefined;
  return {
    layout: mapping.layout ?? 'long',
    period_names: horizon.names,
    products,
    period: horizon.length,
    ...(horizon.start_date && { start_date: horizon.start_date }),
    ...(costs && { costs }),
    total: rounded(sum(products.flatMap(({ demand }) => demand))),
    mapping: ofSheets(proposals),
    counts: tally.close(reading),
    notices: reading.notices,
  };
}

export function demandIn(
  sheets: Sheet[],
  names: string[],
  reading: Reading,
  mayBeProducts = false,
) {
  const proposals = chooseSheets(sheets, DEMAND_SHEET, reading).map((sheet) => {
    if (!reading.options.columns && !reading.options.layout && holdsOnlyProducts(sheet))
      refuse("This table holds the products' costs, but no demand.");
    return settled(proposeDemand(sheet, names, reading, mayBeProducts));
  });
  reading.watcher.progress?.('read', 0.4);
  return applyMappings(proposals, names, reading);
}

export async function readDemand(
  source: TableSource,
  options: ReadOptions = {},
): Promise<ReadDemand> {
  const reading = new Reading(options);
  return demandIn(await openSheets(source, reading), options.product_names ?? [], reading);
}
