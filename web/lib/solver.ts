/** The solver that users hold, the same on every host. */

import type { Engine } from './engine/engine.ts';
import { Launcher, WorkerEngine, type Host } from './engine/host.ts';
import { Pool } from './engine/pool.ts';
import { InputError } from './errors.ts';
import type { InstanceInput } from './instance.ts';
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
  PlanResult,
  Progress,
  Result,
  Saving,
} from './result.ts';
import { studyCalls } from './studies/calls.ts';
import type { Studies } from './studies/types.ts';

export const MAX_WORKERS = 256;

export interface SolverSettings {
  /** How many calls may run at once, each in a worker of its own. By default calls take turns. */
  workers?: number;
}

export interface SolveOptions extends Options {
  onProgress?: (progress: Progress) => void;
  /** Stops the search. The call then resolves with the best plan so far. */
  signal?: AbortSignal;
}

export interface CompareOptions extends SolveOptions {
  /** Receives each policy's result as soon as it is known, `policy` first. */
  onResult?: (result: Result) => void;
}

export interface IntervalOptions extends Options {
  onRow?: (row: IntervalRow) => void;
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
  solve(instance: InstanceInput, options?: SolveOptions): Promise<Result>;
  /** Solves under all four policies. */
  compare(instance: InstanceInput, options?: CompareOptions): Promise<Comparison>;
  /** Prices a plan, given as an object or as JSON text, and names each rule that it breaks. */
  evaluate(instance: InstanceInput, plan: Plan | string): Promise<Evaluation>;
  /** @internal How a plan from elsewhere stands to the searches for its instance. */
  judge(instance: InstanceInput, plan: Plan, searches: Searches): Promise<Judgement>;
  /** Checks an instance, and gives what follows from it with no plan. */
  describe(instance: InstanceInput): Promise<Description>;
  /** Finds the best plan for each fixed PM interval. `time_limit` is for all of them together. */
  intervals(instance: InstanceInput, options?: IntervalOptions): Promise<IntervalRow[]>;
  /** What `cost` saves against `other`. */
  saving(cost: number, other: number): Promise<Saving>;
  /** What the bounds prove about `other` - `cost`. Each is a fixed cost, or a search's result. */
  difference(
    cost: number | PlanResult,
    other: number | PlanResult,
    options?: DifferenceOptions,
  ): Promise<Difference>;
  /** Writes the integrated MILP for another solver. Its objective value is the total cost. */
  exportModel(instance: InstanceInput, format: ModelFormat): Promise<string>;
  /** Frees workers and memory. Open and later calls reject. */
  close(): void;
}

/** @internal Each entry point calls this with its host. */
export async function createSolverOn(host: Host, settings?: SolverSettings): Promise<Solver> {
  const { engine, pool } = await startEngines(host, readWorkerCount(settings));
  return {
    solve: (instance, values) =>
      request(engine, 'solve', [instance], { values, callbacks: { progress: 'onProgress' } }),
    compare: (instance, values) =>
      request(engine, 'compare', [instance], {
        values,
        callbacks: { progress: 'onProgress', result: 'onResult' },
      }),
    evaluate: (instance, plan) => request(engine, 'evaluate', [instance, plan]),
    judge: (instance, plan, searches) =>
      request(engine, 'judge', [instance, plan, withoutLots(searches)]),
    describe: (instance) => request(engine, 'describe', [instance]),
    intervals: (instance, values) =>
      request(engine, 'intervals', [instance], { values, callbacks: { row: 'onRow' } }),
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
function boundsOf(side: number | Partial<PlanResult> | null) {
  if (typeof side !== 'object' || !side?.cost) return side;
  const { policy, status, lower_bound, cost } = side;
  return { policy, status, lower_bound, total: cost.total };
}

/** `engine` takes single calls. `pool` takes work that is split up, and costs nothing until used. */
async function startEngines(host: Host, workers?: number): Promise<{ engine: Engine; pool: Pool }> {
  const launcher = new Launcher(host);
  const size = workers ?? host.processors;
  const pool = new Pool(size, () => new WorkerEngine(launcher));
  if (workers !== undefined && workers > 1) {
    // Compiling here makes a faulty wasm file fail now, not at the first call.
    await launcher.inThisThread();
    return { engine: pool, pool };
  }
  if (!host.prefersWorker) return { engine: await launcher.inThisThread(), pool };
  const engine = new WorkerEngine(launcher);
  await engine.start();
  return { engine, pool };
}

function readWorkerCount(settings: SolverSettings | undefined): number | undefined {
  const { workers, ...unknown } = settings ?? {};
  const issues = Object.keys(unknown).map((key) => ({
    path: `/${key}`,
    message: 'Unknown setting. createSolver takes only { workers }; options go to each call.',
  }));
  if (
    workers !== undefined &&
    !(Number.isInteger(workers) && workers >= 1 && workers <= MAX_WORKERS)
  ) {
    issues.push({ path: '/workers', message: `Must be a whole number from 1 to ${MAX_WORKERS}.` });
  }
  if (issues.length > 0) throw new InputError(issues);
  return workers;
}
