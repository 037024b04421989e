/** A plan's PMs and services in words, for one machine or twenty. */

import type { PlantInstance } from '../../lib/instance.ts';
import type { Actions, UnitActions } from '../../lib/plant-result.ts';
import { actionsOf, unitsOf } from '../../lib/plant.ts';
import { scheduleOf } from '../../lib/schedule.ts';
import { counted, listed } from '../widgets/format.ts';
import { inWords, pmPeriods } from './words.ts';

/** Periods count from 0. */
export interface UnitWork {
  label: string;
  pm: number[];
  service: number[];
}

const MOST_UNITS_NAMED = 3;
const MOST_PERIODS_NAMED = 12;

/** Services count from 1. */
export const serviceMark = (service: number) => `S${service}`;

export const hasActions = (plan: Actions) => actionsOf(plan).length > 0;

/** The periods in which any of the units gets a PM, and a service. */
export function actionPeriods(units: Required<UnitActions>[]) {
  const periods = (kind: keyof UnitActions) =>
    [...new Set(units.flatMap((unit) => pmPeriods(unit[kind])))].sort((a, b) => a - b);
  return { pm: periods('pm'), service: periods('service') };
}

export const workOf = (instance: PlantInstance, plan: Actions): UnitWork[] =>
  scheduleOf(plan, instance).map(({ label, pm, services }) => ({
    label,
    pm,
    service: services.flatMap(({ periods }) => periods).sort((a, b) => a - b),
  }));

/** Whether a sentence has room to name each PM. */
export const isBrief = (work: UnitWork[]) =>
  work.length <= MOST_UNITS_NAMED &&
  work.flatMap(({ pm }) => pm).length <= MOST_PERIODS_NAMED &&
  work.every(({ service }) => service.length === 0);

/** How much is to be done, on what, and what comes first. */
export function overview(instance: PlantInstance, work: UnitWork[]) {
  const periodsOf = ({ pm, service }: UnitWork) => [...pm, ...service];
  const counts = (['pm', 'service'] as const).flatMap((kind) => {
    const count = work.flatMap((unit) => unit[kind]).length;
    return count > 0 ? counted(count, kind === 'pm' ? 'PM' : kind) : [];
  });
  const units = unitsOf(instance);
  const busy = work.filter((unit) => periodsOf(unit).length > 0);
  const machines = new Set(busy.map((unit) => units[work.indexOf(unit)]?.machine));
  const isPlant = units.some(({ machine }) => machine > 0);
  const start = Math.min(...busy.flatMap(periodsOf));
  const due = busy.filter((unit) => periodsOf(unit).includes(start)).map(({ label }) => label);
  return {
    count: listed(counts),
    place: isPlant ? counted(machines.size, 'machine') : counted(busy.length, 'component'),
    first: `${due.length > 2 ? '' : `with ${listed(due)} `}in ${inWords(instance, [start])}`,
  };
}

function unitWords(instance: PlantInstance, { pm, service }: UnitWork) {
  const main = pm.length > 0 ? `PM in ${inWords(instance, pm)}` : 'no PM';
  return service.length > 0 ? `${main}, service in ${inWords(instance, service)}` : main;
}

/** Such as "PM in months 1 and 4". Past `mostUnits`, it only counts. */
export function planWords(instance: PlantInstance, plan: Actions, mostUnits = MOST_UNITS_NAMED) {
  const work = workOf(instance, plan);
  const [only] = work;
  if (!only) return 'no plan';
  if (work.length === 1) return unitWords(instance, only);
  const busy = work.filter(({ pm, service }) => pm.length + service.length > 0);
  if (busy.length === 0) return 'no PM';
  if (busy.length <= mostUnits) {
    return busy.map((unit) => `${unit.label}: ${unitWords(instance, unit)}`).join('; ');
  }
  const { count, place } = overview(instance, work);
  return `${count} on ${place}`;
}
