/** What was understood of a table, as tables to show before anything changes. */

import { groupsOf, unique } from './cells.ts';
import { PRODUCT_FIELD_NAMES } from './fields.ts';
import type { PlainCell, PlainTable } from './plain.ts';
import { PLANT_KEYS } from './plant/kinds.ts';
import type { PlantTable, Setting } from './plant/read.ts';
import type { ProductsTable } from './products/types.ts';
import { fieldLabel, NEVER_LATE } from './words.ts';
import { BY_PERIOD } from './workbook/layout.ts';

export interface Preview {
  title: string;
  table: PlainTable;
}

export function demandPreview(
  periods: string[],
  products: { name: string; demand: number[] }[],
): Preview {
  const rows = products.map(({ name, demand }) => [name, ...demand]);
  return { title: 'Demand', table: { head: ['Product', ...periods], rows } };
}

export function productsPreview({ products }: ProductsTable): Preview {
  const fields = PRODUCT_FIELD_NAMES.filter((field) => products.some((row) => field in row));
  const rows = products.map((row) => [
    row.name,
    ...fields.map((field) => {
      const value = row[field];
      return value === null ? NEVER_LATE : Array.isArray(value) ? BY_PERIOD : (value ?? null);
    }),
  ]);
  return { title: 'Products', table: { head: ['Product', ...fields.map(fieldLabel)], rows } };
}

/** A calendar has a row for each input and its periods across; the others have their fields across. */
export function plantPreview({ kind, settings }: PlantTable): Preview {
  const keys = PLANT_KEYS[kind].filter((key) => settings.some((one) => one[key] !== undefined));
  const titleOf = ({ field, time_unit }: Setting) =>
    field ? fieldLabel(field) + (time_unit ? ` (${time_unit.unit})` : '') : '';
  const labelsOf = (one: Setting) => [
    ...keys.map((key) => one[key] ?? ''),
    ...(kind === 'calendar' ? [titleOf(one)] : []),
  ];
  const columnOf = (one: Setting) => one.period ?? titleOf(one);
  const columns = unique(settings.map(columnOf)).filter(Boolean);
  const rows = groupsOf(settings, (one) => labelsOf(one).join('\n')).map((own) => {
    const values = new Map(
      own.map((one): [string, PlainCell] => [
        columnOf(one),
        Array.isArray(one.value) ? one.value.join('; ') : (one.value ?? null),
      ]),
    );
    return [...labelsOf(own[0]), ...columns.map((column) => values.get(column) ?? null)];
  });
  return {
    title: fieldLabel(kind),
    table: {
      head: [...keys.map(fieldLabel), ...(kind === 'calendar' ? ['Input'] : []), ...columns],
      rows,
    },
  };
}
