/** A plan as tables, and as the files that are made of them. Every figure comes from the result. */

import type { Instance } from '../instance.ts';
import type { Evaluation, PricedPlan, Result } from '../result.ts';
import { periodNames } from './merge/horizon.ts';
import { refuse } from './options.ts';
import { formatTable, type FormatOptions, type PlainCell, type PlainTable } from './plain.ts';
import { instanceSheets } from './workbook/write.ts';

export type Outcome = Result | Evaluation;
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

export function planTables(
  instance: Instance,
  plan: PricedPlan,
): Record<'pm' | 'production' | 'costs', PlainTable> {
  const periods = instance.period_names ?? periodNames(instance).map(Number);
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
  instance: Instance,
  outcome?: Outcome,
): Promise<Uint8Array<ArrayBuffer>> {
  const sheets = instanceSheets(instance);
  if (outcome && 'cost' in outcome) {
    const { pm, production, costs } = planTables(instance, outcome);
    sheets.push(
      { name: 'PM plan', ...pm },
      { name: 'Production plan', ...production },
      { name: 'Costs', head: costs.head, rows: [...costs.rows, [], ...statusRows(outcome)] },
    );
  } else if (outcome) {
    sheets.push({ name: 'No plan', head: ['Result', null], rows: statusRows(outcome) });
  }
  return (await import('./xlsx/write.ts')).writeXlsx(sheets);
}

/** One table: a row for each product and period, with that period's PM figures beside it. */
function planCsv(instance: Instance, plan: PricedPlan, options: FormatOptions): string {
  const { pm, production } = planTables(instance, plan);
  const rows = production.rows.map((row, index) => [
    ...row,
    ...(pm.rows[index % pm.rows.length] ?? []).slice(1),
  ]);
  // Without the byte-order mark, Excel does not read the file as UTF-8.
  return `\ufeff${formatTable({ head: [...production.head, ...pm.head.slice(1)], rows }, 'csv', options)}`;
}

/** The bytes of the file. `options` apply to CSV. */
export async function writePlan(
  instance: Instance,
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
