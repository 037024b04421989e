/** The studies' settings and answers for an instance of any format. */

import type { PlantSweepInput } from '../format/types.generated.ts';
import type { Actions, AnyPlan, PlantCost } from '../plant-result.ts';
import type { Cost, Policy } from '../result.ts';
import type {
  PlanRisk,
  RiskSettings,
  Simulation,
  Sweep,
  SweepAxis,
  SweepChoice,
  SweepOutcome,
  SweepPoint,
  SweepRange,
  SweepSettings,
  SweepStretch,
} from './types.ts';

export type { PlantSweepInput };

export interface AnyRiskSettings extends Omit<RiskSettings, 'plan'> {
  /** A plan to simulate as it is. A result will do. */
  plan?: AnyPlan;
}

export interface UnitRisk {
  /** The index in `machines`. */
  machine: number;
  /** The index in that machine's `components`. */
  component?: number;
  name: string;
  /** By period. */
  expected_failures: number[];
  mean_failures: number[];
}

/** Its `periods` are over the whole plant. */
export interface AnyPlanRisk extends Omit<PlanRisk, 'pm' | 'mean_cost'>, Actions {
  mean_cost: Cost | PlantCost;
  /** In format 2. */
  units?: UnitRisk[];
}

export interface AnySimulation extends Omit<Simulation, 'plans'> {
  plans: AnyPlanRisk[];
}

export interface AnySweepRange extends Omit<SweepRange, 'input'> {
  input: PlantSweepInput;
  /** For an input of a machine or of its units: the name of the one to change. Default: all. */
  machine?: string;
  /** Likewise, the name of a component. */
  component?: string;
}

export interface AnySweepSettings extends AnySweepRange, Omit<SweepSettings, 'input' | 'second'> {
  second?: AnySweepRange;
}

export interface AnySweepChoice extends Omit<SweepChoice, 'input'> {
  input: PlantSweepInput;
  /** Whether `machine` may narrow it. */
  per_machine?: boolean;
}

export interface AnySweepAxis extends Omit<SweepAxis, 'input'> {
  input: PlantSweepInput;
}

export type AnySweepOutcome = Omit<SweepOutcome, 'pm'> & Actions;
export type AnySweepStretch = Omit<SweepStretch, 'pm'> & Actions;

export interface AnySweepPoint extends Omit<SweepPoint, 'policies'> {
  policies: { integrated: AnySweepOutcome } & Partial<Record<Policy, AnySweepOutcome>>;
}

export interface AnySweep extends Omit<Sweep, 'axes' | 'points' | 'stretches'> {
  axes: [AnySweepAxis] | [AnySweepAxis, AnySweepAxis];
  points: AnySweepPoint[];
  stretches: AnySweepStretch[];
}
