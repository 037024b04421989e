/** Keeps the answer in step with the inputs. Only the newest run may change it. */

import { InputError, type Issue } from '../../lib/errors.ts';
import { DEFAULTS } from '../../lib/format/table.generated.ts';
import type { PlantInstance } from '../../lib/instance.ts';
import type { AnyComparison, AnyPlan, AnyPlanResult, AnyResult } from '../../lib/plant-result.ts';
import type { Options, Policy, Progress } from '../../lib/result.ts';
import type { Draft } from './draft.ts';
import { isLarge } from './plant.ts';
import { Contest, type Bout } from './search/contest.ts';
import { hasPlan, isProved, type Answer } from './search/results.ts';
import { Room } from './search/room.ts';
import { sketchesAhead, type Legacies } from './search/sketch.ts';
import { messageOf, type Solvers } from './solvers.ts';
import { POLICIES, type DraftOptions } from './work.ts';

export { hasPlan, isProved, withSavings, type Answer } from './search/results.ts';

/** A solve that ends within this time shows all at once, so that nothing flickers. */
const QUIET_MS = 250;
/** A large plan would get in the way of typing, so it waits for a pause. */
const TYPING_PAUSE_MS = 200;
/** A better large plan replaces the one on show no more often than this. */
const LARGE_NEWS_MS = 1500;
const QUICK_MS = 80;
const LONGER_FACTOR = 3;
/** The long searches' share of the time limit. The rest is for passing plans, and the screen. */
const SEARCH_SHARE = 0.94;

interface Run extends Bout {
  controller: AbortController;
  began: number;
  /** Whether results show as they come. */
  live: boolean;
  answer?: Answer;
  /** When it last brought a plan. */
  lastNews: number;
}

/** A result whose bound alone has moved is not worth drawing again until the run ends. */
const isNews = (old?: AnyResult, next?: AnyResult) =>
  hasPlan(old) && hasPlan(next) ? old.cost !== next.cost : old !== next;

const deadlineIn = (seconds: number) => performance.now() + 1000 * SEARCH_SHARE * seconds;

export class Solving {
  /** The last good answer. It stays while the inputs are at fault. */
  answer?: Answer;
  /** Whether `answer` belongs to earlier inputs. */
  stale = false;
  issues: Issue[] = [];
  /** Why the solver could not run. */
  failure?: string;
  progress?: Progress<AnyPlanResult>;
  /** Whether the last run was over before anyone could read a sign of waiting. */
  isQuick = false;
  readonly room = new Room();
  private run?: Run;
  /** The searches for the inputs. They outlast a run, so that the next can go on with them. */
  private contest?: Contest;
  private legacies: Legacies = {};
  private chosen: Policy = 'integrated';
  private timeLimit = DEFAULTS.time_limit;
  private wasStopped = false;

  constructor(
    private readonly solvers: Solvers,
    private readonly changed: () => void,
  ) {}

  get running() {
    return this.run !== undefined;
  }

  /** Whether a run has gone on for long enough to tell the user. */
  get slow() {
    return this.run?.live ?? false;
  }

  /** The answer, once it is complete and belongs to the inputs. */
  get settled() {
    return this.running || this.stale ? undefined : this.answer;
  }

  /** The seconds that `searchLonger` would take. */
  get longerLimit() {
    return this.timeLimit * LONGER_FACTOR;
  }

  /** Solves every policy, the chosen one first. `from` is a plan that wins ties. */
  start(draft: Draft, draftOptions: DraftOptions, from?: AnyPlan) {
    // The core checks both, and rejects what is not yet valid.
    const instance = draft as PlantInstance;
    const options = draftOptions as Options;
    // During a string of slow solves the progress line stays, and does not blink at each key.
    const wasSlow = this.slow && this.answer !== undefined;
    this.drop();
    this.stale = true;
    this.chosen = options.policy ?? 'integrated';
    this.timeLimit = options.time_limit ?? DEFAULTS.time_limit;
    this.room.isLarge = isLarge(draft);
    void this.launch(this.timeLimit, wasSlow, async (run) => {
      if (this.room.isLarge) await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
      const solver = run === this.run && (await this.solvers.main());
      if (!solver || run !== this.run) return undefined;
      // While one solver outlives the discarded ones, the browser keeps the compiled core.
      if (this.room.isLarge) this.solvers.side().catch(() => undefined);
      const describing = solver.describe(instance);
      const input = { instance, options, start: from };
      const ahead = sketchesAhead({ solver, signal: run.signal }, input, this.legacies);
      const description = await describing;
      if (run !== this.run) return undefined;
      run.answer = { instance, options, description, results: {} };
      this.contest = new Contest(
        { ...input, description, ahead },
        solver,
        this.solvers,
        this.legacies,
      );
      return this.contest;
    });
  }

  /** Puts a policy first. If it has had less than half its time, it gets the rest. */
  choose(policy: Policy) {
    this.chosen = policy;
    const { run, contest } = this;
    if (run) run.chosen = policy;
    const seconds = contest?.secondsOf(policy);
    if (seconds === undefined || seconds > this.timeLimit / 2) return;
    const rest = this.timeLimit - seconds;
    if (run) run.deadline = Math.max(run.deadline, deadlineIn(rest));
    else if (!this.wasStopped || !hasPlan(this.answer?.results[policy])) this.resume(rest);
  }

  searchLonger() {
    if (this.settled) this.resume((this.timeLimit = this.longerLimit));
  }

  /** Ends the run with the best plans so far. */
  stop() {
    this.wasStopped = true;
    this.run?.controller.abort();
  }

  /** Ends the run and discards its searches. */
  drop() {
    const { run, contest } = this;
    const { isLarge } = this.room;
    // A stopped search would still work out and send a large plan that nobody wants.
    if (isLarge && contest && run?.answer && !isComplete(run.answer)) this.solvers.discard('main');
    run?.controller.abort();
    contest?.drop(isLarge);
    this.legacies = contest?.legacies ?? this.legacies;
    this.run = this.progress = this.contest = undefined;
  }

  /** Other work is about to open, which owes nothing to the plans so far. */
  forget() {
    this.drop();
    this.legacies = {};
  }

  private resume(seconds: number) {
    const { answer, contest } = this;
    void this.launch(seconds, false, (run) => {
      run.answer = answer;
      return Promise.resolve(contest);
    });
  }

  private take(run: Run, found: Partial<AnyComparison>, leading?: Policy) {
    if (run !== this.run || !run.answer) return;
    const { results } = run.answer;
    const isEarly = this.room.isLarge && performance.now() < run.lastNews + LARGE_NEWS_MS;
    const news = POLICIES.filter(
      (policy) => isNews(results[policy], found[policy]) && !(isEarly && hasPlan(results[policy])),
    );
    if (news.length > 0) {
      run.lastNews = performance.now();
      const fresh = Object.fromEntries(news.map((policy) => [policy, found[policy]]));
      run.answer = { ...run.answer, results: { ...withoutSavings(results), ...fresh } };
    }
    const result = leading && found[leading];
    if (result) this.progress = progressOf(result, (performance.now() - run.began) / 1000);
    // A sketch that ends unproved will not be followed by a proof in time to spare a flicker.
    run.live ||= result !== undefined && !isProved(result);
    if (run.live) this.publish(run);
  }

  private publish(run: Run) {
    if (run !== this.run) return;
    if (run.answer) {
      this.issues = [];
      this.failure = undefined;
      if (Object.keys(run.answer.results).length > 0) {
        this.answer = run.answer;
        this.stale = false;
      }
    }
    this.changed();
  }

  private async launch(
    seconds: number,
    live: boolean,
    prepare: (run: Run) => Promise<Contest | undefined>,
  ) {
    const controller = new AbortController();
    const run: Run = {
      controller,
      signal: controller.signal,
      chosen: this.chosen,
      began: performance.now(),
      deadline: deadlineIn(seconds),
      live,
      lastNews: -Infinity,
      room: this.room,
      report: (results, leading) => this.take(run, results, leading),
    };
    this.run = run;
    this.wasStopped = false;
    // The solver is asked first, so that it works while the page renders.
    const preparing = prepare(run);
    this.changed();
    const timer = setTimeout(() => {
      run.live = true;
      this.publish(run);
    }, QUIET_MS);

    try {
      const results = await (await preparing)?.run(run);
      if (results && run.answer) run.answer = { ...run.answer, results };
      this.publish(run);
    } catch (error) {
      if (run === this.run) this.fail(error);
    }
    clearTimeout(timer);
    if (run !== this.run) return;
    this.isQuick = performance.now() - run.began < QUICK_MS;
    this.run = this.progress = undefined;
    this.changed();
  }

  private fail(error: unknown) {
    const isInputFault = error instanceof InputError;
    this.issues = isInputFault ? error.issues : [];
    this.failure = isInputFault ? undefined : messageOf(error);
    this.stale ||= isInputFault;
    this.contest?.drop(false);
    this.contest = undefined;
  }
}

const isComplete = ({ results }: Answer) => POLICIES.every((policy) => policy in results);

/** A saving against a plan that is still improving would soon be wrong. */
function withoutSavings(results: Partial<AnyComparison>) {
  const bare = (result: AnyResult) =>
    hasPlan(result) && result.saving
      ? { ...result, saving: undefined, difference: undefined }
      : result;
  return Object.fromEntries(Object.values(results).map((result) => [result.policy, bare(result)]));
}

function progressOf(result: AnyResult, seconds: number): Progress<AnyPlanResult> {
  const { policy, lower_bound = 0 } = result;
  const [cost, gap] = hasPlan(result) ? [result.cost.total, result.gap] : [null, null];
  return { policy, cost, lower_bound, gap, seconds };
}
