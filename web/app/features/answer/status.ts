/** How far the answer can be trusted, and what keeps it from being up to date. */

import { html, nothing } from 'lit';
import { hasGap } from '../../../lib/studies/margins.ts';
import { issueText } from '../../common/fields.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import { isProved } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { amount, counted, fixed, gapPercent } from '../../widgets/format.ts';
import { icon } from '../../widgets/icons.ts';
import { button, notice, shortList, type Button } from '../../widgets/pieces.ts';

/** Faults in the inputs, or a solver that cannot run. Shown whatever panels are hidden. */
export function troubleView(store: Store, toInputs?: Button) {
  const { issues, failure, answer } = store.solving;
  const outOfDate = answer && store.solving.stale ? ' The result below is out of date.' : '';
  if (failure !== undefined) {
    return notice(
      'error',
      html`<p><b>The solver could not run.</b> ${failure}</p>
        <p>Your inputs are kept, and you can save them.${outOfDate}</p>`,
      { label: 'Try again', run: () => store.open() },
    );
  }
  if (issues.length === 0) return nothing;
  const need = issues.length === 1 ? 'needs' : 'need';
  return notice(
    'error',
    html`<p><b>${counted(issues.length, 'input')} ${need} fixing.</b>${outOfDate}</p>
      ${shortList(issues, (issue) => issueText(store, issue), 4)}`,
    toInputs,
  );
}

function progressView(store: Store) {
  const { progress, answer } = store.solving;
  if (!progress)
    return html`<span class="spinner"></span>${answer ? 'Solving…' : 'Starting the solver…'}`;
  const facts = [
    `Solving ${POLICY_WORDS[progress.policy].name.toLowerCase()}`,
    progress.cost !== null && `best so far ${amount(progress.cost)}`,
    progress.gap !== null && `within ${gapPercent(progress.gap)}`,
    `${fixed(progress.seconds, 0)} s`,
  ];
  return html`<span class="spinner"></span><span>${facts.filter(Boolean).join(' · ')}</span>`;
}

function verdict(store: Store) {
  const { plan, result } = store;
  if (!plan) return result?.status === 'infeasible' ? html`${icon('check')} Proved` : nothing;
  if (plan.status === 'feasible')
    return html`${icon('info')} Within ${gapPercent(plan.gap)} of the best`;
  const scope = plan.policy === 'integrated' ? '' : ' for this policy';
  const tolerance = hasGap(plan) ? `, to within ${gapPercent(plan.gap)}` : '';
  return html`<span class="proved">${icon('check')} Proved best${scope}${tolerance}</span>`;
}

export function statusView(store: Store) {
  const { solving, result } = store;
  const isOutOfDate = solving.issues.length > 0 || solving.failure !== undefined;
  // The solver's own result, which a link's plan may cover.
  const found = solving.answer?.results[store.policy];
  const canGoOn = !isOutOfDate && found !== undefined && !isProved(found);
  const action = solving.slow
    ? { label: 'Stop', run: () => solving.stop() }
    : canGoOn && {
        label: `Search longer (${amount(solving.longerLimit)} s)`,
        run: () => store.searchLonger(),
      };
  const words = () => {
    if (solving.slow) return progressView(store);
    return isOutOfDate && result ? html`${icon('warning')} Out of date` : verdict(store);
  };
  return html`<div class="status">
    <span class="verdict">${words()}</span>${action ? button(action) : nothing}
  </div>`;
}
