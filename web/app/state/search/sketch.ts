/** Short solves, which give each policy its first result. Most instances need no more. */

import type { Solver } from '../../../lib/browser.ts';
import type { AnyPlan, AnyResult } from '../../../lib/plant-result.ts';
import type { Policy } from '../../../lib/result.ts';
import { POLICIES } from '../work.ts';
import type { Answer } from './results.ts';

/** The time for a sketch from nothing, and for one from a plan. */
export const COLD_SECONDS = 0.15;
export const WARM_SECONDS = 0.07;

/** What a policy passes on to the next edit. */
export interface Legacy {
  plan: AnyPlan;
  wasHard: boolean;
}

export type Legacies = Partial<Record<Policy, Legacy>>;
export type Sketches = Partial<Record<Policy, Promise<AnyResult>>>;

type Input = Pick<Answer, 'instance' | 'options'> & { start?: AnyPlan };

export function sketch(
  solver: Solver,
  { instance, options, start }: Input,
  policy: Policy,
  seconds: number,
  signal: AbortSignal,
) {
  const { time_limit: limit = seconds } = options;
  // A limit that is no number goes to the core, which names the fault.
  const time_limit = Number.isFinite(limit) ? Math.min(limit, seconds) : limit;
  return solver.solve(instance, { ...options, policy, time_limit, start, signal });
}

/** Unless a policy was hard, all are asked for at once, and the solver never waits for the page. */
export function sketchesAhead(
  solver: Solver,
  input: Input,
  signal: AbortSignal,
  legacies: Legacies,
): Sketches {
  if (!POLICIES.every((policy) => legacies[policy]?.wasHard === false)) return {};
  const sketches: Sketches = {};
  for (const policy of new Set([input.options.policy ?? 'integrated', ...POLICIES])) {
    sketches[policy] = sketch(solver, input, policy, COLD_SECONDS, signal);
    // Nobody asks for it if the instance is at fault, or the next edit comes first.
    sketches[policy].catch(() => undefined);
  }
  return sketches;
}
