/** How a unit wears. */

import { html, nothing } from 'lit';
import { parametersOf } from '../../../lib/fields.ts';
import { idOf, labelled } from '../../common/fields.ts';
import { chosenUnit } from '../../state/chosen.ts';
import type { DraftLifetime } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import type { Origin } from '../../state/work.ts';
import { select } from '../../widgets/pieces.ts';
import { unitChoice } from './choosers.ts';
import { inputsFor } from './form.ts';
import { wearChart } from './wear-chart.ts';

type Distribution = DraftLifetime['distribution'];

/** Each distribution's name, and its parameters with values to start from. */
const DISTRIBUTIONS: Record<Distribution, [string, object]> = {
  weibull: ['Weibull', { shape: 2, scale: 2 }],
  gamma: ['Gamma', { shape: 3, scale: 0.6 }],
  lognormal: ['Lognormal', { mu: 0.5, sigma: 0.4 }],
  exponential: ['Exponential', { mean: 2 }],
  table: ['Table of failures', { failures: [0.25, 0.75, 1.25] }],
};

export const distributionName = (distribution: Distribution) => DISTRIBUTIONS[distribution][0];

/** In each piece of work, the lifetimes that were switched away from, by unit and distribution. */
const setAside = new WeakMap<Origin, Map<string, DraftLifetime>>();

function switchTo(store: Store, distribution: Distribution) {
  const { path, label, fields } = chosenUnit(store);
  const now = fields.lifetime!;
  const earlier = setAside.get(store.origin) ?? new Map<string, DraftLifetime>();
  setAside.set(store.origin, earlier.set(`${now.distribution} ${label}`, now));
  const usual = { distribution, ...DISTRIBUTIONS[distribution][1] };
  const next = earlier.get(`${distribution} ${label}`) ?? usual;
  store.batch(() => store.setField(`${path}/lifetime`, next));
}

export function lifetimeInputs(store: Store) {
  const unit = chosenUnit(store);
  const path = `${unit.path}/lifetime`;
  const { distribution } = unit.fields.lifetime!;
  const choice = select<Distribution>({
    id: idOf(path),
    describedBy: `${idOf(path)}-note`,
    value: distribution,
    options: Object.entries(DISTRIBUTIONS).map(([key, [name]]) => [key as Distribution, name]),
    disabled: store.isLocked(path),
    set: (next) => switchTo(store, next),
  });
  const { answer } = store.solving;
  return html`${unitChoice(store, 'wear-of', 'Wear of')}
    <div class="fields thirds">
      ${labelled(store, path, choice)} ${inputsFor(store, parametersOf(distribution), path)}
    </div>
    ${answer ? wearChart(answer, unit, store.solving.stale) : nothing}`;
}
