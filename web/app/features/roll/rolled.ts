/** What is left of the old plan after rolling forward, kept to be set against the new one. */

import type { AnyPlanResult, PlantPlan, UnitActions } from '../../../lib/plant-result.ts';
import { pricedMachines } from '../../../lib/plant.ts';
import { productNames, type Draft } from '../../state/draft.ts';
import { unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';

export interface Rolled {
  draft: Draft;
  /** Over the periods that both horizons have. */
  rest: PlantPlan;
}

/** The plan's decisions from period `from` on, filled up to `length` periods with nothing to do. */
export function restOf(plan: AnyPlanResult, from: number, length: number): PlantPlan {
  const cut = (list: number[] = []) => Array.from({ length }, (_, t) => list[from + t] ?? 0);
  const actions = ({ pm, service }: Partial<UnitActions>) => ({
    pm: cut(pm),
    ...(service?.some(Boolean) && { service: cut(service) }),
  });
  const machines = pricedMachines(plan).map((machine) => ({
    ...(machine.components ? { components: machine.components.map(actions) } : actions(machine)),
    products: machine.products.map(({ production }) => ({ production: cut(production) })),
  }));
  return { machines };
}

const rolls = new WeakMap<Store, Rolled>();

export function setRolled(store: Store, rolled: Rolled | undefined) {
  if (rolled) rolls.set(store, rolled);
  else rolls.delete(store);
}

/** It outlasts edits of values, but not an undo, another file, or a change in what rows mean. */
export function rolledOf(store: Store) {
  const rolled = rolls.get(store);
  const { draft } = store.work;
  const isSame =
    rolled?.draft.period_names === draft.period_names &&
    rolled &&
    rowsOf(rolled.draft) === rowsOf(draft);
  return isSame ? rolled : undefined;
}

const rowsOf = (draft: Draft) =>
  JSON.stringify([productNames(draft), unitsOf(draft).map(({ label }) => label)]);
