/** The solver that users hold, the same on every host. */

import type { Brake } from './engine/brake.ts';
import type { Engine } from './engine/engine.ts';
import { Launcher, WorkerEngine, type Host } from './engine/host.ts';
import { Pool } from './engine/pool.ts';
import { RemoteEngine } from './engine/remote.ts';
import { InputError } from './errors.ts';
import type { PlantInput, PlantInstance, Lifetime } from './instance.ts';
import type { ByFormat } from './overloads.ts';
import type {
  AnyComparison,
  AnyEvaluation,
  AnyIntervalRow,
  AnyPlan,
  AnyPlanResult,
  AnyResult,
  MachineStates,
} from './plant-result.ts';
import { withoutLots, type Judgement, type Searches } from './judging.ts';
import { request } from './request.ts';
import type {
  Comparison,
  Description,
  Difference,
  Evaluation,
  IntervalRow,
  Options,
  Plan,
  Progress,
  Result,
  Saving,
} from './result.ts';
import { inLowestFormat } from './stored/lowest.ts';
import { studyCalls, type Studies } from './studies/calls.ts';
import { movedOn } from './time/calendar.ts';

export const MAX_WORKERS = 256;

export interface SolverSettings {
  /** How many calls may run at once, each in a worker of its own. By default calls take turns. */
  workers?: number;
  /** How messages write numbers, as a language tag such as `de-CH`. Default `en`. */
  locale?: string;
}

export interface SolveOptions<Answer = Result> extends Options {
  /** A plan from which the search begins. If it is feasible and fits the policy, none dearer comes back. */
  start?: AnyPlan;
  onProgress?: (progress: Progress<Extract<Answer, AnyPlanResult>>) => void;
  /** Stops the search. The call then resolves with the best plan so far. */
  signal?: AbortSignal;
}

export interface CompareOptions<Answer = Result> extends SolveOptions<Answer> {
  /** Receives each policy's result as soon as it is known, `policy` first. */
  onResult?: (result: Answer) => void;
}

export interface IntervalOptions<Row = IntervalRow> extends Options {
  onRow?: (row: Row) => void;
  signal?: AbortSignal;
}

export interface DifferenceOptions {
  /** The first search may choose any plan that the other may, so it cannot lose. Default false. */
  nested?: boolean;
}

export type ModelFormat = 'lp' | 'mps';

/** Each call rejects with an InputError or a SolverError, and the solver works on after either. */
export interface Solver extends Studies {
  /** Finds the best plan under one policy. */
  solve: ByFormat<[options?: SolveOptions], Result, [options?: SolveOptions<AnyResult>], AnyResult>;
  /** @internal `solve`, which `brake` can hold. Time spent held does not count. */
  solveWithBrake(
    instance: PlantInput,
    options: SolveOptions<AnyResult>,
    brake?: Brake,
  ): Promise<AnyResult>;
  /** @internal How many solvers like this one can work at once. 1 without workers. */
  readonly cores: number;
  /** Solves under all four policies. */
  compare: ByFormat<
    [options?: CompareOptions],
    Comparison,
    [options?: CompareOptions<AnyResult>],
    AnyComparison
  >;
  /** Prices a plan, given as an object or as JSON text, and names each rule that it breaks. */
  evaluate: ByFormat<[plan: Plan | string], Evaluation, [plan: AnyPlan | string], AnyEvaluation>;
  /** @internal How a plan from elsewhere stands to the searches for its instance. */
  judge(instance: PlantInput, plan: AnyPlan, searches: Searches): Promise<Judgement>;
  /** Checks an instance, and gives what follows from it with no plan. */
  describe(instance: PlantInput): Promise<Description>;
  /** Finds the best plan for each fixed PM interval. `time_limit` is for all of them together. */
  intervals: ByFormat<
    [options?: IntervalOptions],
    IntervalRow[],
    [options?: IntervalOptions<AnyIntervalRow>],
    AnyIntervalRow[]
  >;
  /** The instance that remains once the first `periods` periods have gone as planned. */
  advance(instance: PlantInput, plan: AnyPlan | string, periods: number): Promise<PlantInstance>;
  /** A machine's states under a plan. `machine` is an index, and `period` counts from 1. */
  states(
    instance: PlantInput,
    plan: AnyPlan | string,
    where: { machine: number; period: number },
  ): Promise<MachineStates>;
  /** A lifetime's mean. With `mean`, first the scale (or `mu`) that gives it, which may be left out. */
  meanLife(
    lifetime: Partial<Lifetime>,
    mean?: number,
  ): Promise<{ mean: number | null; lifetime: Lifetime }>;
  /** What `cost` saves against `other`. */
  saving(cost: number, other: number): Promise<Saving>;
  /** What the bounds prove about `other` - `cost`. Each is a fixed cost, or a search's result. */
  difference(
    cost: number | AnyPlanResult,
    other: number | AnyPlanResult,
    options?: DifferenceOptions,
  ): Promise<Difference>;
  /** Writes the integrated MILP for another solver. Its objective value is the total cost. */
  exportModel(instance: PlantInput, format: ModelFormat): Promise<string>;
  /** Frees workers and memory. Open and later calls reject. */
  close(): void;
}

/** @internal Each entry point calls this with its host. */
export async function createSolverOn(host: Host, settings?: SolverSettings): Promise<Solver> {
  const { engine, pool, hasWorkers } = await startEngines(host, checkedSettings(settings));
  // Only `never` fits each signature of a call that has several.
  const solve = (instance: unknown, values?: unknown, brake?: Brake) =>
    request<never>(engine, 'solve', [instance], {
      values,
      callbacks: { progress: 'onProgress' },
      brake,
    });
  return {
    solve: (instance: unknown, values?: unknown) => solve(instance, values),
    solveWithBrake: solve,
    cores: hasWorkers ? host.processors : 1,
    compare: (instance: unknown, values?: unknown) =>
      request<never>(engine, 'compare', [instance], {
        values,
        callbacks: { progress: 'onProgress', result: 'onResult' },
      }),
    evaluate: (instance: unknown, plan: unknown) =>
      request<never>(engine, 'evaluate', [instance, plan]),
    judge: (instance, plan, searches) =>
      request(engine, 'judge', [instance, plan, withoutLots(searches)]),
    describe: (instance) => request(engine, 'describe', [instance]),
    intervals: (instance: unknown, values?: unknown) =>
      request<never>(engine, 'intervals', [instance], { values, callbacks: { row: 'onRow' } }),
    advance: (instance, plan, periods) =>
      request<PlantInstance>(engine, 'advance', [instance, plan, { periods }]).then((next) =>
        inLowestFormat(movedOn(next, periods)),
      ),
    states: (instance, plan, where) => request(engine, 'states', [instance, plan, where]),
    meanLife: (lifetime, mean) => request(engine, 'mean_life', [{ lifetime, mean }]),
    saving: (cost, other) => request(engine, 'saving', [{ cost, other }]),
    difference: (cost, other, options) =>
      request(engine, 'saving', [
        { cost: boundsOf(cost), other: boundsOf(other), nested: options?.nested ?? false },
      ]),
    exportModel: (instance, format) => request(engine, 'export_model', [instance, { format }]),
    ...studyCalls(engine, pool),
    close() {
      engine.close();
      pool.close();
    },
  };
}

/** Leaves a result's lots behind, which may be large. The core names what is no result. */
function boundsOf(side: number | Partial<AnyPlanResult> | null) {
  if (typeof side !== 'object' || !side?.cost) return side;
  const { policy, status, lower_bound, cost } = side;
  return { policy, status, lower_bound, total: cost.total };
}

interface Engines {
  /** Takes single calls. */
  engine: Engine;
  /** Takes work that is split up, and costs nothing until used. */
  pool: Pool;
  /** Whether single calls leave this thread. */
  hasWorkers: boolean;
}

async function startEngines(host: Host, { workers, locale }: SolverSettings): Promise<Engines> {
  const launcher = new Launcher(host, locale);
  const size = workers ?? host.processors;
  const pool = new Pool(size, () => new WorkerEngine(launcher));
  if (workers !== undefined && workers > 1) {
    // Compiling here makes a faulty wasm file fail now, not at the first call.
    await launcher.inThisThread();
    return { engine: pool, pool, hasWorkers: true };
  }
  if (!host.prefersWorker)
    return { engine: await launcher.inThisThread(), pool, hasWorkers: false };
  const engine = new WorkerEngine(launcher);
  return { engine, pool, hasWorkers: (await engine.start()) instanceof RemoteEngine };
}

function isLocale(tag: string) {
  try {
    return Boolean(new Intl.Locale(tag));
  } catch {
    return false;
  }
}

function checkedSettings(settings: SolverSettings | undefined): SolverSettings {
  const { workers, locale, ...unknown } = settings ?? {};
  const issues = Object.keys(unknown).map((key) => ({
    path: `/${key}`,
    message:
      'Unknown setting. createSolver takes only { workers, locale }; options go to each call.',
  }));
  if (
    workers !== undefined &&
    !(Number.isInteger(workers) && workers >= 1 && workers <= MAX_WORKERS)
  ) {
    issues.push({ path: '/workers', message: `Must be a whole number from 1 to ${MAX_WORKERS}.` });
  }
  if (locale !== undefined && !isLocale(locale))
    issues.push({ path: '/locale', message: 'Must be a language tag, such as de or en-IN.' });
  if (issues.length > 0) throw new InputError(issues);
  return { workers, locale };
}
