/** The plan from which the user's own starts: one that keeps every rule, and wastes money. */

import type { PlantInstance } from '../../lib/instance.ts';
import type { AnyPlanResult } from '../../lib/plant-result.ts';
import { actionsOf, machinesOf, pricedMachines, unitsOf } from '../../lib/plant.ts';
import { sameItems } from '../../lib/lists.ts';
import { pmPeriods } from './words.ts';
import { withValue, type Draft } from '../state/draft.ts';
import { lotsOf, ownPlanOf, type OwnPlan } from '../state/own-plan.ts';
import { hasPlan, type Answer } from '../state/solving.ts';
import type { Store } from '../state/store.ts';

const SEARCH = { time_limit: 1, gap: 1e-3 };

/** Lots that equal the untyped ones stay untyped, and so go on following the demand. */
export function copyOf(draft: Draft, plan: AnyPlanResult): OwnPlan {
  const untyped = ownPlanOf(draft);
  const periodsOf = (actions: number[], kind: number) =>
    pmPeriods(actions.map((action) => Number(action === kind))).map((t) => t + 1);
  return {
    units: actionsOf(plan).map(({ pm, service }) => ({
      pm: periodsOf(pm, 1),
      services: Array.from({ length: Math.max(...service) }, (_, at) => periodsOf(service, at + 1)),
    })),
    lots: pricedMachines(plan).map(({ products }, machine) =>
      products.map(({ production }, product) =>
        sameItems(production, lotsOf(draft, untyped, machine, product)) ? [] : production,
      ),
    ),
  };
}

/** With PMs and setups free, the best plan has a PM wherever one helps, and makes all just in time. */
function withFreeStops(instance: PlantInstance) {
  const paths = [
    ...unitsOf(instance).map(({ path }) => `${path}/pm_cost`),
    ...machinesOf(instance).flatMap(({ path, fields }) =>
      fields.stop_cost ? `${path}/stop_cost` : [],
    ),
  ];
  const free = <T extends object>(costs: T) => ({ ...costs, setup_cost: 0 });
  const products = instance.products.map((product) =>
    free({ ...product, ...(product.routes && { routes: product.routes.map(free) }) }),
  );
  return paths.reduce((changed, path) => withValue(changed, path, 0), { ...instance, products });
}

async function findStart(store: Store, { instance }: Answer, signal: AbortSignal) {
  const solver = await store.solvers.side();
  const result = await solver.solve(withFreeStops(instance), { ...SEARCH, signal });
  return { plan: hasPlan(result) ? copyOf(instance, result) : undefined };
}

/** Its value has no plan where none was found. */
export function startJob(store: Store) {
  const { answer, stale } = store.solving;
  type Start = Awaited<ReturnType<typeof findStart>>;
  return answer && !stale && !store.work.ownPlan
    ? store.jobs.need('own-start', [answer.instance], (signal) => findStart(store, answer, signal))
    : store.jobs.peek<Start>('own-start');
}

/** What the user has entered, or else the start. Without either, the lots are the demand. */
export const planInHand = (store: Store) => store.work.ownPlan ?? startJob(store).value?.plan;
