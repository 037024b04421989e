/** A plan as a student works it out: a column for each period, and a row for each kind of figure. */

import type { AnyPricedPlan } from '../../lib/plant-result.ts';
import { pricedMachines, pricedUnits, titled } from '../../lib/plant.ts';
import { periodNames, productName, type Draft } from '../state/draft.ts';
import { machinesOf, machineTitle, routeIndex, unitsOf } from '../state/plant.ts';
import type { Cell, TableModel } from '../widgets/table/model.ts';
import { serviceMark } from './actions.ts';
import { capitalised, periodWord } from './words.ts';
import { overtimeUnit } from './time.ts';

export interface SheetRow {
  name: string;
  /** Left out while there is no plan. */
  cells?: Cell[];
  /** Of a row of loads. */
  machine?: number;
  /** Of a row of stock. */
  product?: number;
}

export const productTitle = (draft: Draft, product: number) =>
  titled('product', productName(draft, product));

export const onMachine = (draft: Draft, machine: number) =>
  machinesOf(draft).length > 1 ? ` on ${machineTitle(draft, machine)}` : '';

export const onUnit = (draft: Draft, unit: number) => {
  const units = unitsOf(draft);
  return units.length > 1 ? ` on ${units[unit]?.label}` : '';
};

export function capacityRows(draft: Draft, plan?: AnyPricedPlan): SheetRow[] {
  const priced = plan && pricedMachines(plan);
  const unit = overtimeUnit(draft);
  return machinesOf(draft).flatMap(({ overtime_limit }, machine) => {
    const { capacity, used, overtime } = priced?.[machine]?.periods ?? {};
    const place = onMachine(draft, machine);
    return [
      { name: `Capacity${place}`, cells: capacity },
      { name: `Used${place}`, cells: used, machine },
      ...(overtime_limit
        ? [{ name: `Overtime${place}, ${unit.name}`, cells: overtime?.map(unit.of) }]
        : []),
    ];
  });
}

/** A backlog shows as stock below zero. */
export const stockRows = (draft: Draft, plan?: AnyPricedPlan): SheetRow[] =>
  draft.products.map((_, product) => {
    const { inventory, backorder } = plan?.products[product] ?? {};
    return {
      name: `Stock of ${productTitle(draft, product)}`,
      product,
      cells: inventory?.map((stock, t) => (backorder?.[t] ? -backorder[t] : stock)),
    };
  });

function wearRows(draft: Draft, plan?: AnyPricedPlan): SheetRow[] {
  const priced = plan && pricedUnits(plan);
  return unitsOf(draft).flatMap((_, unit) => {
    const { pm, service, periods } = priced?.[unit] ?? {};
    const place = onUnit(draft, unit);
    const actions = service?.map((kind, t) => (kind ? serviceMark(kind) : pm?.[t] ? 'PM' : null));
    return [
      { name: `PM${place}`, cells: actions },
      { name: `Age${place}`, cells: periods?.age },
      { name: `Expected failures${place}`, cells: periods?.failures },
    ];
  });
}

function lotRows(draft: Draft, plan?: AnyPricedPlan): SheetRow[] {
  const priced = plan && pricedMachines(plan);
  return draft.products.flatMap((_, product) =>
    [...machinesOf(draft).keys()]
      .filter((machine) => routeIndex(draft, product, machine) >= 0)
      .map((machine) => ({
        name: `Make ${productTitle(draft, product)}${onMachine(draft, machine)}`,
        cells: priced?.[machine]?.products[product]?.production,
      })),
  );
}

/** Without a plan, its cells are blank. */
export function planSheet(draft: Draft, title: string, plan?: AnyPricedPlan): TableModel {
  const names = periodNames(draft);
  const rows = [wearRows, lotRows, capacityRows, stockRows].flatMap((rows) => rows(draft, plan));
  return {
    title,
    head: [capitalised(periodWord(draft)), ...names],
    rows: rows.map(({ name, cells }) => [name, ...names.map((_, t) => cells?.[t] ?? null)]),
    periods: { columns: names.length },
  };
}
