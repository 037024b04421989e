/**
 * Shows a link's plan in place of the solver's. Optima tie and timed searches vary, so solving
 * alone would not bring the same lots back. The evaluator prices it, and the solver judges it.
 */

import type { Solver } from '../../lib/browser.ts';
import { InputError } from '../../lib/errors.ts';
import { sameItems } from '../../lib/lists.ts';
import type { Evaluation, PlanResult, Policy, Result, Saving } from '../../lib/result.ts';
import { messageOf, type Solvers } from './solvers.ts';
import { hasPlan, withSavings, type Answer } from './solving.ts';
import type { StoredPlan } from './work.ts';

type Finding =
  | { kind: 'proved' | 'unproved' }
  | { kind: 'beaten'; rival: PlanResult; saving: Saving }
  | { kind: 'off-policy' }
  | { kind: 'refused'; reasons: string[] };

export interface Check {
  /** The solver's answer, with the link's plan in its policy's place unless it is refused. */
  answer: Answer;
  finding: Finding;
}

function isEvenlySpaced(pm: number[]) {
  const periods = pm.flatMap((done, period) => (done ? period : []));
  return new Set(periods.slice(1).map((period, before) => period - periods[before]!)).size <= 1;
}

/** The cost that a policy minimises before the total. */
const FIRST_AIM: Partial<Record<Policy, 'maintenance' | 'production'>> = {
  sequential: 'maintenance',
  production_first: 'production',
};

async function isOffPolicy(solver: Solver, plan: Evaluation, rival: Result) {
  if (rival.policy === 'integrated') return false;
  if (rival.status === 'infeasible') return true;
  if (rival.policy === 'cyclical' && !isEvenlySpaced(plan.pm)) return true;
  if (rival.status !== 'optimal') return false;
  const aim = FIRST_AIM[rival.policy];
  if (aim && isSaving(await solver.saving(rival.cost[aim], plan.cost[aim]))) return true;
  return isSaving(await solver.saving(plan.cost.total, rival.lower_bound));
}

const isSaving = (saving: Saving) => saving.amount > 0 && Math.abs(saving.share) > 1e-9;

async function judge(solver: Solver, plan: Evaluation, rival?: Result): Promise<Finding> {
  if (rival && (await isOffPolicy(solver, plan, rival))) return { kind: 'off-policy' };
  if (!hasPlan(rival)) return { kind: 'unproved' };
  const saving = await solver.saving(rival.cost.total, plan.cost.total);
  if (isSaving(saving)) return { kind: 'beaten', rival, saving };
  return { kind: rival.status === 'optimal' ? 'proved' : 'unproved' };
}

async function check(solver: Solver, answer: Answer, stored: StoredPlan): Promise<Check> {
  const { policy, pm, products } = stored;
  const evaluation = await solver.evaluate(answer.instance, { pm, products });
  const { feasible, violations, ...priced } = evaluation;
  if (!feasible) {
    return { answer, finding: { kind: 'refused', reasons: violations.map((v) => v.message) } };
  }
  const rival = answer.results[policy];
  const finding = await judge(solver, evaluation, rival);
  const bounding = finding.kind === 'off-policy' ? answer.results.integrated : rival;
  const lower_bound = Math.min(bounding?.lower_bound ?? 0, priced.cost.total);
  const plan: PlanResult = {
    ...priced,
    policy,
    status: finding.kind === 'proved' ? 'optimal' : 'feasible',
    method: rival?.method ?? 'branch_and_price',
    stats: rival?.stats ?? { seconds: 0, nodes: 0 },
    lower_bound,
    gap: (await solver.saving(lower_bound, priced.cost.total)).share,
  };
  const given = finding.kind === 'beaten' || finding.kind === 'off-policy' ? policy : undefined;
  const results = await withSavings(solver, { ...answer.results, [policy]: plan }, given);
  return { answer: { ...answer, results }, finding };
}

export class LinkedPlan {
  /** The latest check. It may lag a moment behind the solver's answer. */
  check?: Check;
  checking = false;
  private inputs: readonly unknown[] = [];

  constructor(
    private readonly solvers: Solvers,
    private readonly changed: () => void,
  ) {}

  /** Checks again if the plan or the answer is new. `answer` is left out while it is stale. */
  follow(stored: StoredPlan | undefined, answer: Answer | undefined) {
    const inputs = [stored, answer];
    if (sameItems(this.inputs, inputs)) return;
    if (stored !== this.inputs[0]) this.check = undefined;
    this.inputs = inputs;
    this.checking = Boolean(stored && answer);
    if (stored && answer) void this.run(stored, answer, inputs);
  }

  private async run(stored: StoredPlan, answer: Answer, inputs: readonly unknown[]) {
    let outcome: Check;
    try {
      outcome = await check(await this.solvers.side(), answer, stored);
    } catch (error) {
      const faults = error instanceof InputError ? error.issues : [{ message: messageOf(error) }];
      outcome = { answer, finding: { kind: 'refused', reasons: faults.map((f) => f.message) } };
    }
    if (inputs !== this.inputs) return;
    this.check = outcome;
    this.checking = false;
    this.changed();
  }
}
