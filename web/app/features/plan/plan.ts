/** The panels that show the chosen plan and set it beside the others. */

import { html, nothing } from 'lit';
import type { AnyIntervalRow, AnyPlanResult } from '../../../lib/plant-result.ts';
import type { Policy } from '../../../lib/result.ts';
import { hasGap } from '../../../lib/studies/margins.ts';
import { tableView } from '../../common/table.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import { unitsOf } from '../../state/plant.ts';
import { messageOf } from '../../state/solvers.ts';
import { hasPlan, type Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { POLICIES } from '../../state/work.ts';
import { gapPercent } from '../../widgets/format.ts';
import { outdatedIf } from '../../widgets/outdated.ts';
import { notice, select } from '../../widgets/pieces.ts';
import { ageChart } from './age-chart.ts';
import { capacityChart } from './capacity-chart.ts';
import { costChart } from './cost-chart.ts';
import { scopeNote, scopeOf } from './scope.ts';
import { stockChart } from './stock-chart.ts';
import { pmTable } from './pm-table.ts';
import { intervalTable, policyCostTable, productionTable } from './tables.ts';
import { withWorking } from './working/open.ts';

/** Makes a view of the plan on show, which is empty while there is none. */
const ofPlan =
  (view: (store: Store, answer: Answer, plan: AnyPlanResult) => unknown) => (store: Store) => {
    const { answer } = store;
    return answer && store.plan ? view(store, answer, store.plan) : nothing;
  };

/** Likewise, for a view that may show one machine alone. */
const ofScope: typeof ofPlan = (view) =>
  ofPlan((store, answer, plan) => html`${scopeNote(store)}${view(store, answer, plan)}`);

/** The policy whose capacity is laid over the chart. */
function overlaid({ work, policy }: Store): Policy | 'none' {
  const { overlay } = work.view;
  if (overlay === 'none') return overlay;
  const usual = policy === 'integrated' ? 'cyclical' : 'integrated';
  return POLICIES.find((other) => other === overlay && other !== policy) ?? usual;
}

export function overlayChoice(store: Store) {
  const others = POLICIES.filter((policy) => policy !== store.policy);
  return html`<span class="tools"
    ><label for="overlay">Compare with</label> ${select<Policy | 'none'>({
      id: 'overlay',
      value: overlaid(store),
      options: [
        ...others.map((policy) => [policy, POLICY_WORDS[policy].name] as const),
        ['none', 'Nothing'],
      ],
      set: (policy) => store.setView('overlay', policy),
    })}</span
  >`;
}

export const capacityView = ofScope((store, answer, plan) => {
  const policy = overlaid(store);
  const other = policy === 'none' ? undefined : answer.results[policy];
  return capacityChart(answer, plan, hasPlan(other) ? other : undefined, scopeOf(store));
});

/** The age of one unit that only ever gets a PM is plain from the timeline. */
export const hasAges = ({ answer }: Store) => {
  const units = answer ? unitsOf(answer.instance) : [];
  return units.length > 1 || units.some(({ fields }) => fields.services ?? fields.max_age);
};

export const ageView = ofScope((store, answer, plan) => ageChart(answer, plan, scopeOf(store)));

export const stockView = ofPlan((_, answer, plan) => stockChart(answer, plan));

export const pmTableView = ofScope((store, answer, plan) =>
  withWorking(store, tableView(store, pmTable(plan, answer, scopeOf(store)))),
);

export const productionTableView = ofScope((store, answer, plan) =>
  tableView(store, productionTable(plan, answer, scopeOf(store))),
);

export const costsView = ofPlan((store, { results }) => {
  const plans = POLICIES.map((policy) => results[policy]).filter(hasPlan);
  return html`${costChart(plans)} ${tableView(store, policyCostTable(plans))}`;
});

/** The report has no cards of policies, which say on the screen how far each total is proved. */
export const costsOnPaper = ofPlan((store, { results }) => {
  const unproved = POLICIES.map((policy) => results[policy])
    .filter(hasPlan)
    .filter(hasGap)
    .map(
      ({ policy, gap }) => `${POLICY_WORDS[policy].name}: within ${gapPercent(gap)} of its best.`,
    );
  return html`${costsView(store)}
    <p class="help">${unproved.join(' ')}</p>`;
});

function intervalJob(store: Store) {
  const answer = store.solving.settled;
  type Found = { rows: AnyIntervalRow[]; answer: Answer };
  if (!answer) return store.jobs.peek<Found>('intervals');
  return store.jobs.need<Found>('intervals', [answer.description], async (signal, report) => {
    const solver = await store.solvers.main();
    const rows: AnyIntervalRow[] = [];
    const onRow = (row: AnyIntervalRow) => {
      rows.push(row);
      if (isSlow) show();
    };
    const show = () => report({ rows: [...rows], answer });
    // A table that is done at once replaces the last one whole, without shrinking first.
    let isSlow = false;
    const timer = setTimeout(() => {
      isSlow = true;
      show();
    }, 500);
    const options = { ...answer.options, signal, onRow };
    const all = await solver.intervals(answer.instance, options).finally(() => clearTimeout(timer));
    return { rows: all, answer };
  });
}

export function intervalsView(store: Store) {
  const { value, error, running } = intervalJob(store);
  if (error) return notice('error', messageOf(error));
  const isOld =
    !store.solving.settled || value?.answer.description !== store.solving.answer?.description;
  return html`<p class="lede">
      The best lots for a PM at each regular interval, as in the article's Table 4.
      ${unitsOf(store.instance).length > 1 ? 'Here all units share it; the policy Fixed interval gives each its own.' : nothing}
      ${running || store.solving.running ? html`<span class="later">Solving…</span>` : nothing}
    </p>
    ${outdatedIf(isOld, value ? tableView(store, intervalTable(value.rows, value.answer)) : nothing)}`;
}
