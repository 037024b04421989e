// Made from format/fields.json by npm run generate. Do not edit.

/** One number for all periods, or one for each. */
export type Series = number | number[];

export type Lifetime =
  | {
      /** Decides which of the other fields apply. */
      distribution: 'weibull';
      /** Above 1, failures rise with age. */
      shape: number;
      /** In time units. */
      scale: number;
    }
  | {
      /** Decides which of the other fields apply. */
      distribution: 'gamma';
      /** Above 1, failures rise with age. */
      shape: number;
      /** In time units. */
      scale: number;
    }
  | {
      /** Decides which of the other fields apply. */
      distribution: 'lognormal';
      /** The mean of the lifetime's logarithm. */
      mu: number;
      /** The standard deviation of the lifetime's logarithm. */
      sigma: number;
    }
  | {
      /** Decides which of the other fields apply. */
      distribution: 'exponential';
      /** The mean life, in time units. */
      mean: number;
    }
  | {
      /** Decides which of the other fields apply. */
      distribution: 'table';
      /** Expected failures in the 1st, 2nd, ... period of age. The last repeats. */
      failures: number[];
    };

export interface Instance {
  /** A higher one is refused. */
  format?: 1;
  /** A label. */
  name?: string;
  /** A label for the unit of all times, such as week. */
  time_unit?: string;
  /** A label. */
  currency?: string;
  /** A label for each period. */
  period_names?: string[];
  /** The length of a period, in time units. */
  period_length?: number;
  /** The first day of period 1, as YYYY-MM-DD. It [dates the periods](#dates). */
  start_date?: string;
  /** False for tonnes or litres. With true, demand and stock must be whole. */
  whole_units?: boolean;
  /** Whether demand may stay unmet after the last period. */
  final_backlog?: 'allowed' | 'forbidden';
  /** The only machine. */
  machine: Machine;
  /** What is made. */
  products: Product[];
  /** For editors; the solver ignores it. */
  $schema?: string;
}

export interface Machine {
  /** Units per time unit while it runs. 0 is a shutdown, in which it still ages. */
  rate: Series;
  /** The cost of one preventive maintenance (PM). */
  pm_cost: Series;
  /** The time that one PM takes. */
  pm_time: number;
  /** The cost of one failure. */
  repair_cost: Series;
  /** The time that one failure takes. */
  repair_time: number;
  /** The distribution of the time to the first failure. */
  lifetime: Lifetime;
  /** Given, the machine starts this old and the PM in period 1 is a choice. */
  initial_age?: number;
  /** Periods that must start with a PM, counted from 1. */
  pm_required?: number[];
  /** Periods that must not start with a PM. */
  pm_forbidden?: number[];
  /** The most PMs allowed, counting one in period 1. */
  max_pm?: number;
}

export interface Product {
  /** A label. */
  name?: string;
  /** Units due at each period's end. */
  demand: number[];
  /** Per unit in stock at a period's end. */
  holding_cost: Series;
  /** Per period with a lot. */
  setup_cost: Series;
  /** Per unit late at a period's end. Null: never late. */
  backorder_cost?: Series | null;
  /** Per unit made. */
  unit_cost?: Series;
  /** Stock at the start. */
  initial_inventory?: number;
  /** The capacity that one unit takes. */
  capacity_use?: number;
  /** The time that one setup takes. */
  setup_time?: number;
}

export type SweepInput =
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

export interface PlantInstance {
  /** A higher one is refused. */
  format?: 1 | 2;
  /** A label. */
  name?: string;
  /** A label for the unit of all times, such as week. */
  time_unit?: string;
  /** A label. */
  currency?: string;
  /** A label for each period. */
  period_names?: string[];
  /** The length of a period, in time units. */
  period_length?: number;
  /** The first day of period 1, as YYYY-MM-DD. It [dates the periods](#dates). */
  start_date?: string;
  /** False for tonnes or litres. With true, demand and stock must be whole. */
  whole_units?: boolean;
  /** Whether demand may stay unmet after the last period. */
  final_backlog?: 'allowed' | 'forbidden';
  /** The only machine. */
  machine?: PlantMachine;
  /** What is made. */
  products: PlantProduct[];
  /** For editors; the solver ignores it. */
  $schema?: string;
  /** In place of `machine`, which is the short form of a list of one. */
  machines?: PlantMachine[];
  /** The most actions that can start in a period, over the whole plant. The opening PM of a unit with no `initial_age` takes no crew. */
  crews?: Series;
  /** Plan on the capacity that each unit reaches this often in each period. */
  confidence?: number;
}

export interface PlantMachine {
  /** Units per time unit while it runs. 0 is a shutdown, in which it still ages. */
  rate: Series;
  /** A label, different for each machine. */
  name?: string;
  /** The time that it runs in the period, at most `period_length`. It ages only then. */
  running_time?: Series;
  /** Paid once in each period in which any of its units gets an action. */
  stop_cost?: Series;
  /** Extra time that it may run, with no failures and no ageing. */
  overtime_limit?: Series;
  /** Per time unit of overtime used. */
  overtime_cost?: Series;
  /** Its parts, in place of wear fields of its own. */
  components?: Component[];
  /** The cost of one preventive maintenance (PM). */
  pm_cost?: Series;
  /** The time that one PM takes. */
  pm_time?: number;
  /** The cost of one failure. */
  repair_cost?: Series;
  /** The time that one failure takes. */
  repair_time?: number;
  /** The distribution of the time to the first failure. */
  lifetime?: Lifetime;
  /** Given, the machine starts this old and the PM in period 1 is a choice. */
  initial_age?: number;
  /** Periods that must start with a PM, counted from 1. */
  pm_required?: number[];
  /** Periods that must not start with a PM. */
  pm_forbidden?: number[];
  /** The most PMs allowed, counting one in period 1. */
  max_pm?: number;
  /** No period may end with the unit older. */
  max_age?: number;
  /** Lighter actions than a PM. */
  services?: Service[];
}

export interface PlantProduct {
  /** A label. */
  name?: string;
  /** Units due at each period's end. */
  demand: number[];
  /** Per unit in stock at a period's end. */
  holding_cost: Series;
  /** Per period with a lot. */
  setup_cost: Series;
  /** Per unit late at a period's end. Null: never late. */
  backorder_cost?: Series | null;
  /** Per unit made. */
  unit_cost?: Series;
  /** Stock at the start. */
  initial_inventory?: number;
  /** The capacity that one unit takes. */
  capacity_use?: number;
  /** The time that one setup takes. */
  setup_time?: number;
  /** The stock wanted at a period's end. */
  safety_stock?: Series;
  /** Per unit below a safety stock that is above 0. Null: never below. */
  shortfall_cost?: Series | null;
  /** Units already owed at the start. They are due with period 1's demand. */
  initial_backlog?: number;
  /** A lot is 0, or at least this. */
  min_lot?: number;
  /** Each lot is a whole multiple of it. */
  lot_multiple?: number;
  /** Where it can be made. */
  routes?: Route[];
}

export interface Component {
  /** A label. */
  name?: string;
  /** Components with the same text work side by side, and their rates add up. Stages are in series. */
  stage?: string;
  /** What it can pass while it is up. */
  rate?: Series;
  /** The cost of one preventive maintenance (PM). */
  pm_cost: Series;
  /** The time that one PM takes. */
  pm_time: number;
  /** The cost of one failure. */
  repair_cost: Series;
  /** The time that one failure takes. */
  repair_time: number;
  /** The distribution of the time to the first failure. */
  lifetime: Lifetime;
  /** Given, the machine starts this old and the PM in period 1 is a choice. */
  initial_age?: number;
  /** Periods that must start with a PM, counted from 1. */
  pm_required?: number[];
  /** Periods that must not start with a PM. */
  pm_forbidden?: number[];
  /** The most PMs allowed, counting one in period 1. */
  max_pm?: number;
  /** No period may end with the unit older. */
  max_age?: number;
  /** Lighter actions than a PM. */
  services?: Service[];
}

export interface Service {
  /** A label. */
  name?: string;
  /** The cost of one service. */
  cost: Series;
  /** The time that one service takes. */
  time: number;
  /** A service at a period's start multiplies the unit's age by this. */
  age_kept: number;
}

export interface Route {
  /** The machine's name. */
  machine: string;
  /** Per period with a lot, on this machine. */
  setup_cost?: Series;
  /** Per unit made, on this machine. */
  unit_cost?: Series;
  /** The capacity that one unit takes, on this machine. */
  capacity_use?: number;
  /** The time that one setup takes, on this machine. */
  setup_time?: number;
  /** A lot is 0, or at least this, on this machine. */
  min_lot?: number;
}

export type PlantSweepInput =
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
  | 'initial_inventory'
  | 'crews'
  | 'confidence'
  | 'running_time'
  | 'stop_cost'
  | 'overtime_limit'
  | 'overtime_cost'
  | 'component_rate'
  | 'max_age'
  | 'service_cost'
  | 'service_time'
  | 'age_kept'
  | 'safety_stock'
  | 'shortfall_cost'
  | 'initial_backlog'
  | 'min_lot'
  | 'lot_multiple';
