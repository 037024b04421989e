/** The work as it travels, in a link, a file or a scenario, and back. */

import { InputError } from '../../lib/errors.ts';
import type { PlantInstance } from '../../lib/instance.ts';
import { decodeLink, type AnyLinkContent } from '../../lib/link.ts';
import type { Options } from '../../lib/result.ts';
import { periodCount, valueAt } from './draft.ts';
import { fingerprint } from './fingerprint.ts';
import { messageOf } from './solvers.ts';
import type { Store } from './store.ts';
import { viewOf } from './views.ts';
import { instanceOf, upgradeWork, type Work } from './work.ts';

const UNSHOWABLE = 'This link is whole, but holds something that this version cannot show.';

const unlessEmpty = <T extends object>(value: T) =>
  Object.values(value).some((item) => item !== undefined) ? value : undefined;

/** These have their own places in the content. */
type Placed = 'horizon' | 'options' | 'view' | 'linkedPlan' | 'linkExtras';

/** The keys in `view` of all other members. As a record, so that no new member is left behind. */
const IN_VIEW: Record<Exclude<keyof Work, Placed>, string> = {
  draft: 'uncut_instance',
  ownPlan: 'own_plan',
  rulesBeforeWhatIf: 'rules_before_what_ifs',
  planBeforeWhatIf: 'plan_before_what_ifs',
};

export const without = (view: AnyLinkContent['view'] = {}, ...keys: string[]) =>
  unlessEmpty(Object.fromEntries(Object.entries(view).filter(([key]) => !keys.includes(key))));

/** What its sender cannot see, a link does not tell. */
export const seenIn = (view: AnyLinkContent['view']) =>
  without(view, IN_VIEW.draft, IN_VIEW.planBeforeWhatIf, 'pair', 'embed');

/** All of the work but the plan on show. */
export function contentOf(work: Work): AnyLinkContent {
  const isCut = work.horizon < periodCount(work.draft);
  const members = { ...work, draft: isCut ? work.draft : undefined };
  const others = Object.entries(IN_VIEW)
    .map(([member, key]) => [key, members[member as keyof typeof IN_VIEW]] as const)
    .filter(([, value]) => value !== undefined);
  return {
    ...work.linkExtras,
    // A half-typed value travels too, and is marked at its field.
    instance: instanceOf(work) as PlantInstance,
    options: unlessEmpty(work.options as Options),
    view: { ...work.view, ...Object.fromEntries(others) },
  };
}

/** What the address holds. A link's own plan stays in it for as long as it is on show. */
export function addressContent({ work, policy }: Store): AnyLinkContent {
  const content = contentOf(work);
  return {
    ...content,
    plan: work.linkedPlan?.policy === policy && !work.linkedPlan.kept ? work.linkedPlan : undefined,
    view: seenIn(content.view),
  };
}

/** A link's comparison is passed on only from the view that shows it. */
function passedOn(store: Store): AnyLinkContent {
  const content = addressContent(store);
  if (viewOf(store) === 'compare') return content;
  return { ...content, view: without(content.view, 'comparison') };
}

/** What is shared: the same, with the plan on show if it belongs to the inputs. */
export function sharedContent(store: Store): AnyLinkContent {
  const content = passedOn(store);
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
  const { view, ...content } = passedOn(store);
  return { ...content, view: { ...view, embed: store.config.embed } };
}

/** Undefined if the page cannot show all of it. */
export function workOfContent(content: AnyLinkContent): Work | undefined {
  const { instance, options = {}, plan, view = {}, ...extras } = content;
  const members = Object.entries(IN_VIEW).flatMap(([member, key]) =>
    view[key] === undefined ? [] : [[member, view[key]] as const],
  );
  const policy = options.policy ?? 'integrated';
  const work = upgradeWork({
    draft: instance,
    horizon: valueAt(instance, '/products/0/demand/length'),
    options,
    view: without(view, ...Object.values(IN_VIEW)) ?? {},
    ...Object.fromEntries(members),
    ...(plan && { linkedPlan: { ...plan, policy, optimal: plan.optimal === true } }),
    ...(unlessEmpty(extras) && { linkExtras: extras }),
  });
  if (!work || view[IN_VIEW.draft] === undefined) return work;
  // A program may have changed the instance, and not its longer copy.
  const cut = workOfContent({ ...content, view: without(view, IN_VIEW.draft) });
  return cut && fingerprint(cut) === fingerprint(work) ? work : cut;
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
