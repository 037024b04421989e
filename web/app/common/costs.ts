/** A plan's total, split into its costs. */

import type { PricedPlan } from '../../lib/result.ts';
import { digitsFor } from '../widgets/format.ts';
import type { TableModel } from '../widgets/table/model.ts';

/** From left to right, as in the legend and the table. */
export const COST_PARTS = [
  { key: 'pm', label: 'PM', color: 'var(--pm)' },
  { key: 'repair', label: 'Repairs', color: 'var(--pm-light)' },
  { key: 'setup', label: 'Setups', color: 'var(--accent)' },
  { key: 'unit', label: 'Units made', color: 'var(--accent-light)' },
  { key: 'holding', label: 'Holding', color: 'var(--ink)' },
  { key: 'backorder', label: 'Backorders', color: 'var(--late)' },
] as const;

export function costTable(columns: [name: string, plan: PricedPlan][]): TableModel {
  const row = (label: string, key: keyof PricedPlan['cost']) => [
    label,
    ...columns.map(([, plan]) => plan.cost[key]),
  ];
  const parts = COST_PARTS.map(({ key, label }) => row(label, key));
  const style = Math.max(...columns.map(([, plan]) => digitsFor(plan.cost.total)));
  return {
    title: 'Costs',
    head: ['Cost', ...columns.map(([name]) => name)],
    rows: [
      ...parts.slice(0, 2),
      row('Maintenance', 'maintenance'),
      ...parts.slice(2),
      row('Production', 'production'),
    ],
    foot: row('Total', 'total'),
    styles: [undefined, ...columns.map(() => style)],
    stressed: [2, 7],
  };
}
