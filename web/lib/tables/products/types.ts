/** What a table says of products, on its own or beside their demand. */

import type { PlantProduct } from '../../instance.ts';
import type { ProductField } from '../fields.ts';
import type { Mapped } from '../mapping/rows.ts';
import type { Notice } from '../options.ts';
import type { NamedUnit } from './fields.ts';

export type ProductRow = { name: string } & Partial<Pick<PlantProduct, ProductField>>;

export interface ProductsTable extends Partial<Mapped> {
  /** A field is absent where its cell is empty. */
  products: ProductRow[];
  /** For a field, the unit of time that its numbers count in, where the table names one. */
  time_units?: Record<string, NamedUnit>;
  notices: Notice[];
}
