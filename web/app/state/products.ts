/** Adding, copying and removing products. */

import { fieldNamed } from '../../lib/fields.ts';
import type { Typed } from '../widgets/typed.ts';
import { productName, productNames, type DraftProduct } from './draft.ts';
import { freeName } from './names.ts';
import { ownPlanOf, storedOwnPlan } from './own-plan.ts';
import type { Store } from './store.ts';

function splice(store: Store, index: number, removed: number, ...added: DraftProduct[]) {
  const { draft, ownPlan } = store.work;
  const own = ownPlan && ownPlanOf(draft, ownPlan);
  // Lots of the user's own plan stay with their products.
  const spliced = (lots: Typed[][]) =>
    draft.products
      .map((_, product) => lots[product] ?? [])
      .toSpliced(index, removed, ...added.map(() => []));
  store.edit({
    draft: { ...draft, products: draft.products.toSpliced(index, removed, ...added) },
    ownPlan: own && storedOwnPlan({ ...own, lots: own.lots.map(spliced) }),
  });
}

/** The new product has no demand and the costs of the last, so the answer stays valid. */
export function addProduct(store: Store) {
  const { products } = store.work.draft;
  const last = products.at(-1);
  if (!last) return;
  const name = freeName(productNames(store.work.draft), (attempt) => {
    const index = products.length + attempt;
    return index < 26 ? String.fromCharCode(65 + index) : `Product ${index + 1}`;
  });
  const isQuantity = (key: string) => fieldNamed('product', key)?.counts_units;
  const costs = Object.fromEntries(Object.entries(last).filter(([key]) => !isQuantity(key)));
  splice(store, products.length, 0, { ...costs, name, demand: last.demand.map(() => 0) });
}

export function copyProduct(store: Store, index: number) {
  const { draft } = store.work;
  const original = draft.products[index];
  const name = freeName(
    productNames(draft),
    (attempt) => `${productName(draft, index)} (${attempt + 2})`,
  );
  if (original) splice(store, index + 1, 0, { ...original, name });
}

export function removeProduct(store: Store, index: number) {
  splice(store, index, 1);
}
