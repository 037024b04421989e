/** Which of the page's views is on show. Their ids are in links, and must stay. */

import { periodCount } from './draft.ts';
import type { Store } from './store.ts';

export const VIEW_IDS = ['plan', 'next', 'data', 'compare', 'explore'] as const;
export type ViewId = (typeof VIEW_IDS)[number];

/** Past this many periods, the plan needs the room that the inputs would take beside it. */
const MOST_PERIODS_BESIDE = 16;

/** An embed with an author's settings has no header, and shows what was chosen in one column. */
export const hasViews = (store: Store) => store.shows('header');

/** A link that names no view opens on its study, if it has one. */
const usualView = ({ work }: Store): ViewId => (work.view.study ? 'explore' : 'plan');

export function viewOf(store: Store): ViewId | undefined {
  if (!hasViews(store)) return undefined;
  return VIEW_IDS.find((id) => id === store.work.view.tab) ?? usualView(store);
}

export function openView(store: Store, id: ViewId) {
  if (hasViews(store)) store.setView('tab', id === usualView(store) ? undefined : id);
}

/** Whether the inputs stand beside the results, in the views that have room for them. */
export const wantsInputsBeside = ({ screen, instance }: Store) =>
  screen.inputsBeside ?? periodCount(instance) <= MOST_PERIODS_BESIDE;
