/** The fields of an instance that fit in a cell of a table. */

import { fieldsOf, PRODUCT_COLUMN_FIELDS, type Field } from '../fields.ts';
import type { PlantProduct } from '../instance.ts';

export type ProductField = Exclude<keyof PlantProduct, 'name' | 'demand' | 'routes'>;

const holdsNumbers = ({ type }: Field) => ['number', 'whole', 'series'].includes(type);

/** Those of the page's grids come first, in their order. */
export const PRODUCT_FIELDS = [
  ...new Set([...PRODUCT_COLUMN_FIELDS, ...fieldsOf('product').filter(holdsNumbers)]),
];
export const PRODUCT_FIELD_NAMES = PRODUCT_FIELDS.map(({ name }) => name as ProductField);
