/** PMs and services in words. One unit's fit in a line; a plant's are counted there, and listed below. */

import type { Actions } from '../../lib/node.ts';
import { unitsOf } from '../../lib/plant.ts';
import { scheduleOf, type UnitSchedule } from '../../lib/schedule.ts';
import type { Labels } from './labels.ts';
import { counted } from './numbers.ts';
import { tableLines, textColumn, type Column } from './table.ts';

export const hasSeveralUnits = ({ instance }: Labels) => unitsOf(instance).length > 1;

const named = (periods: number[], labels: Labels) =>
  periods.map((period) => labels.periods[period]).join(', ') || 'none';

const servicesOf = ({ services }: UnitSchedule, labels: Labels) =>
  services.map(({ name, periods }) => `${name} in ${named(periods, labels)}`);

const inOneCell = (unit: UnitSchedule, labels: Labels) =>
  [named(unit.pm, labels), ...servicesOf(unit, labels)].join('; ');

function counts(schedule: UnitSchedule[]): string {
  const pm = counted(schedule.flatMap((unit) => unit.pm).length, 'PM');
  const services = schedule.flatMap((unit) => unit.services.flatMap(({ periods }) => periods));
  return services.length > 0 ? `${pm} and ${counted(services.length, 'service')}` : pm;
}

export function actionLines(plan: Actions, labels: Labels): string[] {
  const schedule = scheduleOf(plan, labels.instance);
  if (schedule.length > 1) return [`Maintenance: ${counts(schedule)}`];
  return schedule.flatMap(({ pm, services }) => [
    `PM in periods: ${named(pm, labels)}`,
    ...services.map(({ name, periods }) => `${name} in periods: ${named(periods, labels)}`),
  ]);
}

/** One cell for each plan. */
export function actionColumn(plans: Actions[], labels: Labels, noPlan: string): Column {
  const cells = plans.map((plan) => {
    const [first, ...others] = scheduleOf(plan, labels.instance);
    if (!first) return noPlan;
    return others.length > 0 ? counts([first, ...others]) : inOneCell(first, labels);
  });
  return textColumn(hasSeveralUnits(labels) ? 'Actions' : 'PM in periods', cells);
}

/** A row for each unit. */
export function scheduleColumns(units: UnitSchedule[], labels: Labels): Column[] {
  const services = units.map((unit) => servicesOf(unit, labels).join('; '));
  return [
    textColumn(
      'PM in periods',
      units.map(({ pm }) => named(pm, labels)),
    ),
    ...(services.some(Boolean) ? [textColumn('Services', services)] : []),
  ];
}

export const unitColumn = (units: UnitSchedule[]) =>
  textColumn(
    'Unit',
    units.map(({ label }) => label),
  );

/** Empty for one unit, whose actions the summary lists. */
export function scheduleTable(plan: Actions, labels: Labels): string[] {
  if (!hasSeveralUnits(labels)) return [];
  const units = scheduleOf(plan, labels.instance);
  return tableLines([unitColumn(units), ...scheduleColumns(units, labels)]);
}

/** Each unit with its actions under each policy, so that they can be read against each other. */
export function schedulesByPolicy(
  plans: (Actions & { policy: string })[],
  labels: Labels,
): string[] {
  if (!hasSeveralUnits(labels) || plans.length === 0) return [];
  const rows = plans
    .flatMap((plan, order) =>
      scheduleOf(plan, labels.instance).map((unit, index) => ({
        ...unit,
        label: order === 0 ? unit.label : '',
        policy: plan.policy,
        index,
      })),
    )
    .sort((a, b) => a.index - b.index);
  const policies = textColumn(
    'Policy',
    rows.map(({ policy }) => policy),
  );
  return tableLines([unitColumn(rows), policies, ...scheduleColumns(rows, labels)]);
}
