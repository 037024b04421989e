/** A plan's total, split into its costs. */

import type { AnyPricedPlan, PlantCost } from '../../lib/plant-result.ts';
import type { Draft } from '../state/draft.ts';
import { machinesOf, unitsOf } from '../state/plant.ts';
import { digitsFor } from '../widgets/format.ts';
import type { TableModel } from '../widgets/table/model.ts';

interface CostPart {
  key: keyof PlantCost;
  label: string;
  color: string;
}

const MAINTENANCE: CostPart[] = [
  { key: 'pm', label: 'PM', color: 'var(--pm)' },
  { key: 'service', label: 'Services', color: 'var(--service)' },
  { key: 'stop', label: 'Stops', color: 'var(--edge)' },
  { key: 'repair', label: 'Repairs', color: 'var(--pm-light)' },
];

const PRODUCTION: CostPart[] = [
  { key: 'setup', label: 'Setups', color: 'var(--accent)' },
  { key: 'unit', label: 'Units made', color: 'var(--accent-light)' },
  { key: 'overtime', label: 'Overtime', color: 'var(--overtime)' },
  { key: 'holding', label: 'Holding', color: 'var(--ink)' },
  { key: 'shortfall', label: 'Shortfalls', color: 'var(--late-light)' },
  { key: 'backorder', label: 'Backorders', color: 'var(--late)' },
];

const RARE: CostPart['key'][] = ['service', 'stop', 'overtime', 'shortfall'];

export const costOf = ({ cost }: AnyPricedPlan, key: CostPart['key']) =>
  (cost as Partial<PlantCost>)[key] ?? 0;

const arising = (parts: CostPart[], plans: AnyPricedPlan[]) =>
  parts.filter(({ key }) => !RARE.includes(key) || plans.some((plan) => costOf(plan, key) > 0));

/** From left to right, as in the legend and the table. A rare cost shows only where it arises. */
export const costParts = (plans: AnyPricedPlan[]) =>
  arising([...MAINTENANCE, ...PRODUCTION], plans);

/** The labels of the costs that any plan for these inputs may have, and of their total. */
export function costNames(draft: Draft) {
  const mayArise: Partial<Record<CostPart['key'], boolean>> = {
    service: unitsOf(draft).some(({ fields }) => fields.services?.length),
    stop: machinesOf(draft).some(({ stop_cost }) => stop_cost),
    overtime: machinesOf(draft).some(({ overtime_limit }) => overtime_limit),
    shortfall: draft.products.some(({ safety_stock }) => safety_stock),
  };
  const parts = [...MAINTENANCE, ...PRODUCTION].filter(({ key }) => mayArise[key] ?? true);
  return [...parts.map(({ label }) => label), 'Total'];
}

export function costTable(columns: [name: string, plan: AnyPricedPlan][]): TableModel {
  const plans = columns.map(([, plan]) => plan);
  const row = ({ label, key }: Omit<CostPart, 'color'>) => [
    label,
    ...plans.map((plan) => costOf(plan, key)),
  ];
  const maintenance = arising(MAINTENANCE, plans).map(row);
  const rows = [
    ...maintenance,
    row({ label: 'Maintenance', key: 'maintenance' }),
    ...arising(PRODUCTION, plans).map(row),
    row({ label: 'Production', key: 'production' }),
  ];
  const style = Math.max(...plans.map((plan) => digitsFor(plan.cost.total)));
  return {
    title: 'Costs',
    head: ['Cost', ...columns.map(([name]) => name)],
    rows,
    foot: row({ label: 'Total', key: 'total' }),
    styles: [undefined, ...columns.map(() => style)],
    stressed: [maintenance.length, rows.length - 1],
  };
}
