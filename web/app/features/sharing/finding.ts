/** What the evaluator and the solver make of a link's or a saved plan, where the reader must know. */

import { html, nothing } from 'lit';
import { savingText } from '../../common/savings.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import type { Store } from '../../state/store.ts';
import { money } from '../../widgets/format.ts';
import { notice, shortList } from '../../widgets/pieces.ts';

export function findingView(store: Store) {
  const { linkedPlan } = store.work;
  const { finding, rival } = store.linked.check ?? {};
  if (!finding || linkedPlan?.policy !== store.policy || store.config.concealOptimum)
    return nothing;
  const { currency } = store.instance;
  const drop = () => store.edit({ linkedPlan: undefined });
  const whose = linkedPlan.kept ? 'saved' : "link's";
  const claim = linkedPlan.optimal && !linkedPlan.kept ? ', which it calls optimal' : '';

  switch (finding.kind) {
    case 'proved':
      return nothing;
    case 'unproved':
      if (!linkedPlan.optimal || store.solving.running) return nothing;
      return notice(
        'info',
        `${linkedPlan.kept ? 'This plan was saved as optimal' : 'The link calls this plan optimal'}. The solver has not proved it again.`,
      );
    case 'beaten':
      if (!rival) return nothing;
      return notice(
        'warning',
        html`This is the ${whose} plan${claim}. <b>The solver found a cheaper one</b>, at
          ${money(rival.cost.total, currency)}, which saves ${savingText(finding.saving, currency)}.`,
        { label: 'Show the cheaper plan', run: drop },
      );
    case 'off-policy':
      return notice(
        'warning',
        `This is the ${whose} plan. It does not follow the policy “${POLICY_WORDS[store.policy].name}”.`,
        { label: "Show the solver's answer", run: drop },
      );
    case 'refused':
      return notice(
        'warning',
        html`<p><b>The ${whose} plan failed its check</b>, so the solver's answer is shown.</p>
          ${shortList(finding.reasons, (reason) => reason, 4)}`,
        { label: 'Dismiss', run: drop },
      );
  }
}
