/** All the searching for one policy: short sketches, and a long search that takes turns. */

import { InputError } from '../../../lib/errors.ts';
import type { AnyPlan } from '../../../lib/plant-result.ts';
import type { Policy } from '../../../lib/result.ts';
import type { Solvers } from '../solvers.ts';
import { Best } from './best.ts';
import { HeldSearch } from './held-search.ts';
import type { Answer } from './results.ts';
import {
  COLD_SECONDS,
  sketch,
  WARM_SECONDS,
  type Desk,
  type Legacy,
  type Sketches,
} from './sketch.ts';

/** The long search ends by proof alone. The page's clock decides when it is held. */
const ENDLESS_SECONDS = 1e9;
/** Maintenance first reports nothing while it seeks the least maintenance. */
const SILENT_SECONDS = 1;

export type Task = Omit<Answer, 'results'> & {
  /** A plan that wins ties. It is part of the task, so a search from it counts as cold. */
  start?: AnyPlan;
  /** Cold sketches that are already on their way. */
  ahead: Sketches;
};

export class Contender {
  readonly best: Best;
  /** The time that its long search has had. */
  seconds = 0;
  private search?: HeldSearch;
  private isTimed = false;
  private isDropped = false;

  constructor(
    readonly policy: Policy,
    private readonly task: Task,
    private readonly solvers: Solvers,
  ) {
    this.best = new Best(task.description.aims[policy], task.description.tie_tolerance);
  }

  /** A first result. `hint` is another policy's plan, for want of one of its own. */
  async sketch(desk: Desk, legacy?: Legacy, hint?: AnyPlan) {
    const { start, ahead } = this.task;
    if (legacy?.wasHard && (await this.improve(desk, start ?? legacy.plan))) return;
    if (this.isDropped) return;
    const cold = ahead[this.policy] ?? sketch(desk, this.task, this.policy, COLD_SECONDS);
    this.best.take(await cold, true);
    if (this.best.isFinal || start) return;
    for (const plan of [legacy?.plan, hint]) {
      if (plan && (await this.improve(desk, plan))) return;
    }
  }

  /** A short search from `plan`. Returns false if that has another shape than the instance. */
  async improve(desk: Desk, plan: AnyPlan) {
    // The next edit would have to wait for it.
    if (this.isDropped) return false;
    try {
      const input = { ...this.task, start: plan };
      this.best.take(await sketch(desk, input, this.policy, WARM_SECONDS), false);
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  /** Whether it takes more than a sketch from nothing. */
  get isHard() {
    const { isFinal, result } = this.best;
    return !isFinal || !result || result.stats.seconds > COLD_SECONDS;
  }

  get canGoOn() {
    return !this.best.isFinal && !this.search?.isOver;
  }

  /** Lets the long search run, and resolves if it ends. `share` is the time that it can expect. */
  goOn(share: number) {
    const isStuck = this.policy === 'sequential' && this.search?.bound === undefined;
    // Only a time limit makes it settle for the least maintenance so far, and turn to the lots.
    if (this.search && isStuck && this.seconds >= SILENT_SECONDS && !this.isTimed)
      this.begin(share);
    const search = this.search ?? this.begin(ENDLESS_SECONDS);
    search.hold(false);
    return search.ended;
  }

  hold() {
    this.search?.hold(true);
  }

  /** Takes what the long search has found. Throws if it has failed. */
  collect() {
    const { result, bound, failure } = this.search ?? {};
    if (failure) throw failure.error;
    if (result) this.best.take(result, true);
    if (bound !== undefined) this.best.raiseBound(result, bound);
  }

  /** A long search that has ended without a proof may start again. */
  revive() {
    if (this.search?.isOver) this.search = undefined;
  }

  /** A stopped search still works out and sends its plan, unless its solver is `discarded`. */
  drop(discarded: boolean) {
    this.isDropped = true;
    if (discarded && this.search?.isOver === false) this.solvers.discard(this.policy);
    this.search?.drop();
  }

  private begin(time_limit: number) {
    const { policy } = this;
    const { instance, options, start } = this.task;
    this.search?.drop();
    this.isTimed = time_limit < ENDLESS_SECONDS;
    const own = { ...options, policy, time_limit, start };
    return (this.search = new HeldSearch(this.solvers.named(policy), instance, own));
  }
}
