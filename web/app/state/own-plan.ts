/** The user's own plan, from what is typed to what the core reads. */

import { InputError } from '../../lib/errors.ts';
import type { PlantPlan } from '../../lib/plant-result.ts';
import type { Typed } from '../widgets/typed.ts';
import { periodCount, periodName, type Draft } from './draft.ts';
import { machineName, machinesOf, unitsOf, type PlacedUnit } from './plant.ts';

/** Periods count from 1. */
export interface OwnActions {
  pm: Typed[];
  /** The periods of each service. */
  services: Typed[][];
}

export interface OwnPlan {
  units: OwnActions[];
  /** By machine, product and period. For a lot that is not here, see `lotsOf`. */
  lots: Typed[][][];
}

/** A plan of PMs on one unit is kept as the first version of the stored state has it. */
export type StoredOwnPlan = OwnPlan | { pm: Typed[]; lots: Typed[][] };

export function storedOwnPlan(own: OwnPlan): StoredOwnPlan {
  const [only, ...others] = own.units;
  if (!only || others.length > 0 || only.services.flat().length > 0) return own;
  return { pm: only.pm, lots: own.lots[0] ?? [] };
}

/** Until something is typed, each unit has one PM, at the start. */
export function ownPlanOf(draft: Draft, stored: StoredOwnPlan = { units: [], lots: [] }): OwnPlan {
  const { units, lots } =
    'units' in stored ? stored : { units: [{ pm: stored.pm, services: [] }], lots: [stored.lots] };
  return {
    units: unitsOf(draft).map((_, unit) => units[unit] ?? { pm: [1], services: [] }),
    lots: machinesOf(draft).map((_, machine) => lots[machine] ?? []),
  };
}

/** A lot that was not typed is the period's demand on the product's first machine, and else 0. */
export function lotsOf(draft: Draft, own: OwnPlan, machine: number, product: number) {
  const { demand = [], routes } = draft.products[product] ?? {};
  const isFirst = routes ? routes[0]?.machine === machineName(draft, machine) : machine === 0;
  return demand.map((due, t) => own.lots[machine]?.[product]?.[t] ?? (isFirst ? due : 0));
}

/** The path by which a fault finds the list of periods of a PM, or of a service. */
export const actionPath = (unit: number, service?: number) =>
  (unit > 0 ? `/units/${unit}` : '') + (service === undefined ? '/pm' : `/services/${service}`);

function actionsOf(draft: Draft, own: OwnPlan, { fields, label }: PlacedUnit, unit: number) {
  const length = periodCount(draft);
  const { pm = [], services = [] } = own.units[unit] ?? {};
  const lists = [pm, ...services.slice(0, fields.services?.length ?? 0)];
  const refuse = (list: number, fault: string) => {
    const path = actionPath(unit, list > 0 ? list - 1 : undefined);
    return new InputError([{ path, message: own.units.length > 1 ? `${label}: ${fault}` : fault }]);
  };
  const actions = Array<number | undefined>(length).fill(undefined);
  for (const [list, periods] of lists.entries()) {
    for (const t of periods) {
      if (typeof t !== 'number' || t < 1 || t > length) {
        throw refuse(list, `"${t}" is no period from 1 to ${length}.`);
      }
      if ((actions[t - 1] ?? list) !== list) {
        throw refuse(list, `"${periodName(draft, t - 1)}" is listed for two kinds of action.`);
      }
      actions[t - 1] = list;
    }
  }
  return {
    pm: actions.map((action) => Number(action === 0)),
    ...(lists.length > 1 && { service: actions.map((action) => action ?? 0) }),
  };
}

export function planOf(draft: Draft, stored?: StoredOwnPlan): PlantPlan {
  const own = ownPlanOf(draft, stored);
  const units = unitsOf(draft);
  const actions = units.map((place, unit) => actionsOf(draft, own, place, unit));
  const machines = machinesOf(draft).map(({ components }, machine) => {
    const mine = actions.filter((_, unit) => units[unit]?.machine === machine);
    return {
      ...(components ? { components: mine } : mine[0]),
      // The core names each lot that is no number.
      products: draft.products.map((_, product) => ({
        production: lotsOf(draft, own, machine, product) as number[],
      })),
    };
  });
  return { machines };
}
