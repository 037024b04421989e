/** Short solves, which give each policy its first result. Most instances need no more. */

import type { Solver } from '../../../lib/browser.ts';
import type { Brake } from '../../../lib/engine/brake.ts';
import type { AnyPlan, AnyResult } from '../../../lib/plant-result.ts';
import type { Policy } from '../../../lib/result.ts';
import { decisionsOf } from '../../../lib/stored/plan.ts';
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

/** Where sketches run, and what ends or holds them. */
export interface Desk {
  solver: Solver;
  signal: AbortSignal;
  brake?: Brake;
}

export function sketch(
  { solver, signal, brake }: Desk,
  { instance, options, start }: Input,
  policy: Policy,
  seconds: number,
) {
  const { time_limit: limit = seconds } = options;
  // A limit that is no number goes to the core, which names the fault.
  const time_limit = Number.isFinite(limit) ? Math.min(limit, seconds) : limit;
  const own = { policy, time_limit, start: start && decisionsOf(start), signal };
  return solver.solveWithBrake(instance, { ...options, ...own }, brake);
}

/** Unless a policy was hard, all are asked for at once, and the solver never waits for the page. */
export function sketchesAhead(desk: Desk, input: Input, legacies: Legacies): Sketches {
  if (!POLICIES.every((policy) => legacies[policy]?.wasHard === false)) return {};
  const sketches: Sketches = {};
  for (const policy of new Set([input.options.policy ?? 'integrated', ...POLICIES])) {
    sketches[policy] = sketch(desk, input, policy, COLD_SECONDS);
    // Nobody asks for it if the instance is at fault, or the next edit comes first.
    sketches[policy].catch(() => undefined);
  }
  return sketches;
}
