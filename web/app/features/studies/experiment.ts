/** The article's experiment: our figures beside the published ones, and what drives the saving. */

import { html, nothing } from 'lit';
import { experimentTables } from '../../../lib/studies/tables.ts';
import type { Experiment, FactorEffect } from '../../../lib/studies/types.ts';
import { tableView } from '../../common/table.ts';
import type { Store } from '../../state/store.ts';
import { counted, exact, fixed } from '../../widgets/format.ts';
import { notice } from '../../widgets/pieces.ts';
import type { TableModel } from '../../widgets/table/model.ts';
import { factorChart, SHARES, sharesChart, trialName } from './experiment-charts.ts';
import { Form } from './form.ts';
import { csvButtons, section, seedField, setting, studyView } from './frame.ts';
import { problemView } from './problem.ts';
import { runStudy } from './run.ts';
import { changeSettings, settingsOf } from './settings.ts';

/** What the core takes for the one of the two that is not given. */
const USUAL_TRIAL = { mean: 23, fluctuation: 0.1 };

const inPercent = (value: number | null, digits = 1) => `${fixed(value ?? 0, digits)}%`;

function trialTable({ trials }: Experiment): TableModel {
  return {
    title: 'Trials, in percent',
    head: [
      'Demand',
      ...SHARES.flatMap((key) => [`${key.toUpperCase()} ours`, `${key.toUpperCase()} article`]),
      'Mean saving',
    ],
    rows: trials.map((trial) => [
      trialName(trial),
      ...SHARES.flatMap((key) => [trial[key], trial.published?.[key] ?? null]),
      trial.mean_saving,
    ]),
    styles: [undefined, 1, 1, 1, 1, 1, 1, 2],
  };
}

function headline({ overall }: Experiment) {
  const saving = html`There it saves <b>${inPercent(overall.mean_saving, 2)}</b> on average; the
    article reports ${inPercent(overall.published_mean_saving, 2)} for its whole experiment.`;
  return html`<p class="sentence">
    Integration beats the best fixed interval in <b>${inPercent(overall.n2)}</b> of the problems,
    and planning maintenance first in <b>${inPercent(overall.n1)}</b>.
    ${overall.mean_saving === null ? nothing : saving}
  </p>`;
}

const DIFFERENCE = html`<b>Our levels differ from the published ones.</b> The article gives neither
  its random draws nor its rule for ties, and nothing here is tuned toward its figures.`;

const GLOSSARY = html`<p class="help">
  All in percent. <b>N1</b>: problems in which integration beats maintenance first. <b>N2</b>: those
  in which it beats the best fixed interval. <b>N3</b>: the N1 problems that are N2 problems too.
  <b>Mean saving</b>: against maintenance first, over the N1 problems.
</p>`;

function driversView([first, second]: FactorEffect[]) {
  if (!first || !second || first.effect === 0) return nothing;
  const levels = first.levels
    .filter((level) => level.overall_saving !== null)
    .toSorted((a, b) => (a.overall_saving ?? 0) - (b.overall_saving ?? 0));
  const at = (level?: FactorEffect['levels'][number]) =>
    level && `${inPercent(level.overall_saving, 2)} at ${exact(level.value)}`;
  return html`<p class="finding">
    <b>${first.label}</b> matters most: the saving runs from ${at(levels[0])} to
    ${at(levels.at(-1))}. <b>${second.label}</b> comes next.
  </p>`;
}

function experimentBody(store: Store, experiment: Experiment) {
  const { overall, complete, trials } = experiment;
  if (overall.problems === 0) return nothing;
  const factors = overall.factors.toSorted((a, b) => b.effect - a.effect);
  const isPublished = trials.some((trial) => trial.published);
  const remark = complete
    ? notice('info', isPublished ? DIFFERENCE : 'The article did not run this trial.')
    : notice(
        'warning',
        'These figures cover only the problems solved before the stop. Do not set them against the published ones.',
      );
  return [
    headline(experiment),
    remark,
    section('Ours beside the published values', [
      sharesChart(experiment),
      tableView(store, trialTable(experiment)),
      GLOSSARY,
    ]),
    section('What drives the saving', [driversView(factors), factorChart(experiment, factors)]),
    section('A single problem', problemView(store, experiment)),
    csvButtons('experiment', () => experimentTables(experiment), [
      ['trials', 'Trials'],
      ['factors', 'Factors'],
      ['problems', 'Problems'],
    ]),
  ];
}

function experimentFields(store: Store, form: Form) {
  const settings = settingsOf(store);
  const isOne = 'mean' in settings || 'fluctuation' in settings;
  // An emptied field must not turn one trial into eight, and vanish while it is typed in.
  const number = (key: 'mean' | 'fluctuation', label: string, help: string) => {
    const other = key === 'mean' ? 'fluctuation' : 'mean';
    const set = (value: (typeof settings)[string]) =>
      changeSettings(store, { [key]: value, [other]: settings[other] ?? USUAL_TRIAL[other] });
    return form.number({ ...setting(store, key), set, label, help, usual: USUAL_TRIAL[key] });
  };
  return html`<div class="study-row">
    ${form.choice({
      path: '/trials',
      label: 'Trials',
      value: isOne ? 'one' : 'all',
      options: [
        ['all', "The article's eight"],
        ['one', 'One trial'],
      ],
      set: (choice) =>
        changeSettings(
          store,
          choice === 'one' ? USUAL_TRIAL : { mean: undefined, fluctuation: undefined },
        ),
    })}
    ${
      isOne
        ? [
            number('mean', 'Mean demand', 'Per product and period'),
            number('fluctuation', 'Fluctuation', '0.1 is ± 10%'),
          ]
        : nothing
    }
    ${seedField(store, form)}
  </div>`;
}

export function experimentView(store: Store) {
  const study = runStudy(store, 'experiment', [], (solver, settings, hooks) =>
    solver.experiment({ ...settings, ...hooks }),
  );
  const form = new Form(study.issues);
  return studyView(store, study, {
    lede: "When does planning together pay? As in the article's Tables 9 and 10, a trial solves 1,458 small problems with random demand. It does not use your inputs.",
    form,
    fields: experimentFields(store, form),
    counts: 'problems',
    extent: (experiment) => ({
      ...experiment,
      done: counted(experiment.overall.problems, 'problem'),
    }),
    body: (experiment) => experimentBody(store, experiment),
  });
}
