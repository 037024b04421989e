/** One call for whatever a user drops or pastes: demand, products, both, or a saved workbook. */

import { PRODUCT_COLUMNS } from '../fields.ts';
import type { Instance } from '../instance.ts';
import { DEMAND_SHEET, demandIn } from './demand/read.ts';
import { periodNames, productNames } from './horizon.ts';
import { mergeTables, type Merged, type MergeOptions, type Tables } from './merge.ts';
import { Reading } from './options.ts';
import type { PlainTable } from './plain.ts';
import { holdsOnlyProducts, holdsProducts, productsIn } from './products.ts';
import { openSheets, type TableSource } from './source.ts';
import { fieldLabel, NEVER_LATE } from './words.ts';
import { instanceIn, isSavedWorkbook } from './workbook/read.ts';

export interface ImportOptions extends MergeOptions {
  /** Read the source as this alone. Default: all that it holds. */
  kind?: 'demand' | 'products';
}

export interface Imported extends Merged, Tables {
  /** A workbook replaces the whole instance. */
  kind: 'demand' | 'products' | 'both' | 'workbook';
  /** What was understood, to show before anything changes. */
  preview: { title: string; table: PlainTable }[];
}

function demandPreview(periods: string[], products: { name: string; demand: number[] }[]) {
  const rows = products.map(({ name, demand }) => [name, ...demand]);
  return { title: 'Demand', table: { head: ['Product', ...periods], rows } };
}

function productsPreview({ products }: NonNullable<Tables['products']>) {
  const fields = PRODUCT_COLUMNS.filter((field) => products.some((row) => field in row));
  const rows = products.map((row) => [
    row.name,
    ...fields.map((field) =>
      row[field] === null ? NEVER_LATE : ((row[field] as number | undefined) ?? null),
    ),
  ]);
  return { title: 'Products', table: { head: ['Product', ...fields.map(fieldLabel)], rows } };
}

/** Leaves `instance` as it is. */
export async function importTable(
  source: TableSource,
  instance: Instance,
  options: ImportOptions = {},
): Promise<Imported> {
  const reading = new Reading(options);
  const sheets = await openSheets(source, reading);
  if (!options.kind && isSavedWorkbook(sheets)) {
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
  const shown = sheets.filter((sheet) => !sheet.hidden);
  const onlyCosts = shown.some(holdsOnlyProducts) && !shown.some(DEMAND_SHEET.fits);
  const wantsDemand = options.kind ? options.kind === 'demand' : !onlyCosts;
  const wantsProducts = options.kind ? options.kind === 'products' : shown.some(holdsProducts);
  const products = wantsProducts
    ? productsIn(sheets, productNames(instance), wantsDemand ? new Reading(options) : reading)
    : undefined;
  const names = [...productNames(instance), ...(products?.products ?? []).map(({ name }) => name)];
  const demand = wantsDemand ? demandIn(sheets, names, reading) : undefined;
  return {
    ...mergeTables(instance, { demand, products }, options),
    kind: demand ? (products ? 'both' : 'demand') : 'products',
    demand,
    products,
    preview: [
      ...(demand ? [demandPreview(demand.period_names, demand.products)] : []),
      ...(products ? [productsPreview(products)] : []),
    ],
  };
}
