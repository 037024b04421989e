/** Fits each machine of a log on its own. */

import { InputError } from '../../errors.ts';
import type { PlantInstance } from '../../instance.ts';
import { unitsOf, type UnitView } from '../../plant.ts';
import type { Solver } from '../../solver.ts';
import type { LifetimeFit } from '../../studies/types.ts';
import { listOf, nameKey, quote } from '../cells.ts';
import { refuse } from '../options.ts';
import type { ReadLog } from './read.ts';
import { lifetimeFor } from './running.ts';

export interface MachineFit {
  name: string;
  fit?: LifetimeFit;
  /** Why it has none, such as that it never failed. */
  fault?: string;
}

/** A machine that cannot be fitted does not stop the others. */
export async function fitEachMachine(
  { machines }: ReadLog,
  solver: Pick<Solver, 'fitLifetime'>,
  confidence?: number,
): Promise<MachineFit[]> {
  const fits: MachineFit[] = [];
  for (const { name, cycles } of machines) {
    try {
      fits.push({ name, fit: await solver.fitLifetime({ cycles, confidence }) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fits.push({ name, fault: error.issues.map(({ message }) => message).join(' ') });
    }
  }
  return fits.some(({ fit }) => fit)
    ? fits
    : refuse(fits.map(({ name, fault }) => `${name}: ${fault}`));
}

/** The one machine or component that goes by a name of the log. */
export function unitCalled(units: UnitView[], name: string): UnitView | undefined {
  const named = units.filter((unit) =>
    [unit.label, unit.name].some((own) => nameKey(own) === nameKey(name)),
  );
  return named.length === 1 ? named[0] : undefined;
}

/** A copy in which each fit is the lifetime of the unit of its name, or of the unit `wanted`. */
export function withFits(
  original: PlantInstance,
  fits: MachineFit[],
  { log, wanted, notify }: { log?: ReadLog; wanted?: string; notify: (note: string) => void },
): PlantInstance {
  const instance = structuredClone(original);
  const units = unitsOf(instance);
  const only =
    units.length === 1 && fits.length === 1 && wanted === undefined ? units[0] : undefined;
  for (const { name, fit } of fits) {
    if (!fit) continue;
    const unit = only ?? unitCalled(units, wanted ?? name);
    const cause =
      (wanted ?? name)
        ? `No one machine or component is called ${quote(wanted ?? name)}.`
        : 'The log does not name its machine.';
    if (!unit)
      refuse(
        `${cause} The instance has ${listOf(units.map(({ label }) => label))}. Fit one machine, and name its unit (--unit).`,
      );
    const { lifetime, note } = lifetimeFor(instance, unit, log, fit);
    unit.fields.lifetime = lifetime;
    if (note) notify(note);
  }
  return instance;
}
