/** The periods in which each unit must or must not get a PM, which the what-ifs change. */

import { PM_CALENDARS } from '../../lib/fields.ts';
import type { Typed } from '../widgets/typed.ts';
import { withValue, type Draft, type PmRules } from './draft.ts';
import { unitsOf } from './plant.ts';

/** By unit. A single unit's stand alone, as the first version of the stored state has them. */
export type StoredRules = PmRules | PmRules[];

export const rulesByUnit = (rules: StoredRules) => [rules].flat();

export const storedRules = (rules: PmRules[]): StoredRules =>
  rules.length > 1 ? rules : (rules[0] ?? {});

export const sorted = (periods: Typed[] = []) => periods.toSorted((a, b) => Number(a) - Number(b));

export const ruleText = (rules: PmRules[]) =>
  rules.flatMap((unit) => [unit.pm_required, unit.pm_forbidden].map(sorted)).join('|');

export const rulesOf = (draft: Draft): PmRules[] =>
  unitsOf(draft).map(({ fields }) =>
    Object.fromEntries(PM_CALENDARS.map((rule) => [rule, fields[rule] ?? []])),
  );

/** The draft with these PM rules in place of its own. */
export function withRules(draft: Draft, rules: PmRules[]): Draft {
  let changed = draft;
  for (const [unit, { path }] of unitsOf(draft).entries()) {
    for (const rule of PM_CALENDARS) {
      const periods = rules[unit]?.[rule];
      changed = withValue(changed, `${path}/${rule}`, periods?.length ? periods : undefined);
    }
  }
  return changed;
}
