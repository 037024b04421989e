/** Keeping the plan on show, and bringing it back. It is then checked as a link's plan is. */

import type { AnyLinkedPlan } from '../../lib/link.ts';
import type { AnyPlanResult } from '../../lib/plant-result.ts';
import type { Policy } from '../../lib/result.ts';
import { decisionsOf } from '../../lib/stored/plan.ts';
import type { Config } from './config.ts';
import type { LinkedPlan } from './linked-plan.ts';
import type { Solving } from './solving.ts';
import { POLICIES, type Work } from './work.ts';

/** The part of the store that says which plan is on show. */
interface Showing {
  work: Work;
  policy: Policy;
  plan?: AnyPlanResult;
  solving: Solving;
  linked: LinkedPlan;
  config: Config;
}

/** Its decisions, if it belongs to the inputs and may be given away. */
export function planOnShow(store: Showing): AnyLinkedPlan | undefined {
  const { plan, solving, config } = store;
  if (!plan || solving.stale || config.concealOptimum) return undefined;
  return { ...decisionsOf(plan), optimal: plan.status === 'optimal' };
}

/** What a reload brings back. */
export function workWithPlan(store: Showing): Work {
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
