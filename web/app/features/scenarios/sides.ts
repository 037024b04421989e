/** What can be compared: the work on show, the kept scenarios, and the two of a link. */

import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPricedPlan } from '../../../lib/plant-result.ts';
import { reasonOf } from '../../state/link.ts';
import { readScenarios, type Scenario } from '../../state/scenario.ts';
import { shelfOf, type Named } from '../../state/shelf.ts';
import type { Store } from '../../state/store.ts';

export const ON_SHOW = 'on-show';
export const ON_SHOW_NAME = 'Current plan';

export interface Entry {
  key: string;
  scenario: Named;
}

export interface Side extends Pick<Named, 'name' | 'instance' | 'options'> {
  /** As the evaluator prices it. */
  plan?: AnyPricedPlan;
  /** Whether the search had proved the plan best. */
  isProved: boolean;
  isWaiting: boolean;
  /** Why a stored plan cannot be used. */
  fault?: string;
}

interface Linked {
  entries: Entry[];
  problem?: string;
}

const readLinks = new WeakMap<object, Linked>();

/** The scenarios that came in a comparison's link. */
export function linkedIn({ work }: Store): Linked {
  const stored = work.view.comparison;
  if (!stored || typeof stored !== 'object') return { entries: [] };
  const entry = (scenario: Scenario, at: number) => ({
    key: `link-${at}`,
    scenario: { name: `Scenario ${at + 1}`, ...scenario },
  });
  let linked = readLinks.get(stored);
  try {
    linked ??= { entries: readScenarios(stored).map(entry) };
  } catch (error) {
    linked = { entries: [], problem: reasonOf(error) };
  }
  readLinks.set(stored, linked);
  return linked;
}

export const entriesOf = (store: Store): Entry[] => [
  ...linkedIn(store).entries,
  ...shelfOf(store).kept,
];

/** No stored figure is trusted: the plan is priced anew, once. */
export function sideOf(store: Store, { key, scenario }: Entry): Side {
  const { name, instance, options, plan } = scenario;
  const side = { name, instance, options, isProved: plan?.optimal === true, isWaiting: false };
  if (!plan) return side;
  const { value, error, running } = store.jobs.need(`scenario-${key}`, [instance, plan], async () =>
    (await store.solvers.side()).evaluate(instance as PlantInstance, plan),
  );
  if (running) return { ...side, isWaiting: true };
  const fault = error ? reasonOf(error) : value?.violations[0]?.message;
  return fault ? { ...side, fault } : { ...side, plan: value };
}

/** While the inputs are being solved or are at fault, it is the last good answer, as everywhere. */
export function sideOnShow(store: Store): Side {
  const { answer, plan, solving, linked } = store;
  return {
    name: ON_SHOW_NAME,
    instance: answer?.instance ?? store.instance,
    options: store.work.options,
    plan,
    isProved: plan?.status === 'optimal',
    isWaiting: !plan && (solving.running || linked.checking),
  };
}
