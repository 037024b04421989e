/** An instance as the sheets of a workbook. */

import { MACHINE_SERIES, PRODUCT_COLUMNS, PRODUCT_SERIES } from '../../fields.ts';
import type { Instance } from '../../instance.ts';
import { tidy } from '../cells.ts';
import type { PlainCell } from '../plain.ts';
import { fieldLabel, isTotalWord, NEVER_LATE } from '../words.ts';
import type { NamedTable } from '../xlsx/write.ts';
import {
  BY_PERIOD,
  EMPTY_LIST,
  LITERAL,
  INPUTS,
  MARKER,
  SHEETS,
  VERSION,
  type Input,
} from './layout.ts';

function literal(text: string): string {
  return !text || isTotalWord(tidy(text)) || text.startsWith(LITERAL) ? LITERAL + text : text;
}

function cellsOf(value: unknown, type: Input['type']): PlainCell[] {
  if (value === undefined) return [null];
  if (value === null) return [NEVER_LATE];
  if (typeof value === 'boolean') return [value ? 'yes' : 'no'];
  if (!Array.isArray(value))
    return [typeof value === 'string' ? literal(value) : (value as number)];
  if (type === 'series') return [BY_PERIOD];
  return value.length ? (value as number[]) : [EMPTY_LIST];
}

/** A product or period without a name shows its position, as a number and not as text. */
const label = (name: string | undefined, index: number) =>
  name === undefined ? index + 1 : literal(name);

export function instanceSheets(instance: Instance): NamedTable[] {
  const { machine, products, period_names } = instance;
  const owners: Record<Input['owner'], object> = { instance, machine, lifetime: machine.lifetime };
  const periods = (products[0]?.demand ?? []).map((_, index) =>
    label(period_names?.[index], index),
  );
  const seriesRows = <Owner>(
    name: PlainCell,
    owner: Owner,
    fields: readonly (keyof Owner & string)[],
  ) =>
    fields.flatMap((field) => {
      const values = owner[field];
      return Array.isArray(values) ? [[name, fieldLabel(field), ...(values as number[])]] : [];
    });
  return [
    {
      name: SHEETS.inputs,
      head: [MARKER, VERSION],
      rows: INPUTS.map((input) => [
        input.label,
        ...cellsOf(Reflect.get(owners[input.owner], input.field), input.type),
      ]),
    },
    {
      name: SHEETS.products,
      head: ['Product', ...PRODUCT_COLUMNS.map(fieldLabel)],
      rows: products.map((product, index) => [
        label(product.name, index),
        ...PRODUCT_COLUMNS.flatMap((field) => cellsOf(product[field], 'series')),
      ]),
    },
    {
      name: SHEETS.demand,
      head: ['Product', ...periods],
      rows: products.map((product, index) => [label(product.name, index), ...product.demand]),
    },
    {
      name: SHEETS.series,
      head: ['Product', 'Input', ...periods],
      rows: [
        ...seriesRows('Machine', machine, MACHINE_SERIES),
        ...products.flatMap((product, index) =>
          seriesRows(label(product.name, index), product, PRODUCT_SERIES),
        ),
      ],
    },
  ];
}
