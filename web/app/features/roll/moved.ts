/** What moved against the old plan, over the periods that both have. */

import { html, nothing } from 'lit';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { actionsOf } from '../../../lib/plant.ts';
import { moveRows, movesBetween } from '../../common/moves.ts';
import { tableView } from '../../common/table.ts';
import { capitalised, periodWord } from '../../common/words.ts';
import { periodCount, type Draft } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { button } from '../../widgets/pieces.ts';
import type { TableModel } from '../../widgets/table/model.ts';
import { rolledOf, setRolled, type Rolled } from './rolled.ts';

function comparison(instance: Draft, rolled: Rolled, plan: AnyPlanResult) {
  const shared = Math.min(periodCount(instance), actionsOf(rolled.rest)[0]?.pm.length ?? 0);
  const { actions, lots, changes } = movesBetween(
    { instance, plan: rolled.rest },
    { instance, plan },
    Array.from({ length: shared }, (_, period) => [period, period]),
  );
  const table: TableModel = {
    title: 'What moved',
    head: ['What', capitalised(periodWord(instance)), 'Old plan', 'New plan'],
    rows: moveRows(instance, [...actions, ...lots]),
  };
  return { rolled, table, changes };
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
