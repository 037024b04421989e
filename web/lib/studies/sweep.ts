/** Runs a sweep, and turns one of its points into an instance. */

import type { PlantInstance } from '../instance.ts';
import { solveItems, summarise, type Outline, type SharedStudy } from './share.ts';
import type { AnySweep, AnySweepPoint, AnySweepStretch } from './plant-types.ts';

export type SweepOutline = Outline & Pick<AnySweep, 'axes' | 'policies'>;

export interface Change {
  /** A JSON Pointer. */
  path: string;
  value: number | number[];
}

export async function runSweep(study: SharedStudy<SweepOutline>): Promise<AnySweep> {
  const { count, axes, policies } = study.outline;
  const points = await solveItems<AnySweepPoint>(study);
  const best = points.map(({ index, policies }) => ({ index, ...policies.integrated }));
  const stretches = axes.length === 1 ? ((await summarise(study, best)) as AnySweepStretch[]) : [];
  const proved = points
    .flatMap((point) => Object.values(point.policies))
    .every(({ status }) => status === 'optimal' || status === 'infeasible');
  const isSummed = axes.length > 1 || stretches.at(-1)?.to === axes[0].values.at(-1);
  return {
    complete: points.length === count && isSummed,
    proved,
    axes,
    policies,
    points,
    stretches,
  };
}

/** `text` is an instance that the core has accepted. */
export function withChanges(text: string, changes: Change[]): PlantInstance {
  const instance = JSON.parse(text.replace(/^\ufeff/, '')) as PlantInstance;
  for (const { path, value } of changes) {
    const steps = path.split('/').slice(1);
    const field = steps.pop() ?? '';
    const owner = steps.reduce<object>((part, step) => Reflect.get(part, step) as object, instance);
    Reflect.set(owner, field, value);
  }
  return instance;
}
