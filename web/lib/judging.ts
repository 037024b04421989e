/** The page's question about a plan from a link. It is no part of the public interface. */

import type { AnyPlanResult, AnyResult } from './plant-result.ts';
import type { Policy, Saving } from './result.ts';

export interface Searches {
  /** The policy that the plan claims to follow. */
  policy: Policy;
  /** That policy's own search. */
  rival?: AnyResult;
  integrated?: AnyResult;
}

/** `result` is the plan, priced, with the status and bound that the searches prove for it. */
export type Judgement =
  | { kind: 'proved' | 'unproved' | 'off-policy'; result: AnyPlanResult }
  | { kind: 'beaten'; result: AnyPlanResult; saving: Saving }
  | { kind: 'refused'; reasons: string[] };

/** Leaves the lots behind, which may be large. */
function outcomeOf(result?: AnyResult) {
  if (!result) return undefined;
  const { status, method, stats, lower_bound } = result;
  return { status, method, stats, lower_bound, cost: 'cost' in result ? result.cost : undefined };
}

export const withoutLots = ({ policy, rival, integrated }: Searches) => ({
  policy,
  rival: outcomeOf(rival),
  integrated: outcomeOf(integrated),
});
