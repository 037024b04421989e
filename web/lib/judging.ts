/** The page's question about a plan from a link. It is no part of the public interface. */

import type { PlanResult, Policy, Result, Saving } from './result.ts';

export interface Searches {
  /** The policy that the plan claims to follow. */
  policy: Policy;
  /** That policy's own search. */
  rival?: Result;
  integrated?: Result;
}

/** `result` is the plan, priced, with the status and bound that the searches prove for it. */
export type Judgement =
  | { kind: 'proved' | 'unproved' | 'off-policy'; result: PlanResult }
  | { kind: 'beaten'; result: PlanResult; saving: Saving }
  | { kind: 'refused'; reasons: string[] };

/** Leaves the lots behind, which may be large. */
function outcomeOf(result?: Result) {
  if (!result) return undefined;
  const { status, method, stats, lower_bound } = result;
  return { status, method, stats, lower_bound, cost: 'cost' in result ? result.cost : undefined };
}

export const withoutLots = ({ policy, rival, integrated }: Searches) => ({
  policy,
  rival: outcomeOf(rival),
  integrated: outcomeOf(integrated),
});
