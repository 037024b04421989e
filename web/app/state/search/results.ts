/** What the searches have found, and how their results stand to each other. */

import type { Solver } from '../../../lib/browser.ts';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyComparison, AnyPlanResult, AnyResult } from '../../../lib/plant-result.ts';
import type { Description, Options, Policy } from '../../../lib/result.ts';
import { POLICIES } from '../work.ts';

export interface Answer {
  /** What was solved, which the core has found valid. */
  instance: PlantInstance;
  options: Options;
  description: Description;
  results: Partial<AnyComparison>;
}

export const hasPlan = (result?: AnyResult): result is AnyPlanResult =>
  result?.status === 'optimal' || result?.status === 'feasible';

export const isProved = (result?: Pick<AnyResult, 'status'>) =>
  result?.status === 'optimal' || result?.status === 'infeasible';

/** `given` names a policy whose place holds a fixed plan, which is not its search's best. */
export async function withSavings(solver: Solver, results: Partial<AnyComparison>, given?: Policy) {
  const side = (plan: AnyPlanResult) => (plan.policy === given ? plan.cost.total : plan);
  const { integrated } = results;
  const all = { ...results };
  const add = async (policy: Policy) => {
    const result = results[policy];
    if (!hasPlan(integrated) || !hasPlan(result)) return;
    // Against itself, a search differs by nothing, whatever its bounds.
    const [cost, other] = policy === 'integrated' ? [0, 0] : [side(integrated), side(result)];
    const [saving, difference] = await Promise.all([
      solver.saving(integrated.cost.total, result.cost.total),
      solver.difference(cost, other, { nested: given !== 'integrated' }),
    ]);
    all[policy] = { ...result, saving, difference };
  };
  await Promise.all(POLICIES.map(add));
  return all;
}
