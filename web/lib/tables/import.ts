/** One call for whatever a user drops or pastes: demand, products, a plant, or a saved workbook. */

import type { Instance, PlantInstance } from '../instance.ts';
import { machinesOf } from '../plant.ts';
import type { Solver } from '../solver.ts';
import { unique } from './cells.ts';
import type { Sheet } from './cells.ts';
import { demandIn } from './demand/read.ts';
import { checkIsDemand, hasPeriods, holdsOnlyProducts } from './demand/sheets.ts';
import { checked } from './mapping/check.ts';
import { hasFieldsDown } from './mapping/turned.ts';
import { periodNames, productNames } from './merge/horizon.ts';
import { putMeanLives } from './merge/mean-lives.ts';
import { mergeTables, type Merged, type MergeOptions, type Tables } from './merge/merge.ts';
import { PLANT_KINDS, refuse, type SideTable, type TableOptions } from './options.ts';
import { plantKindOf, type Known } from './plant/kinds.ts';
import { plantIn, type PlantTable } from './plant/read.ts';
import { demandPreview, plantPreview, productsPreview, type Preview } from './preview.ts';
import { holdsProducts } from './products/propose.ts';
import { productsIn } from './products/read.ts';
import { ownParts, Reading } from './reading.ts';
import { openSheets, type TableSource } from './source.ts';
import { isSavedWorkbook } from './workbook/marker.ts';
import type { SavedPlan } from './workbook/plan.ts';
import { instanceIn } from './workbook/read.ts';

export interface ImportOptions extends MergeOptions {
  /** Read the source as this alone. Default: all that it holds. */
  kind?: 'demand' | SideTable;
  /** Works out a lifetime that a table of machines gives by its mean. */
  solver?: Pick<Solver, 'meanLife'>;
}

export interface Imported<Held = Instance> extends Merged<Held>, Tables {
  /** A workbook replaces the whole instance. A `plant` has neither demand nor products. */
  kind: 'demand' | 'products' | 'both' | 'plant' | 'workbook';
  /** Of all that was read. A saved workbook needs none. */
  mapping?: TableOptions;
  /** What was understood, to show before anything changes. */
  preview: Preview[];
}

/** For the page, which also takes a saved workbook's plan. */
export type ImportedWithPlan = Imported<PlantInstance> & { saved?: SavedPlan };

export const knownIn = (instance: PlantInstance): Known => ({
  products: productNames(instance),
  machines: machinesOf(instance).map(({ name }) => name),
});

/** With the names that a table of machines adds. */
export const withMachines = (known: Known, tables: PlantTable[]): Known => ({
  ...known,
  machines: unique([
    ...known.machines,
    ...tables.flatMap(({ kind, settings }) =>
      kind === 'machines' ? settings.flatMap(({ machine }) => machine ?? []) : [],
    ),
  ]),
});

function savedIn(sheets: Sheet[], reading: Reading): Imported<PlantInstance> {
  const saved = instanceIn(sheets, reading);
  const added = productNames(saved);
  const products = saved.products.map(({ demand }, index) => ({
    name: added[index] ?? '',
    demand,
  }));
  const preview = [demandPreview(periodNames(saved), products)];
  const changes = { missing: [], updated: [], added, unlisted: [] };
  return { kind: 'workbook', instance: saved, notices: reading.notices, preview, ...changes };
}

/** The sheets that describe the plant are read first, and the others are returned. */
function plantTablesIn(sheets: Sheet[], known: Known, reading: Reading): [PlantTable[], Sheet[]] {
  const tables: PlantTable[] = [];
  let rest = sheets;
  for (const kind of PLANT_KINDS) {
    const names = withMachines(known, tables);
    const own = rest.filter((sheet) => !sheet.hidden && plantKindOf(sheet, names) === kind);
    if (own.length)
      tables.push(plantIn(kind, own, names, sheets.length > 1 ? reading.beside(kind) : reading));
    rest = rest.filter((sheet) => !own.includes(sheet));
  }
  return [tables, rest];
}

export function tablesIn(
  all: Sheet[],
  known: Known,
  kind: ImportOptions['kind'],
  reading: Reading,
): Tables {
  if (kind === 'products') return { products: productsIn(all, known.products, reading) };
  if (kind === 'demand') return { demand: demandIn(all, known.products, reading) };
  if (kind) return { plant: [plantIn(kind, all, known, reading)] };
  const [tables, sheets] = plantTablesIn(all, known, reading);
  const plant = tables.length ? tables : undefined;
  const shown = sheets.filter((sheet) => !sheet.hidden);
  const costs = shown.filter(holdsOnlyProducts);
  if (shown.every((sheet) => costs.includes(sheet) || !hasPeriods(sheet)) && (plant ?? costs[0])) {
    return {
      plant,
      products: costs.length ? productsIn(sheets, known.products, reading) : undefined,
    };
  }
  // Costs in columns of the demand's table are read with it, and other tables of costs on their own.
  const apart = shown.filter(
    (sheet) => costs.includes(sheet) || (holdsProducts(sheet) && hasFieldsDown(sheet)),
  );
  const named = reading.options.products_sheet !== undefined;
  const products =
    named || apart.length
      ? productsIn(named ? sheets : apart, known.products, reading.beside('products'))
      : undefined;
  const names = [...known.products, ...(products?.products ?? []).map(({ name }) => name)];
  const demand = demandIn(sheets, names, reading, !products);
  if (!plant && !products) checkIsDemand(demand, reading);
  return { plant, demand, products };
}

/** The demand's mapping, or else the products', with those of the other tables under `of`. */
function mappingOf(
  { demand, products, plant = [] }: Tables,
  { options }: Reading,
  alone: boolean,
): TableOptions {
  const main = demand ?? products ?? (alone ? plant[0] : undefined);
  const sides = [
    { kind: 'products', mapping: products === main ? undefined : products?.mapping },
    ...plant.filter((table) => table !== main),
  ];
  const of = Object.fromEntries(
    sides.flatMap(({ kind, mapping }) => (mapping ? [[kind, ownParts(mapping)]] : [])),
  );
  const { unlisted, align, new_length, heading_units } = options;
  const merging = checked({ unlisted, align, new_length, heading_units });
  return { ...(main?.mapping ?? options), ...merging, ...(Object.keys(of).length > 0 && { of }) };
}

export function importIn(
  sheets: Sheet[],
  instance: PlantInstance,
  options: ImportOptions,
  reading: Reading,
  read?: (known: Known) => Tables,
): Imported<PlantInstance> {
  const kind = options.kind ?? reading.options.kind;
  if (kind === 'log') refuse('A failure log is fitted, and not imported.');
  if (!kind && isSavedWorkbook(sheets)) return savedIn(sheets, reading);
  const known = knownIn(instance);
  const tables = read?.(known) ?? tablesIn(sheets, known, kind, reading);
  const { demand, products = demand?.costs, plant = [] } = tables;
  return {
    ...mergeTables(instance, tables, options),
    ...tables,
    products,
    kind: demand ? (products ? 'both' : 'demand') : products ? 'products' : 'plant',
    mapping: mappingOf(tables, reading, sheets.length === 1 || !!kind),
    preview: [
      ...(demand ? [demandPreview(demand.period_names, demand.products)] : []),
      ...(products ? [productsPreview(products)] : []),
      ...plant.map(plantPreview),
    ],
  };
}

/** Leaves `instance` as it is. The signature for format 1 stands twice, as in `ByFormat`. */
export function importTable(
  source: TableSource,
  instance: Instance,
  options?: ImportOptions,
): Promise<Imported>;
export function importTable(
  source: TableSource,
  instance: PlantInstance,
  options?: ImportOptions,
): Promise<Imported<PlantInstance>>;
export function importTable(
  source: TableSource,
  instance: Instance,
  options?: ImportOptions,
): Promise<Imported>;
export async function importTable(
  source: TableSource,
  instance: PlantInstance,
  options: ImportOptions = {},
): Promise<Imported<PlantInstance>> {
  const reading = new Reading(options);
  const { mean_lives, ...imported } = importIn(
    await openSheets(source, reading),
    instance,
    options,
    reading,
  );
  if (!mean_lives) return imported;
  await putMeanLives(
    imported.instance,
    mean_lives,
    options.solver ?? refuse('A lifetime from a mean life needs the option solver.'),
  );
  return imported;
}
