/** The remedy for a plan whose lots too often do not fit: what planning on less capacity costs and buys. */

import { html, nothing } from 'lit';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanRisk } from '../../../lib/studies/plant-types.ts';
import { tableView } from '../../common/table.ts';
import { periodWord } from '../../common/words.ts';
import { withValue } from '../../state/draft.ts';
import { messageOf } from '../../state/solvers.ts';
import type { Store } from '../../state/store.ts';
import { digitsFor, exact, money, percent } from '../../widgets/format.ts';
import { button, notice, select } from '../../widgets/pieces.ts';
import type { TableModel } from '../../widgets/table/model.ts';
import { section } from './frame.ts';
import type { NamedSimulation } from './risk-subject.ts';
import { settingsOf } from './settings.ts';

/** `undefined` plans on the mean. */
type Level = number | undefined;

const LEVELS: Level[] = [undefined, 0.8, 0.9, 0.95, 0.99];
/** From this chance of a shortfall in some period on, the remedy is offered. */
const TOO_OFTEN = 0.05;

const worstChance = ({ periods }: AnyPlanRisk) => Math.max(...periods.shortfall_chance);

const levelName = (level: Level) =>
  level === undefined ? 'Mean capacity' : `${exact(100 * level)}% confidence`;

/** The level on trial, which a link carries too. */
function triedLevel({ work }: Store, instance: PlantInstance) {
  const others = LEVELS.filter((level) => level !== instance.confidence);
  const at = others.findIndex((level) => levelName(level) === work.view.risk_confidence);
  return { others, isTried: at >= 0, level: others[at] };
}

function trial(store: Store, instance: PlantInstance, simulation: NamedSimulation, level: Level) {
  const answer = store.solving.settled;
  type Found = { level: Level; risk?: AnyPlanRisk; message?: string };
  if (answer?.instance !== instance) return store.jobs.peek<Found>('confidence');
  return store.jobs.need<Found>('confidence', [simulation, level, store.policy], async (signal) => {
    const { method, time_limit, gap } = answer.options;
    const { policy, policies, plan, ...settings } = settingsOf(store);
    const solver = await store.solvers.named('study');
    const { plans, without_plan } = await solver.simulate(
      withValue({ ...instance, format: 2 }, '/confidence', level),
      { method, time_limit, gap, ...settings, policies: [store.policy], signal },
    );
    return { level, risk: plans[0], message: without_plan[0]?.message };
  });
}

function comparisonTable(instance: PlantInstance, rows: [string, AnyPlanRisk][]): TableModel {
  const digits = Math.max(...rows.map(([, { cost }]) => digitsFor(cost.mean)));
  return {
    title: 'What confidence costs and buys',
    head: [
      'Planned on',
      'Planned',
      'Mean',
      '95th pct.',
      'Fill rate',
      `Shortfall, worst ${periodWord(instance)}`,
    ],
    rows: rows.map(([name, risk]) => [
      name,
      ...[risk.planned_cost, risk.cost.mean, risk.cost.p95, risk.fill_rate, worstChance(risk)],
    ]),
    styles: [undefined, digits, digits, digits, 'percent', 'percent'],
  };
}

function trialView(
  store: Store,
  instance: PlantInstance,
  simulation: NamedSimulation,
  level: Level,
) {
  const { value, error, running } = trial(store, instance, simulation, level);
  // Against a plan of the user's or a link's, the change would not be the confidence's doing alone.
  const now = simulation.plans.find(({ policy }) => policy === store.policy) ?? simulation.plans[0];
  if (error) return notice('error', messageOf(error));
  if (!value || running || !now)
    return html`<p class="status"><span class="spinner"></span>Solving…</p>`;
  const { risk, message } = value;
  const name = levelName(value.level);
  if (!risk) return notice('warning', `${name} gives no plan. ${message ?? ''}`);
  const change = (from: number, to: number) => {
    const [a, b] = [from, to].map((cost) => money(cost, instance.currency));
    return html`from ${a} to <b>${b}</b>`;
  };
  const [before, after] = [now, risk].map((plan) => percent(worstChance(plan)));
  const use = () => {
    store.batch(() => store.setField('/confidence', value.level));
    store.setView('risk_confidence', undefined);
    store.notify(`The plan is now made on ${name.toLowerCase()}. Undo takes it back.`);
  };
  const table = comparisonTable(instance, [
    [`${levelName(instance.confidence)} (${now === simulation.plans[0] ? 'now' : now.name})`, now],
    [name, risk],
  ]);
  return html`<p class="finding">
      ${name} takes the planned cost ${change(now.planned_cost, risk.planned_cost)}, and the mean of
      the runs ${change(now.cost.mean, risk.cost.mean)}. The chance of a shortfall in the worst
      ${periodWord(instance)} ${before === after ? 'stays at' : `goes from ${before} to`}
      <b>${after}</b>. ${risk.status === 'feasible' ? 'That plan is not proved best.' : nothing}
    </p>
    ${tableView(store, table)}
    ${store.isLocked('/confidence') ? nothing : html`<div class="tools study-files">${button({ label: `Plan on ${name.toLowerCase()}`, look: 'primary', run: use })}</div>`}`;
}

export function confidenceSection(
  store: Store,
  instance: PlantInstance,
  simulation: NamedSimulation,
) {
  const [now] = simulation.plans;
  const { others, isTried, level } = triedLevel(store, instance);
  const isWanted =
    isTried || instance.confidence !== undefined || (now && worstChance(now) >= TOO_OFTEN);
  if (!now || !isWanted || store.config.concealOptimum) return nothing;
  const choice = html`<label for="risk-confidence">Try</label> ${select({
      id: 'risk-confidence',
      value: isTried ? levelName(level) : '',
      options: [
        ['', 'Choose…'],
        ...others.map((other) => [levelName(other), levelName(other)] as const),
      ],
      set: (name) => store.setView('risk_confidence', name || undefined),
    })}`;
  const lede = html`<p class="lede">
    In its worst ${periodWord(instance)}, the lots do not fit in ${percent(worstChance(now))} of
    runs. A confidence plans on the capacity that is reached that often. It holds for each unit and
    ${periodWord(instance)} alone, and not for the whole plan.
  </p>`;
  return section(
    'Plan with a margin',
    [lede, isTried ? trialView(store, instance, simulation, level) : nothing],
    choice,
  );
}
