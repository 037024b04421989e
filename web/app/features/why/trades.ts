/** What the integrated plan pays more for than another policy's plan, and what it saves on. */

import { html, nothing } from 'lit';
import type { Solver } from '../../../lib/browser.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import type { Difference, Policy } from '../../../lib/result.ts';
import { hasGap } from '../../../lib/studies/margins.ts';
import { costOf, costParts } from '../../common/costs.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import { messageOf } from '../../state/solvers.ts';
import { hasPlan, type Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { listed, money } from '../../widgets/format.ts';
import { notice } from '../../widgets/pieces.ts';

/** Those that the answer itself names. */
const USUAL_RIVALS: Policy[] = ['cyclical', 'sequential'];

const sizeOf = ({ least }: Difference) => Math.abs(least?.amount ?? 0);

async function tradeWith(
  solver: Solver,
  best: AnyPlanResult,
  rival: AnyPlanResult,
  currency?: string,
) {
  // A part has no more decimals than the totals, unless it would vanish.
  const text = (difference: Difference) => {
    const size = sizeOf(difference);
    return money(size >= 1 && best.cost.total >= 1000 ? Math.round(size) : size, currency);
  };
  const parts = await Promise.all(
    costParts([best, rival]).map(async ({ key, label }) => ({
      name: key === 'pm' ? 'PMs' : label.toLowerCase(),
      difference: await solver.difference(costOf(best, key), costOf(rival, key)),
    })),
  );
  const those = (verdict: Difference['verdict'], joint: string) =>
    listed(
      parts
        .filter(({ difference }) => difference.verdict === verdict)
        .sort((a, b) => sizeOf(b.difference) - sizeOf(a.difference))
        .map(({ name, difference }) => `${text(difference)} ${joint} ${name}`),
    );
  const [pays, saves] = [those('less', 'more for'), those('more', 'on')];
  const trade = [pays && `pays ${pays}`, saves && `saves ${saves}`].filter(Boolean).join(', but ');

  const total = await solver.difference(best.cost.total, rival.cost.total);
  const size = html`<b>${text(total)}</b>`;
  const inAll = {
    more: html`In all, it saves ${size}.`,
    less: html`In all, it costs ${size} more.`,
    same: 'In all, they cost the same.',
    open: nothing,
  }[total.verdict];
  const { against } = POLICY_WORDS[rival.policy];
  const isUnproved = hasGap(best) || hasGap(rival);
  return html`<p class="trade">
    Against <b>${against}</b>, the integrated plan ${trade || 'costs the same in every part'}.
    ${trade ? inAll : nothing}
    ${isUnproved ? 'This holds for the two plans found, which are not both proved best.' : nothing}
  </p>`;
}

export function tradesView(store: Store, { results, instance }: Answer, best: AnyPlanResult) {
  const policies = store.policy === 'integrated' ? USUAL_RIVALS : [store.policy];
  const rivals = policies.map((policy) => results[policy]);
  const trades = async () => {
    const solver = await store.solvers.side();
    const one = (policy: Policy) => {
      const rival = results[policy];
      if (hasPlan(rival)) return tradeWith(solver, best, rival, instance.currency);
      const lack = rival?.status === 'infeasible' ? 'No plan is possible' : 'No plan was found';
      return Promise.resolve(
        html`<p class="trade">${lack} with ${POLICY_WORDS[policy].against}.</p>`,
      );
    };
    return Promise.all(policies.map(one));
  };
  const { value, error } = store.solving.settled
    ? store.jobs.need('trades', [best, ...rivals], trades)
    : store.jobs.peek('trades');
  if (error) return notice('error', messageOf(error));
  return store.solving.slow
    ? html`<p class="lede">This follows once the search has ended.</p>`
    : value;
}
