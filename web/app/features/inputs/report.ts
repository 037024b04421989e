/** The inputs as tables, for the printed report. */

import { html } from 'lit';
import { fieldNamed, fieldsIn, PRODUCT_COLUMN_FIELDS } from '../../../lib/fields.ts';
import type { Field, Owner } from '../../../lib/format/table.ts';
import { unitOf, whenEmpty } from '../../common/labels.ts';
import { pathOf, periodNames, productName, valueAt, type Draft } from '../../state/draft.ts';
import { exact } from '../../widgets/format.ts';
import type { Cell, TableModel } from '../../widgets/table/model.ts';
import { printedTable } from '../../widgets/table/table.ts';
import { isSwitchedOn } from './form.ts';
import { distributionName } from './machine.ts';
import { emptyCell } from './products.ts';

type Input = [field: Field, value: Cell | Cell[]];

const isSeries = ([field, value]: Input) => field.type === 'series' && Array.isArray(value);

/** What is given, in the order in which it was. */
const inputsOf = (owner: Owner, object: object) =>
  Object.entries(object).flatMap(([name, value]): Input[] => {
    const field = fieldNamed(owner, name);
    return field ? [[field, value as Input[1]]] : [];
  });

function settingsOf(draft: Draft): Input[] {
  const numbers = fieldsIn('general').filter(({ type }) => type !== 'text');
  return [
    ...numbers.map((field): Input => {
      const value = valueAt(draft, pathOf(field)) ?? field.default ?? whenEmpty(field);
      return [field, (value ?? null) as Input[1]];
    }),
    ...fieldsIn('switches').map((field): Input => [
      field,
      isSwitchedOn(draft, field) ? 'yes' : 'no',
    ]),
  ];
}

function exactTable(title: string, head: string[], rows: Cell[][]): TableModel {
  return { title, head, rows, styles: head.map(() => 'exact') };
}

function machineTable(draft: Draft): TableModel {
  const { lifetime, ...machine } = draft.machine;
  const { distribution, ...parameters } = lifetime;
  const inputs = [
    ...inputsOf('machine', { ...machine, lifetime: distributionName(distribution) }),
    ...inputsOf('lifetime', parameters),
    ...settingsOf(draft),
  ];
  const rows = inputs
    .filter((input) => !isSeries(input))
    .map(([field, value]) => [
      field.label,
      Array.isArray(value)
        ? value.map((item) => (typeof item === 'number' ? exact(item) : item)).join('; ')
        : value,
      unitOf(field, draft),
    ]);
  return { ...exactTable('Machine', ['Input', 'Value', 'Unit'], rows), textColumns: [2] };
}

function inputTables(draft: Draft): TableModel[] {
  const products = draft.products.map((product, index) => ({
    ...product,
    name: productName(draft, index),
  }));
  const costs = products.map((product) => [
    product.name,
    ...PRODUCT_COLUMN_FIELDS.map((field) => {
      const value = Reflect.get(product, field.name) as Input[1] | undefined;
      return Array.isArray(value) ? 'varies' : (value ?? emptyCell(field));
    }),
  ]);
  const seriesRows = (prefix: string, inputs: Input[]) =>
    inputs.filter(isSeries).map(([{ label }, values]) => [prefix + label, values].flat());
  const series = [
    ...seriesRows('', settingsOf(draft)),
    ...seriesRows('Machine: ', inputsOf('machine', draft.machine)),
    ...products.flatMap((product) => seriesRows(`${product.name}: `, inputsOf('product', product))),
  ];
  const labels = PRODUCT_COLUMN_FIELDS.map(({ label }) => label);
  const demand = products.map((product) => [product.name, ...product.demand]);
  return [
    machineTable(draft),
    exactTable('Products', ['Product', ...labels], costs),
    exactTable('Demand', ['Product', ...periodNames(draft)], demand),
    exactTable('Inputs that vary by period', ['Input', ...periodNames(draft)], series),
  ];
}

export const inputReport = (draft: Draft) =>
  html`<div class="report">
    ${inputTables(draft)
      .filter(({ rows }) => rows.length > 0)
      .map(
        (table) =>
          html`<section class="panel">
            <div class="heading"><h2>${table.title}</h2></div>
            ${printedTable(table)}
          </section>`,
      )}
  </div>`;
