/** A priced plan's machines: an overview of a plant, then each machine and component by period. */

import type { AnyPricedPlan, PricedMachine, PricedUnit } from '../../lib/node.ts';
import { nameOf, pricedMachines, pricedUnits, titled, unitsOf } from '../../lib/plant.ts';
import type { Labels } from './labels.ts';
import { amount, percent } from './numbers.ts';
import { figureColumn, numberColumn, tableLines, textColumn, tick, type Column } from './table.ts';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const withSum = (title: string, values: number[]) => numberColumn(title, [...values, sum(values)]);

export const periodColumn = ({ periods }: Labels) => textColumn('Period', [...periods, 'All']);

/** It stands beside figures in units of product. */
const overtimeTitle = ({ instance }: Labels) => `Overtime (${instance.time_unit || 'time'})`;

/** Each machine in a row. Empty for one machine. */
export function machineOverview(plan: AnyPricedPlan, labels: Labels): string[] {
  const machines = pricedMachines(plan);
  if (machines.length === 1) return [];
  const column = (title: string, cell: (machine: PricedMachine) => number) =>
    numberColumn(title, machines.map(cell));
  // Overtime adds to the capacity, so a load may pass 100%.
  const loads = machines.map(({ totals: { used, capacity } }) =>
    capacity > 0 ? percent(used / capacity, 0) : '',
  );
  const hasOvertime = machines.some(({ totals }) => totals.overtime > 0);
  return tableLines([
    textColumn(
      'Machine',
      machines.map(({ name }) => name),
    ),
    column('Capacity', ({ totals }) => totals.capacity),
    column('Used', ({ totals }) => totals.used),
    figureColumn('Load', loads),
    ...(hasOvertime ? [column(overtimeTitle(labels), ({ totals }) => totals.overtime)] : []),
    column('Lots', ({ products }) => sum(products.flatMap(({ setup }) => setup))),
  ]);
}

function capacityColumns(
  periods: { capacity: number[]; used: number[]; overtime: number[] },
  labels: Labels,
) {
  return [
    withSum('Capacity', periods.capacity),
    withSum('Used', periods.used),
    ...(periods.overtime.some(Boolean) ? [withSum(overtimeTitle(labels), periods.overtime)] : []),
  ];
}

/** The whole plant by period. Empty where that would repeat its one machine. */
export function plantTable(plan: AnyPricedPlan, labels: Labels): string[] {
  const { crews } = labels.description;
  if (!('machines' in plan) || (plan.machines.length === 1 && !crews)) return [];
  const inUse = plan.periods.crews.map((count, period) =>
    crews ? `${amount(count)} of ${amount(crews[period] ?? 0)}` : amount(count),
  );
  return [
    'Whole plant',
    ...tableLines([
      periodColumn(labels),
      figureColumn('Crews in use', inUse),
      withSum('Expected failures', plan.periods.failures),
      ...capacityColumns(plan.periods, labels),
    ]),
  ];
}

function wearColumns(
  { pm, service, periods }: PricedUnit,
  services: { name?: string }[],
): Column[] {
  const { age, failures, availability } = periods;
  const shares = [...availability, sum(availability) / availability.length];
  const done = service.map((number) =>
    number ? nameOf(services[number - 1] ?? {}, number - 1) : '-',
  );
  return [
    figureColumn('PM', [...pm.map(tick), amount(sum(pm))]),
    ...(service.some(Boolean) ? [textColumn('Service', done)] : []),
    numberColumn('Age', age),
    withSum('Expected failures', failures),
    figureColumn(
      'Availability',
      shares.map((share) => percent(share)),
    ),
  ];
}

export function machineTables(plan: AnyPricedPlan, labels: Labels): string[][] {
  const given = unitsOf(labels.instance);
  const units = pricedUnits(plan).map((unit, index) => ({
    ...unit,
    columns: wearColumns(unit, given[index]?.fields.services ?? []),
  }));
  const table = (title: string, columns: Column[]) => [
    title,
    ...tableLines([periodColumn(labels), ...columns]),
  ];
  return pricedMachines(plan).flatMap(({ name, periods, components }, index, { length }) => {
    const title = length === 1 && name === nameOf({}, 0) ? 'Machine' : titled('Machine', name);
    const own = units.filter(({ machine }) => machine === index);
    const capacity = capacityColumns(periods, labels);
    if (!components) return [table(title, [...own.flatMap(({ columns }) => columns), ...capacity])];
    return [table(title, capacity), ...own.map(({ label, columns }) => table(label, columns))];
  });
}
