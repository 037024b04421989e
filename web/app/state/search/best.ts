/** The best plan and the best bound for one policy, which may come from different searches. */

import type { Solver } from '../../../lib/browser.ts';
import type { AnyPlanResult, AnyResult } from '../../../lib/plant-result.ts';
import type { Cost } from '../../../lib/result.ts';
import { hasPlan, isProved } from './results.ts';

export class Best {
  result?: AnyResult;
  /** Whether the result is proved by a search that owes nothing to earlier edits. */
  isFinal = false;
  private bound = 0;

  /** `aim` is the cost by which the policy ranks its plans. */
  constructor(
    private readonly aim: keyof Cost,
    private readonly tieTolerance: number,
  ) {}

  /** Optima tie, so only the proof of a `cold` search has the last word. */
  take(next: AnyResult, cold: boolean) {
    if (this.isFinal) return;
    this.isFinal = next.status === 'infeasible' || (cold && isProved(next));
    const old = this.result;
    if (!this.isFinal && isProved(old)) return;
    if (isProved(next) || !hasPlan(old)) this.result = next;
    else if (!hasPlan(next)) return;
    else if (this.differInScope(old, next)) {
      if (next.cost.maintenance > old.cost.maintenance) return;
      this.result = next;
      this.bound = 0;
    } else if (this.isBeatenBy(next)) this.result = next;
    this.raiseBound(next, next.lower_bound ?? 0);
  }

  /** `owner` is the best result of the search that proved the bound. */
  raiseBound(owner: AnyResult | undefined, bound: number) {
    if (!this.differInScope(this.result, owner)) this.bound = Math.max(this.bound, bound);
  }

  isBeatenBy({ cost }: AnyPlanResult) {
    if (!hasPlan(this.result)) return true;
    const own = this.result.cost;
    const aim = this.differ(own[this.aim], cost[this.aim]) ? this.aim : 'total';
    return cost[aim] < own[aim];
  }

  /** The result, with the best bound. */
  async bounded(solver: Solver): Promise<AnyResult | undefined> {
    const { result } = this;
    if (result?.status !== 'feasible' || this.bound <= result.lower_bound) return result;
    const lower_bound = Math.min(this.bound, result.cost.total);
    const { share } = await solver.saving(lower_bound, result.cost.total);
    return { ...result, lower_bound, gap: share };
  }

  private differ(a: number, b: number) {
    return Math.abs(a - b) > this.tieTolerance * Math.max(a, b);
  }

  /** Maintenance first searches among the PM plans as cheap as the best that it has had time to find. */
  private differInScope(a?: AnyResult, b?: AnyResult) {
    return (
      a?.policy === 'sequential' &&
      hasPlan(a) &&
      hasPlan(b) &&
      this.differ(a.cost.maintenance, b.cost.maintenance)
    );
  }
}
