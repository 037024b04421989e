/** One call for whatever a user drops or pastes: demand, products, both, or a saved workbook. */

import { PRODUCT_COLUMNS } from '../fields.ts';
import type { Instance } from '../instance.ts';
import type { Sheet } from './cells.ts';
import { demandIn } from './demand/read.ts';
import { hasPeriods, holdsOnlyProducts } from './demand/sheets.ts';
import { periodNames, productNames } from './merge/horizon.ts';
import { mergeTables, type Merged, type MergeOptions, type Tables } from './merge/merge.ts';
import type { TableOptions } from './options.ts';
import type { PlainTable } from './plain.ts';
import { hasFieldsDown, holdsProducts } from './products/propose.ts';
import { productsIn } from './products/read.ts';
import { ownParts, Reading } from './reading.ts';
import { openSheets, type TableSource } from './source.ts';
import { fieldLabel, NEVER_LATE } from './words.ts';
import { BY_PERIOD } from './workbook/layout.ts';
import { instanceIn, isSavedWorkbook } from './workbook/read.ts';

export interface ImportOptions extends MergeOptions {
  /** Read the source as this alone. Default: all that it holds. */
  kind?: 'demand' | 'products';
}

export interface Imported extends Merged, Tables {
  /** A workbook replaces the whole instance. */
  kind: 'demand' | 'products' | 'both' | 'workbook';
  /** Of all that was read. A saved workbook needs none. */
  mapping?: TableOptions;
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
    ...fields.map((field) => {
      const value = row[field];
      return value === null ? NEVER_LATE : Array.isArray(value) ? BY_PERIOD : (value ?? null);
    }),
  ]);
  return { title: 'Products', table: { head: ['Product', ...fields.map(fieldLabel)], rows } };
}

function savedIn(sheets: Sheet[], reading: Reading): Imported {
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

function tablesIn(
  sheets: Sheet[],
  known: string[],
  kind: ImportOptions['kind'],
  reading: Reading,
): Tables {
  const shown = sheets.filter((sheet) => !sheet.hidden);
  const onlyCosts =
    shown.some(holdsOnlyProducts) &&
    shown.every((sheet) => holdsOnlyProducts(sheet) || !hasPeriods(sheet));
  if (kind ? kind === 'products' : onlyCosts)
    return { products: productsIn(sheets, known, reading) };
  // Costs in columns of the demand's table are read with it, and other tables of costs on their own.
  const apart = kind
    ? []
    : shown.filter(
        (sheet) => holdsOnlyProducts(sheet) || (holdsProducts(sheet) && hasFieldsDown(sheet)),
      );
  const named = !kind && reading.options.products_sheet !== undefined;
  const products =
    named || apart.length
      ? productsIn(named ? sheets : apart, known, reading.beside('products'))
      : undefined;
  const names = [...known, ...(products?.products ?? []).map(({ name }) => name)];
  const read = demandIn(sheets, names, reading, !kind && !products);
  return { demand: read.demand, products: products ?? read.products };
}

function importIn(
  sheets: Sheet[],
  instance: Instance,
  options: ImportOptions,
  reading: Reading,
): Imported {
  if (!options.kind && isSavedWorkbook(sheets)) return savedIn(sheets, reading);
  const { demand, products } = tablesIn(sheets, productNames(instance), options.kind, reading);
  const beside = demand && products?.mapping && { of: { products: ownParts(products.mapping) } };
  return {
    ...mergeTables(instance, { demand, products }, options),
    kind: demand ? (products ? 'both' : 'demand') : 'products',
    demand,
    products,
    mapping: { ...(demand ?? products)?.mapping, ...beside },
    preview: [
      ...(demand ? [demandPreview(demand.period_names, demand.products)] : []),
      ...(products ? [productsPreview(products)] : []),
    ],
  };
}

/** Leaves `instance` as it is. */
export async function importTable(
  source: TableSource,
  instance: Instance,
  options: ImportOptions = {},
): Promise<Imported> {
  const reading = new Reading(options);
  return importIn(await openSheets(source, reading), instance, options, reading);
}
