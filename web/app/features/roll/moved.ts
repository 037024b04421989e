/** What moved against the old plan, over the periods that both have. */

import { html, nothing } from 'lit';
import type { AnyPlanResult, UnitActions } from '../../../lib/plant-result.ts';
import { actionsOf, pricedMachines } from '../../../lib/plant.ts';
import { tableView } from '../../common/table.ts';
import { capitalised, periodWord } from '../../common/words.ts';
import { periodName, productName, type Draft } from '../../state/draft.ts';
import { machineTitle, serviceTitle, unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { counted, listed } from '../../widgets/format.ts';
import { button } from '../../widgets/pieces.ts';
import type { Cell, TableModel } from '../../widgets/table/model.ts';
import { rolledOf, setRolled, type Rolled } from './rolled.ts';

/** Lots of tonnes or litres carry the solver's rounding. */
const SAME_LOT = 1e-6;

interface Move {
  what: string;
  period: number;
  before: Cell;
  now: Cell;
}

function movedActions(draft: Draft, { rest }: Rolled, plan: AnyPlanResult): Move[] {
  const [old, next] = [actionsOf(rest), actionsOf(plan)];
  return unitsOf(draft).flatMap(({ label, fields }, unit) => {
    const words = ({ pm, service }: Required<UnitActions>) =>
      pm.map((done, t) =>
        service[t] ? serviceTitle(fields, service[t] - 1) : done ? 'PM' : 'nothing',
      );
    const [before = [], now = []] = [old[unit], next[unit]].map(
      (actions) => actions && words(actions),
    );
    return before
      .slice(0, now.length)
      .map((action, period) => ({ what: label, period, before: action, now: now[period] ?? null }))
      .filter((move) => move.before !== move.now);
  });
}

function movedLots(draft: Draft, { rest }: Rolled, plan: AnyPlanResult): Move[] {
  return pricedMachines(plan).flatMap(({ products }, machine, all) =>
    products.flatMap(({ production }, product) => {
      const place = all.length > 1 ? ` on ${machineTitle(draft, machine)}` : '';
      const what = `Lot of ${productName(draft, product)}${place}`;
      return production.flatMap((now, period) => {
        const before = rest.machines[machine]?.products[product]?.production[period];
        return before !== undefined && Math.abs(now - before) > SAME_LOT
          ? { what, period, before, now }
          : [];
      });
    }),
  );
}

function comparison(draft: Draft, rolled: Rolled, plan: AnyPlanResult) {
  const [actions, lots] = [movedActions(draft, rolled, plan), movedLots(draft, rolled, plan)];
  const table: TableModel = {
    title: 'What moved',
    head: ['What', capitalised(periodWord(draft)), 'Old plan', 'New plan'],
    rows: [...actions, ...lots]
      .sort((a, b) => a.period - b.period)
      .map(({ what, period, before, now }) => [what, periodName(draft, period), before, now]),
  };
  const changes = [
    actions.length > 0 ? [`${counted(actions.length, 'change')} to maintenance`] : [],
    lots.length > 0 ? [`${counted(lots.length, 'change')} to lots`] : [],
  ].flat();
  return { rolled, table, changes: listed(changes) };
}

/** A render must not compare a large plan again. */
const known = new WeakMap<AnyPlanResult, ReturnType<typeof comparison>>();

export const hasMoved = (store: Store) => rolledOf(store) !== undefined;

export function movedView(store: Store) {
  const { answer, plan } = store;
  const rolled = rolledOf(store);
  // Until the new plan is there, the one on show still has the periods that passed.
  if (
    !rolled ||
    !plan ||
    !answer ||
    answer.instance.period_names?.[0] !== rolled.draft.period_names?.[0]
  ) {
    return nothing;
  }
  const last = known.get(plan);
  const found = last?.rolled === rolled ? last : comparison(answer.instance, rolled, plan);
  known.set(plan, found);
  const shared = `the ${periodWord(answer.instance)}s that both have`;
  if (!found.changes) {
    return html`<p class="sentence">
      <b>Nothing moved.</b> In ${shared}, the new plan is the old one.
    </p>`;
  }
  return html`<p class="sentence">Against the old plan, in ${shared}: <b>${found.changes}</b>.</p>
    ${tableView(store, found.table)}`;
}

export const dismissButton = (store: Store) =>
  button({
    label: 'Dismiss',
    look: 'quiet',
    run() {
      setRolled(store, undefined);
      store.changed();
    },
  });
