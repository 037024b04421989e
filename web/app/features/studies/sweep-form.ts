/** The fields that choose a sweep's inputs and their ranges. */

import { html, nothing } from 'lit';
import { fieldsOf } from '../../../lib/fields.ts';
import { machinesOf, nameOf } from '../../../lib/plant.ts';
import type { AnySweepAxis, AnySweepChoice } from '../../../lib/studies/plant-types.ts';
import type { Store } from '../../state/store.ts';
import type { Form } from './form.ts';
import {
  asSettings,
  changeSettings,
  defined,
  settingsOf,
  USUAL_SWEEP,
  type Settings,
} from './settings.ts';

const FOR_ALL = { product: undefined, machine: undefined, component: undefined };
const NO_RANGE = { from: undefined, to: undefined, values: undefined };

export function sweepFields(
  store: Store,
  form: Form,
  choices: AnySweepChoice[],
  axes: (AnySweepAxis | undefined)[],
) {
  const settings: Settings = { ...USUAL_SWEEP, ...settingsOf(store) };
  const isGrid = settings.second != null;
  const instance = store.solving.answer?.instance;
  const products = instance?.products.map(nameOf) ?? [];
  const machines = instance ? machinesOf(instance) : [];

  function rangeFields(range: Settings, write: (change: Settings) => void, second: boolean) {
    const prefix = second ? '/second' : '';
    const choice = choices.find(({ input }) => input === range.input);
    const mode = range.mode ?? axes[Number(second)]?.mode ?? choice?.mode ?? 'value';
    const values = axes[Number(second)]?.values;
    const number = (key: string, label: string, usual?: number) =>
      form.number({
        path: `${prefix}/${key}`,
        label,
        value: range[key],
        usual: usual === undefined ? usual : Number(usual.toPrecision(6)),
        set: (value) => write({ [key]: value, mode, values: undefined }),
      });

    const input = form.choice({
      path: `${prefix}/input`,
      label: second ? 'Second input' : 'Input to vary',
      value: second && !isGrid ? '' : range.input,
      options: [
        ...(second ? [['', 'None'] as const] : []),
        ...choices.map(({ input, label }) => [input, label] as const),
      ],
      help: second && !isGrid ? 'For a heat map' : undefined,
      set(input) {
        if (input === '') changeSettings(store, { second: undefined });
        else write({ ...NO_RANGE, input, mode: undefined, ...FOR_ALL });
      },
    });
    const narrowing = (key: keyof typeof FOR_ALL, applies: boolean | undefined, names: string[]) =>
      (applies && new Set(names).size > 1) || range[key] != null
        ? form.choice({
            path: `${prefix}/${key}`,
            label: `Of ${key}`,
            value: range[key] ?? '',
            options: [['', 'All'], ...[...new Set(names)].map((name) => [name, name] as const)],
            set: (name) =>
              write({
                ...(key === 'machine' && { component: undefined }),
                [key]: name || undefined,
              }),
          })
        : nothing;
    const components = machines
      .filter(({ name }) => name === (range.machine ?? name))
      .flatMap(({ units }) =>
        units.flatMap((unit) => (unit.component === undefined ? [] : unit.name)),
      );
    const isOfUnit = !fieldsOf('machine').some(
      ({ name, owner }) => name === range.input && owner === 'machine',
    );
    const rest = () => [
      form.choice({
        path: `${prefix}/mode`,
        label: 'Change',
        value: mode,
        options: [
          ['value', 'Set it to'],
          ['factor', 'Multiply it by'],
        ],
        set: (mode) => write({ ...NO_RANGE, mode }),
      }),
      number('from', 'From', values?.[0]),
      number('to', 'To', values?.at(-1)),
      number('points', 'Points', values?.length),
      narrowing('product', choice?.per_product, products),
      narrowing(
        'machine',
        choice?.per_machine,
        machines.map(({ name }) => name),
      ),
      narrowing('component', choice?.per_machine && isOfUnit, components),
    ];
    return html`<div class="study-row" role="group" aria-label=${second ? 'Second range' : 'Range'}>
      ${input}${second && !isGrid ? nothing : rest()}
    </div>`;
  }

  const second = asSettings(settings.second);
  const write = (change: Settings) => changeSettings(store, { input: settings.input, ...change });
  return [
    rangeFields(settings, write, false),
    rangeFields(second, (change) => write({ second: defined({ ...second, ...change }) }), true),
  ];
}
