/** A lifetime from what people know of their machine: its mean life, and how it wears. */

import { html, nothing } from 'lit';
import { timedCodec } from '../../common/time.ts';
import { timeUnits } from '../../common/words.ts';
import { valueAt } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { textBox } from '../../widgets/input.ts';
import { notice } from '../../widgets/pieces.ts';
import { NUMBER, type Codec } from '../../widgets/typed.ts';
import { shortened } from './fit.ts';
import { lifetimePath } from './unit.ts';
import { showStep } from './step-dialog.ts';
import { faultsOf } from './steps.ts';

export function askForMeanLife(store: Store) {
  const path = lifetimePath(store);
  const distribution =
    valueAt(store.work.draft, `${path}/distribution`) === 'gamma' ? 'gamma' : 'weibull';
  const typed: Record<'mean' | 'shape', unknown> = {
    mean: undefined,
    shape: valueAt(store.work.draft, `${path}/shape`) ?? 2,
  };
  let fault: string | undefined;

  async function use() {
    const { mean, shape } = typed;
    try {
      if (typeof mean !== 'number' || typeof shape !== 'number') {
        fault = 'The mean life and the shape must each be a number.';
        return store.changed();
      }
      const { lifetime } = await (
        await store.solvers.side()
      ).meanLife({ distribution, shape }, mean);
      if ('scale' in lifetime)
        store.batch(() => store.setField(path, { ...lifetime, scale: shortened(lifetime.scale) }));
      store.closeDialog();
      store.notify('The lifetime now has that mean. Undo takes it back.');
    } catch (error) {
      fault = faultsOf(error).join(' ');
      store.changed();
    }
  }

  const input = (
    key: keyof typeof typed,
    label: string,
    codec: Codec,
    unit: string,
    help: string,
  ) => {
    const id = `life-${key}`;
    const set = (value: unknown) => {
      typed[key] = value;
      store.changed();
    };
    return html`<div class="field">
      <div class="field-head"><label for=${id}>${label}</label></div>
      <div class="box">
        ${textBox({ id, path: '', describedBy: `${id}-note`, codec, value: typed[key], set })}<span
          class="unit"
          >${unit}</span
        >
      </div>
      <p id="${id}-note" class="help">${help}</p>
    </div>`;
  };
  showStep(store, 'Lifetime from a mean life', {
    content: () =>
      html`<div class="fields" @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && use()}>
          ${input('mean', 'Mean life', timedCodec(NUMBER, store.instance), timeUnits(store.instance), 'From new to the first failure. A unit may follow, as in 900 h.')}
          ${input('shape', 'Shape', NUMBER, '', '1 is no wear, 2 steady wear, 3 or more a sudden end.')}
        </div>
        <p class="help">
          An MTBF that was measured on a worn machine is shorter than this mean. A failure log gives
          a better fit.
        </p>
        ${fault ? notice('error', fault) : nothing}`,
    buttons: [{ label: 'Use this lifetime', look: 'primary', run: use }],
  });
}
