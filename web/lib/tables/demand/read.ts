/** Reads demand: proposes a mapping, and sums the table's quantities by product and period. */

import { rounded } from '../../time/units.ts';
import {
  addresses,
  at,
  count,
  distinct,
  groupBy,
  knownNames,
  nameKey,
  quote,
  type Cell,
  type Sheet,
} from '../cells.ts';
import { PRODUCT_FIELD_NAMES } from '../fields.ts';
import { settled } from '../mapping/draft.ts';
import { noteColumns, ofSheets, Tally, type Mapped } from '../mapping/rows.ts';
import { chooseSheets } from '../mapping/sheets.ts';
import { columnLabel, Roles, type Proposal, type Table } from '../mapping/table.ts';
import { isBlank } from '../numbers.ts';
import { PERIOD_ROLES, refuse, type ReadOptions } from '../options.ts';
import { askAboutRepeats, readHorizon } from '../periods/horizon.ts';
import { costsBeside } from '../products/beside.ts';
import { checkProductCount, type ProductsTable } from '../products/read.ts';
import { Reading } from '../reading.ts';
import { openSheets, type TableSource } from '../source.ts';
import { factsIn, type Entry, type Fact } from './facts.ts';
import { proposeDemand } from './propose.ts';
import { noteEmptyCells, quantitiesOf, settleNegatives } from './quantities.ts';
import { DEMAND_SHEET, holdsOnlyProducts } from './sheets.ts';
import type { DemandTable } from './types.ts';

export type ReadDemand = DemandTable & Mapped & { total: number };

/** A spreadsheet drops the zeros before a number, so that one product may stand in two spellings. */
function noteLostZeros(names: Cell[], reading: Reading): void {
  for (const [one, other] of groupBy(names, ({ text }) =>
    text.replace(/^0+(?=\d+$)/, ''),
  ).values()) {
    if (other)
      reading.note(
        'leading_zeros',
        `${quote(one.text)} and ${quote(other.text)} are read as two products.`,
      );
  }
}

function sumUp(
  entries: Entry[],
  periods: string[],
  tally: Tally,
  reading: Reading,
): DemandTable['products'] {
  const { repeats, negatives } = reading.options;
  const names = distinct(entries.map(({ product }) => product));
  noteLostZeros([...names.values()], reading);
  const sums = new Map(
    [...names.keys()].map((key) => [
      key,
      new Map<number, { sum: number; below?: Cell; row: Cell[] }>(),
    ]),
  );
  const repeated = new Map<Cell[], Cell>();
  for (const { product, slot, value, quantity, row } of entries) {
    const own = sums.get(nameKey(product.text));
    const earlier = own?.get(slot);
    if (earlier && earlier.row !== row) repeated.set(row, quantity);
    if (earlier && repeats === 'first') continue;
    const before = repeats === 'last' ? undefined : earlier;
    const sum = (before?.sum ?? 0) + (negatives === 'skip' ? Math.max(value, 0) : value);
    own?.set(slot, { sum, row, below: value < 0 ? quantity : before?.below });
  }
  tally.summed = repeated.size;
  if (repeated.size) {
    const rows = count(repeated.size, 'row');
    const done =
      repeats === 'first' || repeats === 'last'
        ? `Took the ${repeats} alone where ${rows} had`
        : `Added ${rows} to an earlier one of`;
    reading.note(
      'repeated_pairs',
      `${done} the same product and period (${addresses([...repeated.values()])}).`,
    );
  }
  const returns = entries.flatMap(({ value, quantity }) => (value < 0 ? quantity : []));
  if (returns.length) {
    const done = negatives === 'skip' ? 'Left out' : 'Subtracted, as returns,';
    reading.note(
      'returns',
      `${done} ${count(returns.length, 'number')} below 0 (${addresses(returns)}).`,
    );
  }
  const absent = [...sums.values()].reduce(
    (rest, own) => rest - own.size,
    names.size * new Set(entries.map(({ slot }) => slot)).size,
  );
  if (absent)
    reading.note(
      'absent_pairs',
      `No row for ${count(absent, 'pair')} of product and period; the demand there is 0.`,
    );
  return [...names].map(([key, { text: name }]) => {
    const demand = periods.map((_, slot) => rounded(sums.get(key)?.get(slot)?.sum ?? 0));
    const slot = demand.findIndex((value) => value < 0);
    const cause = sums.get(key)?.get(slot)?.below;
    if (cause)
      settleNegatives(demand, cause, `${quote(name)} in ${quote(at(periods, slot))}`, reading);
    return { name, demand };
  });
}

/** Each fact's quantity, less its deduction, in single units. */
function demandOf(facts: Fact[], { sheet }: Table, roles: Roles, reading: Reading): number[] {
  const { multiply = 1, negatives } = reading.options;
  const [unit, deduction] = [roles.one('unit'), roles.one('deduction')];
  if (deduction && roles.all('quantity').length > 1)
    refuse(`${columnLabel(deduction)} can be taken off one column of demand, but not off several.`);
  if (multiply !== 1)
    reading.note('multiply', `Multiplied every quantity by ${multiply.toLocaleString('en')}.`);
  const less = deduction
    ? facts.map((fact) => ({ ...fact, quantity: at(fact.row, deduction.index) }))
    : [];
  const values = quantitiesOf([...facts, ...less], sheet, unit, reading);
  const sign = negatives === 'flip' ? -1 : 1;
  return facts.map(
    (_, index) =>
      multiply * (sign * at(values, index) - Math.abs(values[facts.length + index] ?? 0)),
  );
}

/** The last step, from the sheets and their mappings to the demand and the costs beside it. */
function applyMappings(
  proposals: Proposal[],
  names: string[],
  reading: Reading,
): { demand: ReadDemand; products?: ProductsTable } {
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
        );
    }
    return { table, roles, ...factsIn(table, mapping, roles, knownNames(names), tally, reading) };
  });
  reading.watcher.progress?.('read', 0.6);
  const { mapping } = at(proposals, 0);
  const all = sheets.flatMap(({ facts }) => facts);
  if (!all.length) refuse('The table holds no demand.');
  checkProductCount(distinct(all.map(({ product }) => product)).size);
  const labels = [...new Set(all.map(({ period }) => period))];
  const { inOrder, unit } = at(sheets, 0);
  const horizon = readHorizon(
    { labels, inOrder: inOrder && sheets.length === 1, unit, rounds: mapping.repeats === 'later' },
    reading,
  );
  const slots = new Map(labels.map((label, index) => [label, horizon.slots[index]]));
  const entries = sheets.map(({ table, roles, facts }) => {
    const kept = facts.filter(({ period }) => slots.get(period) !== undefined);
    const used = new Set(kept.map(({ row }) => row));
    for (const row of new Set(facts.map((fact) => fact.row)))
      if (!used.has(row)) tally.leaveOut(row, 'not a period');
    const values = demandOf(kept, table, roles, reading);
    return kept.map((fact, index) =>
      Object.assign(fact, { slot: slots.get(fact.period) ?? 0, value: at(values, index) }),
    );
  });
  reading.watcher.progress?.('read', 0.9);
  const flat = entries.flat();
  noteEmptyCells(
    flat.flatMap(({ quantity }) => (isBlank(quantity) ? quantity : [])),
    reading,
  );
  const products = sumUp(flat, horizon.names, tally, reading);
  const { table, roles } = at(sheets, 0);
  const costs = roles.all(...PRODUCT_FIELD_NAMES).length
    ? costsBeside(at(entries, 0), horizon.names.length, table, roles, reading)
    : undefined;
  const demand = {
    layout: mapping.layout ?? 'long',
    period_names: horizon.names,
    products,
    period: horizon.length,
    total: rounded(products.flatMap((product) => product.demand).reduce((a, b) => a + b, 0)),
    mapping: ofSheets(proposals),
    counts: tally.close(reading),
    notices: reading.notices,
  };
  return { demand, products: costs };
}

export function demandIn(sheets: Sheet[], names: string[], reading: Reading, withCosts = false) {
  const proposals = chooseSheets(sheets, DEMAND_SHEET, reading).map((sheet) => {
    if (!reading.options.columns && !reading.options.layout && holdsOnlyProducts(sheet))
      refuse("This table holds the products' costs, but no demand.");
    return settled(proposeDemand(sheet, names, reading, withCosts));
  });
  reading.watcher.progress?.('read', 0.4);
  return applyMappings(proposals, names, reading);
}

export async function readDemand(
  source: TableSource,
  options: ReadOptions = {},
): Promise<ReadDemand> {
  const reading = new Reading(options);
  return demandIn(await openSheets(source, reading), options.product_names ?? [], reading).demand;
}
