/** The stretches of a slider over which one PM plan is the best. */

import type { Solver } from '../../../lib/browser.ts';
import { InputError } from '../../../lib/errors.ts';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { actionsOf } from '../../../lib/plant.ts';
import { hasGap } from '../../../lib/studies/margins.ts';
import { pmsOf, withPmsHeld } from '../../common/held-pms.ts';
import { USUAL_STEPS, type Slider } from '../../common/numbers.ts';
import { withValue } from '../../state/draft.ts';
import { hasPlan } from '../../state/solving.ts';
import { tidy } from '../../widgets/stepping.ts';

export interface Stretch {
  /** The slider's first and last value in it. */
  from: number;
  to: number;
  /** Undefined where no plan is possible. */
  plan?: AnyPlanResult;
}

/** For all solves of one slider together. */
const MOST_SECONDS = 5;

class Unproved extends Error {}

const keyOf = (plan?: AnyPlanResult) => JSON.stringify(plan && actionsOf(plan));

/**
 * Solves at up to USUAL_STEPS even steps, and halves each step across which the plan changes. Gives
 * undefined unless each solve is proved in time.
 */
export async function findStretches(
  solver: Solver,
  instance: PlantInstance,
  { path, min, max, step }: Slider,
  signal: AbortSignal,
): Promise<Stretch[] | undefined> {
  const deadline = performance.now() + 1000 * MOST_SECONDS;
  const valueAt = (index: number) => tidy(min + index * step);

  async function solve(variant: PlantInstance) {
    const time_limit = (deadline - performance.now()) / 1000;
    if (time_limit <= 0 || signal.aborted) throw new Unproved();
    const result = await solver.solve(variant, { time_limit, signal }).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!result || result.status === 'infeasible') return undefined;
    if (!hasPlan(result) || hasGap(result)) throw new Unproved();
    return result;
  }

  /** Optima tie, and a tie is no change: the plan before stays for as long as it is as good. */
  async function bestAt(index: number, before?: AnyPlanResult) {
    const variant = withValue(instance, path, valueAt(index));
    const best = await solve(variant);
    if (!best || !before || keyOf(best) === keyOf(before)) return best;
    const held = withPmsHeld(variant, pmsOf(before));
    const old = held && (await solve(held));
    return old && (await solver.difference(best, old)).verdict === 'same' ? old : best;
  }

  const last = Math.floor(tidy((max - min) / step));
  const stride = Math.ceil(last / USUAL_STEPS);
  try {
    let current: Stretch = { from: min, to: min, plan: await bestAt(0) };
    const stretches = [current];
    for (let at = 0, reach = stride; at < last;) {
      const next = Math.min(last, at + reach);
      const plan = await bestAt(next, current.plan);
      if (keyOf(plan) === keyOf(current.plan)) {
        [at, current.to] = [next, valueAt(next)];
      } else if (next > at + 1) {
        reach = Math.floor((next - at) / 2);
      } else {
        stretches.push((current = { from: valueAt(next), to: valueAt(next), plan }));
        [at, reach] = [next, stride];
      }
    }
    return stretches;
  } catch (error) {
    if (error instanceof Unproved) return undefined;
    throw error;
  }
}
