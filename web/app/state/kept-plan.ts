/** Keeping the plan on show, and bringing it back. It is then checked as a link's plan is. */

import type { AnyLinkedPlan } from '../../lib/link.ts';
import { decisionsOf } from '../../lib/stored/plan.ts';
import type { Store } from './store.ts';
import { POLICIES, type Work } from './work.ts';

/** Its decisions, if it belongs to the inputs and may be given away. */
export function planOnShow(store: Store): AnyLinkedPlan | undefined {
  const { plan, solving, config } = store;
  if (!plan || solving.stale || config.concealOptimum) return undefined;
  return { ...decisionsOf(plan), optimal: plan.status === 'optimal' };
}

/** What a reload brings back. */
export function workWithPlan(store: Store): Work {
  const { work, policy, linked, solving } = store;
  const plan = planOnShow(store);
  const isBroughtBack = work.linkedPlan?.policy === policy && linked.check?.isOnShow;
  if (!plan || isBroughtBack) return work;
  const kept = solving.running ? 'searching' : 'saved';
  return { ...work, linkedPlan: { ...plan, policy, optimal: plan.optimal === true, kept } };
}

/** The part of the work that puts a saved plan on show. An unknown policy counts as the usual one. */
export function showingPlan(options: Work['options'], plan: AnyLinkedPlan, named: unknown) {
  const policy = POLICIES.find((known) => known === named) ?? 'integrated';
  return {
    options: policy === (options.policy ?? 'integrated') ? options : { ...options, policy },
    linkedPlan: { ...plan, policy, optimal: plan.optimal === true, kept: 'saved' },
  } satisfies Partial<Work>;
}

/** One step of undo, which brings back the plan that was on show too. */
export function replaceWork(store: Store, work: Work) {
  store.work = workWithPlan(store);
  store.load(work.draft, work);
}
