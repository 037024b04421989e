/** Puts tables of demand and products into an instance. */

import { InputError, type Issue } from '../../errors.ts';
import type { Instance, PlantInstance, PlantProduct } from '../../instance.ts';
import { at, listOf, nameKey, quote } from '../cells.ts';
import type { DemandTable } from '../demand/types.ts';
import { moveToHorizon, ownNames, periodNames, productNames, putPeriods } from './horizon.ts';
import { ask, refuse, type Notice, type CallOptions, type TableOptions } from '../options.ts';
import { Reading } from '../reading.ts';
import type { ProductsTable } from '../products/types.ts';
import { fieldLabel } from '../words.ts';
import { meaningOf } from '../mapping/lexicon.ts';
import { lowestFormat } from '../../stored/lowest.ts';
import type { PlantTable } from '../plant/read.ts';
import { putPlant, type MeanLife } from './plant.ts';
import { followPeriod, unitFactor, type NewLength } from './time.ts';
import { fieldNamed } from '../../fields.ts';
import { PRODUCT_FIELDS, PRODUCT_FIELD_NAMES } from '../fields.ts';
import { rounded } from '../../time/units.ts';
import { spellingsOf } from '../spellings.ts';

export interface Tables {
  demand?: DemandTable;
  products?: ProductsTable;
  /** Machines, services, routes and calendars. */
  plant?: PlantTable[];
}

export interface MergeOptions extends CallOptions {
  /** Add a new product or machine without its required fields, and list them in `missing`, instead of refusing. */
  allow_missing?: boolean;
}

export interface Merged<Held = Instance> {
  /** A new object. It lacks the fields that `missing` lists. */
  instance: Held;
  /** The tables' notices, and those of the merge. */
  notices: Notice[];
  missing: Issue[];
  /** Names of products. `unlisted` are the instance's that the demand table does not have. */
  updated: string[];
  added: string[];
  unlisted: string[];
  /** If the table's periods have another length than the instance's had. */
  new_length?: NewLength;
  /** Lifetimes that still lack their scale, which `solver.meanLife` gives. */
  mean_lives?: MeanLife[];
}

const REQUIRED_COSTS = PRODUCT_FIELD_NAMES.filter((name) => fieldNamed('product', name)?.required);

/** The tables with each product's name as the instance, or else the first table, spells it. */
function respelled({ demand, products, plant }: Tables, known: string[], reading: Reading): Tables {
  const lists = [
    known,
    ...[products, demand].map((table) => table?.products.map(({ name }) => name) ?? []),
  ];
  const spellings = spellingsOf(lists.flat(), reading, lists);
  const renamed = <Table extends { products: { name: string }[] }>(table?: Table) =>
    table && {
      ...table,
      products: table.products.map((one) => ({ ...one, name: spellings.get(one.name) })),
    };
  // A caller may have taken products out of the demand, and their costs must not bring them back.
  const listed = new Set(demand?.products.map(({ name }) => name));
  const costs = demand?.costs && {
    ...demand.costs,
    products: demand.costs.products.filter(({ name }) => listed.has(name)),
  };
  return {
    demand: renamed(demand && { ...demand, costs: renamed(costs) }),
    products: renamed(products),
    plant,
  };
}

/** The product of this name; a new one, with no costs yet, if there is none. */
function productNamed(instance: PlantInstance, name: string): PlantProduct {
  const names = productNames(instance);
  const matches = names.flatMap((other, index) => (nameKey(other) === nameKey(name) ? index : []));
  if (matches.length > 1) {
    refuse(
      `${quote(name)} matches more than one of the instance's products. Give them different names.`,
    );
  }
  if (matches.length) return at(instance.products, at(matches, 0));
  const product = { name } as PlantProduct;
  instance.products.push(product);
  return product;
}

function missingCosts(instance: PlantInstance, added: PlantProduct[]): Issue[] {
  return added.flatMap((product) =>
    REQUIRED_COSTS.filter((field) => product[field] === undefined).map((field) => ({
      path: `/products/${instance.products.indexOf(product)}/${field}`,
      message: `The new product ${quote(product.name ?? '')} has no ${fieldLabel(field).toLowerCase()}.`,
    })),
  );
}

function refuseNewProducts(added: PlantProduct[], known: string[]): void {
  const hint = known.length ? ` The instance has ${listOf(known)}.` : '';
  const lacking = added.filter((product) =>
    REQUIRED_COSTS.some((field) => product[field] === undefined),
  );
  if (!lacking.length) return;
  const names = lacking.map((product) => quote(product.name ?? '')).join(', ');
  const message =
    `Not in the instance: ${names}.${hint} ` +
    'A new product needs its holding cost and its setup cost, from a table of products.';
  throw new InputError([{ path: '', message }]);
}

/** A lone product that the table calls "Demand" is the instance's lone product. */
function productFinder(
  instance: PlantInstance,
  { demand, products }: Tables,
): (name: string) => PlantProduct {
  const names = new Set(
    [...(demand?.products ?? []), ...(products?.products ?? [])].map(({ name }) => nameKey(name)),
  );
  const [only, other] = instance.products;
  const isPlain = (name: string) =>
    meaningOf(name).only('quantity', 'amount', 'ordered', 'actual', 'planned');
  return (name) => {
    const [priced, second] = products?.products ?? [];
    if (demand?.products.length !== 1 || !isPlain(name) || other)
      return productNamed(instance, name);
    if (priced && !second && names.size > 1) return productNamed(instance, priced.name);
    return names.size === 1 && only ? only : productNamed(instance, name);
  };
}

function putCosts(
  instance: PlantInstance,
  table: ProductsTable,
  find: (name: string) => PlantProduct,
  reading: Reading,
): PlantProduct[] {
  const factors = PRODUCT_FIELDS.map(
    (field) =>
      [field.name, unitFactor(field, table.time_units?.[field.name], instance, reading)] as const,
  );
  return table.products.map(({ name, ...fields }) => {
    const product = find(name);
    for (const [field, factor] of factors) {
      const value: unknown = Reflect.get(fields, field);
      if (value === undefined) continue;
      if (Array.isArray(Reflect.get(product, field)) && !Array.isArray(value)) {
        reading.note(
          'series_replaced',
          `${fieldLabel(field)} of ${quote(name)} varied by period, and is now one value.`,
        );
      }
      const scaled = (one: unknown) => (typeof one === 'number' ? rounded(one * factor) : one);
      Reflect.set(product, field, Array.isArray(value) ? value.map(scaled) : scaled(value));
    }
    return product;
  });
}

function settleUnlisted(
  names: string[],
  plain: boolean,
  reading: Reading,
): TableOptions['unlisted'] {
  const what = `The table has no demand for ${listOf(names)}`;
  const answer =
    reading.options.unlisted ??
    (plain
      ? 'keep'
      : ask('unlisted', `${what}.`, [
          ['remove', 'Remove such products'],
          ['zero', 'Keep them, with no demand'],
          ['keep', 'Keep them with their demand, and 0 in new periods'],
        ]));
  const done = { keep: 'the earlier demand stays', zero: 'it is now 0', remove: 'removed' };
  reading.note('unlisted', `${what}; ${done[answer]}.`);
  return answer;
}

/** The core will refuse it, but can name only a place in the instance. */
function noteFraction({ products, period_names }: DemandTable, reading: Reading): void {
  const isFraction = (value: number) => !Number.isInteger(value);
  const product = products.find(({ demand }) => demand.some(isFraction));
  if (!product) return;
  const period = product.demand.findIndex(isFraction);
  const what = `The demand of ${quote(product.name)} in ${quote(at(period_names, period))}`;
  reading.note(
    'fraction',
    `${what} is ${product.demand[period]}, but the instance counts whole units.`,
  );
}

/** The signature for format 1 stands twice, as in `ByFormat`. */
export function mergeTables(original: Instance, tables: Tables, options?: MergeOptions): Merged;
export function mergeTables(
  original: PlantInstance,
  tables: Tables,
  options?: MergeOptions,
): Merged<PlantInstance>;
export function mergeTables(original: Instance, tables: Tables, options?: MergeOptions): Merged;
export function mergeTables(
  original: PlantInstance,
  tables: Tables,
  options: MergeOptions = {},
): Merged<PlantInstance> {
  const reading = new Reading(options);
  const { demand, products, plant = [] } = respelled(tables, productNames(original), reading);
  const instance = structuredClone(original);
  const old = [...instance.products];
  const known = productNames(instance);
  const before = periodNames(instance);
  const after = demand?.period_names ?? before;
  // The table's own costs are for the table's periods, so they come in after the change of length.
  const new_length = demand?.period && followPeriod(instance, demand.period, reading);
  const find = productFinder(instance, { demand, products });
  const priced = [demand?.costs, products].flatMap((table) =>
    table ? putCosts(instance, table, find, reading) : [],
  );
  const demands = new Map(
    demand?.products.map(({ name, demand: values }) => [find(name), [...values]]),
  );
  const added = instance.products.slice(old.length);
  if (!options.allow_missing) refuseNewProducts(added, known);
  const namesOf = (some: PlantProduct[]) =>
    some.map((product) => product.name ?? at(known, old.indexOf(product)));

  const unlisted = demand ? old.filter((product) => !demands.has(product)) : [];
  if (demand) {
    const named = ownNames(original) !== undefined;
    const samePeriods =
      !new_length &&
      before.length === after.length &&
      (!named || before.map(nameKey).join() === after.map(nameKey).join());
    const plain = samePeriods && unlisted.length < old.length && !added.length;
    const fate = unlisted.length ? settleUnlisted(namesOf(unlisted), plain, reading) : undefined;
    if (fate === 'remove') {
      // A product without a name goes by its position, which is about to change.
      old.forEach((product, index) => (product.name ??= known[index]));
      instance.products = instance.products.filter((product) => !unlisted.includes(product));
    }
    const moved =
      fate === 'keep' && named ? namesOf(unlisted).map((name) => `Demand of ${name}`) : [];
    const origins = moveToHorizon(
      instance,
      { before, after, named, resized: !!new_length },
      moved,
      reading,
    );
    for (const product of unlisted) {
      const earlier = fate === 'keep' && Array.isArray(product.demand) ? product.demand : [];
      product.demand = origins.map((origin) => earlier[origin] ?? 0);
    }
    for (const [product, values] of demands) product.demand = values;
    putPeriods(instance, demand, named && samePeriods);
  }

  if (tables.demand && instance.whole_units !== false) noteFraction(tables.demand, reading);
  const idle = added.filter((product) => !demands.has(product));
  for (const product of idle) product.demand = after.map(() => 0);
  if (idle.length) reading.note('no_demand', `Added ${listOf(namesOf(idle))} with no demand.`);
  const neverLate = added.filter((product) => product.backorder_cost === undefined);
  if (neverLate.length) {
    reading.note(
      'never_late',
      `With no backorder cost, ${listOf(namesOf(neverLate))} may never be late.`,
    );
  }
  const { missing = [], mean_lives = [] } = plant.length ? putPlant(instance, plant, reading) : {};
  if (missing.length && !options.allow_missing) refuse(missing.map(({ message }) => message));
  if (instance.format === 1 && lowestFormat(instance) > 1) instance.format = 2;
  return {
    instance,
    notices: [demand, products, ...plant, reading].flatMap((table) => table?.notices ?? []),
    missing: [...missingCosts(instance, added), ...missing],
    ...(mean_lives.length > 0 && { mean_lives }),
    updated: namesOf(old.filter((product) => demands.has(product) || priced.includes(product))),
    added: namesOf(added),
    unlisted: namesOf(unlisted),
    ...(new_length && { new_length }),
  };
}
