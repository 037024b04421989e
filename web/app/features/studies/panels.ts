/** The studies' panels. `view.study` names the one that is open, and only then is its code loaded. */

import { html, nothing } from 'lit';
import type { Panel, View } from '../../common/parts.ts';
import type { Store } from '../../state/store.ts';
import { notice } from '../../widgets/pieces.ts';
import { openKind, setOpen, showPanel, type Kind } from './settings.ts';

function studyPanel(id: string, title: string, kind: Kind, load: () => Promise<View>): Panel {
  return {
    id,
    title,
    place: 'folded',
    shows: 'optimum',
    fold: {
      isOpen: (store) => openKind(store) === kind,
      setOpen: (store, open) => setOpen(store, open ? kind : undefined),
    },
    render(store) {
      const { value: view, error } = store.jobs.need(`${kind}-code`, [], load);
      if (error) return notice('error', 'This study could not be loaded. Reload the page.');
      return view ? view(store) : html`<p class="lede later">Loading…</p>`;
    },
  };
}

export const STUDY_PANELS = [
  studyPanel('sensitivity', 'Sensitivity: how sure is the plan?', 'sweep', async () => {
    return (await import('./sweep.ts')).sweepView;
  }),
  studyPanel('risk', 'Risk: what does bad luck cost?', 'simulate', async () => {
    return (await import('./risk.ts')).riskView;
  }),
  studyPanel('experiment', "The article's experiment", 'experiment', async () => {
    return (await import('./experiment.ts')).experimentView;
  }),
];

/** A link's study lies far down the page, where its reader would miss it. */
export function studyPointer(store: Store, shown: Panel[]) {
  const study = STUDY_PANELS.find((panel) => shown.includes(panel) && panel.fold?.isOpen(store));
  if (!study || !store.shows('summary')) return nothing;
  return html`<div class="study-pointer">
    ${notice('info', html`Open below: <b>${study.title}</b>`, {
      label: 'Go to the study',
      run: (event) => showPanel(event, study.id),
    })}
  </div>`;
}
