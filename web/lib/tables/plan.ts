/** A plan as tables, and as the files that are made of them. Every figure comes from the result. */

import type { PlantInstance } from '../instance.ts';
import type { AnyEvaluation, AnyPricedPlan, AnyResult } from '../plant-result.ts';
import { ownNames, periodNames } from './merge/horizon.ts';
import { refuse } from './options.ts';
import { formatTable, type FormatOptions, type PlainCell, type PlainTable } from './plain.ts';
import { plantCsv, plantTables } from './plant-plan.ts';
import { PLAN_SHEETS } from './workbook/layout.ts';
import { instanceSheets } from './workbook/write.ts';

export type Outcome = AnyResult | AnyEvaluation;
export type PlanFormat = 'xlsx' | 'csv' | 'json';

const PERIOD_COLUMNS = [
  ['Age', 'age'],
  ['Expected failures', 'failures'],
  ['Availability', 'availability'],
  ['Capacity', 'capacity'],
  ['Capacity used', 'used'],
] as const;

const PRODUCT_COLUMNS = [
  ['Production', 'production'],
  ['Inventory', 'inventory'],
  ['Backorder', 'backorder'],
  ['Setup', 'setup'],
] as const;

const COSTS = [
  ['PM', 'pm'],
  ['Repair', 'repair'],
  ['Maintenance total', 'maintenance'],
  ['Setup', 'setup'],
  ['Unit', 'unit'],
  ['Holding', 'holding'],
  ['Backorder', 'backorder'],
  ['Production total', 'production'],
  ['Total', 'total'],
] as const;

/** `machines` and `lots` are there in format 2. */
export function planTables(
  instance: PlantInstance,
  plan: AnyPricedPlan,
): Record<'pm' | 'production' | 'costs', PlainTable> &
  Partial<Record<'machines' | 'lots', PlainTable>> {
  if ('machines' in plan) return plantTables(instance, plan);
  const periods = ownNames(instance) ?? periodNames(instance).map(Number);
  return {
    pm: {
      head: ['Period', 'PM', ...PERIOD_COLUMNS.map(([title]) => title)],
      rows: periods.map((period, t) => [
        period,
        plan.pm[t] ?? null,
        ...PERIOD_COLUMNS.map(([, field]) => plan.periods[field][t] ?? null),
      ]),
    },
    production: {
      head: ['Product', 'Period', 'Demand', ...PRODUCT_COLUMNS.map(([title]) => title)],
      rows: plan.products.flatMap((product, p) =>
        periods.map((period, t) => [
          product.name,
          period,
          instance.products[p]?.demand[t] ?? null,
          ...PRODUCT_COLUMNS.map(([, field]) => product[field][t] ?? null),
        ]),
      ),
    },
    costs: {
      head: ['Cost', 'Amount'],
      rows: COSTS.map(([title, field]) => [title, plan.cost[field]]),
    },
  };
}

/** How far the figures can be trusted. */
function statusRows(outcome: Outcome): PlainCell[][] {
  const warnings = outcome.warnings.map(({ message }) => ['Warning', message]);
  if ('violations' in outcome) {
    const broken = outcome.violations.map(({ message }) => ['Broken rule', message]);
    return [['Status', outcome.feasible ? 'feasible' : 'infeasible'], ...broken, ...warnings];
  }
  const proof =
    'cost' in outcome
      ? [
          ['Lower bound', outcome.lower_bound],
          ['Gap', outcome.gap],
        ]
      : [['Reason', outcome.message]];
  return [['Status', outcome.status], ['Policy', outcome.policy], ...proof, ...warnings];
}

/** The inputs, which `readWorkbook` opens again, and the plan if there is one. */
export async function writeWorkbook(
  instance: PlantInstance,
  outcome?: Outcome,
): Promise<Uint8Array<ArrayBuffer>> {
  const sheets = instanceSheets(instance);
  if (outcome && 'cost' in outcome) {
    const { pm, production, costs, machines, lots } = planTables(instance, outcome);
    sheets.push(
      { name: PLAN_SHEETS.pm, ...pm },
      { name: PLAN_SHEETS.production, ...production },
      ...(machines && lots
        ? [
            { name: PLAN_SHEETS.lots, ...lots },
            { name: 'Machine load', ...machines },
          ]
        : []),
      {
        name: PLAN_SHEETS.costs,
        head: costs.head,
        rows: [...costs.rows, [], ...statusRows(outcome)],
      },
    );
  } else if (outcome) {
    sheets.push({ name: 'No plan', head: ['Result', null], rows: statusRows(outcome) });
  }
  return (await import('./xlsx/write.ts')).writeXlsx(sheets);
}

/** One table: a row for each product and period, with that period's PM figures beside it. */
function planCsv(instance: PlantInstance, plan: AnyPricedPlan, options: FormatOptions): string {
  const { production, pm } =
    'machines' in plan ? plantCsv(instance, plan) : planTables(instance, plan);
  const rows = production.rows.map((row, index) => [
    ...row,
    ...(pm.rows[index % pm.rows.length] ?? []).slice(1),
  ]);
  // Without the byte-order mark, Excel does not read the file as UTF-8.
  return `\ufeff${formatTable({ head: [...production.head, ...pm.head.slice(1)], rows }, 'csv', options)}`;
}

/** The bytes of the file. `options` apply to CSV. */
export async function writePlan(
  instance: PlantInstance,
  outcome: Outcome,
  format: PlanFormat,
  options: FormatOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  if (format === 'xlsx') return writeWorkbook(instance, outcome);
  const encode = (text: string) => new TextEncoder().encode(text);
  if (format === 'json') return encode(`${JSON.stringify(outcome, null, 2)}\n`);
  if (format !== 'csv') refuse('The format must be xlsx, csv or json.');
  return 'cost' in outcome
    ? encode(planCsv(instance, outcome, options))
    : refuse('There is no plan to write as CSV.');
}
