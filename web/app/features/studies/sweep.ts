/** Sensitivity: the policies' costs over a range of one input, or the saving over a grid of two. */

import { html, nothing } from 'lit';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { Difference, Policy } from '../../../lib/result.ts';
import { hasRanges, NOT_SHOWN } from '../../../lib/studies/margins.ts';
import { sweepTables } from '../../../lib/studies/tables.ts';
import type {
  AnySweep,
  AnySweepAxis,
  AnySweepOutcome,
  AnySweepSettings,
} from '../../../lib/studies/plant-types.ts';
import { planWords } from '../../common/actions.ts';
import { differenceShare } from '../../common/savings.ts';
import { tableView } from '../../common/table.ts';
import type { Store } from '../../state/store.ts';
import { amount, counted } from '../../widgets/format.ts';
import { select } from '../../widgets/pieces.ts';
import { Form } from './form.ts';
import { csvButtons, section, studyView } from './frame.ts';
import { heatMap } from './heat-map.ts';
import { canOpen, isOpened, openedView, openInCalculator } from './opening.ts';
import { nearest, pickerView } from './picker.ts';
import { runOnInstance } from './run.ts';
import { nameOf } from './series.ts';
import { asSettings, defined, settingsOf, USUAL_SWEEP, type Settings } from './settings.ts';
import { sweepChart } from './sweep-chart.ts';
import { sweepFields } from './sweep-form.ts';
import { stretchSentence, stretchTable, valueText } from './sweep-words.ts';

interface Found {
  sweep: AnySweep;
  instance: PlantInstance;
  settings: AnySweepSettings;
}

function choicesOf(store: Store) {
  const { answer } = store.solving;
  if (!answer) return undefined;
  return store.jobs.need('sweep-inputs', [answer.description], async () =>
    (await store.solvers.side()).sweepInputs(answer.instance),
  ).value;
}

/** A default range lies around the instance, so it would move with each point that is opened. */
function pinned(range: Settings, { input, mode, values }: AnySweepAxis) {
  const ends = range.values ? {} : { from: values[0], to: values.at(-1) };
  return defined({ ...range, input, mode, ...ends });
}

function pointName({ axes }: AnySweep, index: number) {
  const count = axes[0].values.length;
  const steps = [index % count, Math.floor(index / count)];
  const part = (axis: AnySweepAxis, at: number) =>
    `${axis.label.replace(' (factor)', ' ×')} ${valueText(axis.values[steps[at] ?? 0] ?? 0)}`;
  return axes.map(part).join(', ');
}

function openPoint(store: Store, { sweep, instance, settings }: Found, index: number) {
  const [first, second] = sweep.axes;
  const now = settingsOf(store);
  const study = defined({
    ...pinned(now, first),
    kind: 'sweep',
    second: second && pinned(asSettings(now.second), second),
  });
  const name = pointName(sweep, index);
  void openInCalculator(store, name, (solver) => solver.sweepInstance(instance, settings, index), {
    view: { study },
    isVariant: true,
  });
}

function toSave(difference: Difference) {
  if (difference.verdict === 'open') return NOT_SHOWN;
  return difference.verdict === 'more'
    ? `${differenceShare(difference, 'share')} to save`
    : nothing;
}

function outcomeView(policy: Policy, outcome?: AnySweepOutcome) {
  const { total = null, status, difference } = outcome ?? {};
  const lack = status === 'infeasible' ? 'No plan' : 'None found';
  return html`<div>
    <span>${nameOf(policy)}</span>
    <span>
      <b>${total === null ? lack : amount(total)}</b>
      ${difference ? toSave(difference) : nothing}
    </span>
  </div>`;
}

function pointView({ sweep, instance }: Found, index: number) {
  const point = sweep.points.find((point) => point.index === index);
  const plan = point ? planWords(instance, point.policies.integrated) : 'not solved';
  return html`<p><b>${pointName(sweep, index)}:</b> ${plan}</p>
    <div class="outcomes">
      ${point ? sweep.policies.map((name) => outcomeView(name, point.policies[name])) : nothing}
    </div>`;
}

/** A choice of what the chart shows, kept under `key` of the view. The first is the default. */
function chartChoice<T extends string>(
  store: Store,
  key: string,
  label: string,
  options: [T, string][],
) {
  const value = (options.find(([value]) => value === store.work.view[key]) ?? options[0])?.[0];
  const set = (value: T) => store.setView(key, value);
  const control =
    value &&
    html`<label for="study-chart">${label}</label>
      ${select({ id: 'study-chart', value, options, set })}`;
  return { value, control };
}

function sweepBody(store: Store, found: Found, isCurrent: boolean) {
  const { sweep, instance } = found;
  if (sweep.points.length === 0) return nothing;
  const [first, second] = sweep.axes;
  const stepOf = (axis?: AnySweepAxis) =>
    axis?.current == null ? 0 : nearest(axis.values, axis.current);
  const points = {
    start: stepOf(first) + first.values.length * stepOf(second),
    wasUsed: isOpened(store),
    describe: (index: number) => pointView(found, index),
    open: canOpen(store)
      ? (index: number) => isCurrent && openPoint(store, found, index)
      : undefined,
  };
  const tables = () => sweepTables(sweep, instance);

  if (second) {
    // The article measures its saving against maintenance first.
    const others = (['sequential', 'cyclical', 'production_first'] as const)
      .filter((policy) => sweep.policies.includes(policy))
      .map((policy): [Policy, string] => [policy, nameOf(policy)]);
    const { value = 'sequential', control } = chartChoice(
      store,
      'sweep_against',
      'Against',
      others,
    );
    const map = pickerView({ ...points, ...heatMap(sweep, second, value) });
    return [
      section('The saving from integration', [map, openedView(store)], control),
      csvButtons('sensitivity', tables, [['points', 'Points']]),
    ];
  }
  const { value, control } = chartChoice(store, 'sweep_measure', 'Show', [
    ['total', 'Total cost'],
    ['saving', 'Saving from integration'],
  ]);
  const chart = pickerView({ ...points, ...sweepChart(sweep, value === 'saving') });
  return [
    html`<p class="sentence">${stretchSentence(sweep, instance)}</p>`,
    section(
      value === 'saving' ? 'The saving from integration' : "Each policy's cost",
      [chart, openedView(store)],
      control,
    ),
    section('Where the best PM plan changes', tableView(store, stretchTable(sweep, instance))),
    csvButtons('sensitivity', tables, [
      ['points', 'Points'],
      ['stretches', 'PM plans'],
    ]),
  ];
}

export function sweepView(store: Store) {
  const study = runOnInstance<Found>(
    store,
    'sweep',
    ({ instance }) =>
      async (solver, given, hooks) => {
        const settings = { ...USUAL_SWEEP, ...given } as AnySweepSettings;
        return {
          instance,
          settings,
          sweep: await solver.sweep(instance, { ...settings, ...hooks }),
        };
      },
  );
  const { input = USUAL_SWEEP.input, second, mode } = settingsOf(store);
  const wanted = [{ input, mode }, asSettings(second)];
  // The last answer tells the defaults, for as long as it is about the same inputs.
  const axes = study.value?.sweep.axes.map((axis, at) => {
    const { input, mode = axis.mode } = wanted[at] ?? {};
    return axis.input === input && axis.mode === mode ? axis : undefined;
  });
  const form = new Form(study.issues);
  const choices = choicesOf(store);
  return studyView(store, study, {
    lede: 'Solves every policy again over a range of one input, or a grid of two.',
    form,
    fields: choices && sweepFields(store, form, choices, axes ?? []),
    counts: 'points',
    usual: USUAL_SWEEP,
    extent: ({ sweep }) => ({
      done: counted(sweep.points.length, 'point'),
      complete: sweep.complete,
      proved: sweep.proved && !hasRanges(sweep),
    }),
    body: (found) => sweepBody(store, found, study.state === 'done'),
  });
}
