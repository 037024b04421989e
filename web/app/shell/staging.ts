/** The parts of a large plant's page are drawn apart, each in a frame that has room for it. */

import { isLarge } from '../state/plant.ts';
import type { Store } from '../state/store.ts';
import { viewOf } from '../state/views.ts';
import { LEAST_BUDGET } from '../widgets/frames.ts';
import { paced } from '../widgets/paced.ts';

/** Whether the parts of a view are drawn apart, and only where they are near the screen. */
export const isStaged = (store: Store) => viewOf(store) !== undefined && isLarge(store.instance);

/** All that a part is drawn from, but for the results. */
export function inputsOf(store: Store) {
  const { answer, issues, running, stale } = store.solving;
  return [store, store.revision, answer?.description, issues.length && issues, running, stale];
}

/** The body of a panel or group. Of a large plant, these take turns as rows do. */
export function staged(store: Store, draw: () => unknown) {
  if (!isStaged(store) || store.screen.printing) return paced({ cells: 0 }, draw);
  const inputs = [...inputsOf(store), store.solving.answer];
  return paced({ cells: LEAST_BUDGET, inputs, share: 'part' }, draw);
}
