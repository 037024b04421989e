/** Changing where a product can be made. */

import type { Draft, DraftProduct, DraftRoute } from './draft.ts';
import { withValue } from './draft.ts';
import { machineName, machineNames, routeIndex, routesOf } from './plant.ts';
import type { Store } from './store.ts';

export const hasOverrides = (route: DraftRoute) => Object.keys(route).length > 1;

/** Routes that say no more than the default are left out, so that the format stays the lowest. */
export function withRoutes(product: DraftProduct, routes: DraftRoute[], names: string[]) {
  const isDefault =
    routes.length === names.length &&
    !routes.some(hasOverrides) &&
    names.every((name) => routes.some(({ machine }) => machine === name));
  return withValue(product, '/routes', isDefault ? undefined : routes);
}

function changed(draft: Draft, index: number, change: (routes: DraftRoute[]) => DraftRoute[]) {
  const product = draft.products[index];
  if (!product) return draft;
  const routes = change(routesOf(draft, product));
  return withValue(draft, `/products/${index}`, withRoutes(product, routes, machineNames(draft)));
}

export function toggleRoute(store: Store, product: number, machine: number) {
  const { draft } = store.work;
  const name = machineName(draft, machine);
  const toggle = (routes: DraftRoute[]) =>
    routeIndex(draft, product, machine) < 0
      ? [...routes, { machine: name }]
      : routes.filter((route) => route.machine !== name);
  store.edit({ draft: changed(draft, product, toggle) });
}

/** `undefined` goes back to the product's own value. */
export function setOverride(
  store: Store,
  product: number,
  machine: number,
  key: string,
  value: unknown,
) {
  const { draft } = store.work;
  const path = `/${routeIndex(draft, product, machine)}/${key}`;
  store.edit(
    { draft: changed(draft, product, (routes) => withValue(routes, path, value)) },
    `route ${product} ${machine} ${key}`,
  );
}

/** Only a file can bring these, and the grid has no column for them. */
export function hasStrayRoutes(draft: Draft) {
  const names = new Set<string | undefined>(machineNames(draft));
  return draft.products.some(({ routes }) => routes?.some(({ machine }) => !names.has(machine)));
}

export function dropStrayRoutes(store: Store) {
  const { draft } = store.work;
  const names = machineNames(draft);
  const isKnown = ({ machine = '' }: DraftRoute) => names.includes(machine);
  const products = draft.products.map((product) =>
    product.routes ? withRoutes(product, product.routes.filter(isKnown), names) : product,
  );
  store.edit({ draft: { ...draft, products } });
}
