/** The studies' panels. `view.study` names the one that is open, and only then is its code loaded. */

import { html, nothing } from 'lit';
import { lazyView } from '../../common/lazy.ts';
import type { Panel, View } from '../../common/parts.ts';
import type { Store } from '../../state/store.ts';
import { hasViews } from '../../state/views.ts';
import { notice } from '../../widgets/pieces.ts';
import { openKind, setOpen, showPanel, type Kind } from './settings.ts';

function studyPanel(
  id: string,
  title: string,
  help: string,
  kind: Kind,
  load: () => Promise<View>,
): Panel {
  return {
    id,
    title,
    help,
    views: ['explore'],
    place: 'folded',
    shows: 'optimum',
    fold: {
      isOpen: (store) => openKind(store) === kind,
      setOpen: (store, open) => setOpen(store, open ? kind : undefined),
    },
    render: lazyView(kind, load),
  };
}

export const STUDY_PANELS = [
  studyPanel(
    'sensitivity',
    'Sensitivity: how sure is the plan?',
    'Vary an input, and see where the best plan changes.',
    'sweep',
    async () => {
      return (await import('./sweep.ts')).sweepView;
    },
  ),
  studyPanel(
    'risk',
    'Risk: what does bad luck cost?',
    'Run the plan against random failures.',
    'simulate',
    async () => {
      return (await import('./risk.ts')).riskView;
    },
  ),
  studyPanel(
    'experiment',
    "The article's experiment",
    'What planning together saves, over thousands of problems.',
    'experiment',
    async () => {
      return (await import('./experiment.ts')).experimentView;
    },
  ),
];

/** An embed's study lies far down its one column, where its reader would miss it. */
export function studyPointer(store: Store, shown: Panel[]) {
  const study = STUDY_PANELS.find((panel) => shown.includes(panel) && panel.fold?.isOpen(store));
  if (!study || hasViews(store) || !store.shows('summary')) return nothing;
  return html`<div class="study-pointer">
    ${notice('info', html`Open below: <b>${study.title}</b>`, {
      label: 'Go to the study',
      run: (event) => showPanel(event, study.id),
    })}
  </div>`;
}
