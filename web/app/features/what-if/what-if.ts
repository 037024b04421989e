/** The PM timeline. A click requires or forbids a PM, and the page tells what that costs. */

import { html, nothing } from 'lit';
import type { Instance } from '../../../lib/instance.ts';
import type { Difference, PlanResult } from '../../../lib/result.ts';
import { hasGap } from '../../../lib/studies/margins.ts';
import { differenceText } from '../../common/savings.ts';
import { capitalised, inWords, periodWord } from '../../common/words.ts';
import { periodNames, resize, withRules, type PmRules } from '../../state/draft.ts';
import { hasPlan, type Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { styled } from '../../widgets/directives.ts';
import { money } from '../../widgets/format.ts';
import { icon } from '../../widgets/icons.ts';
import { button } from '../../widgets/pieces.ts';
import { headingWidth } from '../../widgets/table/headings.ts';
import type { Typed } from '../../widgets/typed.ts';

const sorted = (periods: Typed[] = []) => periods.toSorted((a, b) => Number(a) - Number(b));
const ruleText = (rules: PmRules) => [rules.pm_required, rules.pm_forbidden].map(sorted).join('|');
const textOf = (instance: Answer['instance']) =>
  JSON.stringify(withRules(instance, {})) + ruleText(instance.machine);

/** Lifts the period's rule if it has one, and else rules out what the plan does there. */
function toggle(store: Store, period: number, hasPm: boolean) {
  const { draft, rulesBeforeWhatIf } = store.work;
  const { pm_required = [], pm_forbidden = [] } = draft.machine;
  const isFree = !pm_required.includes(period) && !pm_forbidden.includes(period);
  const change = (periods: Typed[], adds: boolean) =>
    adds ? sorted([...periods, period]) : periods.filter((other) => other !== period);
  const rules = {
    pm_required: change(pm_required, isFree && !hasPm),
    pm_forbidden: change(pm_forbidden, isFree && hasPm),
  };
  const before = rulesBeforeWhatIf ?? { pm_required, pm_forbidden };
  store.edit({
    draft: withRules(draft, rules),
    rulesBeforeWhatIf: ruleText(rules) === ruleText(before) ? undefined : before,
  });
}

const keepsAll = (now: PmRules, before: PmRules) =>
  (['pm_required', 'pm_forbidden'] as const).every((rule) =>
    (before[rule] ?? []).every((period) => now[rule]?.includes(period)),
  );

interface Price {
  baseline: PlanResult;
  difference: Difference;
}

async function priceOf(store: Store, answer: Answer, plan: PlanResult, signal: AbortSignal) {
  const { draft, horizon, rulesBeforeWhatIf = {} } = store.work;
  const instance = resize(withRules(draft, rulesBeforeWhatIf), horizon) as Instance;
  const { plainAnswer } = store;
  const solver = await store.solvers.side();
  const known =
    plainAnswer && textOf(plainAnswer.instance) === textOf(instance)
      ? plainAnswer.results[plan.policy]
      : undefined;
  const baseline = hasPlan(known)
    ? known
    : await solver.solve(instance, { ...answer.options, policy: plan.policy, signal });
  if (!hasPlan(baseline)) return undefined;
  // More rules cannot lower the total, unless the policy puts another cost before it.
  const nested =
    ['integrated', 'cyclical'].includes(plan.policy) && keepsAll(draft.machine, rulesBeforeWhatIf);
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

function priceWords(store: Store) {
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

function stop(store: Store, name: string, index: number) {
  const { machine } = store.instance;
  const period = index + 1;
  const hasPm = store.plan?.pm[index] === 1;
  const isRequired = machine.pm_required?.includes(period);
  const rule = isRequired ? 'required' : machine.pm_forbidden?.includes(period) && 'forbidden';
  const isOpeningPm = index === 0 && machine.initial_age === undefined && !rule;
  const isFixed = isOpeningPm || store.isLocked('/machine/pm_required');
  const state = rule ? `PM ${rule}` : hasPm ? 'PM' : 'no PM';
  const offer = rule ? 'Lift this rule' : `${hasPm ? 'Forbid' : 'Require'} a PM here`;
  const hint = isOpeningPm ? 'Without a starting age, the plan opens with a PM' : offer;
  return html`<button
    type="button"
    class="stop ${hasPm ? 'has-pm' : ''} ${rule || ''}"
    data-period=${period}
    tabindex=${index === 0 ? 0 : -1}
    title=${isFixed && !isOpeningPm ? nothing : hint}
    aria-label="${capitalised(inWords(store.instance, [index]))}: ${state}"
    aria-pressed=${Boolean(rule)}
    aria-disabled=${isFixed}
    @click=${() => isFixed || toggle(store, period, hasPm)}
  >
    <span class="clipped">${name}</span>
    <span class="mark">
      ${rule ? icon(isRequired ? 'lock' : 'forbidden') : nothing}${hasPm ? 'PM' : nothing}
    </span>
  </button>`;
}

/** Arrow keys move along the timeline. */
function step(event: KeyboardEvent) {
  const { previousElementSibling: left, nextElementSibling: right } = event.target as HTMLElement;
  const next = { ArrowLeft: left, ArrowRight: right }[event.key];
  if (next instanceof HTMLElement) next.focus();
}

/** With no plan, the timeline is of use only for lifting a rule. */
export const hasTimeline = ({ plan, result, instance: { machine } }: Store) =>
  Boolean(plan ?? machine.pm_required ?? machine.pm_forbidden ?? !result);

export function timelineView(store: Store) {
  const { draft, rulesBeforeWhatIf } = store.work;
  const clear = () =>
    store.edit({ draft: withRules(draft, rulesBeforeWhatIf ?? {}), rulesBeforeWhatIf: undefined });
  const invitation = store.isLocked('/machine/pm_required')
    ? nothing
    : html`<span class="help">
        What if? Click a ${periodWord(draft)} to require or forbid a PM there, and see what it
        costs.
        <span class="keys">Arrow keys move.</span></span
      >`;
  const names = periodNames(store.instance);
  const width = styled({ '--stop-width': `${Math.max(28, headingWidth(names, 100) - 16)}px` });
  return html`<div
      class="stops ${store.solving.stale ? 'stale' : ''}"
      role="toolbar"
      aria-label="PM by period"
      ${width}
      @keydown=${step}
    >
      ${names.map((name, index) => stop(store, name, index))}
    </div>
    <div class="what-if">
      <p aria-live="polite">${rulesBeforeWhatIf ? priceWords(store) : invitation}</p>
      ${rulesBeforeWhatIf ? button({ label: 'Clear what-ifs', run: clear }) : nothing}
    </div>`;
}
