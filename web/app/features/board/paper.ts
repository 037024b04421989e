/** The board on paper, as tables that may run over several pages. */

import { html, nothing } from 'lit';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { pricedMachines, pricedUnits } from '../../../lib/plant.ts';
import { serviceMark } from '../../common/actions.ts';
import { loadText, lotRowsOf, shortfallOf, type LotRow } from '../../common/production.ts';
import { overtimeUnit } from '../../common/time.ts';
import { capitalised, inWords, periodWord } from '../../common/words.ts';
import { machineTitle } from '../../state/plant.ts';
import type { Answer } from '../../state/solving.ts';
import { amount, brief, counted, fixed } from '../../widgets/format.ts';
import type { Cell, TableModel } from '../../widgets/table/model.ts';
import { printedTable } from '../../widgets/table/printed.ts';

const rowIfAny = (label: string, cells: Cell[]): Cell[][] =>
  cells.some(Boolean) ? [[label, ...cells.map((cell) => cell || null)]] : [];

/** Short, since the widest cell sets its column's width. */
const overtimeText = (time: number) =>
  time >= 1 ? brief(time) : time >= 0.005 ? fixed(time, 2) : '+';

function planTable({ instance, description }: Answer, plan: AnyPlanResult, hasLots: boolean) {
  const lots = lotRowsOf(description, plan);
  const units = pricedUnits(plan);
  const lanes = units.map(({ label, pm, service }): Cell[] => [
    units.length > 1 ? label : 'Maintenance',
    ...pm.map((done, t) => (done ? 'PM' : service[t] ? serviceMark(service[t]) : null)),
  ]);
  const overtime = overtimeUnit(instance);
  const lateIn = new Map<Cell[], number[]>();
  const lotRow = ({ name, lots: made, late }: LotRow) => {
    const row = [name, ...made.map((lot) => lot || null)];
    lateIn.set(row, late);
    return row;
  };
  const rows = pricedMachines(plan).flatMap(({ periods, components }, machine) => {
    const own = lanes.filter((_, unit) => units[unit]?.machine === machine);
    if (!hasLots) return own;
    const title =
      components && lots.length > 1 ? `${machineTitle(instance, machine)}: load` : 'Load';
    // The sign stands in the row's name, since it would widen every column.
    const loads = periods.used.map((used, t) => loadText(used, periods.capacity[t] ?? 0));
    return [
      ...own,
      [`${title}, %`, ...loads.map((load) => load.replace(/\s?%\s?/, ''))],
      ...rowIfAny(
        `Overtime, ${overtime.name}`,
        periods.overtime.map((time) => time && overtimeText(overtime.of(time))),
      ),
      ...(lots[machine] ?? []).map(lotRow),
    ];
  });
  const totals = [
    ...rowIfAny('Late', plan.periods.backorder),
    ...rowIfAny('Below safety stock', shortfallOf(plan.periods)),
  ];
  const all = hasLots ? [...rows, ...totals] : rows;
  return {
    title: 'The plan',
    head: [capitalised(periodWord(instance)), ...description.period_names],
    rows: all,
    periods: { columns: description.period_names.length },
    isAlert: (row, column) => Boolean(lateIn.get(row)?.[column - 1]),
    stressed: [...all.keys()].filter((at) => at >= rows.length || lanes.includes(all[at] ?? [])),
  } satisfies TableModel;
}

function lateView({ instance }: Answer, plan: AnyPlanResult) {
  const late = plan.products.filter(({ totals }) => totals.backorder > 0);
  if (late.length === 0) return nothing;
  const item = ({ name, backorder }: (typeof late)[number]) => {
    const periods = [...backorder.keys()].filter((t) => backorder[t]);
    const most = amount(Math.max(...backorder));
    const first = inWords(instance, periods.slice(0, 1));
    const text =
      periods.length > 1
        ? `up to ${most}, in ${counted(periods.length, periodWord(instance))} from ${first}`
        : `${most} in ${first}`;
    return html`<li><b>${name}</b>: ${text}</li>`;
  };
  return html`<h3>Units late, shaded above</h3>
    <ul class="late-products">
      ${late.map(item)}
    </ul>`;
}

export const paperBoard = (answer: Answer, plan: AnyPlanResult, hasLots: boolean) => [
  printedTable(planTable(answer, plan, hasLots)),
  hasLots ? lateView(answer, plan) : nothing,
];
