/** The maintenance plan as a table, with a row for each period. */

import { sum } from '../../../lib/lists.ts';
import type { AnyPricedPlan } from '../../../lib/plant-result.ts';
import { pricedMachines, pricedUnits, titled } from '../../../lib/plant.ts';
import { actionPeriods } from '../../common/actions.ts';
import { overtimeUnit } from '../../common/time.ts';
import { capitalised, periodWord } from '../../common/words.ts';
import { serviceTitle, unitsOf } from '../../state/plant.ts';
import type { Answer } from '../../state/solving.ts';
import { digitsFor } from '../../widgets/format.ts';
import type { Cell, NumberStyle } from '../../widgets/table/model.ts';
import { isIn, remembered, scopedTitle, type Scope } from './scope.ts';

/** What a column's figures are. `of` is the index of their unit or machine, if they have one. */
interface Subject {
  kind:
    'action' | 'age' | 'failures' | 'availability' | 'capacity' | 'used' | 'overtime' | 'demand';
  of?: number;
}

export interface Column {
  subject?: Subject;
  head: string;
  cells: Cell[];
  foot: Cell;
  style: NumberStyle;
}

/** One count of decimals for a whole column, so that its figures line up. */
const digits = (values: number[]) => Math.min(2, Math.max(...values.map(digitsFor)));

function figures(
  subject: Subject,
  head: string,
  cells: number[],
  foot: Cell = null,
  style?: NumberStyle,
): Column {
  return { subject, head, cells, foot, style: style ?? digits(cells) };
}

function unitsIn(plan: AnyPricedPlan, { instance }: Answer, scope: Scope) {
  const given = unitsOf(instance);
  return pricedUnits(plan)
    .map((unit, at) => ({
      ...unit,
      index: at,
      actions: unit.service.map((service, t) =>
        service > 0 ? serviceTitle(given[at]?.fields, service - 1) : unit.pm[t] ? 'PM' : null,
      ),
    }))
    .filter(isIn(scope));
}

type Unit = ReturnType<typeof unitsIn>[number];

function unitColumns(
  { index: of, name, actions, service, periods }: Unit,
  isOnly: boolean,
  mean: Cell,
): Column[] {
  const title = titled('Component', name);
  const head = (text: string) => (isOnly ? text : `${title}: ${text.toLowerCase()}`);
  const kind = service.some(Boolean) ? 'Action' : 'PM';
  return [
    {
      subject: { kind: 'action', of },
      head: isOnly ? kind : title,
      cells: actions,
      foot: actions.filter(Boolean).length,
      style: 0,
    },
    figures({ kind: 'age', of }, head('Age'), periods.age),
    figures(
      { kind: 'failures', of },
      head('Expected failures'),
      periods.failures,
      sum(periods.failures),
      2,
    ),
    figures(
      { kind: 'availability', of },
      head('Availability'),
      periods.availability,
      mean,
      'percent',
    ),
  ];
}

/** It may grow long, so it comes last. */
function dueColumn(units: Unit[], periods: string[]): Column {
  const named = (t: number) =>
    units
      .filter(({ actions }) => actions[t])
      .map(({ label, pm, actions }) => (pm[t] ? label : `${label} (${actions[t]})`))
      .join(', ');
  return {
    head: 'Maintenance on',
    cells: periods.map((_, t) => named(t) || null),
    foot: null,
    style: 0,
  };
}

function plantColumns({ periods, totals }: AnyPricedPlan, units: Unit[]): Column[] {
  const counts = periods.failures.map((_, t) => units.filter(({ actions }) => actions[t]).length);
  const head = units.some(({ service }) => service.some(Boolean)) ? 'Actions' : 'PMs';
  return [
    figures({ kind: 'action' }, head, counts, sum(counts)),
    figures({ kind: 'failures' }, 'Expected failures', periods.failures, totals.failures, 2),
  ];
}

export function pmColumns(plan: AnyPricedPlan, answer: Answer, scope: Scope): Column[] {
  const { description, instance } = answer;
  const units = unitsIn(plan, answer, scope);
  const machines = pricedMachines(plan);
  const isPlant = scope === undefined && machines.length > 1;
  const { periods, totals } = machines[scope ?? -1] ?? plan;
  const mean = scope === undefined && units.length === 1 ? plan.totals.availability : null;
  const unit = overtimeUnit(instance);
  const overtime = 'overtime' in periods && sum(periods.overtime) > 0 && periods.overtime;
  const of = isPlant ? undefined : (scope ?? 0);
  return [
    ...(isPlant
      ? plantColumns(plan, units)
      : units.flatMap((unit) => unitColumns(unit, units.length === 1, mean))),
    figures({ kind: 'capacity', of }, 'Capacity', periods.capacity, totals.capacity),
    figures({ kind: 'used', of }, 'Used', periods.used, totals.used),
    ...(overtime
      ? [
          figures(
            { kind: 'overtime', of },
            `Overtime, ${unit.name}`,
            overtime.map(unit.of),
            unit.of(sum(overtime)),
            unit.of(1) > 1 ? 1 : 3,
          ),
        ]
      : []),
    ...(scope === undefined
      ? [figures({ kind: 'demand' }, 'Demand', description.demand_load)]
      : []),
    ...(isPlant ? [dueColumn(units, description.period_names)] : []),
  ];
}

export const pmTable = remembered((plan, answer, scope) => {
  const { description, instance } = answer;
  const columns = pmColumns(plan, answer, scope);
  return {
    title: scopedTitle('Maintenance plan', answer, scope),
    head: [capitalised(periodWord(instance)), ...columns.map(({ head }) => head)],
    rows: description.period_names.map((name, t) => [
      name,
      ...columns.map(({ cells }) => cells[t] ?? null),
    ]),
    foot: ['Total', ...columns.map(({ foot }) => foot)],
    styles: [undefined, ...columns.map(({ style }) => style)],
    textColumns: columns.flatMap(({ subject }, at) => (subject ? [] : at + 1)),
    periods: 'rows',
    stressed: actionPeriods(pricedUnits(plan).filter(isIn(scope))).pm,
  };
});
