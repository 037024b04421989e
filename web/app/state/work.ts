/** All that the user has entered: what undo steps through, and what a reload keeps. */

import { isObject, type JsonObject } from '../../lib/json.ts';
import type { AnyPlan } from '../../lib/plant-result.ts';
import type { Method, Policy } from '../../lib/result.ts';
import { upgradeInstance } from '../../lib/stored/instance.ts';
import { isPlan, upgradePlan } from '../../lib/stored/plan.ts';
import type { Typed } from '../widgets/typed.ts';
import { periodCount, type Draft } from './draft.ts';
import type { StoredOwnPlan } from './own-plan.ts';
import type { StoredRules } from './rules.ts';
import { either, isDraft, isPmRules, isTyped, listOf, objectOf, oneOf } from './shape.ts';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export interface DraftOptions {
  policy?: Policy;
  method?: Method;
  time_limit?: Typed;
  gap?: Typed;
}

/** A plan from a link, a file or the browser. It may hold further members, which go into the next link. */
export type StoredPlan = AnyPlan & {
  policy: Policy;
  /** Only a claim. */
  optimal: boolean;
  /** Set unless it came in a link. One that was kept during a search gives way to a cheaper one. */
  kept?: 'saved' | 'searching';
};

export interface Work {
  /** May run past `horizon`, so that shortening the horizon loses nothing. */
  draft: Draft;
  horizon: number;
  options: DraftOptions;
  /** Settings of the views, each under its own key. */
  view: Record<string, Json>;
  /** The PM rules as they were before the first what-if on the timeline. */
  rulesBeforeWhatIf?: StoredRules;
  ownPlan?: StoredOwnPlan;
  /** Shown in place of the solver's plan, until the instance changes. */
  linkedPlan?: StoredPlan;
  /** The members of a link that the page has no use for. They go into the next link. */
  linkExtras?: JsonObject;
}

export const POLICIES: readonly Policy[] = [
  'integrated',
  'cyclical',
  'sequential',
  'production_first',
];

export function newWork(draft: Draft, rest: Partial<Work> = {}): Work {
  return { draft, horizon: periodCount(draft), options: {}, view: {}, ...rest };
}

/** The evaluator checks the decisions. */
const isStoredPlan = (plan: unknown) =>
  isPlan(plan) && oneOf(...POLICIES)(plan.policy) && typeof plan.optimal === 'boolean';

const isRow = listOf(isTyped);
const isActions = objectOf({ pm: isRow, services: listOf(isRow) }, ['pm', 'services']);
const isOwnPlan = either(
  objectOf({ pm: isRow, lots: listOf(isRow) }, ['pm', 'lots']),
  objectOf({ units: listOf(isActions), lots: listOf(listOf(isRow)) }, ['units', 'lots']),
);

const hasWorkFields = objectOf(
  {
    draft: isDraft,
    horizon: Number.isInteger,
    options: objectOf({
      policy: oneOf(...POLICIES),
      method: oneOf('auto', 'glpk', 'enumerate', 'branch_and_price'),
      time_limit: isTyped,
      gap: isTyped,
    }),
    view: isObject,
    rulesBeforeWhatIf: either(isPmRules, listOf(isPmRules)),
    ownPlan: isOwnPlan,
    linkedPlan: isStoredPlan,
    linkExtras: isObject,
  },
  ['draft', 'horizon', 'options', 'view'],
);

function isWork(value: unknown): value is Work {
  if (!hasWorkFields(value)) return false;
  const { draft, horizon } = value as Work;
  return horizon >= 1 && horizon <= periodCount(draft);
}

/**
 * Takes parsed JSON from outside the page, with its instance and plan in any released format.
 * Undefined if the page cannot show all of it. Throws an InputError for a newer format.
 */
export function upgradeWork(stored: unknown): Work | undefined {
  if (!isObject(stored)) return undefined;
  const { draft, linkedPlan } = stored;
  const work = {
    ...stored,
    draft: upgradeInstance(draft),
    ...(isObject(linkedPlan) && { linkedPlan: upgradePlan(linkedPlan as unknown as AnyPlan) }),
  };
  return isWork(work) ? work : undefined;
}
