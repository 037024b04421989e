/** An instance whose rules leave no choice of PMs, so that a solve plans all else around them. */

import type { PlantInstance } from '../../lib/instance.ts';
import type { Actions } from '../../lib/plant-result.ts';
import { actionsOf, unitsOf } from '../../lib/plant.ts';
import { periodCount, withValue } from '../state/draft.ts';
import { pmPeriods } from './words.ts';

/** By unit, the periods with a PM, counted from 0. */
export const pmsOf = (plan: Actions) => actionsOf(plan).map(({ pm }) => pmPeriods(pm));

/** Undefined if the instance's own rules forbid these PMs, or require another. */
export function withPmsHeld(instance: PlantInstance, pms: number[][]) {
  const all = Array.from({ length: periodCount(instance) }, (_, t) => t + 1);
  let held = instance;
  for (const [unit, { path, fields }] of unitsOf(instance).entries()) {
    const required = (pms[unit] ?? []).map((t) => t + 1);
    const isBarred =
      fields.pm_required?.some((t) => !required.includes(t)) ||
      fields.pm_forbidden?.some((t) => required.includes(t)) ||
      required.length > (fields.max_pm ?? Infinity);
    if (isBarred) return undefined;
    held = withValue(held, `${path}/pm_required`, required);
    // To forbid a period would bar its services too.
    held = fields.services?.length
      ? withValue(held, `${path}/max_pm`, required.length)
      : withValue(
          held,
          `${path}/pm_forbidden`,
          all.filter((t) => !required.includes(t)),
        );
  }
  return held;
}
