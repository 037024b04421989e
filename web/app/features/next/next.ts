/** One period's list: what to make on which machine, which maintenance to do, and what is late. */

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { AnyPlanResult, PricedMachine } from '../../../lib/plant-result.ts';
import { pricedMachines } from '../../../lib/plant.ts';
import { serviceMark } from '../../common/actions.ts';
import { loadText, shortfallOf } from '../../common/production.ts';
import { overtimeWords } from '../../common/time.ts';
import { capitalised, inWords, lengthWord } from '../../common/words.ts';
import { componentTitle, machinesOf, machineTitle } from '../../state/plant.ts';
import type { Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { amount } from '../../widgets/format.ts';
import { icon } from '../../widgets/icons.ts';
import { select } from '../../widgets/pieces.ts';
import { tasksOf, type Task } from './tasks.ts';

/** A list with more lines than this takes the whole width, in columns. */
const LONG_LIST = 16;
/** With more lines than this, and three for each heading, paper has no room for cards. */
const ROOMY_LINES = 32;

/** The choice lasts until the plan starts in another period, as after rolling forward. */
const chosen = new WeakMap<Store, { first?: string; period: number }>();

function periodOnShow(store: Store) {
  const names = store.answer?.description.period_names ?? [];
  const { first, period = 0 } = chosen.get(store) ?? {};
  return first === names[0] && period < names.length ? period : 0;
}

export function periodChoice(store: Store) {
  const { answer } = store;
  if (!answer) return nothing;
  const names = answer.description.period_names;
  return html`<label for="next-period">${capitalised(lengthWord(answer.instance))}</label> ${select(
      {
        id: 'next-period',
        value: String(periodOnShow(store)),
        options: names.map((name, t) => [String(t), name]),
        set(period) {
          chosen.set(store, { first: names[0], period: Number(period) });
          store.changed();
        },
      },
    )}`;
}

export const nextTitle = (store: Store) =>
  `What to do in ${inWords(store.answer?.instance ?? store.instance, [periodOnShow(store)])}`;

const line = (name: string, units: number, note?: string) =>
  html`<li>
    <span><bdi>${name}</bdi>${note ? html` <span class="help">${note}</span>` : nothing}</span>
    <b>${amount(units)}</b>
  </li>`;

const card = (kind: string, title: string, note: unknown, lines: unknown[], above?: unknown) =>
  html`<section class="job ${kind} ${lines.length > LONG_LIST ? 'long' : ''}" aria-label=${title}>
    <div class="job-head">
      <h3>${title}</h3>
      <span class="help">${note}</span>
    </div>
    ${above}
    ${
      lines.length > 0
        ? html`<ul class="job-lines">
            ${lines}
          </ul>`
        : nothing
    }
  </section>`;

function machineCard(
  { instance }: Answer,
  priced: PricedMachine,
  at: number,
  t: number,
  tasks: Task[],
) {
  const { used, capacity, overtime } = priced.periods;
  const machines = machinesOf(instance);
  const load = loadText(used[t] ?? 0, capacity[t] ?? 0);
  const facts = [load && `Load ${load}`, overtime[t] && overtimeWords(overtime[t], instance)];
  const task = ({ service, action, component }: Task) =>
    html`<p class="job-task ${service ? `has-service s${service}` : 'has-pm'}">
      <span class="mark" aria-hidden="true">${service ? serviceMark(service) : 'PM'}</span>
      <span>
        First: <b>${service ? action : 'preventive maintenance'}</b>
        ${component === undefined ? nothing : `on ${componentTitle(machines[at], component)}`}
      </span>
    </p>`;
  const lots = priced.products.flatMap(({ name, production }) =>
    production[t] ? line(name, production[t]) : [],
  );
  const title = machines.length > 1 || machines[0]?.name ? machineTitle(instance, at) : 'To make';
  return card('', title, facts.filter(Boolean).join(' · '), lots, [
    tasks.filter(({ machine, period }) => machine === at && period === t).map(task),
    lots.length > 0 ? nothing : html`<p class="job-none">Nothing to make.</p>`,
  ]);
}

function listView(answer: Answer, plan: AnyPlanResult, t: number) {
  const { instance } = answer;
  const tasks = tasksOf(instance, plan);
  const late = plan.products.flatMap(({ name, backorder }) => {
    const end = backorder.findIndex((owed, later) => later > t && !owed);
    const note = end < 0 ? 'not caught up' : `caught up in ${inWords(instance, [end])}`;
    return backorder[t] ? line(name, backorder[t], note) : [];
  });
  const short = plan.products.flatMap((product) => {
    const missing = shortfallOf(product)[t];
    return missing ? line(product.name, missing) : [];
  });
  const when = `units at the end of the ${lengthWord(instance)}`;
  const machines = pricedMachines(plan);
  const lots = machines.flatMap(({ products }) =>
    products.filter(({ production }) => production[t]),
  );
  const isCrowded = lots.length + late.length + short.length + 3 * machines.length > ROOMY_LINES;
  return html`<div class="jobs ${isCrowded ? 'crowded' : ''}">
      ${machines.map((machine, at) => machineCard(answer, machine, at, t, tasks))}
      ${late.length > 0 ? card('owed', 'Late', when, late) : nothing}
      ${short.length > 0 ? card('owed', 'Below the safety stock', when, short) : nothing}
    </div>
    ${late.length > 0 ? nothing : html`<p class="on-time">${icon('check')} Nothing will be late.</p>`}`;
}

export function nextView(store: Store) {
  const { answer, plan } = store;
  const t = periodOnShow(store);
  return answer && plan ? guard([plan, t], () => listView(answer, plan, t)) : nothing;
}
