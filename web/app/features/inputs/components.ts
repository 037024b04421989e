/** A machine's components: their block diagram, and the inputs of the one that is chosen in it. */

import { html, nothing } from 'lit';
import { fieldsIn } from '../../../lib/fields.ts';
import { LIMITS } from '../../../lib/format/table.generated.ts';
import { field, idOf } from '../../common/fields.ts';
import { timeUnit } from '../../common/words.ts';
import { choose } from '../../state/chosen.ts';
import type { DraftMachine } from '../../state/draft.ts';
import { addComponent, joinMachine, removeComponent } from '../../state/machines.ts';
import {
  componentTitle,
  machinePath,
  machinesOf,
  stagesOf,
  unitsOf,
  type PlacedUnit,
} from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { exact } from '../../widgets/format.ts';
import { button } from '../../widgets/pieces.ts';
import { TEXT } from '../../widgets/typed.ts';
import { faultMark } from './choosers.ts';
import { inputsFor } from './form.ts';
import { addServiceButton, serviceInputs } from './services.ts';

const [STAGE, OTHERS] = [fieldsIn('component').slice(0, 1), fieldsIn('component').slice(1)];
/** In pairs: the name and the stage, and then each cost beside its time. */
const FIELDS = [
  ...STAGE,
  ...fieldsIn('machine').filter(({ owner }) => owner === 'unit'),
  ...OTHERS,
];

function diagram(store: Store, machine: DraftMachine, chosen: PlacedUnit) {
  const { draft } = store.work;
  const block = (component: number) => {
    const rate = machine.components?.[component]?.rate ?? machine.rate;
    const path = `${machinePath(draft, chosen.machine)}/components/${component}`;
    const passes = typeof rate === 'number' ? `${exact(rate)} / ${timeUnit(draft)}` : 'rate varies';
    return html`<div class="branch">
      <button
        type="button"
        class="block"
        aria-pressed=${component === chosen.component}
        @click=${() => choose(store, { machine: chosen.machine, component })}
      >
        ${faultMark(store, path)}<b class="clipped">${componentTitle(machine, component)}</b>
        <span class="help clipped">${passes}</span>
      </button>
    </div>`;
  };
  return html`<div class="diagram" role="group" aria-label="Block diagram: stages in series">
      ${stagesOf(machine).map(
        ({ name, members }, at) =>
          html`<div class="stage" role="group" aria-label=${name ?? `Stage ${at + 1}`}>
            ${members.map(block)}
          </div>`,
      )}
    </div>
    <p class="help">
      Work passes each stage in turn. Components of one stage work side by side. Choose one to edit
      it.
    </p>`;
}

function addButtons(store: Store, unit: PlacedUnit, count: number) {
  if (!store.takesFiles) return nothing;
  const add = (label: string, beside: boolean) =>
    button({
      label,
      name: `${label}, as a copy of this component`,
      icon: 'add',
      look: 'quiet',
      disabled: count >= LIMITS.components || unitsOf(store.work.draft).length >= LIMITS.units,
      run(event) {
        addComponent(store, unit, beside);
        choose(store, { machine: unit.machine, component: count });
        focusSoon(event, `#${idOf(unit.path.replace(/\d+$/, `${count}/name`))}`);
      },
    });
  return [add('Add a stage', false), add('Add one beside it', true)];
}

export function componentInputs(store: Store, unit: PlacedUnit) {
  const machine = machinesOf(store.work.draft)[unit.machine] ?? {};
  const count = machine.components?.length ?? 0;
  const index = unit.component ?? 0;
  const title = componentTitle(machine, index);
  const removal = button({
    ...(count > 1 ? { label: 'Remove', name: `Remove ${title}` } : { label: 'Back to one piece' }),
    look: 'quiet',
    run(event) {
      if (count > 1) removeComponent(store, unit);
      else joinMachine(store, unit.machine);
      focusSoon(event, '.block, .offers button');
    },
  });
  const name = { codec: TEXT, placeholder: `Component ${index + 1}` };
  return html`${diagram(store, machine, unit)}
    <div class="card" role="group" aria-label="Inputs of ${title}">
      <div class="fields">
        ${field(store, `${unit.path}/name`, name, store.takesFiles ? removal : nothing)}
        ${inputsFor(store, FIELDS, unit.path)}
      </div>
      ${serviceInputs(store, unit)}
      <div class="tools offers">
        ${addServiceButton(store, unit)} ${addButtons(store, unit, count)}
      </div>
    </div>`;
}
