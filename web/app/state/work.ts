/** All that the user has entered. Undo and the browser keep it as it is; link.ts packs it to travel. */

import { isObject, type JsonObject } from '../../lib/json.ts';
import type { AnyPlan } from '../../lib/plant-result.ts';
import type { Method, Policy } from '../../lib/result.ts';
import { upgradeInstance } from '../../lib/stored/instance.ts';
import { isPlan, upgradePlan } from '../../lib/stored/plan.ts';
import { inLowestFormat } from '../../lib/stored/lowest.ts';
import type { Typed } from '../widgets/typed.ts';
import { periodCount, resize, type Draft } from './draft.ts';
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
  /** The plan that was then on show, until another input changes. */
  planBeforeWhatIf?: StoredPlan;
  ownPlan?: StoredOwnPlan;
  /** Shown in place of the solver's plan, until the instance changes. */
  linkedPlan?: StoredPlan;
  /** The members of a link that the page has no use for. They go into the next link. */
  linkExtras?: JsonObject;
}

/** Where the work on show came from. All steps of undo in one piece of work share the object. */
export interface Origin {
  /** Without it, an example or a scenario. A file and a new plan are the user's own unedited. */
  kind?: 'link' | 'file' | 'new';
  /** The key of its document, once it has one. */
  key?: string;
  /** Its fingerprint when it was opened, or last stored. */
  state?: string;
  /** Its fingerprint when it was last saved to a file. */
  filed?: string;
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

/** The version has no input, so it rises by itself with the first field that needs it. */
export function instanceOf({ draft, horizon }: Work): Draft {
  const instance = resize(draft, horizon);
  return instance.format === 1 ? inLowestFormat(instance) : instance;
}

/** The plans that were kept belong to one instance. */
export const withoutPlans = ({ linkedPlan, planBeforeWhatIf, ...work }: Work): Work => work;

export const searchOptions = ({ method, time_limit, gap }: DraftOptions) => [
  method,
  time_limit,
  gap,
];

/** The settings in `view` that the user makes. The others only say how the work is looked at. */
const MADE_IN_VIEW = ['sliders', 'calendars', 'events'];

const pickedFrom = ({ view }: Work, isMade: boolean) =>
  Object.fromEntries(Object.entries(view).filter(([key]) => MADE_IN_VIEW.includes(key) === isMade));

export const madeInView = (work: Work) => pickedFrom(work, true);
export const lookOf = (work: Work) => pickedFrom(work, false);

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
    planBeforeWhatIf: isStoredPlan,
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
  const plans = ['linkedPlan', 'planBeforeWhatIf']
    .filter((member) => isObject(stored[member]))
    .map((member) => [member, upgradePlan(stored[member] as AnyPlan)] as const);
  const work = { ...stored, draft: upgradeInstance(stored.draft), ...Object.fromEntries(plans) };
  return isWork(work) ? work : undefined;
}
