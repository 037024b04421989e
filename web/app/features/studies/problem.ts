/** Picks one problem of the experiment, by its number or its levels, and opens it. */

import { html, nothing } from 'lit';
import type { Experiment, ProblemOutcome, Trial } from '../../../lib/studies/types.ts';
import type { Store } from '../../state/store.ts';
import type { Json } from '../../state/work.ts';
import { amount, exact, fixed } from '../../widgets/format.ts';
import { button } from '../../widgets/pieces.ts';
import { trialName } from './experiment-charts.ts';
import { Form } from './form.ts';
import { canOpen, openedView, openInCalculator } from './opening.ts';
import { perStore } from './run.ts';
import { nameOf } from './series.ts';

const choices = perStore((): { trial?: string; problem?: Json } => ({}));

const mostSaving = ({ outcomes }: Trial) =>
  outcomes.reduce((a, b) => (b.saving_sequential > a.saving_sequential ? b : a));

function totalsView(outcome: ProblemOutcome) {
  const savings = {
    integrated: 0,
    cyclical: outcome.saving_cyclical,
    sequential: outcome.saving_sequential,
  };
  return html`<div class="outcomes">
    ${(['integrated', 'cyclical', 'sequential'] as const).map(
      (policy) =>
        html`<div>
          <span>${nameOf(policy)}</span>
          <span
            ><b>${amount(outcome[policy])}</b>
            ${savings[policy] > 0 ? `${fixed(savings[policy], 1)}% to save` : nothing}</span
          >
        </div>`,
    )}
  </div>`;
}

export function problemView(store: Store, { trials: all, seed }: Experiment) {
  const chosen = choices(store);
  const trials = all.filter(({ outcomes }) => outcomes.length > 0);
  const trial = trials.find((one) => trialName(one) === chosen.trial) ?? trials[0];
  if (!trial) return nothing;
  const choose = (change: typeof chosen) => {
    Object.assign(chosen, change);
    store.changed();
  };

  const usual = mostSaving(trial);
  const outcome = trial.outcomes.find(
    ({ problem }) => problem === (chosen.problem ?? usual.problem),
  );
  const message = `Choose one of the ${amount(trial.problems)} problems that were solved.`;
  const form = new Form(outcome ? [] : [{ path: '/problem', message }]);
  const { values } = outcome ?? usual;
  const levels = trial.factors.map(({ factor, label, levels }, at) =>
    form.choice({
      path: `/level/${factor}`,
      label: factor === 'weibull' ? 'Shape and scale' : label,
      value: String(values[at]),
      options: levels.map(({ value }) => [String(value), exact(value)]),
      set(level) {
        const wanted = values.with(at, Number(level)).join();
        const found = trial.outcomes.find((other) => other.values.join() === wanted);
        if (!found) store.notify('The run was stopped before it reached that problem.');
        choose({ problem: found?.problem ?? chosen.problem });
      },
    }),
  );
  const open = ({ problem }: ProblemOutcome) =>
    openInCalculator(store, `problem ${problem} of the trial ${trialName(trial)}`, (solver) =>
      solver.experimentInstance({
        mean: trial.mean,
        fluctuation: trial.fluctuation,
        seed,
        problem,
      }),
    );

  return html`<div class="study-form">
      <div class="study-row">
        ${form.choice({
          path: '/problem-trial',
          label: 'Demand',
          value: trialName(trial),
          options: trials.map((one) => [trialName(one), trialName(one)]),
          set: (name) => choose({ trial: name }),
        })}
        ${form.number({
          path: '/problem',
          label: 'Problem',
          value: chosen.problem,
          usual: usual.problem,
          help: 'If empty, the largest saving',
          set: (problem) => choose({ problem }),
        })}
      </div>
      <div class="study-row levels">${levels}</div>
      <div class="readout problem">
        <div aria-live="polite" aria-atomic="true">${outcome ? totalsView(outcome) : nothing}</div>
        ${
          canOpen(store)
            ? button({
                label: 'Open in the calculator',
                look: 'primary',
                disabled: !outcome,
                run: () => outcome && open(outcome),
              })
            : nothing
        }
      </div>
    </div>
    ${openedView(store)}`;
}
