/** A plan's PMs and services one by one, in the order of time. */

import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { pricedUnits, unitsOf } from '../../../lib/plant.ts';
import { machinesOf, serviceTitle } from '../../state/plant.ts';

export interface Task {
  /** From 0. */
  period: number;
  machine: number;
  component?: number;
  /** Its unit's label. */
  unit: string;
  /** 0 for a PM. */
  service: number;
  /** "PM", or the service's name. */
  action: string;
}

export function tasksOf(instance: PlantInstance, plan: AnyPlanResult): Task[] {
  const given = unitsOf(instance);
  return pricedUnits(plan)
    .flatMap(({ machine, component, label, pm, service: services }, at) =>
      services.flatMap((service, period) => {
        if (!service && !pm[period]) return [];
        const action = service ? serviceTitle(given[at]?.fields, service - 1) : 'PM';
        return { period, machine, component, unit: label, service, action };
      }),
    )
    .sort((a, b) => a.period - b.period);
}

export function taskWords(instance: PlantInstance) {
  const isNamed = unitsOf(instance).length > 1 || machinesOf(instance)[0]?.name;
  return ({ action, unit }: Pick<Task, 'action' | 'unit'>) =>
    isNamed ? `${action} on ${unit}` : action;
}
