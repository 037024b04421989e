/** Picks the figures that the page and the command print for a difference. */

import type { AnyPlanResult } from '../plant-result.ts';
import type { Difference, Margin } from '../result.ts';
import type { AnySweep, AnySweepOutcome } from './plant-types.ts';

/** Rounds a range outward, so that it stays true. An exact figure goes to the nearest. */
export type Rounding = 'trunc' | 'expand' | 'halfExpand';

/** The size of a difference, such as "9", "7 to 12", "at least 7", or "at most 12" if it is open. */
export function sizeText(
  { verdict, exact, least, most }: Difference,
  write: (margin: Margin, rounding: Rounding) => string,
): string {
  const [near, far] = verdict === 'less' ? [most, least] : [least, most];
  if (exact && near) return write(near, 'halfExpand');
  if (verdict === 'open' || !near) return far ? `at most ${write(far, 'expand')}` : '';
  const from = write(near, 'trunc');
  return far ? `${from} to ${write(far, 'expand')}` : `at least ${from}`;
}

/** Whether a better plan may exist: the search is unproved, or was proved to a loose gap. */
export const hasGap = ({ status, gap }: AnyPlanResult) => status === 'feasible' || gap > 1e-6;

export const NOT_SHOWN = 'no difference shown yet';

const isRange = ({ difference }: AnySweepOutcome) => difference?.exact === false;

/** Whether some saving is known only as a range. */
export const hasRanges = ({ points }: AnySweep) =>
  points.some(({ policies }) => Object.values(policies).some(isRange));

/** Whether each point's PM plan is the best. A range beside a proof shows that its gap was loose. */
export const hasBestPlans = ({ points }: AnySweep) =>
  points.every(
    ({ policies }) =>
      ['optimal', 'infeasible'].includes(policies.integrated.status) &&
      !Object.values(policies).some((one) => one.status === 'optimal' && isRange(one)),
  );
