// A strict program written against release 0.1.0. It must compile against every later release.

import { createSolver, decodeLink, encodeLink, InputError, SolverError } from 'lotmaint';
import type * as lotmaint from 'lotmaint';
import * as tables from 'lotmaint/tables';

// The instance's types, as that release declared them.

type Series = number | number[];

type Lifetime =
  | { distribution: 'weibull'; shape: number; scale: number }
  | { distribution: 'gamma'; shape: number; scale: number }
  | { distribution: 'lognormal'; mu: number; sigma: number }
  | { distribution: 'exponential'; mean: number }
  | { distribution: 'table'; failures: number[] };

interface Machine {
  rate: Series;
  pm_cost: Series;
  pm_time: number;
  repair_cost: Series;
  repair_time: number;
  lifetime: Lifetime;
  initial_age?: number;
  pm_required?: number[];
  pm_forbidden?: number[];
  max_pm?: number;
}

interface Product {
  name?: string;
  demand: number[];
  holding_cost: Series;
  setup_cost: Series;
  backorder_cost?: Series | null;
  unit_cost?: Series;
  initial_inventory?: number;
  capacity_use?: number;
  setup_time?: number;
}

interface Instance {
  $schema?: string;
  format?: 1;
  name?: string;
  time_unit?: string;
  currency?: string;
  period_names?: string[];
  period_length?: number;
  whole_units?: boolean;
  final_backlog?: 'allowed' | 'forbidden';
  machine: Machine;
  products: Product[];
}

type InstanceInput = Instance | string;
type SweepInput =
  | 'pm_cost'
  | 'repair_cost'
  | 'pm_time'
  | 'repair_time'
  | 'rate'
  | 'initial_age'
  | 'shape'
  | 'scale'
  | 'mu'
  | 'sigma'
  | 'mean'
  | 'failures'
  | 'demand'
  | 'holding_cost'
  | 'setup_cost'
  | 'backorder_cost'
  | 'unit_cost'
  | 'setup_time'
  | 'capacity_use'
  | 'initial_inventory';

// What the program builds is still accepted.
export const accepted = (
  ...values: [Series, Lifetime, Machine, Product, Instance, InstanceInput, SweepInput]
): [
  lotmaint.Series,
  lotmaint.Lifetime,
  lotmaint.Machine,
  lotmaint.Product,
  lotmaint.Instance,
  lotmaint.InstanceInput,
  lotmaint.SweepInput,
] => values;

// What it reads is still there, and no more optional than it was.
export const read = (instance: lotmaint.Instance): Omit<Instance, 'format'> => instance;
export const row = (product: tables.ProductRow): Partial<Product> & { name: string } => product;

export interface Extended extends lotmaint.Instance, lotmaint.Machine, lotmaint.Product {
  owner: string;
}

export type Exported = [
  lotmaint.Issue,
  lotmaint.LinkContent,
  lotmaint.LinkedPlan,
  lotmaint.CompareOptions,
  lotmaint.IntervalOptions,
  lotmaint.ModelFormat,
  lotmaint.SolveOptions,
  lotmaint.Solver,
  lotmaint.SolverSettings,
  lotmaint.StudyProgress,
  lotmaint.StudyHooks,
  lotmaint.StudyOptions,
  lotmaint.Studies,
  lotmaint.FailureHistory,
  lotmaint.ConfidenceInterval,
  lotmaint.LifetimeFit,
  lotmaint.RiskSettings,
  lotmaint.Estimate,
  lotmaint.PlanRisk,
  lotmaint.Simulation,
  lotmaint.SweepInput,
  lotmaint.SweepMode,
  lotmaint.SweepRange,
  lotmaint.SweepSettings,
  lotmaint.SweepChoice,
  lotmaint.SweepAxis,
  lotmaint.SweepOutcome,
  lotmaint.SweepPoint,
  lotmaint.SweepStretch,
  lotmaint.Sweep,
  lotmaint.ExperimentSettings,
  lotmaint.ExperimentFigures,
  lotmaint.FactorEffect,
  lotmaint.ProblemOutcome,
  lotmaint.Trial,
  lotmaint.Experiment,
  lotmaint.Policy,
  lotmaint.Method,
  lotmaint.Options,
  lotmaint.Plan,
  lotmaint.Cost,
  lotmaint.ProductTotals,
  lotmaint.ProductPlan,
  lotmaint.Warning,
  lotmaint.PricedPlan,
  lotmaint.Saving,
  lotmaint.PlanResult,
  lotmaint.NoPlanResult,
  lotmaint.Result,
  lotmaint.Comparison,
  lotmaint.Progress,
  lotmaint.Violation,
  lotmaint.Evaluation,
  lotmaint.Description,
  lotmaint.IntervalRow,
  tables.DemandTable,
  tables.Imported,
  tables.ImportOptions,
  tables.FailureLog,
  tables.LogOptions,
  tables.Merged,
  tables.MergeOptions,
  tables.Tables,
  tables.Choice,
  tables.Notice,
  tables.Question,
  tables.ReadOptions,
  tables.TableOptions,
  tables.TimeUnit,
  tables.FormatOptions,
  tables.PlainCell,
  tables.PlainTable,
  tables.TableFormat,
  tables.PlanFormat,
  tables.ProductRow,
  tables.ProductsTable,
  tables.TableSource,
];

export async function plan(instance: Instance, csv: string): Promise<number[]> {
  const solver = await createSolver({ workers: 2 });
  const merged = (await tables.importTable(csv, instance)).instance;
  const result = await solver.solve(merged, { policy: 'cyclical', time_limit: 5 });
  if (result.status === 'infeasible' || result.status === 'unknown')
    throw new SolverError(result.message);
  if (!('cost' in result)) throw new InputError([{ path: '', message: 'No plan.' }]);

  const link: string = encodeLink({ instance, plan: result }, 'https://example.org/');
  const opened = decodeLink(link);
  const own = { pm: result.pm, products: [{ production: [1, 2] }] };
  const evaluation = await solver.evaluate(opened.instance, opened.plan ?? own);
  const { integrated } = await solver.compare(JSON.stringify(instance));
  const saving = await solver.saving(evaluation.cost.total, result.cost.total);
  const sweep = await solver.sweep(instance, { input: 'setup_time', from: 0, to: 1 });
  const rows = await solver.intervals(instance);
  const workbook = await tables.readWorkbook(await tables.writeWorkbook(instance, result));
  const model: string = await solver.exportModel(workbook.instance, 'mps');
  const table: string = tables.formatTable(tables.planTables(instance, result).costs, 'csv');
  const { demand_load } = await solver.describe(instance);
  solver.close();
  return [
    ...result.pm,
    ...result.periods.capacity,
    ...result.products.flatMap((product) => product.production),
    ...evaluation.pm,
    ...demand_load,
    ...sweep.axes[0].values,
    ...rows.map((row) => row.interval),
    workbook.instance.machine.pm_time,
    integrated.stats.nodes,
    saving.share,
    model.length,
    table.length,
  ];
}

export const functions = [
  tables.AmbiguityError,
  tables.experimentTables,
  tables.fitTables,
  tables.mergeTables,
  tables.readBlock,
  tables.readDemand,
  tables.readLog,
  tables.readProducts,
  tables.simulationTables,
  tables.sweepTables,
  tables.writePlan,
];
