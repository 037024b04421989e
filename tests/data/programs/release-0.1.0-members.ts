// Each member of each type of release 0.1.0, and each function, as a program may use them.
// A later release may add members, and further values of a choice such as a violation's code.

import type * as lotmaint from 'lotmaint';
import type * as tables from 'lotmaint/tables';

/** Compiles only if today's type has each member of the old one, no more optional than it was. */
type Keeps<Today extends Old, Old> = Today;
/** An optional member that is gone would pass the check above. */
type Names<Today, Name extends keyof Today> = Name;

export type Types = [
  Keeps<lotmaint.InputError, { name: string; issues: lotmaint.Issue[] }>,
  Keeps<lotmaint.SolverError, { name: string }>,
  Keeps<lotmaint.Issue, { path: string; message: string }>,
  Keeps<
    lotmaint.LinkContent,
    {
      instance: lotmaint.Instance;
      options?: lotmaint.Options;
      plan?: lotmaint.LinkedPlan;
      view?: Record<string, unknown>;
    }
  >,
  Names<lotmaint.LinkContent, 'options' | 'plan' | 'view'>,
  Keeps<
    lotmaint.LinkedPlan,
    { optimal?: boolean; pm: number[]; products: { production: number[] }[] }
  >,
  Names<lotmaint.LinkedPlan, 'optimal'>,
  Keeps<
    lotmaint.CompareOptions,
    {
      onResult?: (result: lotmaint.Result) => void;
      onProgress?: (progress: lotmaint.Progress) => void;
      signal?: AbortSignal;
      policy?: lotmaint.Policy;
      method?: lotmaint.Method;
      time_limit?: number;
      gap?: number;
    }
  >,
  Names<
    lotmaint.CompareOptions,
    'onResult' | 'onProgress' | 'signal' | 'policy' | 'method' | 'time_limit' | 'gap'
  >,
  Keeps<
    lotmaint.IntervalOptions,
    {
      onRow?: (row: lotmaint.IntervalRow) => void;
      signal?: AbortSignal;
      policy?: lotmaint.Policy;
      method?: lotmaint.Method;
      time_limit?: number;
      gap?: number;
    }
  >,
  Names<lotmaint.IntervalOptions, 'onRow' | 'signal' | 'policy' | 'method' | 'time_limit' | 'gap'>,
  Keeps<'lp' | 'mps', lotmaint.ModelFormat>,
  Keeps<
    lotmaint.SolveOptions,
    {
      onProgress?: (progress: lotmaint.Progress) => void;
      signal?: AbortSignal;
      policy?: lotmaint.Policy;
      method?: lotmaint.Method;
      time_limit?: number;
      gap?: number;
    }
  >,
  Names<
    lotmaint.SolveOptions,
    'onProgress' | 'signal' | 'policy' | 'method' | 'time_limit' | 'gap'
  >,
  Keeps<
    lotmaint.Solver,
    {
      solve: (
        instance: lotmaint.InstanceInput,
        options?: lotmaint.SolveOptions,
      ) => Promise<lotmaint.Result>;
      compare: (
        instance: lotmaint.InstanceInput,
        options?: lotmaint.CompareOptions,
      ) => Promise<lotmaint.Comparison>;
      evaluate: (
        instance: lotmaint.InstanceInput,
        plan: string | lotmaint.Plan,
      ) => Promise<lotmaint.Evaluation>;
      describe: (instance: lotmaint.InstanceInput) => Promise<lotmaint.Description>;
      intervals: (
        instance: lotmaint.InstanceInput,
        options?: lotmaint.IntervalOptions,
      ) => Promise<lotmaint.IntervalRow[]>;
      saving: (cost: number, other: number) => Promise<lotmaint.Saving>;
      exportModel: (
        instance: lotmaint.InstanceInput,
        format: lotmaint.ModelFormat,
      ) => Promise<string>;
      close: () => void;
      fitLifetime: (history: string | lotmaint.FailureHistory) => Promise<lotmaint.LifetimeFit>;
      simulate: (
        instance: lotmaint.InstanceInput,
        settings?: {
          runs?: number;
          seed?: number;
          plan?: lotmaint.Plan;
          policies?: lotmaint.Policy[];
          policy?: lotmaint.Policy;
          late_cost?: number;
          method?: lotmaint.Method;
          time_limit?: number;
          gap?: number;
          onProgress?: (progress: lotmaint.StudyProgress) => void;
          signal?: AbortSignal;
        },
      ) => Promise<lotmaint.Simulation>;
      sweep: (
        instance: lotmaint.InstanceInput,
        settings: {
          second?: lotmaint.SweepRange;
          policies?: lotmaint.Policy[];
          input: lotmaint.SweepInput;
          from?: number;
          to?: number;
          points?: number;
          values?: number[];
          mode?: lotmaint.SweepMode;
          product?: string;
          method?: lotmaint.Method;
          time_limit?: number;
          gap?: number;
          onProgress?: (progress: lotmaint.StudyProgress) => void;
          signal?: AbortSignal;
        },
      ) => Promise<lotmaint.Sweep>;
      sweepInputs: (instance: lotmaint.InstanceInput) => Promise<lotmaint.SweepChoice[]>;
      sweepInstance: (
        instance: lotmaint.InstanceInput,
        settings: lotmaint.SweepSettings,
        index: number,
      ) => Promise<lotmaint.Instance>;
      experiment: (settings?: {
        mean?: number;
        fluctuation?: number;
        seed?: number;
        onProgress?: (progress: lotmaint.StudyProgress) => void;
        signal?: AbortSignal;
      }) => Promise<lotmaint.Experiment>;
      experimentInstance: (settings: {
        mean?: number;
        fluctuation?: number;
        seed?: number;
        problem: number;
      }) => Promise<lotmaint.Instance>;
    }
  >,
  Keeps<lotmaint.SolverSettings, { workers?: number }>,
  Names<lotmaint.SolverSettings, 'workers'>,
  Keeps<
    lotmaint.Machine,
    {
      rate: lotmaint.Series;
      pm_cost: lotmaint.Series;
      pm_time: number;
      repair_cost: lotmaint.Series;
      repair_time: number;
      lifetime: lotmaint.Lifetime;
      initial_age?: number;
      pm_required?: number[];
      pm_forbidden?: number[];
      max_pm?: number;
    }
  >,
  Names<lotmaint.Machine, 'initial_age' | 'pm_required' | 'pm_forbidden' | 'max_pm'>,
  Keeps<
    lotmaint.Product,
    {
      name?: string;
      demand: number[];
      holding_cost: lotmaint.Series;
      setup_cost: lotmaint.Series;
      backorder_cost?: lotmaint.Series | null;
      unit_cost?: lotmaint.Series;
      initial_inventory?: number;
      capacity_use?: number;
      setup_time?: number;
    }
  >,
  Names<
    lotmaint.Product,
    'name' | 'backorder_cost' | 'unit_cost' | 'initial_inventory' | 'capacity_use' | 'setup_time'
  >,
  Keeps<
    lotmaint.Instance,
    {
      $schema?: string;
      format?: number;
      name?: string;
      time_unit?: string;
      currency?: string;
      period_names?: string[];
      period_length?: number;
      whole_units?: boolean;
      final_backlog?: string;
      machine: lotmaint.Machine;
      products: lotmaint.Product[];
    }
  >,
  Names<
    lotmaint.Instance,
    | '$schema'
    | 'format'
    | 'name'
    | 'time_unit'
    | 'currency'
    | 'period_names'
    | 'period_length'
    | 'whole_units'
    | 'final_backlog'
  >,
  Keeps<'integrated' | 'cyclical' | 'sequential' | 'production_first', lotmaint.Policy>,
  Keeps<'auto' | 'glpk' | 'enumerate' | 'branch_and_price', lotmaint.Method>,
  Keeps<
    lotmaint.Options,
    { policy?: lotmaint.Policy; method?: lotmaint.Method; time_limit?: number; gap?: number }
  >,
  Names<lotmaint.Options, 'policy' | 'method' | 'time_limit' | 'gap'>,
  Keeps<lotmaint.Plan, { pm: number[]; products: { production: number[] }[] }>,
  Keeps<
    lotmaint.Cost,
    {
      total: number;
      maintenance: number;
      production: number;
      pm: number;
      repair: number;
      setup: number;
      unit: number;
      holding: number;
      backorder: number;
    }
  >,
  Keeps<
    lotmaint.ProductTotals,
    { demand: number; production: number; inventory: number; backorder: number; setup: number }
  >,
  Keeps<
    lotmaint.ProductPlan,
    {
      name: string;
      production: number[];
      inventory: number[];
      backorder: number[];
      setup: number[];
      totals: lotmaint.ProductTotals;
    }
  >,
  Keeps<lotmaint.Warning, { code: string; message: string }>,
  Keeps<
    lotmaint.PricedPlan,
    {
      cost: lotmaint.Cost;
      pm: number[];
      periods: {
        age: number[];
        failures: number[];
        availability: number[];
        capacity: number[];
        used: number[];
        production: number[];
        inventory: number[];
        backorder: number[];
        setup: number[];
      };
      products: lotmaint.ProductPlan[];
      totals: {
        demand: number;
        production: number;
        inventory: number;
        backorder: number;
        setup: number;
        pm: number;
        failures: number;
        availability: number;
        capacity: number;
        used: number;
      };
    }
  >,
  Keeps<lotmaint.Saving, { amount: number; share: number }>,
  Keeps<
    lotmaint.PlanResult,
    {
      status: string;
      lower_bound: number;
      gap: number;
      saving?: lotmaint.Saving;
      format: number;
      policy: lotmaint.Policy;
      method: string;
      warnings: lotmaint.Warning[];
      stats: { seconds: number; nodes: number };
      cost: lotmaint.Cost;
      pm: number[];
      periods: {
        age: number[];
        failures: number[];
        availability: number[];
        capacity: number[];
        used: number[];
        production: number[];
        inventory: number[];
        backorder: number[];
        setup: number[];
      };
      products: lotmaint.ProductPlan[];
      totals: {
        demand: number;
        production: number;
        inventory: number;
        backorder: number;
        setup: number;
        pm: number;
        failures: number;
        availability: number;
        capacity: number;
        used: number;
      };
    }
  >,
  Names<lotmaint.PlanResult, 'saving'>,
  Keeps<
    lotmaint.NoPlanResult,
    {
      status: string;
      message: string;
      lower_bound?: number;
      format: number;
      policy: lotmaint.Policy;
      method: string;
      warnings: lotmaint.Warning[];
      stats: { seconds: number; nodes: number };
    }
  >,
  Names<lotmaint.NoPlanResult, 'lower_bound'>,
  Keeps<lotmaint.Result, lotmaint.PlanResult | lotmaint.NoPlanResult>,
  Keeps<
    lotmaint.Comparison,
    {
      integrated: lotmaint.Result;
      cyclical: lotmaint.Result;
      sequential: lotmaint.Result;
      production_first: lotmaint.Result;
    }
  >,
  Keeps<
    lotmaint.Progress,
    {
      policy: lotmaint.Policy;
      cost: null | number;
      lower_bound: number;
      gap: null | number;
      seconds: number;
      result?: lotmaint.PlanResult;
    }
  >,
  Names<lotmaint.Progress, 'result'>,
  Keeps<lotmaint.Violation, { code: string; message: string; period?: number; product?: number }>,
  Names<lotmaint.Violation, 'period' | 'product'>,
  Keeps<
    lotmaint.Evaluation,
    {
      format: number;
      feasible: boolean;
      violations: lotmaint.Violation[];
      warnings: lotmaint.Warning[];
      cost: lotmaint.Cost;
      pm: number[];
      periods: {
        age: number[];
        failures: number[];
        availability: number[];
        capacity: number[];
        used: number[];
        production: number[];
        inventory: number[];
        backorder: number[];
        setup: number[];
      };
      products: lotmaint.ProductPlan[];
      totals: {
        demand: number;
        production: number;
        inventory: number;
        backorder: number;
        setup: number;
        pm: number;
        failures: number;
        availability: number;
        capacity: number;
        used: number;
      };
    }
  >,
  Keeps<
    lotmaint.Description,
    {
      period_names: string[];
      product_names: string[];
      demand_load: number[];
      mean_life: null | number;
      wear: { age: number[]; failures: number[] };
    }
  >,
  Keeps<
    lotmaint.IntervalRow,
    {
      interval: number;
      pm: number[];
      status: string;
      maintenance: number;
      production: null | number;
      total: null | number;
      message?: string;
    }
  >,
  Names<lotmaint.IntervalRow, 'message'>,
  Keeps<lotmaint.StudyProgress, { done: number; total: number }>,
  Keeps<
    lotmaint.StudyHooks,
    { onProgress?: (progress: lotmaint.StudyProgress) => void; signal?: AbortSignal }
  >,
  Names<lotmaint.StudyHooks, 'onProgress' | 'signal'>,
  Keeps<lotmaint.StudyOptions, { method?: lotmaint.Method; time_limit?: number; gap?: number }>,
  Names<lotmaint.StudyOptions, 'method' | 'time_limit' | 'gap'>,
  Keeps<
    lotmaint.Studies,
    {
      fitLifetime: (history: string | lotmaint.FailureHistory) => Promise<lotmaint.LifetimeFit>;
      simulate: (
        instance: lotmaint.InstanceInput,
        settings?: {
          runs?: number;
          seed?: number;
          plan?: lotmaint.Plan;
          policies?: lotmaint.Policy[];
          policy?: lotmaint.Policy;
          late_cost?: number;
          method?: lotmaint.Method;
          time_limit?: number;
          gap?: number;
          onProgress?: (progress: lotmaint.StudyProgress) => void;
          signal?: AbortSignal;
        },
      ) => Promise<lotmaint.Simulation>;
      sweep: (
        instance: lotmaint.InstanceInput,
        settings: {
          second?: lotmaint.SweepRange;
          policies?: lotmaint.Policy[];
          input: lotmaint.SweepInput;
          from?: number;
          to?: number;
          points?: number;
          values?: number[];
          mode?: lotmaint.SweepMode;
          product?: string;
          method?: lotmaint.Method;
          time_limit?: number;
          gap?: number;
          onProgress?: (progress: lotmaint.StudyProgress) => void;
          signal?: AbortSignal;
        },
      ) => Promise<lotmaint.Sweep>;
      sweepInputs: (instance: lotmaint.InstanceInput) => Promise<lotmaint.SweepChoice[]>;
      sweepInstance: (
        instance: lotmaint.InstanceInput,
        settings: lotmaint.SweepSettings,
        index: number,
      ) => Promise<lotmaint.Instance>;
      experiment: (settings?: {
        mean?: number;
        fluctuation?: number;
        seed?: number;
        onProgress?: (progress: lotmaint.StudyProgress) => void;
        signal?: AbortSignal;
      }) => Promise<lotmaint.Experiment>;
      experimentInstance: (settings: {
        mean?: number;
        fluctuation?: number;
        seed?: number;
        problem: number;
      }) => Promise<lotmaint.Instance>;
    }
  >,
  Keeps<
    lotmaint.FailureHistory,
    { cycles: { failures: number[]; end: number }[]; confidence?: number }
  >,
  Names<lotmaint.FailureHistory, 'confidence'>,
  Keeps<lotmaint.ConfidenceInterval, { lower: number; upper: null | number }>,
  Keeps<
    lotmaint.LifetimeFit,
    {
      lifetime: { distribution: string; shape: number; scale: number };
      confidence: number;
      intervals: { shape: lotmaint.ConfidenceInterval; scale: lotmaint.ConfidenceInterval };
      mean_life: null | number;
      cycles: number;
      failures: number;
      trend: string;
      message: string;
      warnings: { code: string; message: string }[];
      plot: { age: number[]; observed: number[]; fitted: number[] };
    }
  >,
  Keeps<
    lotmaint.RiskSettings,
    {
      runs?: number;
      seed?: number;
      plan?: lotmaint.Plan;
      policies?: lotmaint.Policy[];
      policy?: lotmaint.Policy;
      late_cost?: number;
      method?: lotmaint.Method;
      time_limit?: number;
      gap?: number;
    }
  >,
  Names<
    lotmaint.RiskSettings,
    'runs' | 'seed' | 'plan' | 'policies' | 'policy' | 'late_cost' | 'method' | 'time_limit' | 'gap'
  >,
  Keeps<lotmaint.Estimate, { mean: number; standard_error: null | number }>,
  Keeps<
    lotmaint.PlanRisk,
    {
      policy: lotmaint.Policy | string;
      status?: string;
      pm: number[];
      planned_cost: number;
      cost: {
        mean: number;
        standard_error: null | number;
        p5: number;
        p50: number;
        p95: number;
        min: number;
        max: number;
      };
      mean_cost: lotmaint.Cost;
      excess: { amount: number; share: number };
      difference?: {
        mean: number;
        standard_error: null | number;
        dearer_chance: number;
        cheaper_chance: number;
      };
      fill_rate: number;
      planned_fill_rate: number;
      late_chance: number;
      unmet: number;
      periods: {
        shortfall_chance: number[];
        expected_failures: number[];
        mean_failures: number[];
        failure_variance: number[];
      };
      histogram: number[];
      warnings: { code: string; message: string }[];
    }
  >,
  Names<lotmaint.PlanRisk, 'status' | 'difference'>,
  Keeps<
    lotmaint.Simulation,
    {
      seed: number;
      runs: number;
      complete: boolean;
      period_names: string[];
      plans: lotmaint.PlanRisk[];
      without_plan: { policy: lotmaint.Policy; status: string; message: string }[];
      bins: number[];
    }
  >,
  Keeps<'value' | 'factor', lotmaint.SweepMode>,
  Keeps<
    lotmaint.SweepRange,
    {
      input: lotmaint.SweepInput;
      from?: number;
      to?: number;
      points?: number;
      values?: number[];
      mode?: lotmaint.SweepMode;
      product?: string;
    }
  >,
  Names<lotmaint.SweepRange, 'from' | 'to' | 'points' | 'values' | 'mode' | 'product'>,
  Keeps<
    lotmaint.SweepSettings,
    {
      second?: lotmaint.SweepRange;
      policies?: lotmaint.Policy[];
      input: lotmaint.SweepInput;
      from?: number;
      to?: number;
      points?: number;
      values?: number[];
      mode?: lotmaint.SweepMode;
      product?: string;
      method?: lotmaint.Method;
      time_limit?: number;
      gap?: number;
    }
  >,
  Names<
    lotmaint.SweepSettings,
    | 'second'
    | 'policies'
    | 'from'
    | 'to'
    | 'points'
    | 'values'
    | 'mode'
    | 'product'
    | 'method'
    | 'time_limit'
    | 'gap'
  >,
  Keeps<
    lotmaint.SweepChoice,
    {
      input: lotmaint.SweepInput;
      label: string;
      per_product: boolean;
      mode: lotmaint.SweepMode;
      current: number;
      from: number;
      to: number;
    }
  >,
  Keeps<
    lotmaint.SweepAxis,
    {
      input: lotmaint.SweepInput;
      label: string;
      mode: lotmaint.SweepMode;
      current: null | number;
      values: number[];
    }
  >,
  Keeps<
    lotmaint.SweepOutcome,
    { status: string; total: null | number; pm: null | number[]; saving: null | lotmaint.Saving }
  >,
  Keeps<
    lotmaint.SweepPoint,
    {
      index: number;
      values: number[];
      policies: {
        integrated: lotmaint.SweepOutcome;
        cyclical?: lotmaint.SweepOutcome;
        sequential?: lotmaint.SweepOutcome;
        production_first?: lotmaint.SweepOutcome;
      };
    }
  >,
  Keeps<lotmaint.SweepStretch, { from: number; to: number; pm: null | number[] }>,
  Keeps<
    lotmaint.Sweep,
    {
      complete: boolean;
      proved: boolean;
      axes: [lotmaint.SweepAxis] | [lotmaint.SweepAxis, lotmaint.SweepAxis];
      policies: lotmaint.Policy[];
      points: lotmaint.SweepPoint[];
      stretches: lotmaint.SweepStretch[];
    }
  >,
  Keeps<lotmaint.ExperimentSettings, { mean?: number; fluctuation?: number; seed?: number }>,
  Names<lotmaint.ExperimentSettings, 'mean' | 'fluctuation' | 'seed'>,
  Keeps<
    lotmaint.ExperimentFigures,
    {
      problems: number;
      n1: null | number;
      n2: null | number;
      n3: null | number;
      mean_saving: null | number;
      overall_saving: null | number;
    }
  >,
  Keeps<
    lotmaint.FactorEffect,
    {
      factor: string;
      label: string;
      effect: number;
      levels: {
        problems: number;
        n1: null | number;
        n2: null | number;
        n3: null | number;
        mean_saving: null | number;
        overall_saving: null | number;
        value: number;
      }[];
    }
  >,
  Keeps<
    lotmaint.ProblemOutcome,
    {
      problem: number;
      values: number[];
      integrated: number;
      cyclical: number;
      sequential: number;
      saving_cyclical: number;
      saving_sequential: number;
    }
  >,
  Keeps<
    lotmaint.Trial,
    {
      mean: number;
      fluctuation: number;
      published: null | { n1: number; n2: number; n3: number };
      factors: lotmaint.FactorEffect[];
      outcomes: lotmaint.ProblemOutcome[];
      problems: number;
      n1: null | number;
      n2: null | number;
      n3: null | number;
      mean_saving: null | number;
      overall_saving: null | number;
    }
  >,
  Keeps<
    lotmaint.Experiment,
    {
      seed: number;
      complete: boolean;
      proved: boolean;
      trials: lotmaint.Trial[];
      overall: {
        problems: number;
        n1: null | number;
        n2: null | number;
        n3: null | number;
        mean_saving: null | number;
        overall_saving: null | number;
        published_mean_saving: number;
        factors: lotmaint.FactorEffect[];
      };
    }
  >,
  Keeps<
    tables.DemandTable,
    {
      layout: string;
      period_names: string[];
      products: { name: string; demand: number[] }[];
      notices: tables.Notice[];
    }
  >,
  Keeps<
    tables.Imported,
    {
      kind: string;
      preview: { title: string; table: tables.PlainTable }[];
      instance: lotmaint.Instance;
      notices: tables.Notice[];
      missing: lotmaint.Issue[];
      updated: string[];
      added: string[];
      unlisted: string[];
      demand?: tables.DemandTable;
      products?: tables.ProductsTable;
    }
  >,
  Names<tables.Imported, 'demand' | 'products'>,
  Keeps<
    tables.ImportOptions,
    {
      kind?: string;
      allow_missing?: boolean;
      encoding?: string;
      sheet?: string;
      products_sheet?: string;
      quantity_column?: string;
      first_period?: string;
      start?: string;
      end?: string;
      machine?: string;
      failure_event?: string[];
      pm_event?: string[];
      ignore_event?: string[];
      decimal?: string;
      date_order?: string;
      layout?: string;
      gaps?: string;
      odd_periods?: string;
      unlisted?: string;
      align?: string;
      time_unit?: tables.TimeUnit;
    }
  >,
  Names<
    tables.ImportOptions,
    | 'kind'
    | 'allow_missing'
    | 'encoding'
    | 'sheet'
    | 'products_sheet'
    | 'quantity_column'
    | 'first_period'
    | 'start'
    | 'end'
    | 'machine'
    | 'failure_event'
    | 'pm_event'
    | 'ignore_event'
    | 'decimal'
    | 'date_order'
    | 'layout'
    | 'gaps'
    | 'odd_periods'
    | 'unlisted'
    | 'align'
    | 'time_unit'
  >,
  Keeps<
    tables.FailureLog,
    {
      cycles: { failures: number[]; end: number }[];
      time_unit: tables.TimeUnit;
      notices: tables.Notice[];
      preview: tables.PlainTable;
    }
  >,
  Keeps<
    tables.LogOptions,
    {
      instance?: lotmaint.Instance;
      encoding?: string;
      sheet?: string;
      products_sheet?: string;
      quantity_column?: string;
      first_period?: string;
      start?: string;
      end?: string;
      machine?: string;
      failure_event?: string[];
      pm_event?: string[];
      ignore_event?: string[];
      decimal?: string;
      date_order?: string;
      layout?: string;
      gaps?: string;
      odd_periods?: string;
      unlisted?: string;
      align?: string;
      time_unit?: tables.TimeUnit;
    }
  >,
  Names<
    tables.LogOptions,
    | 'instance'
    | 'encoding'
    | 'sheet'
    | 'products_sheet'
    | 'quantity_column'
    | 'first_period'
    | 'start'
    | 'end'
    | 'machine'
    | 'failure_event'
    | 'pm_event'
    | 'ignore_event'
    | 'decimal'
    | 'date_order'
    | 'layout'
    | 'gaps'
    | 'odd_periods'
    | 'unlisted'
    | 'align'
    | 'time_unit'
  >,
  Keeps<
    tables.Merged,
    {
      instance: lotmaint.Instance;
      notices: tables.Notice[];
      missing: lotmaint.Issue[];
      updated: string[];
      added: string[];
      unlisted: string[];
    }
  >,
  Keeps<
    tables.MergeOptions,
    {
      allow_missing?: boolean;
      encoding?: string;
      sheet?: string;
      products_sheet?: string;
      quantity_column?: string;
      first_period?: string;
      start?: string;
      end?: string;
      machine?: string;
      failure_event?: string[];
      pm_event?: string[];
      ignore_event?: string[];
      decimal?: string;
      date_order?: string;
      layout?: string;
      gaps?: string;
      odd_periods?: string;
      unlisted?: string;
      align?: string;
      time_unit?: tables.TimeUnit;
    }
  >,
  Names<
    tables.MergeOptions,
    | 'allow_missing'
    | 'encoding'
    | 'sheet'
    | 'products_sheet'
    | 'quantity_column'
    | 'first_period'
    | 'start'
    | 'end'
    | 'machine'
    | 'failure_event'
    | 'pm_event'
    | 'ignore_event'
    | 'decimal'
    | 'date_order'
    | 'layout'
    | 'gaps'
    | 'odd_periods'
    | 'unlisted'
    | 'align'
    | 'time_unit'
  >,
  Keeps<tables.Tables, { demand?: tables.DemandTable; products?: tables.ProductsTable }>,
  Names<tables.Tables, 'demand' | 'products'>,
  Keeps<
    tables.AmbiguityError,
    { question: tables.Question; name: string; issues: lotmaint.Issue[] }
  >,
  Keeps<tables.Choice, { label: string; options: tables.TableOptions; flag: string }>,
  Keeps<tables.Notice, { code: string; message: string }>,
  Keeps<tables.Question, { code: string; message: string; choices: tables.Choice[] }>,
  Keeps<
    tables.ReadOptions,
    {
      product_names?: string[];
      encoding?: string;
      sheet?: string;
      products_sheet?: string;
      quantity_column?: string;
      first_period?: string;
      start?: string;
      end?: string;
      machine?: string;
      failure_event?: string[];
      pm_event?: string[];
      ignore_event?: string[];
      decimal?: string;
      date_order?: string;
      layout?: string;
      gaps?: string;
      odd_periods?: string;
      unlisted?: string;
      align?: string;
      time_unit?: tables.TimeUnit;
    }
  >,
  Names<
    tables.ReadOptions,
    | 'product_names'
    | 'encoding'
    | 'sheet'
    | 'products_sheet'
    | 'quantity_column'
    | 'first_period'
    | 'start'
    | 'end'
    | 'machine'
    | 'failure_event'
    | 'pm_event'
    | 'ignore_event'
    | 'decimal'
    | 'date_order'
    | 'layout'
    | 'gaps'
    | 'odd_periods'
    | 'unlisted'
    | 'align'
    | 'time_unit'
  >,
  Keeps<
    tables.TableOptions,
    {
      encoding?: string;
      sheet?: string;
      products_sheet?: string;
      quantity_column?: string;
      first_period?: string;
      start?: string;
      end?: string;
      machine?: string;
      failure_event?: string[];
      pm_event?: string[];
      ignore_event?: string[];
      decimal?: string;
      date_order?: string;
      layout?: string;
      gaps?: string;
      odd_periods?: string;
      unlisted?: string;
      align?: string;
      time_unit?: tables.TimeUnit;
    }
  >,
  Names<
    tables.TableOptions,
    | 'encoding'
    | 'sheet'
    | 'products_sheet'
    | 'quantity_column'
    | 'first_period'
    | 'start'
    | 'end'
    | 'machine'
    | 'failure_event'
    | 'pm_event'
    | 'ignore_event'
    | 'decimal'
    | 'date_order'
    | 'layout'
    | 'gaps'
    | 'odd_periods'
    | 'unlisted'
    | 'align'
    | 'time_unit'
  >,
  Keeps<'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year', tables.TimeUnit>,
  Keeps<tables.FormatOptions, { decimal?: string; digits?: number }>,
  Names<tables.FormatOptions, 'decimal' | 'digits'>,
  Keeps<tables.PlainCell, null | string | number>,
  Keeps<tables.PlainTable, { head: tables.PlainCell[]; rows: tables.PlainCell[][] }>,
  Keeps<'csv' | 'tsv' | 'markdown' | 'latex', tables.TableFormat>,
  Keeps<'csv' | 'xlsx' | 'json', tables.PlanFormat>,
  Keeps<
    tables.ProductRow,
    {
      name: string;
      holding_cost?: lotmaint.Series;
      setup_cost?: lotmaint.Series;
      backorder_cost?: lotmaint.Series | null;
      unit_cost?: lotmaint.Series;
      setup_time?: number;
      capacity_use?: number;
      initial_inventory?: number;
    }
  >,
  Names<
    tables.ProductRow,
    | 'holding_cost'
    | 'setup_cost'
    | 'backorder_cost'
    | 'unit_cost'
    | 'setup_time'
    | 'capacity_use'
    | 'initial_inventory'
  >,
  Keeps<tables.ProductsTable, { products: tables.ProductRow[]; notices: tables.Notice[] }>,
  Keeps<tables.TableSource, string | Uint8Array<ArrayBufferLike> | Blob>,
];

export type Functions = [
  Keeps<
    typeof lotmaint.createSolver,
    (settings?: lotmaint.SolverSettings) => Promise<lotmaint.Solver>
  >,
  Keeps<typeof lotmaint.decodeLink, (link: string | URL) => lotmaint.LinkContent>,
  Keeps<typeof lotmaint.encodeLink, (content: lotmaint.LinkContent, base?: string | URL) => string>,
  Keeps<
    typeof tables.experimentTables,
    (value: lotmaint.Experiment) => {
      trials: tables.PlainTable;
      factors: tables.PlainTable;
      problems: tables.PlainTable;
    }
  >,
  Keeps<
    typeof tables.fitTables,
    (fit: lotmaint.LifetimeFit) => { parameters: tables.PlainTable; plot: tables.PlainTable }
  >,
  Keeps<
    typeof tables.simulationTables,
    (value: lotmaint.Simulation) => {
      plans: tables.PlainTable;
      periods: tables.PlainTable;
      histogram: tables.PlainTable;
    }
  >,
  Keeps<
    typeof tables.sweepTables,
    (value: lotmaint.Sweep) => { points: tables.PlainTable; stretches: tables.PlainTable }
  >,
  Keeps<
    typeof tables.readBlock,
    (text: string, options?: tables.TableOptions) => undefined | (null | number)[][]
  >,
  Keeps<
    typeof tables.readDemand,
    (source: tables.TableSource, options?: tables.ReadOptions) => Promise<tables.DemandTable>
  >,
  Keeps<
    typeof tables.importTable,
    (
      source: tables.TableSource,
      instance: lotmaint.Instance,
      options?: tables.ImportOptions,
    ) => Promise<tables.Imported>
  >,
  Keeps<
    typeof tables.readLog,
    (source: tables.TableSource, options?: tables.LogOptions) => Promise<tables.FailureLog>
  >,
  Keeps<
    typeof tables.mergeTables,
    (
      original: lotmaint.Instance,
      __1: tables.Tables,
      options?: tables.MergeOptions,
    ) => tables.Merged
  >,
  Keeps<
    typeof tables.formatTable,
    (value: tables.PlainTable, format: tables.TableFormat, __2?: tables.FormatOptions) => string
  >,
  Keeps<
    typeof tables.planTables,
    (
      instance: lotmaint.Instance,
      plan: lotmaint.PricedPlan,
    ) => { pm: tables.PlainTable; production: tables.PlainTable; costs: tables.PlainTable }
  >,
  Keeps<
    typeof tables.writePlan,
    (
      instance: lotmaint.Instance,
      outcome: lotmaint.Result | lotmaint.Evaluation,
      format: tables.PlanFormat,
      options?: tables.FormatOptions,
    ) => Promise<Uint8Array<ArrayBuffer>>
  >,
  Keeps<
    typeof tables.writeWorkbook,
    (
      instance: lotmaint.Instance,
      outcome?: lotmaint.Result | lotmaint.Evaluation,
    ) => Promise<Uint8Array<ArrayBuffer>>
  >,
  Keeps<
    typeof tables.readProducts,
    (source: tables.TableSource, options?: tables.ReadOptions) => Promise<tables.ProductsTable>
  >,
  Keeps<
    typeof tables.readWorkbook,
    (
      source: tables.TableSource,
      options?: tables.TableOptions,
    ) => Promise<{ instance: lotmaint.Instance; notices: tables.Notice[] }>
  >,
];
