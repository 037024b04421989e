/** The work as a link's content, and back. */

import { InputError } from '../../lib/errors.ts';
import type { PlantInstance } from '../../lib/instance.ts';
import { decodeLink, type AnyLinkContent } from '../../lib/link.ts';
import type { Options } from '../../lib/result.ts';
import { valueAt } from './draft.ts';
import { messageOf } from './solvers.ts';
import type { Store } from './store.ts';
import { upgradeWork, type Work } from './work.ts';

const UNSHOWABLE = 'This link is whole, but holds something that this version cannot show.';

const unlessEmpty = <T extends object>(value: T) =>
  Object.values(value).some((item) => item !== undefined) ? value : undefined;

/** What the address holds. A link's own plan stays in it for as long as it is on show. */
export function addressContent({ instance, work, policy }: Store): AnyLinkContent {
  const { embed, ...view } = work.view;
  return {
    ...work.linkExtras,
    // A half-typed value travels too, and is marked at its field.
    instance: instance as PlantInstance,
    options: unlessEmpty(work.options as Options),
    plan: work.linkedPlan?.policy === policy && !work.linkedPlan.kept ? work.linkedPlan : undefined,
    view: unlessEmpty(view),
  };
}

/** What is shared: the same, with the plan on show if it belongs to the inputs. */
export function sharedContent(store: Store): AnyLinkContent {
  const content = addressContent(store);
  const shown = store.solving.stale ? undefined : store.plan;
  if (!shown) return content;
  const isLinked = content.plan && store.linked.check?.finding.kind !== 'refused';
  return {
    ...content,
    plan: isLinked ? { ...content.plan!, optimal: shown.status === 'optimal' } : shown,
  };
}

/** What a student hands in: the exercise with its inputs as they stand, and the student's plan. */
export function handedInContent(store: Store): AnyLinkContent {
  const { view, ...content } = addressContent(store);
  return { ...content, view: { ...view, embed: store.config.embed, own_plan: store.work.ownPlan } };
}

/** Undefined if the page cannot show all of it. */
export function workOfContent(content: AnyLinkContent): Work | undefined {
  const { instance, options = {}, plan, view: linkedView = {}, ...extras } = content;
  const { own_plan: ownPlan, ...view } = linkedView;
  const policy = options.policy ?? 'integrated';
  return upgradeWork({
    draft: instance,
    horizon: valueAt(instance, '/products/0/demand/length'),
    options,
    view,
    ...(ownPlan !== undefined && { ownPlan }),
    ...(plan && { linkedPlan: { ...plan, policy, optimal: plan.optimal === true } }),
    ...(unlessEmpty(extras) && { linkExtras: extras }),
  });
}

/** Throws an InputError with a message for the user. */
export function workOfLink(link: string): Work {
  const work = workOfContent(decodeLink(link));
  if (!work) throw new InputError([{ path: '', message: UNSHOWABLE }]);
  return work;
}

export const reasonOf = (error: unknown) =>
  error instanceof InputError
    ? error.issues.map(({ message }) => message).join(' ')
    : messageOf(error);
