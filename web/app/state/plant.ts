/** The machines of a draft and their units. Unlike a valid instance's, their values may be wrong. */

import type { PlantInstance } from '../../lib/instance.ts';
import * as plant from '../../lib/plant.ts';
import {
  periodCount,
  type Draft,
  type DraftMachine,
  type DraftProduct,
  type DraftRoute,
  type DraftUnit,
} from './draft.ts';

export interface PlacedUnit extends Omit<plant.UnitView, 'fields'> {
  fields: DraftUnit;
}

export const unitsOf = (draft: Draft): PlacedUnit[] => plant.unitsOf(draft as PlantInstance);

/** Without a starting age, the plan opens with a PM, which no rule can move. */
export const isOpeningPm = ({ fields }: PlacedUnit, t: number) =>
  t === 0 && fields.initial_age === undefined;

export const machinesOf = ({ machine, machines }: Draft): DraftMachine[] =>
  machines ?? (machine ? [machine] : []);

const LARGE_LOT_COUNT = 5000;

/** Whether its plans are too large to solve and draw at each key. */
export const isLarge = (draft: Draft) =>
  draft.products.length * periodCount(draft) * machinesOf(draft).length > LARGE_LOT_COUNT;

export const machinePath = (draft: Draft, machine: number) =>
  draft.machines ? `/machines/${machine}` : '/machine';

/** The name by which routes know it. */
export const machineName = (draft: Draft, machine: number) =>
  plant.nameOf(machinesOf(draft)[machine] ?? {}, machine);

export const machineNames = (draft: Draft) =>
  machinesOf(draft).map((_, machine) => machineName(draft, machine));

const titleOf = (kind: string, named: { name?: string } | undefined, index: number) =>
  plant.titled(kind, plant.nameOf(named ?? {}, index));

export const machineTitle = (draft: Draft, machine: number) =>
  titleOf('Machine', machinesOf(draft)[machine], machine);

export const machineTitles = (draft: Draft) =>
  machinesOf(draft).map((_, machine) => machineTitle(draft, machine));

export const componentTitle = (machine: DraftMachine | undefined, component: number) =>
  titleOf('Component', machine?.components?.[component], component);

export const serviceTitle = (unit: DraftUnit | undefined, service: number) =>
  titleOf('Service', unit?.services?.[service], service);

/** The machine and the component into which a JSON Pointer leads. */
export function placeIn(path: string) {
  const found = /^\/machine(?:s\/(\d+))?(?:\/components\/(\d+))?(?=\/|$)/.exec(path);
  if (!found) return undefined;
  const [, machine = 0, component] = found;
  return {
    machine: Number(machine),
    component: component === undefined ? undefined : Number(component),
  };
}

/** A product that lists no routes has one to each machine. */
export const routesOf = (draft: Draft, product: DraftProduct | undefined): DraftRoute[] =>
  product?.routes ?? machineNames(draft).map((machine) => ({ machine }));

/** The place of the product's route to a machine among its routes, or -1. */
export function routeIndex(draft: Draft, product: number, machine: number) {
  const name = machineName(draft, machine);
  return draft.products[product]?.routes?.findIndex((route) => route.machine === name) ?? machine;
}

/** The components of each stage, in the order in which the stages first appear. */
export function stagesOf({ components = [] }: DraftMachine) {
  const stages = new Map<string | number, number[]>();
  for (const [index, { stage }] of components.entries()) {
    stages.set(stage || index, [...(stages.get(stage || index) ?? []), index]);
  }
  return [...stages].map(([key, members]) => ({
    name: typeof key === 'string' ? key : undefined,
    members,
  }));
}
