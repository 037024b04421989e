/** Which policies get the cores next. */

import type { Policy } from '../../../lib/result.ts';

/** On one core, the policy on show gets this many turns for each of another's. */
const CHOSEN_WEIGHT = 6;
/** A search has stalled if twice the time has left this share of its gap. */
const STALLED_GAP = 0.9;
const LEAST_STALL_SECONDS = 1;

/** How a policy stands that has no final result. */
export interface Standing {
  policy: Policy;
  /** The time that its long search has had. */
  seconds: number;
  /** Its gap after each of its turns, once it has a plan. */
  gaps: { seconds: number; gap: number }[];
  /** Whether the bounds tell already that it costs more than the integrated plan. */
  isDearer: boolean;
}

function hasStalled({ seconds, gaps }: Standing, gap: number) {
  const earlier = gaps.findLast((point) => point.seconds <= seconds / 2);
  return seconds >= LEAST_STALL_SECONDS && earlier && gap >= STALLED_GAP * earlier.gap;
}

/**
 * While the integrated plan is unproved, each saving is a range. More search for another policy is
 * then of no use if its verdict stands and its own gap is the lesser doubt, or if it has stalled.
 */
function hasSaidAll(standing: Standing, integratedGap: number) {
  const gap = standing.gaps.at(-1)?.gap;
  if (gap === undefined || integratedGap === 0 || standing.policy === 'integrated') return false;
  return (standing.isDearer && gap <= integratedGap) || hasStalled(standing, gap);
}

/** The chosen policy comes first. `integratedGap` is 0 once that policy is proved. */
export function nextTurn(
  standings: Standing[],
  chosen: Policy,
  integratedGap: number,
  cores: number,
) {
  const weight = cores > 1 ? Infinity : CHOSEN_WEIGHT;
  const used = ({ policy, seconds }: Standing) =>
    policy === chosen ? seconds / weight - Number.EPSILON : seconds;
  return standings
    .filter((standing) => standing.policy === chosen || !hasSaidAll(standing, integratedGap))
    .sort((a, b) => used(a) - used(b))
    .slice(0, cores)
    .map(({ policy }) => policy);
}
