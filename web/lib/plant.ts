/** One view of machines, units and actions, whichever format and shape hold them. */

import type { Component, PlantInstance, PlantMachine } from './instance.ts';
import type {
  Actions,
  AnyPricedPlan,
  PricedMachine,
  PricedUnit,
  UnitActions,
} from './plant-result.ts';

/** Indices. A machine without components is its own unit, and has no `component`. */
export interface UnitPlace {
  machine: number;
  component?: number;
}

export interface NamedUnit extends UnitPlace {
  /** Its own name, or its number. */
  name: string;
  /** Tells it from all others in the plant, as in "New line: Pump A". */
  label: string;
}

export interface UnitView extends NamedUnit {
  /** A JSON Pointer to `fields`. */
  path: string;
  fields: PlantMachine | Component;
}

export interface MachineView {
  name: string;
  /** A JSON Pointer to `fields`. */
  path: string;
  fields: PlantMachine;
  units: UnitView[];
}

/** The name that the core gives a machine, component, service or product. */
export const nameOf = ({ name }: { name?: string }, index: number) => name ?? String(index + 1);

/** A bare number would not say what it counts. */
export const titled = (kind: string, name: string) =>
  /^\d+$/.test(name) ? `${kind} ${name}` : name;

interface Named<Part> {
  name?: string;
  components?: Part[];
}

/** Each unit of the machines, with the object that holds it. */
function namedUnits<Whole extends Named<Part>, Part extends { name?: string }>(
  machines: (Whole & Named<Part>)[],
) {
  return machines.flatMap((whole, machine): [NamedUnit, Whole | Part][] => {
    const name = nameOf(whole, machine);
    const label = titled('Machine', name);
    if (!whole.components) return [[{ machine, name, label }, whole]];
    const prefix = machines.length > 1 ? `${label}: ` : '';
    return whole.components.map((part, component) => {
      const name = nameOf(part, component);
      return [{ machine, component, name, label: prefix + titled('Component', name) }, part];
    });
  });
}

export function machinesOf({ machine, machines }: PlantInstance): MachineView[] {
  const list = machines ?? (machine ? [machine] : []);
  const units = namedUnits<PlantMachine, Component>(list);
  return list.map((fields, index) => {
    const path = machines ? `/machines/${index}` : '/machine';
    const own = units.filter(([unit]) => unit.machine === index);
    return {
      name: nameOf(fields, index),
      path,
      fields,
      units: own.map(([unit, fields]) => ({
        ...unit,
        path: unit.component === undefined ? path : `${path}/components/${unit.component}`,
        fields,
      })),
    };
  });
}

export const unitsOf = (instance: PlantInstance) =>
  machinesOf(instance).flatMap(({ units }) => units);

/** The machines of a result or an evaluation, as format 2 has them. */
export function pricedMachines(plan: AnyPricedPlan): PricedMachine[] {
  if ('machines' in plan) return plan.machines;
  const { age, failures, availability, capacity, used } = plan.periods;
  const none = plan.pm.map(() => 0);
  return [
    {
      name: nameOf({}, 0),
      pm: plan.pm,
      service: none,
      periods: { age, failures, availability, capacity, used, overtime: none },
      totals: { capacity: plan.totals.capacity, used: plan.totals.used, overtime: 0 },
      products: plan.products.map(({ name, production, setup }) => ({ name, production, setup })),
    },
  ];
}

/** The units of a result or an evaluation, in the order of `unitsOf`. */
export const pricedUnits = (plan: AnyPricedPlan): (NamedUnit & PricedUnit)[] =>
  namedUnits<PricedMachine, PricedUnit>(pricedMachines(plan)).map(([unit, priced]) => {
    const { pm, service, periods } = priced as PricedUnit;
    return { ...unit, pm, service, periods };
  });

/**
 * The actions of a plan, a result, an interval's row, a sweep's outcome or a simulated plan, in the
 * order of `unitsOf`. Empty where there is no plan.
 */
export function actionsOf(plan: Actions): (UnitPlace & Required<UnitActions>)[] {
  const filled = ({ pm, service }: Actions) => ({
    pm: pm ?? [],
    service: service ?? pm?.map(() => 0) ?? [],
  });
  if (!plan.machines) return plan.pm ? [{ machine: 0, ...filled(plan) }] : [];
  return plan.machines.flatMap(
    (whole, machine) =>
      whole.components?.map((part, component) => ({ machine, component, ...filled(part) })) ?? {
        machine,
        ...filled(whole),
      },
  );
}
