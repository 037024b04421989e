/** When a PM may be done: each unit's own rules, and the crews that all share. */

import { html } from 'lit';
import { fieldsIn } from '../../../lib/fields.ts';
import { chosenUnit } from '../../state/chosen.ts';
import { unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { unitChoice } from './choosers.ts';
import { inputsFor, usesAny } from './form.ts';

const OF_UNIT = fieldsIn('rules').filter(({ owner }) => owner === 'unit');
const OF_PLANT = fieldsIn('rules').filter(({ owner }) => owner === 'instance');

export const ruleInputs = (store: Store) =>
  html`${unitChoice(store, 'rules-of', 'Rules of')}
    <div class="fields">
      ${inputsFor(store, OF_UNIT, chosenUnit(store).path)} ${inputsFor(store, OF_PLANT)}
    </div>`;

export const usesRareRules = (store: Store) =>
  usesAny(store, OF_PLANT) || unitsOf(store.work.draft).some(({ fields }) => 'max_age' in fields);

/** The group stays while its field has the focus, though the field is emptied. */
const asked = new WeakSet<Store>();

/** A single unit has no crew to share. */
export const hasCrews = (store: Store) =>
  unitsOf(store.work.draft).length > 1 || usesAny(store, fieldsIn('crews')) || asked.has(store);

export const crewInputs = (store: Store) =>
  html`<div
    class="fields"
    @focusin=${() => asked.add(store)}
    @focusout=${() => asked.delete(store)}
  >
    ${inputsFor(store, fieldsIn('crews'))}
  </div>`;
