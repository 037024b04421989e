/** The user's own plan: its cost, each rule that it breaks, and its distance from the optimum. */

import { html, nothing } from 'lit';
import { InputError } from '../../../lib/errors.ts';
import type { AnyEvaluation, AnyPlanResult } from '../../../lib/plant-result.ts';
import type { Difference } from '../../../lib/result.ts';
import { hasGap, NOT_SHOWN } from '../../../lib/studies/margins.ts';
import { costTable } from '../../common/costs.ts';
import { planSheet } from '../../common/plan-sheet.ts';
import { differenceText } from '../../common/savings.ts';
import { tableView } from '../../common/table.ts';
import { planOf, type StoredOwnPlan } from '../../state/own-plan.ts';
import { messageOf } from '../../state/solvers.ts';
import { hasPlan, type Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { counted, money } from '../../widgets/format.ts';
import { notice, shortList } from '../../widgets/pieces.ts';
import { printedTable } from '../../widgets/table/printed.ts';
import { faultText, planInputs, planTools } from './inputs.ts';
import { planInHand, startJob } from '../../common/own-start.ts';

interface Verdict {
  evaluation: AnyEvaluation;
  best?: AnyPlanResult;
  difference?: Difference;
}

async function judge(store: Store, answer: Answer, own?: StoredOwnPlan): Promise<Verdict> {
  const solver = await store.solvers.side();
  const evaluation = await solver.evaluate(answer.instance, planOf(answer.instance, own));
  const best = answer.results.integrated;
  if (!hasPlan(best)) return { evaluation };
  // A plan that breaks a rule may well cost less than the optimum.
  const nested = evaluation.feasible;
  const difference = await solver.difference(best, evaluation.cost.total, { nested });
  return { evaluation, best, difference };
}

function distance({ best, difference }: Verdict, currency?: string) {
  if (!best || !difference) return nothing;
  const { verdict } = difference;
  if (verdict === 'same') return html`, which is <b>the same</b> as the optimum`;
  const size = differenceText(difference, 'excess', currency);
  return verdict === 'open'
    ? html`, which is ${size} more than the optimum: <b>${NOT_SHOWN}</b>`
    : html`, which is <b>${size} ${verdict}</b> than the optimum`;
}

function verdictView(store: Store, verdict: Verdict) {
  const { cost, violations, warnings } = verdict.evaluation;
  const { currency } = store.instance;
  const best = store.config.concealOptimum ? undefined : verdict.best;
  // A check tells how far the plan is from the optimum, and nothing of what the optimum is like.
  const isTold = best !== undefined || store.screen.checked === store.work;
  const table = costTable([
    ['Your plan', verdict.evaluation],
    ...(best ? [[hasGap(best) ? 'Best found' : 'Optimum', best] as [string, AnyPlanResult]] : []),
  ]);
  return html`<p class="sentence" aria-live="polite">
      Your plan costs
      <b>${money(cost.total, currency)}</b>${isTold ? distance(verdict, currency) : nothing}.
      ${violations.length > 0 ? 'But it cannot be carried out.' : 'It keeps every rule.'}
    </p>
    ${
      violations.length > 0
        ? notice(
            'error',
            html`<p><b>It breaks ${counted(violations.length, 'rule')}.</b></p>
              <div class="scrolls" tabindex="0" role="group" aria-label="Broken rules">
                ${shortList<{ message: string }>(violations, ({ message }) => message, 400)}
              </div>`,
          )
        : nothing
    }
    ${warnings.map(({ message }) => notice('warning', message))}
    ${tableView(store, { ...table, title: 'Costs of your plan' })}`;
}

export function ownPlanView(store: Store, handIn: unknown) {
  const { answer, stale, issues: inputFaults, failure } = store.solving;
  const start = startJob(store);
  const isComing = !start.value && !start.error && inputFaults.length === 0 && !failure;
  if (!store.work.ownPlan && isComing)
    return html`<p class="lede later" aria-busy="true">Loading…</p>`;
  const own = planInHand(store);
  const inputs = [own, answer?.instance, answer?.results.integrated];
  const { value, error, running } =
    answer && !stale && !start.running
      ? store.jobs.need('own-plan', inputs, () => judge(store, answer, own))
      : store.jobs.peek<Verdict>('own-plan');
  const issues = error instanceof InputError ? error.issues : [];
  const faults =
    issues.length > 0
      ? shortList(issues, (issue) => faultText(store.instance, issue))
      : messageOf(error);
  // The last good plan's capacity and stock would pass for those of the faulty one.
  const evaluation = error ? undefined : value?.evaluation;
  const paper = () => printedTable(planSheet(store.instance, 'Your plan', evaluation));
  return html`${planInputs(store, issues, evaluation)} ${store.screen.printing ? paper() : nothing}
    ${planTools(store, handIn)} ${error ? notice('error', faults) : nothing}
    <div class="own-verdict ${error || stale || running ? 'stale' : ''}">
      ${value ? verdictView(store, value) : nothing}
    </div>`;
}
