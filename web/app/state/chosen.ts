/** The machine and the unit whose inputs are on show. */

import type { UnitPlace } from '../../lib/plant.ts';
import { machinesOf, unitsOf, type PlacedUnit } from './plant.ts';
import type { Store } from './store.ts';

export const chosenMachine = ({ screen, work }: Store) =>
  Math.min(screen.machine, machinesOf(work.draft).length - 1);

export function chosenUnit(store: Store): PlacedUnit {
  const machine = chosenMachine(store);
  const units = unitsOf(store.work.draft).filter((unit) => unit.machine === machine);
  // A draft has a machine, and a list of components is never empty.
  return units[Math.min(store.screen.component, units.length - 1)]!;
}

export function choose(store: Store, { machine, component = 0 }: UnitPlace) {
  store.setScreen({ machine, component });
}
