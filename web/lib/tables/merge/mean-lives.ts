/** Completes the lifetimes that a table gave by their mean. */

import type { PlantInstance } from '../../instance.ts';
import { unitsOf } from '../../plant.ts';
import type { Solver } from '../../solver.ts';
import type { MeanLife } from './plant.ts';

/** Changes the instance in place. */
export async function putMeanLives(
  instance: PlantInstance,
  lives: MeanLife[],
  solver: Pick<Solver, 'meanLife'>,
): Promise<void> {
  for (const { path, fields } of unitsOf(instance)) {
    const life = lives.find((one) => one.path === `${path}/lifetime`);
    if (life) fields.lifetime = (await solver.meanLife(fields.lifetime ?? {}, life.mean)).lifetime;
  }
}
