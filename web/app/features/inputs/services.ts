/** A unit's services: lighter actions than a PM. */

import { html, nothing } from 'lit';
import { fieldsIn } from '../../../lib/fields.ts';
import { LIMITS } from '../../../lib/format/table.generated.ts';
import { field, idOf } from '../../common/fields.ts';
import { addService, removeService } from '../../state/machines.ts';
import { serviceTitle, type PlacedUnit } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { button } from '../../widgets/pieces.ts';
import { TEXT } from '../../widgets/typed.ts';
import { inputsFor } from './form.ts';

export function addServiceButton(store: Store, unit: PlacedUnit) {
  const path = `${unit.path}/services`;
  if (store.isLocked(path)) return nothing;
  const count = unit.fields.services?.length ?? 0;
  return button({
    label: 'Add a service',
    icon: 'add',
    look: 'quiet',
    disabled: count >= LIMITS.services,
    run(event) {
      addService(store, unit);
      focusSoon(event, `#${idOf(`${path}/${count}/name`)}`);
    },
  });
}

function serviceCard(store: Store, unit: PlacedUnit, index: number) {
  const path = `${unit.path}/services/${index}`;
  const title = serviceTitle(unit.fields, index);
  const removal = button({
    label: 'Remove',
    name: `Remove ${title}`,
    look: 'quiet',
    run(event) {
      removeService(store, unit, index);
      focusSoon(event, '.offers button');
    },
  });
  const name = { codec: TEXT, placeholder: `Service ${index + 1}` };
  return html`<div class="card fields" role="group" aria-label=${title}>
    ${field(store, `${path}/name`, name, store.isLocked(`${unit.path}/services`) ? nothing : removal)}
    ${inputsFor(store, fieldsIn('service'), path)}
  </div>`;
}

export const serviceInputs = (store: Store, unit: PlacedUnit) =>
  unit.fields.services?.map((_, index) => serviceCard(store, unit, index));
