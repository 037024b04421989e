/** The toolbar's actions, from left to right. Their ids are public, and must stay. */

import { html } from 'lit';
import { loadOrExplain } from '../common/lazy.ts';
import { chooseAndOpen, openFile, pasteIntoGrid } from '../features/exchange/index.ts';
import { showSaving } from '../features/exchange/save.ts';
import { showGallery } from '../features/gallery/gallery.ts';
import type { Store } from '../state/store.ts';
import { button, type Button } from '../widgets/pieces.ts';
import { roving } from '../widgets/roving.ts';

export interface Action extends Pick<Button, 'label' | 'icon' | 'look'> {
  id: string;
  run(store: Store): unknown;
  disabled?(store: Store): boolean;
  /** It replaces the inputs, so it is left out where any of them is locked. */
  replaces?: boolean;
}

async function startFromBlank(store: Store) {
  const blank = await loadOrExplain(store, import('../features/blank/blank.ts'));
  blank?.startFromBlank(store, { choose: chooseAndOpen, open: openFile, paste: pasteIntoGrid });
}

async function showOpening(store: Store) {
  const { documents } = store.config;
  if (!documents) return chooseAndOpen(store);
  const recent = await loadOrExplain(store, import('../features/documents/recent.ts'));
  recent?.showRecent(store, documents, () => chooseAndOpen(store));
}

const ACTIONS: Action[] = [
  {
    id: 'undo',
    label: 'Undo',
    icon: 'undo',
    look: 'icon',
    run: (store) => store.undo(),
    disabled: (store) => !store.history.canUndo,
  },
  {
    id: 'redo',
    label: 'Redo',
    icon: 'redo',
    look: 'icon',
    run: (store) => store.redo(),
    disabled: (store) => !store.history.canRedo,
  },
  { id: 'examples', label: 'Examples', icon: 'examples', run: showGallery, replaces: true },
  { id: 'new', label: 'New', icon: 'add', run: startFromBlank, replaces: true },
  { id: 'open', label: 'Open', icon: 'open', run: showOpening, replaces: true },
  { id: 'save', label: 'Save', icon: 'download', run: showSaving },
];

export function toolbarView(store: Store, extra: readonly Action[]) {
  const isShown = ({ id, replaces }: Action) => store.shows(id) && !(replaces && !store.takesFiles);
  return html`<div class="tools toolbar" role="toolbar" aria-label="Actions" ${roving('button')}>
    ${[...ACTIONS, ...extra].filter(isShown).map((action) =>
      button({
        look: 'quiet',
        ...action,
        disabled: action.disabled?.(store),
        run: () => action.run(store),
      }),
    )}
  </div>`;
}
