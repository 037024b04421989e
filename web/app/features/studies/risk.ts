/** Risk: what the plan on show, and each other policy's, costs when failures come at random. */

import { html, nothing } from 'lit';
import type { PlantInstance } from '../../../lib/instance.ts';
import { sum } from '../../../lib/lists.ts';
import { unitsOf } from '../../../lib/plant.ts';
import { simulationTables } from '../../../lib/studies/tables.ts';
import { tableView } from '../../common/table.ts';
import { capitalised, periodWord } from '../../common/words.ts';
import type { Store } from '../../state/store.ts';
import { amount, counted, digitsFor, listed, money, percent } from '../../widgets/format.ts';
import { notice, shortList } from '../../widgets/pieces.ts';
import type { TableModel } from '../../widgets/table/model.ts';
import { confidenceSection } from './confidence.ts';
import { Form } from './form.ts';
import { csvButtons, section, seedField, setting, studyView } from './frame.ts';
import { distributionChart, shortfallChart } from './risk-charts.ts';
import {
  hasOwnPlan,
  simulateSubject,
  subjectOf,
  type NamedRisk,
  type NamedSimulation,
} from './risk-subject.ts';
import { runOnInstance } from './run.ts';
import { nameOf } from './series.ts';
import { settingsOf } from './settings.ts';

interface Found {
  simulation: NamedSimulation;
  instance: PlantInstance;
}

/** A difference within this many standard errors may be luck. */
const CLEAR_ERRORS = 2;

const isClear = (size: number, error: number | null) =>
  error !== null && Math.abs(size) > Math.max(CLEAR_ERRORS * error, 1e-6);

const costDigits = (plans: NamedRisk[]) =>
  Math.max(...plans.map((plan) => digitsFor(plan.cost.mean)));

const errorDigits = (plans: NamedRisk[]) =>
  plans.some(({ cost }) => (cost.standard_error ?? 0) < 10) ? 2 : 0;

const short = (value: number) => (Math.abs(value) >= 10 ? Math.round(value) : value);

function headline({ currency }: PlantInstance, plan: NamedRisk) {
  const { cost, excess, planned_cost: planned } = plan;
  const error = cost.standard_error;
  const gap = isClear(excess.amount, error ?? 0)
    ? html`<b
          >${money(short(Math.abs(excess.amount)), currency)}
          (${percent(Math.abs(excess.share))})</b
        >
        ${excess.amount > 0 ? 'above' : 'below'}`
    : 'within sampling error of';
  return html`<p class="sentence">
    ${plan.name} costs <b>${money(cost.mean, currency)}</b> on
    average${error === null ? '' : ` (standard error ${amount(short(error))})`}, ${gap} the planned
    ${money(planned, currency)}. One run in twenty costs <b>${money(cost.p95, currency)}</b> or
    more. It meets <b>${percent(plan.fill_rate)}</b> of demand on time.
  </p>`;
}

function comparison({ currency }: PlantInstance, [first, ...others]: NamedRisk[]) {
  const [best] = others.toSorted((a, b) => a.cost.mean - b.cost.mean);
  if (!first || !best?.difference) return nothing;
  const { mean, standard_error: error } = best.difference;
  const [name, rival] = [first.name, best.name];
  const size = money(short(Math.abs(mean)), currency);
  // The plan on show need not be the cheapest on paper.
  const led = first.planned_cost <= best.planned_cost;
  const words =
    mean < 0
      ? html`<b>${rival}</b> ${led ? 'overtakes' : 'beats'} ${name}: it costs <b>${size}</b> less on
          average.`
      : html`<b>${name}</b> ${led ? 'stays' : 'is'} cheapest on average, by <b>${size}</b> over
          ${rival}.`;
  return html`<p class="finding">
    ${isClear(mean, error) ? words : `These runs cannot tell ${name} from ${rival}.`} Every plan
    meets the same random draws, so luck largely cancels in a difference.
  </p>`;
}

/** No price settles what may never happen, so the cheapest plan is set against the safest. */
function latenessView(plans: NamedRisk[]) {
  const [cheapest] = plans.toSorted((a, b) => a.cost.mean - b.cost.mean);
  const [safest] = plans.toSorted((a, b) => a.late_chance - b.late_chance);
  if (!cheapest || !safest || cheapest.late_chance === safest.late_chance) return nothing;
  return html`<p class="finding">
    <b>${safest.name}</b> is the safest: it is late where it may not be in
    <b>${percent(safest.late_chance)}</b> of runs, and ${cheapest.name} in
    ${percent(cheapest.late_chance)}.
  </p>`;
}

function costTable({ plans }: NamedSimulation): TableModel {
  const digits = costDigits(plans);
  return {
    title: 'Total cost, planned and simulated',
    head: [
      'Policy',
      'Planned',
      'Mean',
      'Std. error',
      'Mean − planned',
      '5th pct.',
      'Median',
      '95th pct.',
    ],
    rows: plans.map(({ name, planned_cost, cost, excess }) => [
      name,
      ...[planned_cost, cost.mean, cost.standard_error, excess.amount, cost.p5, cost.p50, cost.p95],
    ]),
    styles: [undefined, digits, digits, errorDigits(plans), digits, digits, digits, digits],
  };
}

function pairedTable({ plans }: NamedSimulation): TableModel {
  const first = plans[0]?.name ?? '';
  return {
    title: 'Policies on the same draws',
    head: ['Policy', `Mean − ${first}`, 'Std. error', 'Runs cheaper', 'Runs dearer'],
    rows: plans.flatMap(({ name, difference: by }) =>
      by ? [[name, by.mean, by.standard_error, by.cheaper_chance, by.dearer_chance]] : [],
    ),
    styles: [undefined, costDigits(plans), errorDigits(plans), 'percent', 'percent'],
  };
}

function serviceTable({ plans }: NamedSimulation, hasStrict: boolean): TableModel {
  const columns = hasStrict ? 5 : 4;
  return {
    title: 'Demand met on time',
    head: [
      'Policy',
      'Fill rate',
      'Planned fill rate',
      'Units owed at the end',
      'Runs with forbidden lateness',
    ].slice(0, columns),
    rows: plans.map((plan) =>
      [plan.name, plan.fill_rate, plan.planned_fill_rate, plan.unmet, plan.late_chance].slice(
        0,
        columns,
      ),
    ),
    styles: [undefined, 'percent', 'percent', 1, 'percent'],
  };
}

function shortfallTable(
  { plans, period_names }: NamedSimulation,
  instance: PlantInstance,
): TableModel {
  return {
    title: 'Chance of a shortfall',
    head: [capitalised(periodWord(instance)), ...plans.map((plan) => plan.name)],
    rows: period_names.map((name, t) => [
      name,
      ...plans.map((plan) => plan.periods.shortfall_chance[t] ?? null),
    ]),
    styles: [undefined, ...plans.map(() => 'percent' as const)],
  };
}

function failureSection(store: Store, instance: PlantInstance, { name, units = [] }: NamedRisk) {
  if (units.length < 2) return nothing;
  const labels = unitsOf(instance).map(({ label }) => label);
  const table: TableModel = {
    title: `Failures by unit: ${name}`,
    head: ['Unit', 'Expected', 'Mean of the runs'],
    rows: units.map((unit, at) => [
      labels[at] ?? unit.name,
      sum(unit.expected_failures),
      sum(unit.mean_failures),
    ]),
    styles: [undefined, 2, 2],
  };
  return section(table.title, tableView(store, table));
}

const RULES = html`<ul class="study-rules">
  <li>
    <b>Shortfalls.</b> In each period the products make their planned lots as far as capacity goes,
    the most urgent first. Then, in the same order, they use what is left to make up earlier cuts.
    Most urgent is what may never be late, then the highest backorder cost for a unit of capacity.
    Each machine does so with its own lots. Overtime, where there is any, serves only planned lots.
  </li>
  <li>
    <b>Products that may never be late</b> can be late here. That lowers the fill rate and brings a
    warning. Each unit is charged the late cost for each period. Unless you set it, that is the
    dearest way of being on time: to make the unit in a lot of one period's demand, and hold it
    throughout. It is at least any product's backorder cost.
  </li>
  <li>
    <b>Why the mean can exceed the plan.</b> The model plans on average capacity, but a good
    period's spare time cannot be stored for a bad one.
  </li>
  <li><b>The fill rate</b> is the share of demand that is met in its own period.</li>
</ul>`;

function warningsView({ plans, without_plan }: NamedSimulation) {
  const warnings = [
    ...without_plan.map(({ policy, message }) => ({
      name: nameOf(policy),
      message: `No plan to simulate. ${message ?? ''}`,
    })),
    ...plans.flatMap(({ name, warnings }) => warnings.map(({ message }) => ({ name, message }))),
  ];
  const messages = [...new Set(warnings.map(({ message }) => message))];
  const item = (message: string) => {
    const concerned = warnings.filter((warning) => warning.message === message);
    return html`<b>${listed(concerned.map(({ name }) => name))}:</b> ${message}`;
  };
  return messages.length > 0 ? notice('warning', shortList(messages, item, 8)) : nothing;
}

const hasStrictProduct = (instance?: PlantInstance) =>
  instance?.products.some((product) => product.backorder_cost == null) ?? false;

function riskBody(store: Store, { simulation, instance }: Found) {
  const { plans, runs } = simulation;
  const [shown] = plans;
  if (!shown || runs === 0) return warningsView(simulation);
  return [
    headline(instance, shown),
    warningsView(simulation),
    section('Total cost', [distributionChart(simulation), tableView(store, costTable(simulation))]),
    plans.length > 1
      ? section('Policies on the same draws', [
          comparison(instance, plans),
          latenessView(plans),
          tableView(store, pairedTable(simulation)),
        ])
      : nothing,
    section(
      'Demand met on time',
      tableView(store, serviceTable(simulation, hasStrictProduct(instance))),
    ),
    section('Chance of a shortfall', [
      shortfallChart(simulation),
      tableView(store, shortfallTable(simulation, instance)),
    ]),
    confidenceSection(store, instance, simulation),
    failureSection(store, instance, shown),
    section('How a run is counted', RULES),
    csvButtons('risk', () => simulationTables(simulation, instance), [
      ['plans', 'Policies'],
      ['periods', 'Periods'],
      ['histogram', 'Histogram'],
    ]),
  ];
}

export function riskView(store: Store) {
  const subject = subjectOf(store);
  const study = runOnInstance<Found>(
    store,
    'simulate',
    ({ instance }) =>
      async (solver, settings, hooks) => ({
        instance,
        simulation: await simulateSubject(solver, instance, subject, { ...settings, ...hooks }),
      }),
    [subject.own, subject.plan],
    subject.isComing,
  );
  const form = new Form(study.issues);
  const asksLateCost =
    hasStrictProduct(store.solving.answer?.instance) || 'late_cost' in settingsOf(store);
  const lateCost = () =>
    form.number({
      ...setting(store, 'late_cost'),
      label: 'Late cost',
      help: 'Per unit and period. If empty, from its costs',
    });
  const planChoice = () =>
    form.choice({
      path: '/subject',
      label: 'Plan',
      value: subject.own ? 'own' : 'shown',
      options: [
        ['shown', 'The plan on show'],
        ['own', 'Your own plan'],
      ],
      set: (value) => store.setView('risk_plan', value),
    });
  return studyView(store, study, {
    lede: "Holds each plan's PMs and lots fixed, and draws the failures at random. Each failure costs its repair and takes its time.",
    form,
    fields: html`<div class="study-row">
      ${hasOwnPlan(store) ? planChoice() : nothing}
      ${form.number({ ...setting(store, 'runs'), label: 'Runs', usual: 10_000 })}
      ${seedField(store, form)} ${asksLateCost ? lateCost() : nothing}
    </div>`,
    counts: 'runs',
    extent: ({ simulation: { runs, complete, plans, without_plan } }) => ({
      done: counted(runs, 'run'),
      complete,
      solved: plans.some(({ policy }) => policy === 'given') ? "policy's plan" : 'plan',
      proved: [...plans, ...without_plan].every(
        ({ status }) => status !== 'feasible' && status !== 'unknown',
      ),
    }),
    body: (found) => riskBody(store, found),
  });
}
