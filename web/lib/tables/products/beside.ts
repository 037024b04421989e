/** Reads the costs that stand in the rows of a table of demand. */

import { at, groupBy, nameKey } from '../cells.ts';
import type { Entry } from '../demand/facts.ts';
import { columnLabel, type Roles, type Table } from '../mapping/table.ts';
import type { Reading } from '../reading.ts';
import { readFields } from './fields.ts';
import { productFields, type ProductRow, type ProductsTable } from './read.ts';

/** A cost is one number if all of a product's rows agree, and else a number for each period. */
export function costsBeside(
  entries: Entry[],
  periods: number,
  table: Table,
  roles: Roles,
  reading: Reading,
): ProductsTable | undefined {
  const fields = productFields(roles);
  const values = readFields(
    fields,
    [...new Set(entries.map(({ row }) => row))],
    table.sheet,
    reading,
  );
  const groups = [...groupBy(entries, ({ product }) => nameKey(product.text)).values()];
  const products = groups.map(([{ product }]): ProductRow => ({ name: product.text }));
  const read = fields.filter((one) => {
    const found = groups.map((group) => {
      const given = group
        .map(({ row, slot }) => ({ slot, value: values.valueOf(one, row) }))
        .filter(({ value }) => value !== undefined);
      if (given.every(({ value }) => value === given[0]?.value)) return given[0]?.value;
      const bySlot = new Map(given.map(({ slot, value }) => [slot, value]));
      const whole =
        bySlot.size === periods &&
        given.every(({ slot, value }) => value !== null && bySlot.get(slot) === value);
      return whole && one.field.type === 'series'
        ? Array.from({ length: periods }, (_, slot) => bySlot.get(slot))
        : NaN;
    });
    if (found.some(Number.isNaN)) {
      reading.note(
        'left_out',
        `Left out ${columnLabel(one.column)}, which differs between the rows of one product.`,
      );
      return false;
    }
    found.forEach(
      (value, index) =>
        value !== undefined && Object.assign(at(products, index), { [one.field.name]: value }),
    );
    return true;
  });
  return read.length ? { products, time_units: values.time_units, notices: [] } : undefined;
}
