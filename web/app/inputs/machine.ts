/** The machine: its rate, its upkeep, how it wears and when a PM may be done. */

import { html, nothing } from 'lit';
import { wearChart } from '../charts/wear.ts';
import { startFit } from '../exchange/index.ts';
import { periodNames, withValue, type DraftLifetime } from '../state/draft.ts';
import type { Store } from '../state/store.ts';
import { button, select } from '../ui/pieces.ts';
import { periodList } from '../ui/periods.ts';
import { NUMBER, NUMBER_LIST, type Codec } from '../ui/typed.ts';
import { field, idOf, labelled, seriesField } from './fields.ts';

export const machineInputs = (store: Store) =>
  html`<div class="fields">
    ${seriesField(store, '/machine/pm_cost')} ${field(store, '/machine/pm_time')}
    ${seriesField(store, '/machine/repair_cost')} ${field(store, '/machine/repair_time')}
    ${seriesField(store, '/machine/rate')}
  </div>`;

type Distribution = DraftLifetime['distribution'];

/** Each distribution's name, and its parameters with values to start from. */
const DISTRIBUTIONS: Record<Distribution, [string, Omit<DraftLifetime, 'distribution'>]> = {
  weibull: ['Weibull', { shape: 2, scale: 2 }],
  gamma: ['Gamma', { shape: 3, scale: 0.6 }],
  lognormal: ['Lognormal', { mu: 0.5, sigma: 0.4 }],
  exponential: ['Exponential', { mean: 2 }],
  table: ['Table of failures', { failures: [0.25, 0.75, 1.25] }],
};

/** `mu` may be negative, and a phone's decimal keypad has no minus. */
const PARAMETER_CODECS: Record<string, Codec> = {
  failures: NUMBER_LIST,
  mu: { ...NUMBER, inputMode: 'text' },
};

export const distributionName = (distribution: Distribution) => DISTRIBUTIONS[distribution][0];

export const fitButton = (store: Store) =>
  ['shape', 'scale'].some((key) => store.isLocked(`/machine/lifetime/${key}`))
    ? nothing
    : button({
        label: 'Fit to a failure log',
        look: 'quiet',
        icon: 'open',
        run: () => startFit(store),
      });

export function lifetimeInputs(store: Store) {
  const path = '/machine/lifetime';
  const { distribution } = store.work.draft.machine.lifetime;
  const parameters = Object.keys(DISTRIBUTIONS[distribution][1]);
  const choice = select<Distribution>({
    id: idOf(path),
    describedBy: `${idOf(path)}-note`,
    value: distribution,
    options: Object.entries(DISTRIBUTIONS).map(([key, [name]]) => [key as Distribution, name]),
    disabled: store.isLocked(path),
    set: (next) =>
      store.batch(() => store.setField(path, { distribution: next, ...DISTRIBUTIONS[next][1] })),
  });
  const { answer } = store.solving;
  return html`<div class="fields thirds">
      ${labelled(store, path, choice)}
      ${parameters.map((key) =>
        field(store, `${path}/${key}`, { codec: PARAMETER_CODECS[key] ?? NUMBER }),
      )}
    </div>
    ${answer ? wearChart(answer, store.solving.stale) : nothing}`;
}

export function ruleInputs(store: Store) {
  // Rules typed here are the calendar itself, and no what-if.
  const periods = (path: string) =>
    field(store, path, {
      codec: periodList(periodNames(store.work.draft)),
      placeholder: 'none',
      set: (value) =>
        store.edit(
          { draft: withValue(store.work.draft, path, value), rulesBeforeWhatIf: undefined },
          path,
        ),
    });
  return html`<div class="fields">
    ${periods('/machine/pm_required')} ${periods('/machine/pm_forbidden')}
    ${field(store, '/machine/initial_age', { placeholder: 'new' })}
    ${field(store, '/machine/max_pm', { placeholder: 'no limit' })}
  </div>`;
}
