/** The inputs as tables, for the printed report. */

import { html } from 'lit';
import { fieldNamed, fieldsIn } from '../../../lib/fields.ts';
import type { Field, Owner } from '../../../lib/format/table.ts';
import { titled } from '../../../lib/plant.ts';
import { unitOf, whenEmpty } from '../../common/labels.ts';
import { shortened } from '../../common/time.ts';
import {
  pathOf,
  periodNames,
  productName,
  valueAt,
  type Draft,
  type DraftMachine,
} from '../../state/draft.ts';
import { componentTitle, machinesOf, machineTitle, serviceTitle } from '../../state/plant.ts';
import { exact } from '../../widgets/format.ts';
import type { Cell, TableModel } from '../../widgets/table/model.ts';
import { printedTable } from '../../widgets/table/printed.ts';
import { isSwitchedOn } from './form.ts';
import { distributionName } from './lifetime.ts';
import { emptyCell, usedOf } from './products.ts';
import { OVERRIDES } from './routes.ts';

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
    ...inputsOf('instance', draft).filter(
      ([{ form }]) => form?.section === 'crews' || form?.section === 'rules',
    ),
  ];
}

function exactTable(title: string, head: string[], rows: Cell[][]): TableModel {
  const shown = rows.map((row) => row.map(shortened));
  return { title, head, rows: shown, styles: head.map(() => 'exact') };
}

/** Everything that holds inputs of the machines: each machine, component and service. */
function ownersOf(draft: Draft): [title: string, inputs: Input[]][] {
  const ofUnit = (title: string, owner: Owner, unit: DraftMachine) => {
    const { lifetime, services = [], components, ...fields } = unit;
    const { distribution, ...parameters } = lifetime ?? {};
    const named = distribution && { lifetime: distributionName(distribution) };
    const inputs = [
      ...inputsOf(owner, { ...fields, ...named }),
      ...inputsOf('lifetime', parameters),
    ];
    return [
      [title, inputs],
      ...services.map((service, at) => [
        `${title}: ${serviceTitle(unit, at)}`,
        inputsOf('service', service),
      ]),
    ] as [string, Input[]][];
  };
  return machinesOf(draft).flatMap((machine, index, all) => {
    const title = all.length > 1 ? machineTitle(draft, index) : 'Machine';
    return [
      ...ofUnit(title, 'machine', machine),
      ...(machine.components ?? []).flatMap((component, at) =>
        ofUnit(`${title}: ${componentTitle(machine, at)}`, 'component', component),
      ),
    ];
  });
}

function valueTable(draft: Draft, title: string, inputs: Input[]): TableModel {
  const rows = inputs
    .filter((input) => !isSeries(input))
    .map(([field, value]) => [
      field.label,
      Array.isArray(value)
        ? value.map((item) => (typeof item === 'number' ? exact(item) : item)).join('; ')
        : value,
      unitOf(field, draft),
    ]);
  return { ...exactTable(title, ['Input', 'Value', 'Unit'], rows), textColumns: [2] };
}

function fieldTable(
  title: string,
  corner: string,
  fields: Field[],
  rows: [string, object][],
  empty: (field: Field) => Cell,
) {
  const cells = rows.map(([name, object]) => [
    name,
    ...fields.map((field) => {
      const value = Reflect.get(object, field.name) as Input[1] | undefined;
      return Array.isArray(value) ? 'varies' : (value ?? empty(field));
    }),
  ]);
  return exactTable(title, [corner, ...fields.map(({ label }) => label)], cells);
}

/** A last column says where each product is made, so that a plain route needs no row. */
function withMachines(table: TableModel, { products }: Draft): TableModel {
  const madeOn = (at: number) =>
    products[at]?.routes?.map(({ machine }) => titled('machine', machine ?? '')).join(', ');
  return {
    ...table,
    head: [...table.head, 'Made on'],
    rows: table.rows.map((row, at) => [...row, madeOn(at) ?? 'any machine']),
    textColumns: [table.head.length],
  };
}

function inputTables(draft: Draft): TableModel[] {
  const products = draft.products.map((product, at) => [productName(draft, at), product] as const);
  const routes = products.flatMap(([name, product]) =>
    (product.routes ?? []).map((route): [string, object] => [
      `${name} on ${titled('machine', route.machine ?? '')}`,
      route,
    ]),
  );
  const owners = ownersOf(draft);
  const settings = settingsOf(draft);
  const seriesRows = (prefix: string, inputs: Input[]) =>
    inputs.filter(isSeries).map(([{ label }, values]) => [prefix + label, values].flat());
  const series = [
    ...seriesRows('', settings),
    ...owners.flatMap(([title, inputs]) => seriesRows(`${title}: `, inputs)),
    ...[...products, ...routes].flatMap(([name, object]) =>
      seriesRows(`${name}: `, inputsOf('product', object)),
    ),
  ];
  const columns = [...fieldsIn('costs'), ...fieldsIn('extras'), ...usedOf(draft, fieldsIn('lots'))];
  const costs = fieldTable(
    'Products',
    'Product',
    columns,
    products.map((entry) => [...entry]),
    emptyCell,
  );
  const overrides = fieldTable('Routes', 'Route', OVERRIDES, routes, () => null);
  const demand = products.map(([name, product]) => [name, ...product.demand]);
  const names = periodNames(draft);
  const byPeriod = (title: string, corner: string, rows: Cell[][]) => ({
    ...exactTable(title, [corner, ...names], rows),
    periods: { columns: names.length },
  });
  const tables =
    owners.length > 1
      ? [...owners, ['Whole plant', settings] as const]
      : owners.map(([title, inputs]) => [title, [...inputs, ...settings]] as [string, Input[]]);
  return [
    ...tables.map(([title, inputs]) => valueTable(draft, title, inputs)),
    routes.length > 0 ? withMachines(costs, draft) : costs,
    {
      ...overrides,
      rows: overrides.rows.filter((row) => row.slice(1).some((cell) => cell !== null)),
    },
    byPeriod('Demand', 'Product', demand),
    byPeriod('Inputs that vary by period', 'Input', series),
  ];
}

/** A table with no more columns than this takes a third of the page's width. */
const FEW_COLUMNS = 3;

export const inputReport = (draft: Draft) =>
  inputTables(draft)
    .filter(({ rows }) => rows.length > 0)
    .map(
      (table) =>
        html`<section class="panel ${table.head.length <= FEW_COLUMNS ? 'narrow' : ''}">
          <div class="heading"><h2>${table.title}</h2></div>
          ${printedTable(table)}
        </section>`,
    );
