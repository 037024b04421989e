/** A machine's states in one period, from which a student can work its capacity out by hand. */

import { html, nothing } from 'lit';
import type { MachineStates } from '../../../lib/plant-result.ts';
import { sum } from '../../../lib/lists.ts';
import { tableView } from '../../common/table.ts';
import { capitalised, periodWord, timeUnit } from '../../common/words.ts';
import { periodNames } from '../../state/draft.ts';
import { componentTitle, machinesOf, machineTitle } from '../../state/plant.ts';
import { messageOf } from '../../state/solvers.ts';
import type { Store } from '../../state/store.ts';
import { exact, fixed, listed } from '../../widgets/format.ts';
import { notice, select } from '../../widgets/pieces.ts';
import type { TableModel } from '../../widgets/table/model.ts';

interface Found extends MachineStates {
  names: string[];
  table: TableModel;
}

const DIGITS = 5;

const withComponents = ({ answer }: Store) =>
  (answer ? machinesOf(answer.instance) : []).flatMap(({ components }, at) =>
    components ? at : [],
  );

export const hasStates = (store: Store) => withComponents(store).length > 0;

function stateTable({ states, mean_rate }: MachineStates, names: string[]): TableModel {
  const likeliest = states.toSorted((a, b) => b.probability - a.probability);
  const blank = names.map(() => null);
  return {
    title: 'States',
    head: ['State', ...names, 'Rate', 'Probability', 'Rate × probability'],
    rows: likeliest.map(({ up, rate, probability }, at) => [
      String(at + 1),
      ...up.map((isUp) => (isUp ? 'up' : 'down')),
      ...[rate, probability, rate * probability],
    ]),
    foot: ['Total', ...blank, null, sum(states.map(({ probability }) => probability)), mean_rate],
    styles: [undefined, ...names.map(() => undefined), 'exact', DIGITS, DIGITS],
  };
}

function workedView(store: Store, found: Found) {
  const { names, availability, mean_rate, running_time, capacity, table } = found;
  const chances = names.map((name, at) => `${name} ${fixed(availability[at] ?? 0, DIGITS)}`);
  return html`<p class="lede">
      The chance of being up is ${listed(chances)}. Each is up or down independently of the others.
    </p>
    ${tableView(store, table)}
    <p class="sentence">
      The mean rate of ${fixed(mean_rate, 3)} per ${timeUnit(store.instance)}, times the running
      time of ${exact(running_time)}, gives the capacity <b>${fixed(capacity, 3)}</b>.
    </p>`;
}

export function statesView(store: Store) {
  const { answer, plan, work } = store;
  if (!answer || !plan) return nothing;
  const { instance } = answer;
  const machines = withComponents(store);
  const periods = periodNames(instance);
  const machine = machines.find((at) => at === work.view.states_machine) ?? machines[0] ?? 0;
  const period = [...periods.keys()].find((t) => t === work.view.states_period) ?? 0;
  const job = store.jobs.need<Found>('states', [plan, machine, period], async () => {
    const solver = await store.solvers.side();
    const states = await solver.states(instance, plan, { machine, period: period + 1 });
    const fields = machinesOf(instance)[machine];
    const names = states.availability.map((_, at) => componentTitle(fields, at));
    return { ...states, names, table: stateTable(states, names) };
  });
  const choice = (key: string, label: string, value: number, options: [number, string][]) =>
    html`<label for=${key}>${label}</label> ${select({
        id: key,
        value: String(value),
        options: options.map(([at, text]) => [String(at), text]),
        set: (at) => store.setView(key, Number(at)),
      })}`;
  const titles = machines.map((at): [number, string] => [at, machineTitle(instance, at)]);
  return html`<div class="tools">
      ${machines.length > 1 ? choice('states_machine', 'Machine', machine, titles) : nothing}
      ${choice('states_period', capitalised(periodWord(instance)), period, [...periods.entries()])}
    </div>
    ${job.error ? notice('error', messageOf(job.error)) : nothing}
    <div class=${store.solving.stale ? 'stale' : ''}>
      ${job.value ? workedView(store, job.value) : nothing}
    </div>`;
}
