/** The answer in plain words, and the policies side by side. */

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { AnyNoPlanResult, AnyPlanResult } from '../../../lib/plant-result.ts';
import type { Difference, Policy, Warning } from '../../../lib/result.ts';
import { hasGap } from '../../../lib/studies/margins.ts';
import { unmetOf } from '../../../lib/studies/unmet.ts';
import { isBrief, overview, planWords, workOf, type UnitWork } from '../../common/actions.ts';
import { differenceNote, differenceText } from '../../common/savings.ts';
import { capitalised, inWords, POLICY_WORDS } from '../../common/words.ts';
import type { Draft } from '../../state/draft.ts';
import { hasPlan, type Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { POLICIES } from '../../state/work.ts';
import { amount, counted, gapPercent, listed, money } from '../../widgets/format.ts';
import { notice } from '../../widgets/pieces.ts';
import { statusView } from './status.ts';

const MOST_PMS_NAMED = 12;

/** A line would otherwise break at the hyphen of 2027-W04. */
const periodsView = (instance: Draft, periods: number[]) =>
  inWords(instance, periods)
    .split(/(?<!\S)(\w{1,9}(?:-\w{1,9}){1,2})(?![\w-])/)
    .map((part, at) => (at % 2 ? html`<span class="whole-name">${part}</span>` : part));

function unitSentence(instance: Draft, { pm, service }: UnitWork) {
  const when = (periods: number[]) =>
    periods.length > MOST_PMS_NAMED
      ? html`<b>${periods.length} times</b>, first in ${periodsView(instance, periods.slice(0, 3))}`
      : html`in <b>${periodsView(instance, periods)}</b>`;
  const main =
    pm.length > 0
      ? html`Do preventive maintenance (PM) ${when(pm)}`
      : html`Do <b>no preventive maintenance</b> (PM)`;
  if (service.length === 0) return html`${main}.`;
  return html`${main}, ${pm.length > 0 ? 'and' : 'but'} a service ${when(service)}.`;
}

function pmSentence({ instance }: Answer, plan: AnyPlanResult) {
  const work = workOf(instance, plan);
  const [only] = work;
  if (only && work.length === 1) return unitSentence(instance, only);
  const busy = work.filter(({ pm, service }) => pm.length + service.length > 0);
  if (busy.length === 0) return unitSentence(instance, { label: '', pm: [], service: [] });
  if (!isBrief(busy)) {
    const { count, place, first } = overview(instance, work);
    return html`Do <b>${count}</b> on ${place}, starting ${first}.`;
  }
  const clause = ({ label, pm }: UnitWork, at: number) =>
    html`${at === 0 ? '' : at === busy.length - 1 ? ', and ' : ', '}on ${label} in
      <b>${periodsView(instance, pm)}</b>`;
  return html`Do preventive maintenance (PM) ${busy.map(clause)}.`;
}

function againstIntegrated({ difference }: AnyPlanResult, currency?: string) {
  if (!difference) return nothing;
  const size = (base: 'share' | 'excess') => differenceText(difference, base, currency);
  return {
    same: 'That costs the same as the integrated plan.',
    more: html`The integrated plan saves <b>${size('share')}</b>.`,
    less: html`That costs <b>${size('excess')}</b> less than the integrated plan on show.`,
    open: 'No difference from the integrated plan is shown yet.',
  }[difference.verdict];
}

function savingSentence({ results, instance: { currency } }: Answer, plan: AnyPlanResult) {
  if (plan.policy !== 'integrated') return againstIntegrated(plan, currency);
  const rivals = [results.cyclical, results.sequential]
    .filter(hasPlan)
    .flatMap(({ difference, policy }) =>
      difference ? { ...difference, name: POLICY_WORDS[policy].against } : [],
    );
  const those = (wanted: Difference['verdict']) =>
    rivals.filter(({ verdict }) => verdict === wanted);
  const names = (wanted: Difference['verdict']) => listed(those(wanted).map(({ name }) => name));
  const savings = those('more').map(
    (rival) => `${differenceText(rival, 'share', currency)} against ${rival.name}`,
  );
  // The upper end of a range may belong to a plan that is yet to be found.
  const subject = those('more').every(({ exact }) => exact) ? 'That' : 'Planning both together';
  const known =
    savings.length > 0
      ? `${subject} saves ${savings.join(', and ')}.`
      : names('same') && `Here you would do as well with ${names('same')}.`;
  return `${known} ${names('open') && `Against ${names('open')}, no difference is shown yet.`}`;
}

function unmetSentence(plan: AnyPlanResult) {
  const unmet = unmetOf(plan);
  return unmet > 0
    ? html`It leaves <b>${counted(unmet, 'unit')} of demand unmet</b> at the end.`
    : nothing;
}

const answerWords = (answer: Answer, plan: AnyPlanResult) =>
  html`<p class="total">
      <span class="figure">${money(plan.cost.total, answer.instance.currency)}</span>
      <span class="caption">expected total cost</span>
    </p>
    <p class="sentence">
      ${pmSentence(answer, plan)} ${unmetSentence(plan)} ${savingSentence(answer, plan)}
    </p>`;

function warningView(store: Store, { code, message }: Warning) {
  const run = () => {
    store.batch(() => store.setField('/final_backlog', 'forbidden'));
    store.notify('All demand must now be met by the end. Undo takes it back.');
  };
  const canForbid = code === 'unmet_demand' && !store.isLocked('/final_backlog');
  return notice('warning', message, canForbid ? { label: 'Forbid unmet demand', run } : undefined);
}

function noPlanWords({ results }: Answer, { status, policy, message }: AnyNoPlanResult) {
  const impossible = policy === 'integrated' ? 'No plan is possible' : 'No plan with this policy';
  return html`<p class="total">
      <span class="figure words"
        >${status === 'infeasible' ? impossible : 'No plan found yet'}</span
      >
    </p>
    <p class="sentence">
      ${message}
      ${policy !== 'integrated' && hasPlan(results.integrated) ? 'The integrated policy has one.' : ''}
    </p>`;
}

export function summaryView(store: Store) {
  const { stale } = store.solving;
  const { answer, result, policy } = store;
  const { name } = answer?.instance ?? store.instance;
  const words = () => {
    if (!answer || !result) return html`<p class="total"><span class="figure waiting">–</span></p>`;
    return hasPlan(result) ? answerWords(answer, result) : noPlanWords(answer, result);
  };
  return html`<div class="summary-head">
      <h2>
        ${name ? html`${name} <span class="dot">·</span>` : nothing} ${POLICY_WORDS[policy].name}
        plan
      </h2>
      ${statusView(store)}
    </div>
    <div
      class=${stale ? 'answer stale' : 'answer'}
      aria-live=${store.solving.slow ? 'off' : 'polite'}
    >
      ${words()} ${result?.warnings.map((warning) => warningView(store, warning))}
    </div>`;
}

/** The answer in one line, for a narrow screen. A screen reader hears the summary itself. */
export function tickerView(store: Store) {
  const { answer, stale } = store.solving;
  if (!answer || store.config.concealOptimum || !store.shows('summary')) return nothing;
  const { plan } = store;
  const when = plan && capitalised(planWords(answer.instance, plan));
  const unmet = plan && unmetOf(plan);
  const facts = unmet ? `${counted(unmet, 'unit')} unmet · ${when}` : when;
  const isOutOfDate = stale && !store.solving.running;
  return html`<div class="ticker ${stale ? 'stale' : ''}" aria-hidden="true">
    <b>${plan ? `Total ${money(plan.cost.total, answer.instance.currency)}` : 'No plan'}</b>
    <span class="clipped">${isOutOfDate ? 'Out of date' : plan && facts}</span>
  </div>`;
}

function policyFigures(store: Store, policy: Policy) {
  const result = store.answer?.results[policy];
  if (!result) return ['–', store.solving.running ? 'waiting' : ''];
  if (!hasPlan(result))
    return result.status === 'infeasible' ? ['No plan', ''] : ['–', 'none found'];
  const { difference, status, gap } = result;
  const isSearching = status === 'feasible' && store.solving.progress?.policy === policy;
  const proof = isSearching ? 'so far' : hasGap(result) && `within ${gapPercent(gap)}`;
  const unmet = unmetOf(result);
  const notes = [
    policy === 'integrated' ? !proof && 'least' : difference && differenceNote(difference),
    proof,
    unmet > 0 && `${amount(unmet)}\u00a0unmet`,
  ];
  return [amount(result.cost.total), notes.filter(Boolean).join(', ')];
}

export const policiesView = (store: Store) =>
  html`<div
    class="policy-list ${store.solving.stale ? 'stale' : ''}"
    role="radiogroup"
    aria-label="Policy"
  >
    ${POLICIES.map((policy) => {
      const [total, note] = policyFigures(store, policy);
      return html`<label class="policy" data-policy=${policy}>
        <span class="policy-name">
          <input
            type="radio"
            name="policy"
            .checked=${live(policy === store.policy)}
            @change=${() => store.setPolicy(policy)}
          />
          ${POLICY_WORDS[policy].name}
        </span>
        <span class="policy-figures"
          ><b class="policy-total">${total}</b> <span>${note}</span></span
        >
        <span class="help">${POLICY_WORDS[policy].help}</span>
      </label>`;
    })}
  </div>`;
