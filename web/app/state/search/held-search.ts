/** One policy's long search, in a solver of its own. It is held between turns, and keeps its tree. */

import type { Solver, SolveOptions } from '../../../lib/browser.ts';
import { Brake } from '../../../lib/engine/brake.ts';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult, AnyResult } from '../../../lib/plant-result.ts';
import type { Progress } from '../../../lib/result.ts';

/** A stopped search still works out its result, which must not delay the next edit's first plan. */
const STOP_DELAY_MS = 250;

export class HeldSearch {
  /** Its best result so far, and its bound. Both are absent until it first reports. */
  result?: AnyResult;
  bound?: number;
  isOver = false;
  /** Resolves when the search is over. */
  readonly ended: Promise<void>;
  failure?: { error: unknown };
  private readonly brake = new Brake();
  private readonly stopper = new AbortController();

  constructor(solver: Promise<Solver>, instance: PlantInstance, options: SolveOptions<AnyResult>) {
    const { signal } = this.stopper;
    const onProgress = ({ result, lower_bound }: Progress<AnyPlanResult>) => {
      this.result = result ?? this.result;
      this.bound = lower_bound;
    };
    const search = async () => {
      try {
        const own = { ...options, signal, onProgress };
        this.result = await (await solver).solveWithBrake(instance, own, this.brake);
      } catch (error) {
        this.failure = { error };
      }
      this.isOver = true;
    };
    this.ended = search();
  }

  hold(held: boolean) {
    this.brake.set(held);
  }

  drop() {
    this.hold(true);
    setTimeout(() => this.stopper.abort(), STOP_DELAY_MS);
  }
}
