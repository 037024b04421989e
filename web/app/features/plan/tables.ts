/** The results as table models. They only arrange the core's numbers. */

import { sum } from '../../../lib/lists.ts';
import { actionsOf, pricedMachines } from '../../../lib/plant.ts';
import type { AnyIntervalRow, AnyPlanResult, AnyPricedPlan } from '../../../lib/plant-result.ts';
import { actionPeriods } from '../../common/actions.ts';
import { costTable } from '../../common/costs.ts';
import { periodWord, POLICY_WORDS } from '../../common/words.ts';
import { isProved, type Answer } from '../../state/solving.ts';
import type { Cell, TableModel } from '../../widgets/table/model.ts';
import { remembered, scopedTitle, type Scope } from './scope.ts';

type Row = [label: string, values: number[], total: number | null];

/** The rows of each product, of which a machine has only those that it can make. */
function productRows(plan: AnyPricedPlan, { description, instance }: Answer, scope: Scope) {
  if (scope !== undefined) {
    const made = pricedMachines(plan)[scope]?.products ?? [];
    return made
      .filter((_, index) => description.machines[scope]?.products.includes(index))
      .map(({ name, production, setup }): [string, Row[]] => [
        name,
        [
          ['Lot', production, sum(production)],
          ['Setup', setup, sum(setup)],
        ],
      ]);
  }
  return plan.products.map((product, index): [string, Row[]] => {
    const { totals } = product;
    const given = instance.products[index];
    const rows: Row[] = [
      ['Demand', given?.demand ?? [], totals.demand],
      ['Lot', product.production, totals.production],
      ['Inventory', product.inventory, totals.inventory],
      ['Backorder', product.backorder, totals.backorder],
      ['Setup', product.setup, totals.setup],
    ];
    if ('shortfall' in product && product.totals.shortfall > 0) {
      rows.splice(-1, 0, ['Shortfall', product.shortfall, product.totals.shortfall]);
    }
    return [product.name, rows];
  });
}

export const productionTable = remembered((plan, answer, scope) => {
  const products = productRows(plan, answer, scope);
  const rows = products.flatMap(([name, own]) =>
    own.map(([label, values, total]): Cell[] => [name, label, ...values, total]),
  );
  const made = pricedMachines(plan)[scope ?? -1]?.products;
  const lots = plan.periods.production.map((all, t) =>
    made ? sum(made.map(({ production }) => production[t] ?? 0)) : all,
  );
  return {
    title: scopedTitle('Production plan', answer, scope),
    head: ['Product', 'Quantity', ...answer.description.period_names, 'Total'],
    rowHeads: 2,
    periods: { columns: lots.length },
    rows,
    foot: ['Total', 'All lots', ...lots, made ? sum(lots) : plan.totals.production],
    stressed: [...rows.keys()].filter((row) => rows[row]?.[1] === 'Lot'),
  };
});

export const policyCostTable = (plans: AnyPlanResult[]) =>
  costTable(plans.map((plan) => [POLICY_WORDS[plan.policy].name, plan]));

const INTERVAL_NOTES = {
  optimal: '',
  feasible: 'not proved',
  infeasible: 'no plan',
  unknown: 'out of time',
};

const intervalNote = ({ status, message }: AnyIntervalRow) =>
  INTERVAL_NOTES[status] + (status === 'infeasible' && message ? `. ${message}` : '');

export function intervalTable(
  rows: AnyIntervalRow[],
  { description, instance }: Answer,
): TableModel {
  const least = Math.min(...rows.map((row) => row.total ?? Infinity));
  const cheapest = rows.every(isProved) ? 'cheapest' : 'cheapest found';
  const periods = (row: AnyIntervalRow) => {
    const names = actionPeriods(actionsOf(row)).pm.map((t) => description.period_names[t]);
    return (names.length > 8 ? [...names.slice(0, 4), '…', names.at(-1)] : names).join(', ');
  };
  return {
    title: 'Fixed intervals',
    head: [
      `Interval in ${periodWord(instance)}s`,
      rows.some((row) => actionsOf(row).length > 1) ? 'Any PM in' : 'PM in',
      'Maintenance',
      'Production',
      'Total',
      'Note',
    ],
    rows: rows.map((row) => [
      row.interval,
      periods(row) || 'none',
      row.maintenance,
      row.production,
      row.total,
      [row.total === least && cheapest, intervalNote(row)].filter(Boolean).join(', '),
    ]),
    textColumns: [1, 5],
    stressed: [...rows.keys()].filter((index) => rows[index]?.total === least),
  };
}
