/** The user's own plan: its cost, each rule that it breaks, and its distance from the optimum. */

import { html, nothing } from 'lit';
import { InputError, type Issue } from '../../../lib/errors.ts';
import type { Difference, Evaluation, PlanResult } from '../../../lib/result.ts';
import { hasGap, NOT_SHOWN } from '../../../lib/studies/margins.ts';
import { costTable } from '../../common/costs.ts';
import { periodGrid } from '../../common/fields.ts';
import { differenceText } from '../../common/savings.ts';
import { tableView } from '../../common/table.ts';
import { inWords, periodWord, pmPeriods } from '../../common/words.ts';
import { periodNames, productName, type Draft } from '../../state/draft.ts';
import { lotsOf, planOf } from '../../state/own-plan.ts';
import { messageOf } from '../../state/solvers.ts';
import { hasPlan, type Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import type { OwnPlan } from '../../state/work.ts';
import { counted, money } from '../../widgets/format.ts';
import { textBox } from '../../widgets/input.ts';
import { periodList } from '../../widgets/periods.ts';
import { button, notice, shortList } from '../../widgets/pieces.ts';
import { numberOr, type Typed } from '../../widgets/typed.ts';

const LOT = numberOr(0);
/** One PM at the start, and each period's demand made in that period. */
const FIRST_TRY: OwnPlan = { pm: [1], lots: [] };

interface Verdict {
  evaluation: Evaluation;
  best?: PlanResult;
  difference?: Difference;
}

async function judge(store: Store, answer: Answer, own: OwnPlan): Promise<Verdict> {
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
  const table = costTable([
    ['Your plan', verdict.evaluation],
    ...(best ? [[hasGap(best) ? 'Best found' : 'Optimum', best] as [string, PlanResult]] : []),
  ]);
  return html`<p class="sentence" aria-live="polite">
      Your plan costs
      <b>${money(cost.total, currency)}</b>${distance({ ...verdict, best }, currency)}.
      ${violations.length > 0 ? 'But it cannot be carried out.' : 'It keeps every rule.'}
    </p>
    ${
      violations.length > 0
        ? notice(
            'error',
            html`<p><b>It breaks ${counted(violations.length, 'rule')}.</b></p>
              <div class="scrolls" tabindex="0" role="group" aria-label="Broken rules">
                ${shortList(violations, ({ message }) => message, 400)}
              </div>`,
          )
        : nothing
    }
    ${warnings.map(({ message }) => notice('warning', message))}
    ${tableView(store, { ...table, title: 'Costs of your plan' })}`;
}

function faultText(draft: Draft, { path, message }: Issue) {
  const [, product, period] = /^\/products\/(\d+)\/production\/(\d+)$/.exec(path) ?? [];
  if (!product) return message;
  return `Lot of ${productName(draft, Number(product))} in ${inWords(draft, [Number(period)])}: ${message}`;
}

function planInputs(store: Store, own: OwnPlan, issues: Issue[]) {
  const { instance, plan } = store;
  const isFaulty = (path: string) => issues.some((issue) => issue.path === path);
  const setLot = (product: number, period: number, lot: unknown) => {
    const current = store.work.ownPlan ?? FIRST_TRY;
    const lots = instance.products.map((_, index) => current.lots[index] ?? []);
    lots[product] = lotsOf(instance, current, product).with(period, lot as Typed);
    store.edit({ ownPlan: { ...current, lots } }, `lot ${product} ${period}`);
  };
  const rows = instance.products.map(({ demand }, product) => ({
    name: productName(instance, product),
    values: own.lots[product]?.length ? own.lots[product] : demand,
    input(period: number) {
      const path = `/products/${product}/production/${period}`;
      const value = own.lots[product]?.[period] ?? demand[period];
      const set = (lot: unknown) => setLot(product, period, lot);
      return { path, value, set, codec: LOT, invalid: isFaulty(path) };
    },
  }));
  const copy = ({ pm, products }: PlanResult) =>
    store.edit({
      ownPlan: { pm: pmPeriods(pm).map((t) => t + 1), lots: products.map((p) => p.production) },
    });

  return html`<div class="own-head">
      <div class="field">
        <label for="own-pm">PM in ${periodWord(instance)}s</label>
        <div class="box">
          ${textBox({
            id: 'own-pm',
            path: '/pm',
            value: own.pm,
            codec: periodList(periodNames(instance)),
            placeholder: 'such as 1, 4',
            invalid: isFaulty('/pm'),
            set: (pm) => store.edit({ ownPlan: { ...own, pm: (pm ?? []) as Typed[] } }, 'own pm'),
          })}
        </div>
      </div>
      <div class="tools">
        ${button({ label: 'Set lots to demand', run: () => store.edit({ ownPlan: { ...own, lots: [] } }) })}
        ${
          plan && !store.config.concealOptimum
            ? button({
                label: 'Copy the plan on show',
                disabled: store.solving.stale,
                run: () => copy(plan),
              })
            : nothing
        }
        ${
          store.config.concealOptimum
            ? button({
                label: 'Check my plan',
                look: 'primary',
                disabled: !store.work.ownPlan,
                run: () => store.configure({ concealOptimum: false }),
              })
            : nothing
        }
      </div>
    </div>
    ${periodGrid(store, { id: 'own-lots', label: 'Your lot', corner: 'Lots' }, rows)}`;
}

export function ownPlanView(store: Store) {
  const own = store.work.ownPlan ?? FIRST_TRY;
  const { answer, stale } = store.solving;
  const inputs = [own, answer?.instance, answer?.results.integrated];
  const { value, error, running } =
    answer && !stale
      ? store.jobs.need('own-plan', inputs, () => judge(store, answer, own))
      : store.jobs.peek<Verdict>('own-plan');
  const issues = error instanceof InputError ? error.issues : [];
  const faults =
    issues.length > 0
      ? shortList(issues, (issue) => faultText(store.instance, issue))
      : messageOf(error);
  return html`${planInputs(store, own, issues)} ${error ? notice('error', faults) : nothing}
    <div class="own-verdict ${error || stale || running ? 'stale' : ''}">
      ${value ? verdictView(store, value) : nothing}
    </div>`;
}
