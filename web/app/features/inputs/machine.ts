/** The card of the machine on show: its rate, its upkeep and its calendar. */

import { html, nothing } from 'lit';
import { fieldsIn } from '../../../lib/fields.ts';
import { LIMITS } from '../../../lib/format/table.generated.ts';
import { field, folded, gridFaults, idOf } from '../../common/fields.ts';
import { choose, chosenMachine, chosenUnit } from '../../state/chosen.ts';
import { pathOf, productNames, type Draft } from '../../state/draft.ts';
import {
  addMachine,
  isNameTaken,
  removeMachine,
  renameMachine,
  splitMachine,
} from '../../state/machines.ts';
import { machineName, machinePath, machinesOf, machineTitle, unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { counted, listed } from '../../widgets/format.ts';
import { button } from '../../widgets/pieces.ts';
import { TEXT } from '../../widgets/typed.ts';
import { calendarButton } from './calendar.ts';
import { machineTabs } from './choosers.ts';
import { componentInputs } from './components.ts';
import { inputsFor, usesAny } from './form.ts';
import { overtimeQuery } from './overtime.ts';
import { addServiceButton, serviceInputs } from './services.ts';

const CALENDAR = fieldsIn('calendar');

export function addMachineButton(store: Store) {
  if (!store.takesFiles) return nothing;
  const count = machinesOf(store.work.draft).length;
  const units = unitsOf(store.work.draft);
  const copied = units.filter(({ machine }) => machine === count - 1);
  return button({
    label: 'Add a machine',
    icon: 'add',
    look: 'quiet',
    disabled: count >= LIMITS.machines || units.length + copied.length > LIMITS.units,
    run(event) {
      addMachine(store);
      choose(store, { machine: count });
      focusSoon(event, `#${idOf(`/machines/${count}/name`)}`);
    },
  });
}

function remove(store: Store, machine: number, event: Event) {
  const title = machineTitle(store.work.draft, machine);
  removeMachine(store, machine);
  const { draft } = store.work;
  const stranded = productNames(draft).filter((_, at) => draft.products[at]?.routes?.length === 0);
  const which = stranded.length > 3 ? counted(stranded.length, 'product') : listed(stranded);
  const lack = which && ` No machine is left for ${which}.`;
  store.notify(`Removed ${title}.${lack} Undo brings it back.`);
  focusSoon(event, '[data-group="machine"] .heading button');
}

/** A name that was typed and is another machine's. It stays in its box until the next edit. */
const refusedNames = new WeakMap<Store, { draft: Draft; machine: number; name?: string }>();

function nameInput(store: Store, machine: number) {
  const { draft } = store.work;
  const machines = machinesOf(draft);
  const removal =
    machines.length > 1 && store.takesFiles
      ? button({
          label: 'Remove',
          name: `Remove ${machineTitle(draft, machine)}`,
          look: 'quiet',
          run: (event) => remove(store, machine, event),
        })
      : nothing;
  const set = (value: unknown) => {
    const name = value as string | undefined;
    refusedNames.delete(store);
    // Typing may pass through another machine's name, and must not take its routes on the way.
    if (isNameTaken(draft, machine, name)) refusedNames.set(store, { draft, machine, name });
    else renameMachine(store, machine, name);
    store.changed();
  };
  const refused = refusedNames.get(store);
  const refusal = refused?.draft === draft &&
    refused.machine === machine && {
      value: refused.name,
      fault: `Another machine has that name, so this one is still “${machineName(draft, machine)}”.`,
    };
  const path = `${machinePath(draft, machine)}/name`;
  return field(
    store,
    path,
    { codec: TEXT, set, placeholder: `${machine + 1}`, ...refusal },
    removal,
  );
}

function splitButton(store: Store, machine: number) {
  if (!store.takesFiles) return nothing;
  return button({
    label: 'Split into components',
    icon: 'split',
    look: 'quiet',
    run(event) {
      splitMachine(store, machine);
      focusSoon(event, '.block');
    },
  });
}

/** Faults in a machine or a component as a whole, which no field shows. */
const looseFaults = (store: Store) =>
  store.solving.issues.filter(({ path }) =>
    /^\/machine(s|s\/\d+)?(\/components(\/\d+)?)?$/.test(path),
  );

export function machineInputs(store: Store) {
  const { draft } = store.work;
  const machine = chosenMachine(store);
  const path = machinePath(draft, machine);
  const { name, components } = machinesOf(draft)[machine] ?? {};
  const unit = chosenUnit(store);
  const hasName = name !== undefined || machinesOf(draft).length > 1;
  const all = fieldsIn('machine');
  const own = all.filter(({ owner }) => owner === 'machine');
  const wear = components ? [] : all.filter((entry) => !own.includes(entry));
  // Beside the name stands the rate, so that each cost keeps its time beside it.
  const fields = hasName || components ? [...own, ...wear] : all;
  const calendar = folded(
    'Working calendar, stop cost, overtime',
    CALENDAR.some((entry) => store.issuesAt(pathOf(entry, path)).length > 0),
    html`<div class="tools offers">${calendarButton(store, machine)}</div>
      <div class="fields">
        ${inputsFor(store, CALENDAR, path)} ${overtimeQuery(store, `${path}/overtime_limit`)}
      </div>`,
    usesAny(store, CALENDAR, path),
  );
  return html`${machineTabs(store)}
    <div class="fields">
      ${hasName ? nameInput(store, machine) : nothing} ${inputsFor(store, fields, path)}
    </div>
    ${
      components
        ? componentInputs(store, unit)
        : html`${serviceInputs(store, unit)}
            <div class="tools offers">
              ${addServiceButton(store, unit)} ${splitButton(store, machine)}
            </div>`
    }
    ${gridFaults(store, looseFaults(store))} ${calendar}`;
}
