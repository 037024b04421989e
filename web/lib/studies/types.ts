/** The studies' settings and answers. Settings are plain JSON, so a link can hold them. */

import type { SweepInput } from '../format/types.generated.ts';
import type { Cost, NoPlanResult, Options, Plan, PlanResult, Policy, Result } from '../result.ts';
import type { Difference, Saving } from '../result.ts';

/** Counts problems, points or runs. */
export interface StudyProgress {
  done: number;
  total: number;
}

export interface StudyHooks {
  onProgress?: (progress: StudyProgress) => void;
  /** Stops the study. The call then resolves with what is done, and `complete` is false. */
  signal?: AbortSignal;
}

/** How a study solves each policy. */
export type StudyOptions = Omit<Options, 'policy'>;

// Lifetime

export interface FailureHistory {
  /** Each runs from a PM to the next, or to the end of observation. Ages count from its PM. */
  cycles: { failures: number[]; end: number }[];
  /** Of the intervals. Default 0.95. */
  confidence?: number;
}

export interface ConfidenceInterval {
  lower: number;
  /** Null where the data sets no limit. */
  upper: number | null;
}

export interface LifetimeFit {
  lifetime: { distribution: 'weibull'; shape: number; scale: number };
  confidence: number;
  intervals: { shape: ConfidenceInterval; scale: ConfidenceInterval };
  mean_life: number | null;
  cycles: number;
  failures: number;
  /** Whether the shape's interval lies above 1, holds 1, or lies below it. */
  trend: 'rising' | 'unclear' | 'falling';
  /** The trend in plain words. */
  message: string;
  warnings: { code: 'no_wear' | 'thin_data'; message: string }[];
  /** Failures of one cycle up to each age: `observed` steps there, `fitted` is smooth. */
  plot: { age: number[]; observed: number[]; fitted: number[] };
}

// Risk

export interface RiskSettings extends StudyOptions {
  /** Default 10,000. */
  runs?: number;
  /** Default 1. */
  seed?: number;
  /** A plan to simulate as it is. A result will do. */
  plan?: Plan;
  /** The policies to solve and simulate. Default: all four, or none beside a `plan`. */
  policies?: Policy[];
  /** Short for `policies` with one entry. */
  policy?: Policy;
  /**
   * For each unit and period that a product without a backorder cost is late.
   * By default, what the dearest way of being on time costs.
   */
  late_cost?: number;
}

export interface Estimate {
  mean: number;
  /** Null after a single run. */
  standard_error: number | null;
}

/** Shares and chances run from 0 to 1. */
export interface PlanRisk {
  policy: Policy | 'given';
  /** Of the solve; absent for the given plan. */
  status?: PlanResult['status'];
  pm: number[];
  planned_cost: number;
  cost: Estimate & { p5: number; p50: number; p95: number; min: number; max: number };
  mean_cost: Cost;
  /** The simulated mean less the planned cost, and that as a share of the planned cost. */
  excess: { amount: number; share: number };
  /** This plan's cost less the first plan's, run by run. Absent for the first. */
  difference?: Estimate & { dearer_chance: number; cheaper_chance: number };
  /** The share of demand that is met in its own period. */
  fill_rate: number;
  planned_fill_rate: number;
  /** The chance that demand which may not be late is late at some time. */
  late_chance: number;
  /** Mean units still owed after the last period. */
  unmet: number;
  periods: {
    /** The chance that the planned lots do not fit. */
    shortfall_chance: number[];
    expected_failures: number[];
    mean_failures: number[];
    failure_variance: number[];
  };
  /** The share of runs in each of the simulation's `bins`. */
  histogram: number[];
  warnings: { code: 'late' | 'broken_rule' | 'not_proved'; message: string }[];
}

export interface Simulation {
  seed: number;
  /** How many were done. */
  runs: number;
  complete: boolean;
  period_names: string[];
  /** The given plan, then each policy that has a plan. All meet the same draws. */
  plans: PlanRisk[];
  without_plan: Pick<NoPlanResult, 'policy' | 'status' | 'message'>[];
  /** Edges of the histograms: bin i runs from bins[i] up to bins[i + 1]. */
  bins: number[];
}

// Sensitivity

export type { SweepInput };

/** `value` sets the input in every period and product. `factor` multiplies what is there. */
export type SweepMode = 'value' | 'factor';

export interface SweepRange {
  input: SweepInput;
  /** Default: the range that `sweepInputs` suggests. */
  from?: number;
  to?: number;
  /** Evenly spaced, both ends included. Default 21, or 11 with two inputs. */
  points?: number;
  /** In place of `from`, `to` and `points`. */
  values?: number[];
  /** Default `value`, and `factor` for demand and failures. Needed where the input varies. */
  mode?: SweepMode;
  /** For a product's input: the name of the one product to change. Default: all. */
  product?: string;
}

export interface SweepSettings extends SweepRange, StudyOptions {
  second?: SweepRange;
  /** Default: all four. `integrated` is always solved. */
  policies?: Policy[];
}

/** Its `input`, `mode`, `from` and `to` are settings that work. */
export interface SweepChoice {
  input: SweepInput;
  label: string;
  /** Whether `product` may narrow it. */
  per_product: boolean;
  mode: SweepMode;
  /** The instance as it is: its value, or the factor 1. */
  current: number;
  from: number;
  to: number;
}

export interface SweepAxis {
  input: SweepInput;
  /** Names the product and the factor too, where they apply. */
  label: string;
  mode: SweepMode;
  /** Where the instance as it is lies on this axis; null if nowhere. */
  current: number | null;
  values: number[];
}

export interface SweepOutcome {
  status: Result['status'];
  /** Null, as are the next three, where there is no plan. */
  total: number | null;
  pm: number[] | null;
  /** What the integrated plan saves against this one. Unproved, it may be noise. */
  saving: Saving | null;
  /** What the bounds prove that integration saves against this policy. */
  difference: Difference | null;
}

export interface SweepPoint {
  /** From 0. The first input changes fastest. */
  index: number;
  /** One for each axis. */
  values: number[];
  policies: { integrated: SweepOutcome } & Partial<Record<Policy, SweepOutcome>>;
}

/** Neighbouring points at which one PM plan is best. */
export interface SweepStretch {
  /** The values at its first and last point. The plan may stay best until near the next ones. */
  from: number;
  to: number;
  /** Null where there is no plan. */
  pm: number[] | null;
}

export interface Sweep {
  complete: boolean;
  /** Whether every solve ended in a proof. */
  proved: boolean;
  axes: [SweepAxis] | [SweepAxis, SweepAxis];
  policies: Policy[];
  /** In the order of `index`. After a stop, some are missing. */
  points: SweepPoint[];
  /**
   * The best PM plan changes between one and the next. Empty with two inputs. After a stop, they
   * end where they are no longer certain.
   */
  stretches: SweepStretch[];
}

// The article's experiment. As in the article, its shares and savings are in percent.

export interface ExperimentSettings {
  /** Mean demand. Either this or `fluctuation` asks for one trial; the other is then 23 or 0.1. */
  mean?: number;
  /** How far demand strays from the mean, as a share of it. */
  fluctuation?: number;
  /** Default 1. */
  seed?: number;
}

/** Each share or mean is null where it would be over no problems. */
export interface ExperimentFigures {
  problems: number;
  /** Problems in which `integrated` beats `sequential`. */
  n1: number | null;
  /** Problems in which it beats `cyclical`. */
  n2: number | null;
  /** N1 problems that are N2 problems too. */
  n3: number | null;
  /** Against `sequential`, over the N1 problems. */
  mean_saving: number | null;
  /** Against `sequential`, over all problems. */
  overall_saving: number | null;
}

export interface FactorEffect {
  /** `weibull` is both shape and scale. */
  factor:
    | 'pm_cost'
    | 'repair_cost'
    | 'pm_time'
    | 'repair_time'
    | 'holding_cost'
    | 'backorder_cost'
    | 'weibull';
  label: string;
  /** The highest `overall_saving` of its levels less the lowest, in points. */
  effect: number;
  levels: (ExperimentFigures & { value: number })[];
}

export interface ProblemOutcome {
  problem: number;
  /** Each factor's value, in the order of `factors`. */
  values: number[];
  /** Total costs. */
  integrated: number;
  cyclical: number;
  sequential: number;
  saving_cyclical: number;
  saving_sequential: number;
}

export interface Trial extends ExperimentFigures {
  mean: number;
  fluctuation: number;
  /** Null for a trial that the article did not run. */
  published: { n1: number; n2: number; n3: number } | null;
  factors: FactorEffect[];
  outcomes: ProblemOutcome[];
}

export interface Experiment {
  seed: number;
  complete: boolean;
  /** Whether every solve ended in a proof. */
  proved: boolean;
  trials: Trial[];
  /** Over all trials. The article gives one mean saving for its whole experiment. */
  overall: ExperimentFigures & { published_mean_saving: number; factors: FactorEffect[] };
}
