/** Reads the costs that stand in the rows of a table of demand. */

import { at, groupsOf, unique } from '../cells.ts';
import type { Fact } from '../demand/facts.ts';
import { PRODUCT_FIELDS } from '../fields.ts';
import { columnLabel, type Roles, type Table } from '../mapping/table.ts';
import type { Reading } from '../reading.ts';
import { fieldColumns, readFields } from './fields.ts';
import type { ProductRow, ProductsTable } from './types.ts';

/** A cost is one number if all of a product's rows agree, and else a number for each period. */
export function costsBeside(
  facts: Fact[],
  nameOf: (text: string) => string,
  periods: number,
  table: Table,
  roles: Roles,
  reading: Reading,
): ProductsTable | undefined {
  const fields = fieldColumns(PRODUCT_FIELDS, roles);
  // A projected stock may fall below 0, and is then left out like any that varies.
  const values = readFields(
    fields,
    unique(facts.map(({ row }) => row)),
    table.sheet,
    reading,
    true,
  );
  const groups = groupsOf(facts, ({ product }) => nameOf(product.text));
  const products = groups.map(([{ product }]): ProductRow => ({ name: nameOf(product.text) }));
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
