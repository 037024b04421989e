/** Demand by product and period, and the horizon. */

import { html, nothing } from 'lit';
import { MAX_PERIODS } from '../../../lib/fields.ts';
import { gridFaults, helpOf, periodGrid, seriesRow } from '../../common/fields.ts';
import { unitOf, wordsAt } from '../../common/labels.ts';
import { productName } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { textBox } from '../../widgets/input.ts';
import { button } from '../../widgets/pieces.ts';
import { numberOr, readNumber, type Codec } from '../../widgets/typed.ts';

const DEMAND = numberOr(0);

const isHorizon = (value: unknown): value is number =>
  Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MAX_PERIODS;

export function horizonInput(store: Store) {
  const { horizon } = store.work;
  const words = wordsAt('/horizon');
  const readonly = store.isLocked('/horizon');
  // Text that is no horizon leaves the horizon as it is.
  const codec: Codec = {
    ...DEMAND,
    read: (text) => (isHorizon(readNumber(text)) ? readNumber(text) : horizon),
  };
  const refuse = (event: Event) => {
    if (isHorizon(readNumber((event.target as HTMLInputElement).value))) return;
    store.notify(`The horizon is a whole number of periods from 1 to ${MAX_PERIODS}.`);
  };
  const set = (value: unknown) => isHorizon(value) && value !== horizon && store.setHorizon(value);
  const limits = () => ({ min: 1, max: MAX_PERIODS, whole: true });
  const step = (label: string, by: number) =>
    button({
      label,
      icon: by > 0 ? 'add' : 'less',
      look: 'icon',
      disabled: readonly || !isHorizon(horizon + by),
      run: () => set(horizon + by),
    });
  return html`<div class="horizon" title=${words.help} @change=${refuse}>
    <label for="horizon">Horizon</label>
    ${step('One period fewer', -1)}
    <div class="box">
      ${textBox({ id: 'horizon', path: '/horizon', value: horizon, codec, readonly, set, limits })}
    </div>
    ${step('One period more', 1)}
    <span class="unit">${unitOf(words, store.instance)}</span>
  </div>`;
}

export function demandInputs(store: Store) {
  const { instance } = store;
  const rows = instance.products.map((_, index) =>
    seriesRow(store, productName(instance, index), `/products/${index}/demand`, DEMAND),
  );
  const issues = store.solving.issues.filter(({ path }) => /^\/products\/\d+\/demand/.test(path));
  return html`${periodGrid(store, { id: 'demand', label: 'Demand', corner: 'Product' }, rows)}
    ${gridFaults(store, issues)}
    <p class="help">
      ${helpOf(wordsAt('/products/0/demand'))}
      ${store.takesFiles ? 'Paste from a spreadsheet, or open or drop a CSV or XLSX file.' : nothing}
      <span class="keys">Shift and the arrows select. Esc, then Tab, leaves the grid.</span>
    </p>`;
}
