/** A plan's lots by machine, as the board, the next period's list and the report lay them out. */

import type { AnyPlanResult } from '../../lib/plant-result.ts';
import { pricedMachines } from '../../lib/plant.ts';
import type { Description } from '../../lib/result.ts';
import { wholePercent } from '../widgets/format.ts';

/** One product on one machine. `late` and `short` are the product's, wherever it is made. */
export interface LotRow {
  product: number;
  name: string;
  lots: number[];
  late: number[];
  short: number[];
}

/** Format 1 has no safety stock. */
export const shortfallOf = (holder: { backorder: number[]; shortfall?: number[] }) =>
  holder.shortfall ?? [];

/** By machine, the products that it makes. One that none makes stands under the first that could. */
export function lotRowsOf({ machines }: Description, plan: AnyPlanResult): LotRow[][] {
  const firstFor = (product: number) =>
    machines.findIndex(({ products }) => products.includes(product));
  return pricedMachines(plan).map(({ products }, machine) =>
    plan.products.flatMap((whole, product) => {
      const lots = products[product]?.production ?? [];
      const isHere =
        whole.totals.production > 0 ? lots.some(Boolean) : firstFor(product) === machine;
      if (!isHere) return [];
      return { product, name: whole.name, lots, late: whole.backorder, short: shortfallOf(whole) };
    }),
  );
}

/** Empty for a machine that stands still. */
export const loadText = (used: number, capacity: number) =>
  capacity > 0 ? wholePercent(used / capacity) : '';
