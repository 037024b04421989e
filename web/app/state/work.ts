/** All that the user has entered: what undo steps through, and what a reload keeps. */

import { isObject } from '../../lib/json.ts';
import type { Method, Plan, Policy } from '../../lib/result.ts';
import { periodCount, type Draft, type PmRules, type Typed } from './draft.ts';
import { isDraft, isPmRules, isTyped, listOf, objectOf, oneOf } from './shape.ts';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export interface DraftOptions {
  policy?: Policy;
  method?: Method;
  time_limit?: Typed;
  gap?: Typed;
}

export interface OwnPlan {
  /** Periods with a PM, counted from 1. */
  pm: Typed[];
  /** By product and period. A lot that is not here equals its demand. */
  lots: Typed[][];
}

/** A plan that came in a link. */
export interface StoredPlan extends Plan {
  policy: Policy;
  /** The link's claim. */
  optimal: boolean;
}

export interface Work {
  /** May run past `horizon`, so that shortening the horizon loses nothing. */
  draft: Draft;
  horizon: number;
  options: DraftOptions;
  /** Settings of the views, each under its own key. */
  view: Record<string, Json>;
  /** The PM rules as they were before the first what-if on the timeline. */
  rulesBeforeWhatIf?: PmRules;
  ownPlan?: OwnPlan;
  /** Shown in place of the solver's plan, until the instance changes. */
  linkedPlan?: StoredPlan;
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
    rulesBeforeWhatIf: isPmRules,
    ownPlan: objectOf({ pm: listOf(isTyped), lots: listOf(listOf(isTyped)) }, ['pm', 'lots']),
    // The evaluator checks the decisions.
    linkedPlan: objectOf(
      {
        policy: oneOf(...POLICIES),
        optimal: oneOf(true, false),
        pm: Array.isArray,
        products: listOf(objectOf({ production: Array.isArray }, ['production'])),
      },
      ['policy', 'optimal', 'pm', 'products'],
    ),
  },
  ['draft', 'horizon', 'options', 'view'],
);

/** Checks parsed JSON from outside the page. */
export function isWork(value: unknown): value is Work {
  if (!hasWorkFields(value)) return false;
  const { draft, horizon } = value as Work;
  return horizon >= 1 && horizon <= periodCount(draft);
}
