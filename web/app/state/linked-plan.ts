/**
 * Shows a link's or a saved plan in place of the solver's. Optima tie and timed searches vary, so
 * solving alone would not bring the same lots back. The core prices and judges it.
 */

import type { Solver } from '../../lib/browser.ts';
import { InputError } from '../../lib/errors.ts';
import type { Judgement } from '../../lib/judging.ts';
import { sameItems } from '../../lib/lists.ts';
import type { AnyPlanResult } from '../../lib/plant-result.ts';
import { messageOf, type Solvers } from './solvers.ts';
import { hasPlan, withSavings, type Answer } from './solving.ts';
import type { StoredPlan } from './work.ts';

export interface Check {
  /** The solver's answer, with the stored plan in its policy's place if `isOnShow`. */
  answer: Answer;
  isOnShow?: boolean;
  finding: Judgement;
  /** The solver's own plan for that policy. */
  rival?: AnyPlanResult;
}

async function check(solver: Solver, answer: Answer, stored: StoredPlan): Promise<Check> {
  const { policy } = stored;
  const { [policy]: rival, integrated } = answer.results;
  const finding = await solver.judge(answer.instance, stored, { policy, rival, integrated });
  const givesWay = finding.kind === 'beaten' && stored.kept === 'searching';
  if (finding.kind === 'refused' || givesWay) return { answer, finding };
  const given = finding.kind === 'beaten' || finding.kind === 'off-policy' ? policy : undefined;
  const results = await withSavings(solver, { ...answer.results, [policy]: finding.result }, given);
  const own = hasPlan(rival) ? rival : undefined;
  return { answer: { ...answer, results }, isOnShow: true, finding, rival: own };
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
