/** What the what-ifs cost, against the best plan without them. */

import { html, nothing } from 'lit';
import { PM_CALENDARS } from '../../../lib/fields.ts';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import type { Difference } from '../../../lib/result.ts';
import { hasGap } from '../../../lib/studies/margins.ts';
import { differenceText } from '../../common/savings.ts';
import type { PmRules } from '../../state/draft.ts';
import { rulesByUnit, rulesOf, ruleText, withRules } from '../../state/rules.ts';
import { hasPlan, type Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { instanceOf } from '../../state/work.ts';
import { money } from '../../widgets/format.ts';

const textOf = ({ instance }: Pick<Answer, 'instance'>) =>
  JSON.stringify(withRules(instance, [])) + ruleText(rulesOf(instance));

const keepsAll = (now: PmRules[], before: PmRules[]) =>
  before.every((rules, unit) =>
    PM_CALENDARS.every((rule) => (rules[rule] ?? []).every((t) => now[unit]?.[rule]?.includes(t))),
  );

interface Price {
  baseline: AnyPlanResult;
  difference: Difference;
}

async function priceOf(store: Store, answer: Answer, plan: AnyPlanResult, signal: AbortSignal) {
  const before = rulesByUnit(store.work.rulesBeforeWhatIf ?? {});
  const instance = instanceOf({
    ...store.work,
    draft: withRules(store.work.draft, before),
  }) as PlantInstance;
  const { plainAnswer } = store;
  const solver = await store.solvers.side();
  const known =
    plainAnswer && textOf(plainAnswer) === textOf({ instance })
      ? plainAnswer.results[plan.policy]
      : undefined;
  const baseline = hasPlan(known)
    ? known
    : await solver.solve(instance, { ...answer.options, policy: plan.policy, signal });
  if (!hasPlan(baseline)) return undefined;
  // More rules cannot lower the total, unless the policy puts another cost before it.
  const nested =
    ['integrated', 'cyclical'].includes(plan.policy) && keepsAll(rulesOf(store.work.draft), before);
  return { baseline, difference: await solver.difference(baseline, plan, { nested }) };
}

function priceSentence({ baseline, difference }: Price, currency?: string) {
  const { verdict } = difference;
  const total = money(baseline.cost.total, currency);
  const without = hasGap(baseline)
    ? `the optimum without them, which is not proved (best found: ${total})`
    : `the optimum without them, ${total}`;
  const size = differenceText(difference, 'excess', currency);
  if (verdict === 'same') return html`Your what-ifs cost <b>the same</b> as ${without}.`;
  if (verdict !== 'open')
    return html`Your what-ifs cost <b>${size} ${verdict}</b> than ${without}.`;
  const limit = difference.most ? `Your what-ifs cost ${size} more than ${without}.` : '';
  return html`<b>No difference is shown yet.</b> ${limit}`;
}

export function priceWords(store: Store) {
  const { answer, stale } = store.solving;
  const { plan } = store;
  if (!answer || !plan) return stale ? nothing : 'With these what-ifs there is no plan.';
  const job = stale
    ? store.jobs.peek<Price | undefined>('what-if')
    : store.jobs.need('what-if', [plan], (signal) => priceOf(store, answer, plan, signal));
  if (!job.value || job.error) {
    return job.running || stale ? 'Pricing the what-ifs…' : 'No plan was found to compare with.';
  }

  return html`<span class=${job.running || stale ? 'stale' : ''}>
    ${priceSentence(job.value, answer.instance.currency)}
  </span>`;
}
