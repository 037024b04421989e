/** The results as table models. They only arrange the core's numbers. */

import type { IntervalRow, PlanResult, PricedPlan } from '../../../lib/result.ts';
import { costTable } from '../../common/costs.ts';
import { capitalised, periodWord, pmPeriods, POLICY_WORDS } from '../../common/words.ts';
import { isProved, type Answer } from '../../state/solving.ts';
import { digitsFor } from '../../widgets/format.ts';
import type { Cell, TableModel } from '../../widgets/table/model.ts';

/** Builds each plan's model once: a large one has 100,000 cells. */
function remembered(build: (plan: PricedPlan, answer: Answer) => TableModel) {
  const known = new WeakMap<PricedPlan, TableModel>();
  return (plan: PricedPlan, answer: Answer) => {
    const table = known.get(plan) ?? build(plan, answer);
    known.set(plan, table);
    return table;
  };
}

/** One count of decimals for a whole column, so that its figures line up. */
const digits = (values: number[]) => Math.min(2, Math.max(...values.map(digitsFor)));

export const pmTable = remembered(({ pm, periods, totals }, { description, instance }) => {
  const { age, failures, availability, capacity, used } = periods;
  const demand = description.demand_load;
  const columns = [age, failures, availability, capacity, used, demand];
  return {
    title: 'Maintenance plan',
    head: [
      capitalised(periodWord(instance)),
      ...['PM', 'Age', 'Expected failures', 'Availability', 'Capacity', 'Used', 'Demand'],
    ],
    rows: description.period_names.map((name, t) => [
      name,
      pm[t] ? 'PM' : null,
      ...columns.map((column) => column[t] ?? null),
    ]),
    foot: [
      'Total',
      totals.pm,
      null,
      totals.failures,
      totals.availability,
      totals.capacity,
      totals.used,
      null,
    ],
    styles: [
      undefined,
      0,
      digits(age),
      2,
      'percent',
      digits(capacity),
      digits(used),
      digits(demand),
    ],
    stressed: pmPeriods(pm),
  };
});

const MEASURES = [
  ['production', 'Lot'],
  ['inventory', 'Inventory'],
  ['backorder', 'Backorder'],
  ['setup', 'Setup'],
] as const;

export const productionTable = remembered((plan, { description, instance }) => {
  const rows = plan.products.flatMap((product, index): Cell[][] => [
    [product.name, 'Demand', ...(instance.products[index]?.demand ?? []), product.totals.demand],
    ...MEASURES.map(([key, label]) => [product.name, label, ...product[key], product.totals[key]]),
  ]);
  return {
    title: 'Production plan',
    head: ['Product', 'Quantity', ...description.period_names, 'Total'],
    rowHeads: 2,
    rows,
    foot: ['Total', 'All lots', ...plan.periods.production, plan.totals.production],
    stressed: [...rows.keys()].filter((row) => rows[row]?.[1] === 'Lot'),
  };
});

export const policyCostTable = (plans: PlanResult[]) =>
  costTable(plans.map((plan) => [POLICY_WORDS[plan.policy].name, plan]));

const INTERVAL_NOTES = {
  optimal: '',
  feasible: 'not proved',
  infeasible: 'no plan',
  unknown: 'out of time',
};

export function intervalTable(rows: IntervalRow[], { description, instance }: Answer): TableModel {
  const least = Math.min(...rows.map((row) => row.total ?? Infinity));
  const cheapest = rows.every(isProved) ? 'cheapest' : 'cheapest found';
  const periods = (pm: number[]) => {
    const names = pmPeriods(pm).map((t) => description.period_names[t]);
    return (names.length > 8 ? [...names.slice(0, 4), '…', names.at(-1)] : names).join(', ');
  };
  return {
    title: 'Fixed intervals',
    head: [
      `Interval in ${periodWord(instance)}s`,
      'PM in',
      'Maintenance',
      'Production',
      'Total',
      'Note',
    ],
    rows: rows.map((row) => [
      row.interval,
      periods(row.pm) || 'none',
      row.maintenance,
      row.production,
      row.total,
      [row.total === least && cheapest, INTERVAL_NOTES[row.status]].filter(Boolean).join(', '),
    ]),
    textColumns: [1, 5],
    stressed: [...rows.keys()].filter((index) => rows[index]?.total === least),
  };
}
