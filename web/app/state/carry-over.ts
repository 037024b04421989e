/** What-ifs and the own plan stay with their units, products and periods in a changed instance. */

import { PM_CALENDARS } from '../../lib/fields.ts';
import type { Typed } from '../widgets/typed.ts';
import { periodCount, productNames, type Draft, type PmRules } from './draft.ts';
import { lotsOf, ownPlanOf, storedOwnPlan } from './own-plan.ts';
import { inBoth, pairsOf, sharedPeriods } from './pairing.ts';
import { machineNames, unitsOf } from './plant.ts';
import { ruleText, rulesByUnit, rulesOf, storedRules } from './rules.ts';
import { instanceOf, type Work } from './work.ts';

/** Pairs of an old index and a new one. */
type Moves = [number, number][];

/** For each thing that is named in `now`, its index in `before`. */
function sourcesOf(before: Draft, now: Draft, names: (draft: Draft) => string[]) {
  const pairs = inBoth(pairsOf(names(before), names(now)));
  return names(now).map((_, index) => pairs.find(([, to]) => to === index)?.[0] ?? -1);
}

const unitLabels = (draft: Draft) => unitsOf(draft).map(({ label }) => label);

/** These count from 1. One that has gone is left out. */
const moved = (moves: Moves, periods: Typed[] = []) =>
  moves.flatMap(([from, to]) => (periods.includes(from + 1) ? to + 1 : []));

const byRule = (periods: (rule: keyof PmRules) => Typed[]): PmRules =>
  Object.fromEntries(PM_CALENDARS.map((rule) => [rule, periods(rule)]));

/** The rules of `draft` without the what-ifs of `work`, if it still has any of those. */
export function rulesWithoutWhatIfs(work: Work, draft: Draft) {
  if (!work.rulesBeforeWhatIf) return undefined;
  const units = sourcesOf(work.draft, draft, unitLabels);
  const carried = (rules: PmRules[], moves: Moves) =>
    units.map((unit) => byRule((rule) => moved(moves, rules[unit]?.[rule])));
  const [old, now] = [rulesOf(work.draft), rulesOf(draft)];
  // An import may leave the rules at their positions, though the periods' names move.
  const inPlace = Array.from({ length: periodCount(draft) }, (_, t): Moves[number] => [t, t]);
  const moves =
    ruleText(carried(old, inPlace)) === ruleText(now) ? inPlace : sharedPeriods(work.draft, draft);
  const [tried, plain] = [carried(old, moves), carried(rulesByUnit(work.rulesBeforeWhatIf), moves)];
  const without = now.map((rules, unit) =>
    byRule((rule) => {
      const [is = [], was = [], stood = []] = [rules, tried[unit], plain[unit]].map(
        (lists) => lists?.[rule],
      );
      const lifted = stood.filter((t) => !was.includes(t) && !is.includes(t));
      return [...is.filter((t) => stood.includes(t) || !was.includes(t)), ...lifted];
    }),
  );
  return ruleText(without) === ruleText(now) ? undefined : storedRules(without);
}

/** What is new in `draft` starts as in a plan in which nothing is typed. */
function ownPlanIn(work: Work, draft: Draft) {
  if (!work.ownPlan) return undefined;
  const before = instanceOf(work);
  const [own, untyped] = [ownPlanOf(before, work.ownPlan), ownPlanOf(draft)];
  const moves = sharedPeriods(before, draft);
  const units = sourcesOf(before, draft, unitLabels).map((source, unit) => {
    const actions = own.units[source];
    if (!actions) return untyped.units[unit]!;
    const services = actions.services.map((periods) => moved(moves, periods));
    return { pm: moved(moves, actions.pm), services };
  });
  const products = sourcesOf(before, draft, productNames);
  const lots = sourcesOf(before, draft, machineNames).map((oldMachine, machine) =>
    products.map((oldProduct, product) => {
      const typed = own.lots[oldMachine]?.[oldProduct] ?? [];
      if (typed.length === 0) return [];
      const row = lotsOf(draft, untyped, machine, product);
      for (const [from, to] of moves) row[to] = typed[from] ?? row[to]!;
      return row;
    }),
  );
  return storedOwnPlan({ units, lots });
}

export const carriedOver = (work: Work, draft: Draft) => ({
  rulesBeforeWhatIf: rulesWithoutWhatIfs(work, draft),
  ownPlan: ownPlanIn(work, draft),
});
