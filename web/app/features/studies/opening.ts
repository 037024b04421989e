/** Puts a study's point or problem into the calculator, as one step of undo. */

import { html, nothing } from 'lit';
import type { Solver } from '../../../lib/browser.ts';
import type { PlantInstance } from '../../../lib/instance.ts';
import { carriedOver } from '../../state/carry-over.ts';
import type { Draft } from '../../state/draft.ts';
import { messageOf } from '../../state/solvers.ts';
import type { Store } from '../../state/store.ts';
import { openView } from '../../state/views.ts';
import { newWork, type Work } from '../../state/work.ts';
import { notice } from '../../widgets/pieces.ts';
import { perStore } from './run.ts';
import { openKind, showPanel } from './settings.ts';

const opened = perStore((): { draft?: Draft; name?: string; kind?: unknown } => ({}));

/** Another instance would get round a host's locks. */
export const canOpen = (store: Store) => store.config.locked.length === 0;

/**
 * `view` replaces some of the views' settings in the same step. A variant of the instance on show
 * keeps the own plan and the what-ifs.
 */
export async function openInCalculator(
  store: Store,
  name: string,
  make: (solver: Solver) => Promise<PlantInstance>,
  { view = {}, isVariant = false }: { view?: Work['view']; isVariant?: boolean } = {},
) {
  if (!canOpen(store)) return;
  try {
    const draft = await make(await store.solvers.side());
    Object.assign(opened(store), { draft, name, kind: openKind(store) });
    const { work } = store;
    const rest = { options: work.options, view: { ...work.view, ...view } };
    store.load(newWork(draft, isVariant ? { ...rest, ...carriedOver(work, draft) } : rest));
  } catch (error) {
    store.notify(messageOf(error), 'error');
  }
}

/** Whether the calculator holds what the open study put there. */
export function isOpened(store: Store) {
  const { draft, kind } = opened(store);
  return draft === store.work.draft && kind === openKind(store);
}

/** Says what was opened, for as long as the calculator holds it. */
export function openedView(store: Store) {
  const { name } = opened(store);
  const text = html`Now in the calculator: <b>${name}</b>. Undo brings back what was there.`;
  const see = {
    label: 'See its plan',
    run(event: Event) {
      showPanel(event, 'summary');
      openView(store, 'plan');
    },
  };
  return html`<div class="opened" role="status">
    ${isOpened(store) ? notice('info', text, store.shows('summary') ? see : undefined) : nothing}
  </div>`;
}
