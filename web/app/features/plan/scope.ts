/** Whether the plan's charts and tables show the plant, or one machine. */

import { html, nothing } from 'lit';
import type { AnyPricedPlan } from '../../../lib/plant-result.ts';
import { pricedMachines, type UnitPlace } from '../../../lib/plant.ts';
import { machineNames, machineTitle, machineTitles } from '../../state/plant.ts';
import type { Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { select } from '../../widgets/pieces.ts';
import type { TableModel } from '../../widgets/table/model.ts';

/** A machine's index, or nothing for the plant. */
export type Scope = number | undefined;

/** The view keeps the machine's name, which outlasts the removal of another. */
export function scopeOf({ answer, work }: Store): Scope {
  const names = answer ? machineNames(answer.instance) : [];
  const index = names.findIndex((name) => name === work.view.machine);
  return names.length > 1 && index >= 0 ? index : undefined;
}

/** Each panel has one, and all move together. */
export const scopeChoice = (panel: string) => (store: Store) => {
  const instance = store.answer?.instance;
  const names = instance ? machineNames(instance) : [];
  if (!instance || names.length < 2) return nothing;
  return html`<label for="scope-${panel}">Show</label> ${select({
      id: `scope-${panel}`,
      value: String(scopeOf(store) ?? ''),
      options: [
        ['', 'The plant'],
        ...machineTitles(instance).map((title, at) => [String(at), title] as const),
      ],
      set: (at) => store.setView('machine', at ? names[Number(at)] : undefined),
    })}`;
};

/** Paper has no list to choose from, so it says in words that it shows one machine alone. */
export function scopeNote(store: Store) {
  const scope = scopeOf(store);
  if (!store.screen.printing || !store.answer || scope === undefined) return nothing;
  return html`<p class="lede">Only ${machineTitle(store.answer.instance, scope)}</p>`;
}

export const isIn =
  (scope: Scope) =>
  ({ machine }: UnitPlace) =>
    machine === (scope ?? machine);

export const periodsIn = (plan: AnyPricedPlan, scope: Scope) =>
  (pricedMachines(plan)[scope ?? -1] ?? plan).periods;

export const scopedTitle = (title: string, { instance }: Answer, scope: Scope) =>
  scope === undefined ? title : `${title}: ${machineTitle(instance, scope)}`;

type Build = (plan: AnyPricedPlan, answer: Answer, scope: Scope) => TableModel;

/** Builds each plan's model once: a large one has 100,000 cells. */
export function remembered(build: Build): Build {
  const known = new WeakMap<AnyPricedPlan, { scope: Scope; table: TableModel }>();
  return (plan, answer, scope) => {
    const last = known.get(plan);
    if (last && last.scope === scope) return last.table;
    const table = build(plan, answer, scope);
    known.set(plan, { scope, table });
    return table;
  };
}
