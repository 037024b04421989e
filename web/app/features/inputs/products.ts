/** The products: names, costs, and what is rarely needed. */

import { html, nothing } from 'lit';
import { fieldAt, fieldsIn, MAX_PRODUCTS, runsByPeriod } from '../../../lib/fields.ts';
import type { Field } from '../../../lib/format/table.ts';
import {
  folded,
  gridFaults,
  inputAt,
  periodGrid,
  seriesRow,
  setVarying,
  storeGrid,
  symbolOf,
  type StoreGrid,
} from '../../common/fields.ts';
import { unitOf, whenEmpty } from '../../common/labels.ts';
import { pathOf, productName, productNames, valueAt, type Draft } from '../../state/draft.ts';
import { addProduct, copyProduct, removeProduct } from '../../state/products.ts';
import type { Store } from '../../state/store.ts';
import { button, checkbox, select } from '../../widgets/pieces.ts';
import type { GridCell } from '../../widgets/table/grid-model.ts';
import { focusGridCell } from '../../widgets/table/grid.ts';
import { widthFor } from '../../widgets/table/windowed.ts';
import { TEXT } from '../../widgets/typed.ts';

const COSTS = fieldsIn('costs');
const EXTRAS = fieldsIn('extras');
const LOT_RULES = fieldsIn('lots');
const SERIES = [...COSTS, ...EXTRAS, ...LOT_RULES].filter(runsByPeriod);

/** Those of the fields that some product has. */
export const usedOf = ({ products }: Draft, fields: Field[]) =>
  fields.filter(({ name }) => products.some((product) => name in product));

const productPath = (field: Field, product: number) => pathOf(field, `/products/${product}`);

export const emptyCell = (field: Field) =>
  whenEmpty(field) ?? (field.required ? 'missing' : 'none');

const namesOf = ({ instance }: Store) => productNames(instance);

const issuesWhere = (store: Store, isHere: (path: string) => boolean) =>
  store.solving.issues.filter(({ path }) => isHere(path));

const isAmong = (fields: Field[], path: string) =>
  !path.includes('/routes/') && fields.some((field) => field === fieldAt(path));
const isOnePeriod = (path: string) => /^\/products\/\d+\/\w+\/\d+$/.test(path);
const isCellOf = (fields: Field[], path: string) => isAmong(fields, path) && !isOnePeriod(path);
const isInCostGrid = (path: string) =>
  /^\/products(\/\d+(\/name)?)?$/.test(path) || isCellOf(COSTS, path);

function valueCell(store: Store, product: number, field: Field): GridCell {
  const input = inputAt(store, productPath(field, product));
  const label = `${field.label}, ${productName(store.instance, product)}`;
  return Array.isArray(input.value)
    ? { input: { ...input, label, value: 'varies', readonly: true } }
    : { input: { ...input, label, placeholder: emptyCell(field) } };
}

const glossary = (store: Store, fields: Field[]) =>
  html`<ul class="help glossary">
    ${fields.map(
      (field) =>
        html`<li>
          ${symbolOf(field)} <b>${field.label}</b>, ${unitOf(field, store.instance)}. ${field.help}
        </li>`,
    )}
  </ul>`;

function rowButton(store: Store, row: number, removes: boolean): GridCell {
  const count = store.instance.products.length;
  const label = `${removes ? 'Remove' : 'Copy'} ${productName(store.instance, row)}`;
  const run = (event: Event) => {
    (removes ? removeProduct : copyProduct)(store, row);
    if (!removes) focusGridCell(event.target, 'products', row + 1, 0);
    else if (row === count - 1) focusGridCell(event.target, 'products', row - 1, 0);
  };
  const disabled = count === (removes ? 1 : MAX_PRODUCTS);
  return { button: { label, icon: removes ? 'remove' : 'copy', look: 'icon', disabled, run } };
}

function costGrid(store: Store): StoreGrid {
  const actions = store.isLocked('/products') ? [] : ['Copy', 'Remove'];
  return {
    id: 'products',
    label: 'Product costs',
    head: [
      'Product',
      ...COSTS.map((field) => field.label),
      ...actions.map((action) => html`<span class="unseen">${action}</span>`),
    ],
    rows: store.instance.products.length,
    firstWidth: widthFor(namesOf(store), 76, 130),
    columnWidth: 68,
    cell(row, column) {
      const field = COSTS[column - 1];
      if (field) return valueCell(store, row, field);
      if (column > 0) return rowButton(store, row, column > COSTS.length + 1);
      const name = inputAt(store, `/products/${row}/name`, TEXT);
      return { input: { ...name, label: `Name of product ${row + 1}`, placeholder: `${row + 1}` } };
    },
  };
}

interface Fold {
  id: string;
  title: string;
  label: string;
  fields: Field[];
  isUsed?: boolean;
}

function foldedGrid(store: Store, { id, title, label, fields, isUsed }: Fold) {
  const issues = issuesWhere(store, (path) => isCellOf(fields, path));
  const names = namesOf(store);
  const grid = storeGrid(store, {
    id,
    label,
    head: ['Product', ...fields.map((field) => field.label)],
    rows: names.length,
    firstWidth: widthFor(names, 76, 130),
    columnWidth: 90,
    cell(row, column) {
      const field = fields[column - 1];
      return field ? valueCell(store, row, field) : { text: names[row] ?? '' };
    },
  });
  const content = html`${grid}${gridFaults(store, issues)}${glossary(store, fields)}`;
  return folded(title, issues.length > 0, content, isUsed);
}

const extraInputs = (store: Store) =>
  foldedGrid(store, {
    id: 'product-extras',
    title: 'Opening stock, capacity use, setup times',
    label: 'Stock, capacity use and setup times',
    fields: EXTRAS,
  });

const lotRuleInputs = (store: Store) =>
  foldedGrid(store, {
    id: 'product-rules',
    title: 'Safety stock, opening backlog, lot sizes',
    label: 'Safety stock, opening backlog and lot sizes',
    fields: LOT_RULES,
    isUsed: usedOf(store.instance, LOT_RULES).length > 0,
  });

function varyingInputs(store: Store) {
  const issues = issuesWhere(store, (path) => isAmong(SERIES, path) && isOnePeriod(path));
  const names = namesOf(store);
  const chosen = Math.min(store.screen.product, names.length - 1);
  const varies = (product: number, field: Field) =>
    Array.isArray(valueAt(store.work.draft, productPath(field, product)));
  const rows = names.flatMap((name, index) =>
    SERIES.filter((field) => varies(index, field)).map((field) =>
      seriesRow(store, `${name}: ${field.label}`, productPath(field, index)),
    ),
  );
  const inUse = usedOf(store.instance, LOT_RULES);
  const offered = SERIES.filter((field) => !LOT_RULES.includes(field) || inUse.includes(field));
  const grid = { id: 'varying-costs', label: 'Costs by period', corner: 'Cost' };
  return folded(
    'Costs that vary by period',
    issues.length > 0,
    html`<div class="switches">
        <label for="varying-product">Product</label>
        ${select({
          id: 'varying-product',
          value: String(chosen),
          options: names.map((name, index) => [String(index), name]),
          set: (index) => store.setScreen({ product: Number(index) }),
        })}
      </div>
      <div class="switches">
        ${offered.map((field) => {
          const path = productPath(field, chosen);
          const set = (on: boolean) => setVarying(store, path, on);
          return checkbox(field.label, varies(chosen, field), set, store.isLocked(path));
        })}
      </div>
      ${rows.length > 0 ? periodGrid(store, grid, rows) : nothing} ${gridFaults(store, issues)}`,
    inUse.some((field) => names.some((_, product) => varies(product, field))),
  );
}

export function addProductButton(store: Store) {
  const count = store.instance.products.length;
  if (store.isLocked('/products')) return nothing;
  return button({
    label: 'Add product',
    icon: 'add',
    look: 'quiet',
    disabled: count >= MAX_PRODUCTS,
    run(event) {
      addProduct(store);
      focusGridCell(event.target, 'products', count, 0);
    },
  });
}

export const productInputs = (store: Store) =>
  html`${storeGrid(store, costGrid(store))} ${gridFaults(store, issuesWhere(store, isInCostGrid))}
  ${glossary(store, COSTS)} ${extraInputs(store)} ${lotRuleInputs(store)} ${varyingInputs(store)}`;
