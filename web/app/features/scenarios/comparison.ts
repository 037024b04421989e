/** Two scenarios side by side: what each costs, which inputs differ, and what moved. */

import { html, nothing } from 'lit';
import type { AnyPricedPlan } from '../../../lib/plant-result.ts';
import type { Saving } from '../../../lib/result.ts';
import { costTable } from '../../common/costs.ts';
import { moveRows, movesBetween, type Move } from '../../common/moves.ts';
import { sharedPeriods } from '../../state/pairing.ts';
import { savingText } from '../../common/savings.ts';
import { tableView } from '../../common/table.ts';
import { capitalised, periodWord } from '../../common/words.ts';
import { periodCount } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { counted, listed, money } from '../../widgets/format.ts';
import { notice } from '../../widgets/pieces.ts';
import type { Cell, TableModel } from '../../widgets/table/model.ts';
import { differencesOf } from './differences.ts';
import type { Side } from './sides.ts';

type Planned = Side & { plan: AnyPricedPlan };

const hasPlan = (side: Side): side is Planned => side.plan !== undefined;

function costsOf(a: Planned, b: Planned): TableModel {
  const table = costTable([a, b].map(({ name, plan }) => [name, plan]));
  const digits = Number(table.styles?.[1]);
  // Rounded first, so that no change shows as -0.
  const withChange = (row: Cell[]) => [
    ...row,
    Number((Number(row[2]) - Number(row[1])).toFixed(digits)) + 0,
  ];
  return {
    ...table,
    title: 'Cost by part',
    head: [...table.head, 'Change'],
    styles: [undefined, digits, digits, digits],
    rows: table.rows.map(withChange),
    foot: table.foot && withChange(table.foot),
  };
}

function plansOf(a: Planned, b: Planned) {
  const { actions, lots, changes } = movesBetween(a, b);
  const period = capitalised(periodWord(b.instance));
  const table = (title: string, what: string, moves: Move[]): TableModel => ({
    title,
    head: [what, period, a.name, b.name],
    rows: moveRows(b.instance, moves),
  });
  const moved = [
    table('Maintenance that moved', 'Where', actions),
    table('Lots that moved', 'What', lots),
  ];
  return { costs: costsOf(a, b), moved, changes };
}

function compared(a: Side, b: Side) {
  const inputs: TableModel = {
    title: 'Inputs that differ',
    head: ['Input', 'Of', a.name, b.name],
    rows: differencesOf(a, b),
    styles: [undefined, undefined, 'exact', 'exact'],
    textColumns: [1],
  };
  return { inputs, plans: hasPlan(a) && hasPlan(b) ? plansOf(a, b) : undefined };
}

/** A render must not compare two large plans again. */
const known = new WeakMap<Store, { from: unknown[]; found: ReturnType<typeof compared> }>();

function comparedOnce(store: Store, a: Side, b: Side) {
  const from = [a, b].flatMap(({ name, instance, options, plan }) => [
    name,
    instance,
    options,
    plan,
  ]);
  const last = known.get(store);
  const isSame = last?.from.every((part, at) => part === from[at]);
  const found = last && isSame ? last.found : compared(a, b);
  known.set(store, { from, found });
  return found;
}

function costSentence(store: Store, a: Planned, b: Planned) {
  const [old, next] = [a, b].map(({ plan }) => plan.cost.total) as [number, number];
  const { currency } = b.instance;
  const { value, running } = store.jobs.need<Saving>('scenario-saving', [old, next], async () =>
    (await store.solvers.side()).saving(next, old),
  );
  const total = html`<b>${b.name}</b> costs ${money(next, currency)}`;
  if (running || !value || old === 0 || currency !== a.instance.currency)
    return html`${total}, and <b>${a.name}</b> ${money(old, a.instance.currency)}.`;
  if (value.amount === 0) return html`${total}, the same as <b>${a.name}</b>.`;
  const change = `${savingText(value, currency)} ${value.amount > 0 ? 'less' : 'more'}`;
  return html`${total}, which is <b>${change}</b> than <b>${a.name}</b>.`;
}

/** What a reader must know before trusting the difference. */
function caveats(a: Side, b: Side) {
  const shared = sharedPeriods(a.instance, b.instance).length;
  const unproved = [a, b].filter((side) => side.plan && !side.isProved);
  return [
    ...[a, b].map(({ name, plan, fault, isWaiting }) =>
      fault
        ? `The plan of “${name}” failed its check. ${fault}`
        : !plan && !isWaiting && `“${name}” has no plan, so only the inputs are compared.`,
    ),
    [a, b].some(({ instance }) => periodCount(instance) !== shared) &&
      `The horizons differ. Each cost is for its own horizon; all else is compared in the ${counted(shared, periodWord(b.instance))} that both have.`,
    a.instance.currency !== b.instance.currency && 'The currencies differ, and are not converted.',
    unproved.length > 0 &&
      `${listed(unproved.map(({ name }) => `“${name}”`))} ${unproved.length > 1 ? 'are' : 'is'} not proved best, so some of the difference may come from the search.`,
  ].filter(Boolean);
}

export function comparisonView(store: Store, a: Side, b: Side) {
  const { inputs, plans } = comparedOnce(store, a, b);
  const count = inputs.rows.length;
  const section = (table?: TableModel) =>
    table?.rows.length
      ? html`<section data-part=${table.title}>
          <div class="heading"><h3>${table.title}</h3></div>
          ${tableView(store, table)}
        </section>`
      : nothing;
  const notes = caveats(a, b);
  const differing =
    count > 0
      ? `${counted(count, 'input')} ${count > 1 ? 'differ' : 'differs'}`
      : 'No input differs';
  return html`<p class="sentence">
      ${hasPlan(a) && hasPlan(b) ? costSentence(store, a, b) : nothing}
      ${differing}${plans ? (plans.changes ? `, with ${plans.changes}` : ', and nothing moved') : ''}.
    </p>
    ${notes.length > 0 ? notice('info', notes.join(' ')) : nothing}
    <div class="comparison-parts">
      ${[inputs, plans?.costs, ...(plans?.moved ?? [])].map(section)}
    </div>`;
}
