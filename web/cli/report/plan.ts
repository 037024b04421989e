/** A priced plan as tables: from the whole to its parts. */

import type { AnyPricedPlan, Cost, PlantCost } from '../../lib/node.ts';
import { pricedMachines, titled } from '../../lib/plant.ts';
import { scheduleTable } from './actions.ts';
import type { Labels } from './labels.ts';
import { machineOverview, machineTables, periodColumn, plantTable } from './machines.ts';
import { amount } from './numbers.ts';
import { figureColumn, numberColumn, tableLines, textColumn, tick, type Column } from './table.ts';

const COST_ROWS: [part: keyof PlantCost, name: string, onlyIfPaid?: true][] = [
  ['maintenance', 'Maintenance'],
  ['pm', '  PM'],
  ['service', '  Services', true],
  ['stop', '  Stops', true],
  ['repair', '  Repairs'],
  ['production', 'Production'],
  ['setup', '  Setups'],
  ['unit', '  Units'],
  ['holding', '  Holding'],
  ['backorder', '  Backorders'],
  ['shortfall', '  Below safety stock', true],
  ['overtime', '  Overtime', true],
  ['total', 'Total'],
];

export function planSections(plan: AnyPricedPlan, labels: Labels): string[][] {
  return [
    scheduleTable(plan, labels),
    costTable(plan.cost, labels),
    machineOverview(plan, labels),
    plantTable(plan, labels),
    ...machineTables(plan, labels),
    ...plan.products.map((product, index) => [
      `Product ${product.name}`,
      ...tableLines([
        periodColumn(labels),
        ...stockColumns(product, index, labels),
        lotsColumn(plan, index),
      ]),
    ]),
  ];
}

function costTable(cost: Cost & Partial<PlantCost>, { instance }: Labels): string[] {
  const rows = COST_ROWS.filter(([part, , onlyIfPaid]) => !onlyIfPaid || cost[part]);
  const names = rows.map(([, name]) => name);
  const values = rows.map(([part]) => cost[part]);
  return tableLines([textColumn('Cost', names), numberColumn(instance.currency ?? '', values)]);
}

function stockColumns(
  product: AnyPricedPlan['products'][number],
  index: number,
  labels: Labels,
): Column[] {
  const { totals } = product;
  const demand = labels.instance.products[index]?.demand ?? [];
  const safetyStock = labels.description.safety_stock[index] ?? [];
  return [
    numberColumn('Demand', [...demand, totals.demand]),
    numberColumn('Lot', [...product.production, totals.production]),
    numberColumn('Inventory', [...product.inventory, totals.inventory]),
    numberColumn('Backorder', [...product.backorder, totals.backorder]),
    ...('shortfall' in product && safetyStock.some(Boolean)
      ? [
          numberColumn('Safety stock', safetyStock),
          numberColumn('Below it', [...product.shortfall, product.totals.shortfall]),
        ]
      : []),
  ];
}

/** Names only the machines with a lot, since a column for each would be mostly empty. */
function lotsColumn(plan: AnyPricedPlan, index: number): Column {
  const machines = pricedMachines(plan);
  const { setup = [], totals } = plan.products[index] ?? {};
  if (machines.length === 1)
    return figureColumn('Setup', [...setup.map(tick), amount(totals?.setup ?? 0)]);
  const lotsIn = (period: number) =>
    machines.flatMap(({ name, products }) => {
      const lot = products[index]?.production[period];
      return lot ? `${amount(lot)} on ${titled('machine', name)}` : [];
    });
  return textColumn(
    'Made',
    setup.map((_, period) => lotsIn(period).join('; ') || '-'),
  );
}
