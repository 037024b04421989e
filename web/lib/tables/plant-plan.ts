/** The plan of a plant as tables. Every figure comes from the result. */

import type { PlantInstance } from '../instance.ts';
import type { PricedPlantPlan } from '../plant-result.ts';
import { nameOf, pricedUnits, titled, unitsOf } from '../plant.ts';
import { ownNames, periodNames } from './merge/horizon.ts';
import type { PlainCell, PlainTable } from './plain.ts';

/** A heading, and a value for each period. */
type Series = [title: string, values: PlainCell[] | undefined];

const COSTS = [
  ['PM', 'pm'],
  ['Service', 'service'],
  ['Stop', 'stop'],
  ['Repair', 'repair'],
  ['Maintenance total', 'maintenance'],
  ['Setup', 'setup'],
  ['Unit', 'unit'],
  ['Holding', 'holding'],
  ['Backorder', 'backorder'],
  ['Shortfall', 'shortfall'],
  ['Overtime', 'overtime'],
  ['Production total', 'production'],
  ['Total', 'total'],
] as const;

interface Subject {
  keys: PlainCell[];
  series: Series[];
}

/** A row for each subject and period. */
function stacked(instance: PlantInstance, keys: string[], subjects: Subject[]): PlainTable {
  const periods = ownNames(instance) ?? periodNames(instance).map(Number);
  return {
    head: [...keys, 'Period', ...(subjects[0]?.series ?? []).map(([title]) => title)],
    rows: subjects.flatMap((subject) =>
      periods.map((period, t) => [
        ...subject.keys,
        period,
        ...subject.series.map(([, values]) => values?.[t] ?? null),
      ]),
    ),
  };
}

function units(instance: PlantInstance, plan: PricedPlantPlan): (Subject & { label: string })[] {
  const given = unitsOf(instance);
  return pricedUnits(plan).map(
    ({ machine, component, name, label, pm, service, periods }, index) => {
      const services = given[index]?.fields.services ?? [];
      return {
        label,
        keys: [plan.machines[machine]?.name ?? null, component === undefined ? null : name],
        series: [
          ['PM', pm],
          [
            'Service',
            service.map((number) =>
              number ? nameOf(services[number - 1] ?? {}, number - 1) : null,
            ),
          ],
          ['Age', periods.age],
          ['Expected failures', periods.failures],
          ['Availability', periods.availability],
        ],
      };
    },
  );
}

const machines = (plan: PricedPlantPlan) =>
  plan.machines.map(({ name, periods }): Subject & { label: string } => ({
    label: titled('Machine', name),
    keys: [name],
    series: [
      ['Capacity', periods.capacity],
      ['Capacity used', periods.used],
      ['Overtime', periods.overtime],
    ],
  }));

const products = (instance: PlantInstance, plan: PricedPlantPlan) =>
  plan.products.map((product, index): Subject => ({
    keys: [product.name],
    series: [
      ['Demand', instance.products[index]?.demand],
      ['Production', product.production],
      ['Inventory', product.inventory],
      ['Backorder', product.backorder],
      ['Setup', product.setup],
      ['Shortfall', product.shortfall],
    ],
  }));

export function plantTables(instance: PlantInstance, plan: PricedPlantPlan) {
  // A plan that is only priced may have a lot where it has no route.
  const lots = plan.machines.flatMap(({ name: machine, products: made }) =>
    made.flatMap(({ name, production, setup }, index): Subject[] => {
      const routed =
        instance.products[index]?.routes?.some((route) => route.machine === machine) ?? true;
      return routed || production.some(Boolean)
        ? [
            {
              keys: [machine, name],
              series: [
                ['Production', production],
                ['Setup', setup],
              ],
            },
          ]
        : [];
    }),
  );
  return {
    pm: stacked(instance, ['Machine', 'Component'], units(instance, plan)),
    production: stacked(instance, ['Product'], products(instance, plan)),
    lots: stacked(instance, ['Machine', 'Product'], lots),
    machines: stacked(instance, ['Machine'], machines(plan)),
    costs: {
      head: ['Cost', 'Amount'],
      rows: COSTS.map(([title, field]) => [title, plan.cost[field]]),
    },
  };
}

/** The two halves of one flat table: machines and units have columns, so that no product's row repeats. */
export function plantCsv(
  instance: PlantInstance,
  plan: PricedPlantPlan,
): Record<'production' | 'pm', PlainTable> {
  const own = products(instance, plan).map(({ keys, series }, index) => ({
    keys,
    series: [
      ...series,
      ...plan.machines.map(({ name, products: made }): Series => [
        `Production: ${titled('Machine', name)}`,
        made[index]?.production,
      ]),
    ],
  }));
  const shared = [...units(instance, plan), ...machines(plan)].flatMap(({ label, series }) =>
    series.map(([title, values]): Series => [`${title}: ${label}`, values]),
  );
  return {
    production: stacked(instance, ['Product'], own),
    pm: stacked(instance, [], [{ keys: [], series: shared }]),
  };
}
