/** What can be made where, and what differs from one machine to the next. */

import { html, nothing } from 'lit';
import { fieldsOf, runsByPeriod } from '../../../lib/fields.ts';
import type { Field } from '../../../lib/format/table.ts';
import {
  folded,
  gridFaults,
  periodGrid,
  playable,
  seriesRow,
  storeGrid,
} from '../../common/fields.ts';
import { periodCount, productName, productNames, valueAt } from '../../state/draft.ts';
import { machinesOf, machineTitle, machineTitles, routeIndex } from '../../state/plant.ts';
import {
  dropStrayRoutes,
  hasOverrides,
  hasStrayRoutes,
  setOverride,
  toggleRoute,
} from '../../state/routes.ts';
import type { Store } from '../../state/store.ts';
import { button, checkbox, select } from '../../widgets/pieces.ts';
import type { GridCell } from '../../widgets/table/grid-model.ts';
import { headingWidth } from '../../widgets/table/headings.ts';
import { widthFor } from '../../widgets/table/windowed.ts';
import { NUMBER } from '../../widgets/typed.ts';
import { emptyCell } from './products.ts';

export const OVERRIDES = fieldsOf('product').filter((field) => field.by_route);
const SERIES = OVERRIDES.filter(runsByPeriod);

export const hasRoutes = ({ work: { draft } }: Store) =>
  machinesOf(draft).length > 1 || draft.products.some(({ routes }) => routes);

interface Route {
  product: number;
  machine: number;
  path: string;
}

const isOverride = (path: string) => /\/routes\/\d+\/(?!machine$)/.test(path);

function routeGrid(store: Store) {
  const { draft } = store.work;
  const [products, machines] = [productNames(draft), machineTitles(draft)];
  return storeGrid(store, {
    id: 'routes',
    label: 'What is made where',
    head: ['Product', ...machines],
    rows: products.length,
    firstWidth: widthFor(products, 76, 130),
    columnWidth: Math.max(60, headingWidth(machines, 110)),
    cell(product, column) {
      if (column === 0) return { text: products[product] ?? '' };
      const index = routeIndex(draft, product, column - 1);
      const route = draft.products[product]?.routes?.[index];
      const allowed = route && hasOverrides(route) ? 'differs' : 'yes';
      const label = index < 0 ? 'no' : allowed;
      return {
        button: {
          label,
          name: `${products[product]} on ${machines[column - 1]}: ${label}`,
          icon: index < 0 ? undefined : 'check',
          look: 'quiet',
          pressed: index >= 0,
          disabled: store.isLocked(`/products/${product}/routes`),
          run: () => toggleRoute(store, product, column - 1),
        },
      };
    },
  });
}

function overrideCell(store: Store, { product, machine, path }: Route, field: Field): GridCell {
  const { draft } = store.work;
  const at = `${path}/${field.name}`;
  const [value, usual] = [at, `/products/${product}/${field.name}`].map((one) =>
    valueAt(draft, one),
  );
  const varies = Array.isArray(value);
  return {
    input: {
      ...playable(store, at),
      path: at,
      codec: NUMBER,
      label: `${field.label}, ${productName(draft, product)} on ${machineTitle(draft, machine)}`,
      value: varies ? 'varies' : value,
      placeholder: Array.isArray(usual) ? 'varies' : NUMBER.write(usual) || emptyCell(field),
      readonly: varies || store.isLocked(at),
      invalid: store.issuesAt(at).length > 0,
      set: (next) => setOverride(store, product, machine, field.name, next),
    },
  };
}

function varyingOverrides(store: Store, routes: Route[], names: string[]) {
  const { draft } = store.work;
  const index = Math.min(store.screen.route, routes.length - 1);
  const chosen = routes[index];
  if (!chosen) return nothing;
  const valueOf = ({ path }: Route, { name }: Field) => valueAt(draft, `${path}/${name}`);
  const toggle = (field: Field) => {
    const value = valueOf(chosen, field);
    const start = value ?? valueAt(draft, `/products/${chosen.product}/${field.name}`) ?? 0;
    const list = Array.isArray(start)
      ? (start as unknown[])
      : Array<unknown>(periodCount(draft)).fill(start);
    const set = (on: boolean) =>
      store.batch(() =>
        setOverride(store, chosen.product, chosen.machine, field.name, on ? list : list[0]),
      );
    return checkbox(field.label, Array.isArray(value), set, store.isLocked(chosen.path));
  };
  const rows = routes.flatMap((route, at) =>
    SERIES.filter((field) => Array.isArray(valueOf(route, field))).map((field) =>
      seriesRow(store, `${names[at]}: ${field.label}`, `${route.path}/${field.name}`),
    ),
  );
  const grid = { id: 'varying-routes', label: 'Route costs by period', corner: 'Cost' };
  const own = routes.flatMap(({ product }, at) => (product === chosen.product ? at : []));
  const { products } = draft;
  return html`<div class="switches">
      <label for="varying-route-product">Vary by period</label>
      ${select({
        id: 'varying-route-product',
        value: String(chosen.product),
        options: products.map((_, product) => [String(product), productName(draft, product)]),
        set: (product) =>
          store.setScreen({
            route: Math.max(
              0,
              routes.findIndex((route) => route.product === Number(product)),
            ),
          }),
      })}
      <label for="varying-route">on</label>
      ${select({
        id: 'varying-route',
        value: String(index),
        options: own.map((at) => [String(at), machineTitle(draft, routes[at]?.machine ?? 0)]),
        set: (at) => store.setScreen({ route: Number(at) }),
      })}
      ${SERIES.map(toggle)}
    </div>
    ${rows.length > 0 ? periodGrid(store, grid, rows) : nothing}`;
}

function overrideInputs(store: Store) {
  const { draft } = store.work;
  const machines = machineTitles(draft);
  const routes = draft.products.flatMap((_, product) =>
    machines.flatMap((_, machine): Route[] => {
      const index = routeIndex(draft, product, machine);
      return index < 0 ? [] : [{ product, machine, path: `/products/${product}/routes/${index}` }];
    }),
  );
  if (routes.length === 0) return nothing;
  const names = routes.map(
    ({ product, machine }) => `${productName(draft, product)} on ${machines[machine]}`,
  );
  const issues = store.solving.issues.filter(({ path }) => isOverride(path));
  const grid = storeGrid(store, {
    id: 'overrides',
    label: 'Costs and times by machine',
    head: ['Route', ...OVERRIDES.map(({ label }) => label)],
    rows: routes.length,
    firstWidth: widthFor(names, 76, 170),
    columnWidth: 84,
    cell(row, column) {
      const [route, field] = [routes[row], OVERRIDES[column - 1]];
      return route && field ? overrideCell(store, route, field) : { text: names[row] ?? '' };
    },
  });
  return folded(
    'Costs and times that differ by machine',
    issues.length > 0,
    html`${grid}
      <p class="help">An empty cell takes the product's own value.</p>
      ${varyingOverrides(store, routes, names)} ${gridFaults(store, issues)}`,
  );
}

export function routeInputs(store: Store) {
  const issues = store.solving.issues.filter(
    ({ path }) => path.includes('/routes') && !isOverride(path),
  );
  const mend = {
    label: 'Remove the routes to unknown machines',
    run: () => dropStrayRoutes(store),
  };
  return html`${routeGrid(store)} ${gridFaults(store, issues)}
    ${hasStrayRoutes(store.work.draft) && store.takesFiles ? button(mend) : nothing}
    <p class="help">Click a cell to allow the product on that machine, or to rule it out.</p>
    ${overrideInputs(store)}`;
}
