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
  /** False for tonnes or litres. With true, demand and stock must be whole. */
  whole_units?: boolean;
  /** Whether demand may stay unmet after the last period. */
  final_backlog?: 'allowed' | 'forbidden';
  /** The machine that makes all products. */
  machine: Machine;
  /** What it makes. */
  products: Product[];
  /** For editors; the solver ignores it. */
  $schema?: string;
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
