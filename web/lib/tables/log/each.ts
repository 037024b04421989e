/** Fits each machine of a log on its own. */

import { InputError } from '../../errors.ts';
import type { Solver } from '../../solver.ts';
import type { LifetimeFit } from '../../studies/types.ts';
import { refuse } from '../options.ts';
import type { ReadLog } from './read.ts';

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
