/** What-ifs are PM rules that remember the rules before them. Periods count from 0. */

import { actionsOf } from '../../../lib/plant.ts';
import type { PmRules } from '../../state/draft.ts';
import { workWithPlan } from '../../state/kept-plan.ts';
import { isOpeningPm, type PlacedUnit } from '../../state/plant.ts';
import {
  rulesByUnit,
  rulesOf,
  ruleText,
  sorted,
  storedRules,
  withRules,
} from '../../state/rules.ts';
import type { Store } from '../../state/store.ts';
import type { Typed } from '../../widgets/typed.ts';
import type { Mover } from './model.ts';

type Rule = 'required' | 'forbidden' | undefined;

export function ruleAt(rules: PmRules | undefined, t: number): Rule {
  if (rules?.pm_required?.includes(t + 1)) return 'required';
  return rules?.pm_forbidden?.includes(t + 1) ? 'forbidden' : undefined;
}

export const isRuleLocked = (store: Store, { path }: PlacedUnit) =>
  store.isLocked(`${path}/pm_required`);

const rulesBefore = ({ work }: Store) =>
  work.rulesBeforeWhatIf ? rulesByUnit(work.rulesBeforeWhatIf) : rulesOf(work.draft);

/** One step of undo. */
export function setRules(store: Store, unit: number, changes: [t: number, rule: Rule][]) {
  const { draft, rulesBeforeWhatIf, planBeforeWhatIf } = store.work;
  const [now, before] = [rulesOf(draft), rulesBefore(store)];
  const changed = (kind: Rule, periods: Typed[] = []) =>
    sorted([
      ...periods.filter((period) => !changes.some(([t]) => t + 1 === period)),
      ...changes.flatMap(([t, rule]) => (rule === kind ? t + 1 : [])),
    ]);
  const rules = now.with(unit, {
    pm_required: changed('required', now[unit]?.pm_required),
    pm_forbidden: changed('forbidden', now[unit]?.pm_forbidden),
  });
  if (ruleText(rules) === ruleText(before)) return clearWhatIfs(store);
  store.edit({
    draft: withRules(draft, rules),
    rulesBeforeWhatIf: storedRules(before),
    planBeforeWhatIf: rulesBeforeWhatIf ? planBeforeWhatIf : workWithPlan(store).linkedPlan,
  });
}

export function clearWhatIfs(store: Store) {
  store.edit({
    draft: withRules(store.work.draft, rulesBefore(store)),
    rulesBeforeWhatIf: undefined,
    linkedPlan: store.work.planBeforeWhatIf,
  });
}

/**
 * A move forbids the PM where it was, and requires it where it goes. A second move takes the first
 * one's place, so three steps by keyboard end as one drag does, and a move back leaves no what-if.
 */
export function pmMover(store: Store, unit: PlacedUnit, index: number): Mover {
  // Keys can come faster than plans, so the rules of this moment count before the plan on show.
  const now = (t: number) => ruleAt(rulesOf(store.work.draft)[index], t);
  const before = (t: number) => ruleAt(rulesBefore(store)[index], t);
  const planned = (t: number) => store.plan && actionsOf(store.plan)[index]?.pm[t] === 1;
  const isFree = (t: number) => !isOpeningPm(unit, t) && !isRuleLocked(store, unit);
  const hasPm = (t: number) => (now(t) ? now(t) === 'required' : Boolean(planned(t)));
  const isWhatIf = (t: number, rule: Rule) => now(t) === rule && before(t) !== rule;
  return {
    canTake: (t) => isFree(t) && hasPm(t),
    canPut: (t) => isFree(t) && (!hasPm(t) || (store.solving.stale && !now(t))),
    move(from, to) {
      const wasMoved = isWhatIf(from, 'required');
      setRules(store, index, [
        [from, wasMoved ? before(from) : 'forbidden'],
        [to, wasMoved && isWhatIf(to, 'forbidden') ? before(to) : 'required'],
      ]);
    },
  };
}
