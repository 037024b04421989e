/** The second step: the machine, its maintenance and its breakdowns. */

import { html } from 'lit';
import { inputAt } from '../../common/fields.ts';
import { timedCodec, WEEK_HOURS } from '../../common/time.ts';
import { NUMBER, TEXT, type Typed } from '../../widgets/typed.ts';
import type { Answers } from './machine.ts';
import { chosenQuestion, typedQuestion } from './questions.ts';
import type { Sketch } from './sketch.ts';

const HOURS = timedCodec(NUMBER, { time_unit: 'hour' });

/** A Weibull shape for each. */
const WEAR = [
  ['1', 'No more often'],
  ['1.5', 'A little more often'],
  ['2', 'Steadily more often'],
  ['3', 'Much more often'],
] as const;

export function machineStep(sketch: Sketch) {
  const { store, answers } = sketch;
  const setter = (key: keyof Answers) => (value: unknown) => {
    sketch.answers = { ...sketch.answers, [key]: value as Typed | undefined };
    store.changed();
  };
  const ask = (key: keyof Answers, label: string, unit = '', help?: string) =>
    typedQuestion(
      store,
      { path: `/machine/${key}`, label, unit, help },
      { value: answers[key], codec: unit === 'hours' ? HOURS : NUMBER, set: setter(key) },
    );
  const wear = chosenQuestion(
    store,
    { path: '/machine/lifetime/shape', label: 'As it wears, it fails' },
    {
      value: String(answers['lifetime/shape'] ?? ''),
      options: WEAR,
      set: (shape) => setter('lifetime/shape')(Number(shape)),
    },
  );
  const currency = typedQuestion(
    store,
    { path: '/currency', label: 'Currency', help: 'A label for all costs, if you like.' },
    inputAt(store, '/currency', TEXT),
  );
  const money = store.work.draft.currency;
  const group = (title: string, questions: unknown[]) =>
    html`<section role="group" aria-label=${title}>
      <h3>${title}</h3>
      <div class="fields">${questions}</div>
    </section>`;
  return [
    group('Output', [
      ask('rate', 'Units an hour', '', 'While it runs.'),
      ask('running_time', 'Hours a week', `of ${WEEK_HOURS}`, 'Five days of two shifts are 80.'),
      currency,
    ]),
    group('Preventive maintenance (PM), which makes it as good as new', [
      ask('pm_cost', 'A PM costs', money),
      ask('pm_time', 'A PM stops it for', 'hours'),
      ask('initial_age', 'Run since the last PM', 'hours', 'If empty, it is as good as new.'),
    ]),
    group('Breakdowns', [
      ask('repair_cost', 'A repair costs', money),
      ask('repair_time', 'A repair stops it for', 'hours'),
      ask('lifetime/scale', 'First breakdown after', 'hours', 'Of running since a PM, on average.'),
      wear,
    ]),
  ];
}
