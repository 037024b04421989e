/** A plan's actions as people list them: for each unit, the periods of its PMs and of each service. */

import type { PlantInstance } from './instance.ts';
import type { Actions } from './plant-result.ts';
import { actionsOf, nameOf, titled, unitsOf, type UnitPlace } from './plant.ts';

/** Periods are indices, from 0. */
export interface UnitSchedule {
  label: string;
  pm: number[];
  /** Only those that are done. */
  services: { name: string; periods: number[] }[];
}

const periodsWith = (list: number[], value: number) =>
  list.flatMap((entry, period) => (entry === value ? period : []));

const numberedLabel = ({ machine, component }: UnitPlace) =>
  `Machine ${machine + 1}${component === undefined ? '' : `: Component ${component + 1}`}`;

/** Empty where there is no plan. Without the instance, units and services go by their numbers. */
export function scheduleOf(plan: Actions, instance?: PlantInstance): UnitSchedule[] {
  const units = instance ? unitsOf(instance) : [];
  return actionsOf(plan).map((actions, index) => {
    const unit = units[index];
    const done = [...new Set(actions.service)].filter(Boolean).sort();
    return {
      label: unit?.label ?? numberedLabel(actions),
      pm: periodsWith(actions.pm, 1),
      services: done.map((number) => ({
        name: titled('Service', nameOf(unit?.fields.services?.[number - 1] ?? {}, number - 1)),
        periods: periodsWith(actions.service, number),
      })),
    };
  });
}
