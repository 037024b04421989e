/** The machine or component that a lifetime is for. */

import type { PlantInstance } from '../../../lib/instance.ts';
import { unitsOf } from '../../../lib/plant.ts';
import { chosenUnit } from '../../state/chosen.ts';
import type { Store } from '../../state/store.ts';

export const unitsIn = (store: Store) => unitsOf(store.work.draft as PlantInstance);

/** Of the unit on show. */
export const lifetimePath = (store: Store) => `${chosenUnit(store).path}/lifetime`;
