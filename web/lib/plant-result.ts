/**
 * Plans and answers in format 2. A PlantInstance may be in either format, so a call on one answers
 * with an `Any` type, whose `format` tells which it is.
 */

import type {
  Cost,
  Evaluation,
  IntervalRow,
  NoPlanResult,
  Plan,
  PlanResult,
  Policy,
  PricedPlan,
  ProductPlan,
  ProductTotals,
  Violation,
} from './result.ts';

/** A unit is whatever has an age: a machine without components, or a component. */
export interface UnitActions {
  pm: number[];
  /** 0, or the service's number from 1. Default: none. */
  service?: number[];
}

/** It has actions of its own, or `components`. */
export interface MachineActions extends Partial<UnitActions> {
  components?: UnitActions[];
}

/** A plan's actions alone. `pm` is there for one machine without components, and null with no plan. */
export interface Actions {
  pm?: number[] | null;
  service?: number[];
  /** In format 2. */
  machines?: MachineActions[];
}

export interface MachinePlan extends MachineActions {
  /** All products, in the instance's order. */
  products: { production: number[] }[];
}

/** The decisions alone. A format 2 result with a plan is also a PlantPlan. */
export interface PlantPlan {
  machines: MachinePlan[];
}

export type AnyPlan = Plan | PlantPlan;

export interface PlantCost extends Cost {
  service: number;
  stop: number;
  shortfall: number;
  overtime: number;
}

export interface PricedUnit extends Required<UnitActions> {
  name: string;
  periods: { age: number[]; failures: number[]; availability: number[] };
}

/** Without `components`, it has all members of a PricedUnit. */
export interface PricedMachine extends Partial<UnitActions> {
  name: string;
  /** `overtime` is in time units. */
  periods: { capacity: number[]; used: number[]; overtime: number[] } & Partial<
    PricedUnit['periods']
  >;
  totals: { capacity: number; used: number; overtime: number };
  products: { name: string; production: number[]; setup: number[] }[];
  components?: PricedUnit[];
}

/** Summed over the machines. */
export interface PlantProductPlan extends ProductPlan {
  /** Units below the safety stock. */
  shortfall: number[];
  totals: ProductTotals & { shortfall: number };
}

type OfOneUnit = 'age' | 'availability';

/** `pm`, `service`, and the periods' `age` and `availability` are there for a plant of one unit. */
export interface PricedPlantPlan extends Partial<UnitActions> {
  cost: PlantCost;
  /** Sums over the plant. `crews` are those in use. */
  periods: Omit<PricedPlan['periods'], OfOneUnit> &
    Partial<Record<OfOneUnit, number[]>> &
    Record<'overtime' | 'shortfall' | 'crews', number[]>;
  products: PlantProductPlan[];
  machines: PricedMachine[];
  totals: PricedPlan['totals'] & Record<'service' | 'overtime' | 'shortfall' | 'crews', number>;
}

type InFormat2<Answer> = Omit<Answer, 'format' | keyof PricedPlan> & { format: 2 };

export interface PlantPlanResult extends InFormat2<PlanResult>, PricedPlantPlan {}
export type PlantNoPlanResult = InFormat2<NoPlanResult>;
export type PlantResult = PlantPlanResult | PlantNoPlanResult;

export interface PlantViolation extends Omit<Violation, 'code'> {
  code:
    Violation['code'] | 'route' | 'crews' | 'max_age' | 'min_lot' | 'lot_multiple' | 'safety_stock';
  /** The index in `machines`. */
  machine?: number;
  /** The index in that machine's `components`. */
  component?: number;
}

export interface PlantEvaluation
  extends InFormat2<Omit<Evaluation, 'violations'>>, PricedPlantPlan {
  violations: PlantViolation[];
}

export type AnyPricedPlan = PricedPlan | PricedPlantPlan;
export type AnyPlanResult = PlanResult | PlantPlanResult;
export type AnyNoPlanResult = NoPlanResult | PlantNoPlanResult;
export type AnyResult = AnyPlanResult | AnyNoPlanResult;
export type AnyComparison = Record<Policy, AnyResult>;
export type AnyEvaluation = Evaluation | PlantEvaluation;

/** Every unit has the same interval. */
export type AnyIntervalRow = Omit<IntervalRow, 'pm'> & Actions;

/** Each way in which a machine's units can be up or down in one period. */
export interface MachineStates {
  /** The chance that each unit is up. */
  availability: number[];
  /** `up` has 1 or 0 for each unit. */
  states: { up: number[]; rate: number; probability: number }[];
  mean_rate: number;
  running_time: number;
  /** The running time times the mean rate. */
  capacity: number;
}
