/** The views, and the bar that switches between them and keeps the answer in sight. */

import { html, nothing } from 'lit';
import { lengthWord } from '../common/words.ts';
import { tickerView } from '../features/answer/summary.ts';
import type { Store } from '../state/store.ts';
import { openView, VIEW_IDS, viewOf, wantsInputsBeside, type ViewId } from '../state/views.ts';
import { button } from '../widgets/pieces.ts';
import { roving } from '../widgets/roving.ts';

interface PageView {
  title(store: Store): string;
  /** `beside` is a column that the user can put away. */
  inputs?: 'beside' | 'whole';
}

const VIEWS: Record<ViewId, PageView> = {
  plan: { title: () => 'Plan', inputs: 'beside' },
  next: { title: ({ instance }) => `Next ${lengthWord(instance)}` },
  data: { title: () => 'Data', inputs: 'whole' },
  compare: { title: () => 'Compare', inputs: 'beside' },
  explore: { title: () => 'Explore', inputs: 'beside' },
};

export function inputsPlace(store: Store): PageView['inputs'] {
  if (!store.shows('inputs')) return undefined;
  const view = viewOf(store);
  if (!view) return 'beside';
  const { inputs } = VIEWS[view];
  return inputs === 'beside' && !wantsInputsBeside(store) ? undefined : inputs;
}

function tab(store: Store, id: ViewId) {
  const open = (event: Event) => {
    openView(store, id);
    // A view opens at its top, wherever the last one was scrolled to.
    const calculator = (event.target as Element).closest('.calculator');
    if (calculator && calculator.getBoundingClientRect().top < 0) calculator.scrollIntoView();
  };
  return html`<button
    type="button"
    role="tab"
    id="view-${id}"
    aria-selected=${id === viewOf(store)}
    aria-controls="view"
    @click=${open}
  >
    ${VIEWS[id].title(store)}
  </button>`;
}

function inputsSwitch(store: Store, view: ViewId) {
  if (VIEWS[view].inputs !== 'beside' || !store.shows('inputs')) return nothing;
  const isOpen = wantsInputsBeside(store);
  return html`<span class="inputs-switch">
    ${button({
      label: isOpen ? 'Hide inputs' : 'Show inputs',
      icon: 'sidebar',
      look: 'quiet',
      run: () => store.setScreen({ inputsBeside: !isOpen }),
    })}
  </span>`;
}

export function viewBar(store: Store) {
  const view = viewOf(store);
  if (!view) return nothing;
  return html`<div class="view-bar">
    <div class="views" role="tablist" aria-label="Views" ${roving('[aria-selected="true"]')}>
      ${VIEW_IDS.map((id) => tab(store, id))}
    </div>
    ${tickerView(store)} ${inputsSwitch(store, view)}
  </div>`;
}
