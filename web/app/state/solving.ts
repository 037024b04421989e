/** Keeps the answer in step with the inputs. Only the newest run may change it. */

import type { Solver } from '../../lib/browser.ts';
import { InputError, type Issue } from '../../lib/errors.ts';
import { DEFAULTS } from '../../lib/format/table.generated.ts';
import type { PlantInstance } from '../../lib/instance.ts';
import type { AnyComparison, AnyPlan, AnyPlanResult, AnyResult } from '../../lib/plant-result.ts';
import type { Description, Options, Policy, Progress } from '../../lib/result.ts';
import { periodCount, type Draft } from './draft.ts';
import { machinesOf } from './plant.ts';
import { messageOf, type Solvers } from './solvers.ts';
import { POLICIES, type DraftOptions } from './work.ts';

/** A solve that ends within this time shows all at once, so that nothing flickers. */
const QUIET_MS = 250;
/** Each policy first gets this long, so that none stays blank while another seeks its proof. */
const SKETCH_SECONDS = 0.15;
/** Plans past this size get in the way of typing, so they wait for a pause and are not sketched. */
const LARGE_LOT_COUNT = 5000;
const TYPING_PAUSE_MS = 200;
const LONGER_FACTOR = 3;

export interface Answer {
  /** What was solved, which the core has found valid. */
  instance: PlantInstance;
  options: Options;
  description: Description;
  results: Partial<AnyComparison>;
}

interface Run {
  controller: AbortController;
  /** Whether results show as they come. */
  live: boolean;
  answer?: Answer;
}

export const hasPlan = (result?: AnyResult): result is AnyPlanResult =>
  result?.status === 'optimal' || result?.status === 'feasible';

export const isProved = (result?: Pick<AnyResult, 'status'>) =>
  result?.status === 'optimal' || result?.status === 'infeasible';

/** A search that starts afresh must not take a better plan off the page. */
function better(old: AnyResult | undefined, next: AnyResult, { aims }: Description): AnyResult {
  if (!old || isProved(next)) return next;
  if (isProved(old)) return old;
  if (!hasPlan(old)) return next;
  const aim = aims[next.policy];
  return !hasPlan(next) || old.cost[aim] < next.cost[aim] ? old : next;
}

/** A saving against a plan that is still improving would soon be wrong. */
const withoutSaving = (result: AnyResult): AnyResult =>
  hasPlan(result) ? { ...result, saving: undefined, difference: undefined } : result;

/** `given` names a policy whose place holds a fixed plan, which is not its search's best. */
export async function withSavings(solver: Solver, results: Partial<AnyComparison>, given?: Policy) {
  const side = (plan: AnyPlanResult) => (plan.policy === given ? plan.cost.total : plan);
  const { integrated } = results;
  const all = { ...results };
  for (const policy of POLICIES) {
    const result = results[policy];
    if (!hasPlan(integrated) || !hasPlan(result)) continue;
    // Against itself, a search differs by nothing, whatever its bounds.
    const [cost, other] = policy === 'integrated' ? [0, 0] : [side(integrated), side(result)];
    all[policy] = {
      ...result,
      saving: await solver.saving(integrated.cost.total, result.cost.total),
      difference: await solver.difference(cost, other, { nested: given !== 'integrated' }),
    };
  }
  return all;
}

export class Solving {
  /** The last good answer. It stays while the inputs are at fault. */
  answer?: Answer;
  /** Whether `answer` belongs to earlier inputs. */
  stale = false;
  issues: Issue[] = [];
  /** Why the solver could not run. */
  failure?: string;
  progress?: Progress<AnyPlanResult>;
  private run?: Run;
  private timeLimit = DEFAULTS.time_limit;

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

  /** Solves every policy, the chosen one first. Results in `known` stay until they are beaten. */
  start(draft: Draft, draftOptions: DraftOptions, known?: Partial<AnyComparison>, from?: AnyPlan) {
    // The core checks both, and rejects what is not yet valid.
    const instance = draft as PlantInstance;
    const options = draftOptions as Options;
    this.stale = !known;
    this.timeLimit = options.time_limit ?? DEFAULTS.time_limit;
    const size = draft.products.length * periodCount(draft) * machinesOf(draft).length;
    const isLarge = size > LARGE_LOT_COUNT;
    // A stopped run would still work out and send four large plans that nobody wants.
    if (isLarge && this.run?.answer) this.solvers.discard('main');
    const delay = isLarge ? TYPING_PAUSE_MS : 0;
    void this.launch(delay, async (solver, run) => {
      const description = await solver.describe(instance);
      if (run !== this.run) return;
      run.answer = { instance, options, description, results: known ?? {} };
      const compare = (time_limit: number) =>
        solver.compare(instance, {
          ...options,
          time_limit,
          start: from,
          ...this.hooks(run),
          onResult: (result) => this.take(run, result),
        });
      const limit = this.timeLimit;

      const sketches = !isLarge && Number.isFinite(limit) && limit >= 10 * SKETCH_SECONDS;
      let results = await compare(sketches ? SKETCH_SECONDS : limit);
      const goesOn = sketches && !Object.values(results).every(isProved);
      if (goesOn && !run.controller.signal.aborted) {
        for (const result of Object.values(results)) this.take(run, withoutSaving(result));
        results = await compare(limit);
      }
      if (known || goesOn) await this.merge(solver, run, Object.values(results));
      else run.answer = { ...run.answer, results };
    });
  }

  searchLonger(policy: Policy) {
    const answer = this.settled;
    if (!answer) return;
    const time_limit = (this.timeLimit = this.longerLimit);
    void this.launch(0, async (solver, run) => {
      run.answer = answer;
      const options = { ...answer.options, policy, time_limit, ...this.hooks(run) };
      await this.merge(solver, run, [await solver.solve(answer.instance, options)]);
    });
  }

  /** Ends the run with the best plans so far. */
  stop() {
    this.run?.controller.abort();
  }

  /** Ends the run and discards what it finds. */
  drop() {
    this.stop();
    this.run = this.progress = undefined;
  }

  private hooks(run: Run) {
    const onProgress = (progress: Progress<AnyPlanResult>) => {
      if (run !== this.run) return;
      this.progress = progress;
      if (progress.result) this.take(run, progress.result);
      else if (run.live) this.changed();
    };
    return { signal: run.controller.signal, onProgress };
  }

  private take(run: Run, result: AnyResult) {
    if (!run.answer) return;
    const { results, description } = run.answer;
    const best = better(results[result.policy], result, description);
    run.answer = { ...run.answer, results: { ...results, [result.policy]: best } };
    if (run.live) this.publish(run);
  }

  private async merge(solver: Solver, run: Run, results: AnyResult[]) {
    for (const result of results) this.take(run, result);
    if (!run.answer) return;
    run.answer = { ...run.answer, results: await withSavings(solver, run.answer.results) };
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

  private async launch(delay: number, work: (solver: Solver, run: Run) => Promise<void>) {
    // During a string of slow solves the progress line stays, and does not blink at each key.
    const wasSlow = this.slow && this.answer !== undefined;
    this.drop();
    const run: Run = { controller: new AbortController(), live: wasSlow };
    this.run = run;
    this.changed();
    const timer = setTimeout(() => {
      run.live = true;
      this.publish(run);
    }, QUIET_MS);

    try {
      if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
      const solver = run === this.run && (await this.solvers.main());
      if (solver && run === this.run) await work(solver, run);
      this.publish(run);
    } catch (error) {
      if (run === this.run) this.fail(error);
    }
    clearTimeout(timer);
    if (run !== this.run) return;
    this.run = this.progress = undefined;
    this.changed();
  }

  private fail(error: unknown) {
    const isInputFault = error instanceof InputError;
    this.issues = isInputFault ? error.issues : [];
    this.failure = isInputFault ? undefined : messageOf(error);
  }
}
