/** Which product, machine or period of one instance is which of another. */

import { periodNames, type Draft } from './draft.ts';

/** Its index on each side. One that only one side has lacks the other. */
export type Pair = [before: number | undefined, now: number | undefined];

function pairsByName(before: string[], now: string[]) {
  const left = new Set(before.keys());
  const pairs = now.map((name, index): Pair => {
    const same = [...left].find((old) => before[old] === name);
    if (same !== undefined) left.delete(same);
    return [same, index];
  });
  return { pairs, left };
}

/** By name. One that stands where another has gone counts as that one, renamed. */
export function pairsOf(before: string[], now: string[]): Pair[] {
  const { pairs, left } = pairsByName(before, now);
  const renamed = pairs.map(([old], index): Pair => [
    old ?? (left.delete(index) ? index : undefined),
    index,
  ]);
  return [...renamed, ...[...left].map((old): Pair => [old, undefined])];
}

export const inBoth = (pairs: Pair[]) =>
  pairs.filter((pair): pair is [number, number] => !pair.includes(undefined));

/** By name, so that a plan that was rolled forward lines up. By position if no name is shared. */
export function sharedPeriods(before: Draft, now: Draft): [number, number][] {
  const [old, next] = [periodNames(before), periodNames(now)];
  const shared = inBoth(pairsByName(old, next).pairs);
  return shared.length > 0 ? shared : next.slice(0, old.length).map((_, t) => [t, t]);
}
