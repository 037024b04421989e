/** Options for a solve, and what the solver answers. */

export type Policy = 'integrated' | 'cyclical' | 'sequential' | 'production_first';
export type Method = 'auto' | 'glpk' | 'enumerate' | 'branch_and_price';

export interface Options {
  policy?: Policy;
  method?: Method;
  /** Seconds for each policy. Default 10. */
  time_limit?: number;
  /** Relative distance from the bound that counts as proved. Default 1e-7. */
  gap?: number;
}

/** The decisions alone. A result with a plan is also a Plan. */
export interface Plan {
  pm: number[];
  /** 0, or the service's number from 1. Default: none. */
  service?: number[];
  products: { production: number[] }[];
}

export interface Cost {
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

/** Sums over all periods. */
export interface ProductTotals {
  demand: number;
  production: number;
  inventory: number;
  backorder: number;
  setup: number;
}

export interface ProductPlan {
  name: string;
  production: number[];
  inventory: number[];
  backorder: number[];
  setup: number[];
  totals: ProductTotals;
}

export interface Warning {
  code: 'unmet_demand' | 'no_wear' | 'no_capacity' | 'solver_failed' | 'bound_refuted';
  message: string;
}

/** A plan with all that follows from it. Every list has one entry for each period. */
export interface PricedPlan {
  cost: Cost;
  pm: number[];
  periods: {
    age: number[];
    failures: number[];
    availability: number[];
    capacity: number[];
    /** Capacity that lots and setups take. */
    used: number[];
    /** This and the next three are sums over all products. */
    production: number[];
    inventory: number[];
    backorder: number[];
    setup: number[];
  };
  products: ProductPlan[];
  /** Sums over all periods and products; `availability` is the mean. */
  totals: ProductTotals & {
    pm: number;
    failures: number;
    availability: number;
    capacity: number;
    used: number;
  };
}

/** What one cost saves against another: `amount` is other - cost, `share` is amount / other. */
export interface Saving {
  amount: number;
  share: number;
}

/** A saving whose amount is also given as a share of the other base. */
export interface Margin extends Saving {
  /** `amount` / cost: how much more `other` is than `cost`. Null where `cost` is 0 and they differ. */
  excess: number | null;
}

/** What the bounds prove about other - cost, where either may come from an unproved search. */
export interface Difference {
  /** How `other` stands to `cost`. `open` where the bounds do not tell. */
  verdict: 'same' | 'more' | 'less' | 'open';
  /** Whether `least` equals `most`. */
  exact: boolean;
  /** Null, as `most` may be, where the bounds set no limit. */
  least: Margin | null;
  most: Margin | null;
}

interface ResultBase {
  format: 1;
  policy: Policy;
  method: Exclude<Method, 'auto'>;
  warnings: Warning[];
  /** `phases` has the seconds by phase of the search. Their names may change with the engine. */
  stats: { seconds: number; nodes: number; phases?: Record<string, number> };
}

export interface PlanResult extends ResultBase, PricedPlan {
  status: 'optimal' | 'feasible';
  lower_bound: number;
  gap: number;
  /** From `compare`: what the integrated plan saves against this one. Unproved, it may be noise. */
  saving?: Saving;
  /** From `compare`: what the bounds prove that integration saves against this policy. */
  difference?: Difference;
}

export interface NoPlanResult extends ResultBase {
  status: 'infeasible' | 'unknown';
  message: string;
  /** With `unknown` only. */
  lower_bound?: number;
}

export type Result = PlanResult | NoPlanResult;
export type Comparison = Record<Policy, Result>;

export interface Progress<Best = PlanResult> {
  policy: Policy;
  /** The total of the best plan so far; null before the first. */
  cost: number | null;
  lower_bound: number;
  gap: number | null;
  seconds: number;
  nodes?: number;
  /** The best plan so far, when it changed since the last report. */
  result?: Best;
}

export interface Violation {
  code:
    | 'capacity'
    | 'late'
    | 'final_backlog'
    | 'whole_units'
    | 'first_pm'
    | 'pm_required'
    | 'pm_forbidden'
    | 'max_pm';
  message: string;
  /** Counts from 1. */
  period?: number;
  /** The index in `products`. */
  product?: number;
}

export interface Evaluation extends PricedPlan {
  format: 1;
  feasible: boolean;
  violations: Violation[];
  warnings: Warning[];
}

export interface Wear {
  /** The mean time to the first failure; null if it may never fail. */
  mean_life: number | null;
  /** Expected failures since the last PM, from age 0 to the greatest age in reach. */
  wear: { age: number[]; failures: number[] };
}

export interface UnitDescription extends Wear {
  name: string;
  /** From 0. Units of one stage work side by side. */
  stage: number;
  rate: number[];
  /** Their names. */
  services: string[];
}

export interface MachineDescription {
  name: string;
  running_time: number[];
  /** The rate times the running time. */
  full_capacity: number[];
  /** What all its overtime would add. */
  overtime_capacity: number[];
  /** The indices of the products that it can make. */
  products: number[];
  has_components: boolean;
  /** Its components, or else itself. */
  units: UnitDescription[];
}

/** What follows from an instance with no plan. Its own `mean_life` and `wear` are the first unit's. */
export interface Description extends Wear {
  /** The format of its results. */
  format: 1 | 2;
  period_names: string[];
  product_names: string[];
  /** The capacity that each period's demand takes, without setups. */
  demand_load: number[];
  /** Null where there is no limit. */
  crews: number[] | null;
  /** By product and period. */
  safety_stock: number[][];
  machines: MachineDescription[];
  /** @internal The cost by which two plans of a policy are ranked. */
  aims: Record<Policy, keyof Cost>;
  /** @internal The policies to which any other's plan is open. */
  unrestricted: Policy[];
  /** @internal Costs that differ by less than this share are a tie. */
  tie_tolerance: number;
}

/** The best plan with a PM every `interval` periods. */
export interface IntervalRow {
  interval: number;
  pm: number[];
  /** `infeasible` also where the interval breaks a PM rule. */
  status: Result['status'];
  maintenance: number;
  production: number | null;
  total: number | null;
  message?: string;
}
