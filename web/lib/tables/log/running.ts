/** A log is fitted in calendar time, but a machine with a working calendar ages only while it runs. */

import type { PlantInstance } from '../../instance.ts';
import { sum } from '../../lists.ts';
import { machinesOf, type UnitView } from '../../plant.ts';
import type { LifetimeFit } from '../../studies/types.ts';
import type { ReadLog } from './read.ts';

export interface PlacedLifetime {
  lifetime: LifetimeFit['lifetime'];
  /** Says why the scale is not the fit's. */
  note?: string;
}

const brief = (value: number) => Number(value.toPrecision(3));

/** The mean share of a period in which the unit's machine runs. NaN for a draft with faults. */
function plannedShare(instance: PlantInstance, { machine }: UnitView) {
  const { period_length = 1 } = instance;
  const times = [machinesOf(instance)[machine]?.fields.running_time ?? period_length].flat();
  return sum(times.map(Number)) / times.length / period_length;
}

export function lifetimeFor(
  instance: PlantInstance,
  unit: UnitView,
  log: ReadLog | undefined,
  { lifetime }: LifetimeFit,
): PlacedLifetime {
  const planned = plannedShare(instance, unit);
  const share = log?.running_share ?? planned;
  if (!log || !(planned > 0 && planned < 1) || share === 1) return { lifetime };
  const scale = share * lifetime.scale;
  const note =
    `${unit.label} ages only while it runs, taken as ${brief(100 * share)}% of the log's time. ` +
    `So its scale becomes ${brief(scale)} ${log.time_unit}s of running.`;
  return { lifetime: { ...lifetime, scale }, note };
}
