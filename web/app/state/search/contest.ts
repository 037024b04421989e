/** The four policies on one instance: they are sketched, take turns on the cores, and pass plans. */

import type { Solver } from '../../../lib/browser.ts';
import { Brake } from '../../../lib/engine/brake.ts';
import type { AnyComparison, AnyResult } from '../../../lib/plant-result.ts';
import type { Policy } from '../../../lib/result.ts';
import type { Solvers } from '../solvers.ts';
import { POLICIES } from '../work.ts';
import { Contender, type Task } from './contender.ts';
import { hasPlan, isProved, withSavings } from './results.ts';
import type { Room } from './room.ts';
import type { Desk, Legacies } from './sketch.ts';
import { nextTurn, type Standing } from './turns.ts';

const TURN_MS = 300;
/** The first plan gets the cores for this long, so that it is painted before the others come. */
const PAINT_MS = 60;

/** One stretch of searching. Its owner may change `chosen` and `deadline` as it goes. */
export interface Bout {
  chosen: Policy;
  /** When the long searches are held, on the clock of `performance.now()`. */
  deadline: number;
  /** Ends it at once, with what it has. */
  signal: AbortSignal;
  room: Room;
  /** `leading` is the policy whose search is the most worth watching. */
  report(results: Partial<AnyComparison>, leading?: Policy): void;
}

export class Contest {
  private readonly contenders: Contender[];
  private readonly gaps = new Map<Policy, Standing['gaps']>();
  private isDropped = false;

  constructor(
    readonly task: Task,
    private readonly solver: Solver,
    solvers: Solvers,
    private readonly inherited: Legacies,
  ) {
    this.contenders = POLICIES.map((policy) => new Contender(policy, task, solvers));
  }

  /** What the next edit starts from. */
  get legacies(): Legacies {
    const legacies = { ...this.inherited };
    for (const { policy, best, isHard } of this.contenders) {
      if (hasPlan(best.result)) legacies[policy] = { plan: best.result, wasHard: isHard };
    }
    return legacies;
  }

  /** The time that a policy's long search has had, or undefined if it needs no more. */
  secondsOf(policy: Policy) {
    const { best, seconds } = this.of(policy);
    return best.isFinal ? undefined : seconds;
  }

  /** Goes on from where the last bout ended, and returns the results with their savings. */
  async run(bout: Bout) {
    const brake = new Brake();
    const desk = { solver: this.solver, signal: bout.signal, brake };
    const stopGivingWay = this.giveWay(bout, brake);
    try {
      for (const contender of this.contenders) contender.revive();
      await this.sketch(bout, desk);
      await this.takeTurns(bout);
      this.holdAll();
      await this.passPlans(desk);
    } finally {
      this.holdAll();
      stopGivingWay();
    }
    return withSavings(this.solver, await this.results());
  }

  drop(discarded: boolean) {
    this.isDropped = true;
    for (const contender of this.contenders) contender.drop(discarded);
  }

  private of(policy: Policy) {
    return this.contenders[POLICIES.indexOf(policy)]!;
  }

  private coresFor({ room }: Bout) {
    return room.coresLeftOf(this.solver.cores);
  }

  private holdAll() {
    for (const contender of this.contenders) contender.hold();
  }

  /** Holds `brake` while the screen has all the cores. That must not cost a good plan. */
  private giveWay(bout: Bout, brake: Brake) {
    let last = 0;
    const follow = () => {
      if (brake.held) bout.deadline += performance.now() - last;
      last = performance.now();
      brake.set(this.coresFor(bout) === 0);
    };
    follow();
    return bout.room.subscribe(follow);
  }

  private async results() {
    const results: Partial<AnyComparison> = {};
    for (const contender of this.contenders) {
      contender.collect();
      const result = await contender.best.bounded(this.solver);
      if (result) results[contender.policy] = result;
    }
    return results;
  }

  /** None stays blank while another seeks its proof. */
  private async sketch(bout: Bout, desk: Desk) {
    let early: { contender: Contender; since: number } | undefined;
    const hasSpareCore = () => this.coresFor(bout) > 1;
    const unsubscribe = bout.room.subscribe(() => hasSpareCore() || early?.contender.hold());
    try {
      while (!this.isDropped) {
        const chosen = this.of(bout.chosen);
        const next = [chosen, ...this.contenders].find(({ best }) => !best.result);
        if (!next) break;
        const hint = hasPlan(chosen.best.result) ? chosen.best.result : undefined;
        await next.sketch(desk, this.inherited[next.policy], hint);
        bout.report(await this.results(), next.canGoOn ? next.policy : undefined);
        if (next === chosen && next.canGoOn) await new Promise((go) => setTimeout(go, PAINT_MS));
        if (!hasTime(bout) || !hasSpareCore()) early?.contender.hold();
        else {
          const contender = early?.contender ?? [chosen, next].find(({ canGoOn }) => canGoOn);
          early ??= contender && { contender, since: performance.now() };
          void contender?.goOn(secondsUntil(bout.deadline));
        }
      }
    } finally {
      unsubscribe();
    }
    if (early) early.contender.seconds += secondsSince(early.since);
  }

  private async takeTurns(bout: Bout) {
    let results = await this.results();
    while (hasTime(bout)) {
      const { integrated } = results;
      const gap = isProved(integrated) ? 0 : hasPlan(integrated) ? integrated.gap : 1;
      const standings = await this.standings(results);
      const turn = nextTurn(standings, bout.chosen, gap, bout.room.usualCoresOf(this.solver.cores));
      if (turn.length === 0 || bout.signal.aborted) return;
      bout.report(results, this.of(bout.chosen).canGoOn ? bout.chosen : turn[0]);
      await this.play(turn.slice(0, this.coresFor(bout)), bout);
      results = await this.results();
    }
  }

  private async standings(results: Partial<AnyComparison>) {
    const { integrated } = results;
    const isDearer = async (result?: AnyResult) =>
      hasPlan(integrated) &&
      hasPlan(result) &&
      (await this.solver.difference(integrated, result, { nested: true })).verdict === 'more';
    const standing = async ({ policy, seconds }: Contender): Promise<Standing> => {
      const result = results[policy];
      const gaps = (this.gaps.get(policy) ?? []).filter((point) => point.seconds < seconds);
      if (hasPlan(result)) gaps.push({ seconds, gap: result.gap });
      this.gaps.set(policy, gaps);
      return { policy, seconds, gaps, isDearer: await isDearer(result) };
    };
    return Promise.all(this.contenders.filter(({ canGoOn }) => canGoOn).map(standing));
  }

  /** A turn ends early if one of its searches does, so that no core idles, or for the screen. */
  private async play(turn: Policy[], bout: Bout) {
    const { chosen, deadline, signal, room } = bout;
    const began = performance.now();
    const cores = this.coresFor(bout);
    const left = secondsUntil(deadline);
    const playing = turn.map((policy) => this.of(policy));
    for (const contender of this.contenders) if (!playing.includes(contender)) contender.hold();
    const ends = playing.map((one) => one.goOn(one.policy === chosen ? left : left / 3));
    await new Promise<void>((resolve) => {
      const end = () => {
        clearTimeout(timer);
        unsubscribe();
        signal.removeEventListener('abort', end);
        resolve();
      };
      const timer = setTimeout(end, Math.min(TURN_MS, deadline - began));
      const unsubscribe = room.subscribe(() => this.coresFor(bout) !== cores && end());
      signal.addEventListener('abort', end);
      void Promise.race(ends).then(end);
    });
    for (const contender of playing) contender.seconds += secondsSince(began);
  }

  /**
   * An unproved policy starts from the best plan that is open to it. Production first does so from
   * its own too: only a search with a time limit gets to cut that plan's maintenance.
   */
  private async passPlans(desk: Desk) {
    // Integrated goes last, so that it has every other plan to choose from.
    for (const policy of [...this.task.description.unrestricted].reverse()) {
      const contender = this.of(policy);
      const { best } = contender;
      const aim = this.task.description.aims[policy];
      const [plan] = this.contenders
        .map((other) => other.best.result)
        .filter(hasPlan)
        .sort((a, b) => a.cost[aim] - b.cost[aim]);
      if (!plan || isProved(best.result)) continue;
      if (aim !== 'total' || best.isBeatenBy(plan)) {
        await contender.improve(desk, plan);
      }
    }
  }
}

const hasTime = ({ signal, deadline }: Bout) => !signal.aborted && performance.now() < deadline;
const secondsSince = (time: number) => (performance.now() - time) / 1000;
const secondsUntil = (time: number) => Math.max(0.001, -secondsSince(time));
