/** The open study's settings. They may come from a link, and only the core judges them. */

import { isObject } from '../../../lib/json.ts';
import type { Store } from '../../state/store.ts';
import { openView } from '../../state/views.ts';
import type { Json } from '../../state/work.ts';

export type Kind = 'sweep' | 'simulate' | 'experiment';
export type Settings = Record<string, Json | undefined>;

/** A sweep has no default input of its own. */
export const USUAL_SWEEP = { input: 'pm_cost' };

export const asSettings = (value: unknown) => (isObject(value) ? value : {}) as Settings;

export const openKind = (store: Store) => asSettings(store.work.view.study).kind;

export const defined = (settings: Settings) =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) as Record<
    string,
    Json
  >;

export const settingsOf = (store: Store): Settings =>
  defined({ ...asSettings(store.work.view.study), kind: undefined });

export function setSettings(store: Store, settings: Settings) {
  store.setView('study', defined({ ...settings, kind: openKind(store) }));
}

/** `undefined` takes a setting back to its default. */
export function changeSettings(store: Store, change: Settings) {
  setSettings(store, { ...settingsOf(store), ...change });
}

/** The settings of studies that were folded, by kind. */
const shelves = new WeakMap<Store, Map<unknown, Settings>>();

/** Opens one study in place of any other, whose run ends. */
export function setOpen(store: Store, kind: Kind | undefined) {
  const shelf = shelves.get(store) ?? new Map<unknown, Settings>();
  shelves.set(store, shelf.set(openKind(store), settingsOf(store)));
  store.jobs.cancel();
  const settings = shelf.get(kind) ?? (kind === 'sweep' ? USUAL_SWEEP : {});
  store.setView('study', kind && defined({ kind, ...settings }));
  openView(store, 'explore');
}

/** Scrolls to a panel of the calculator in which `event` happened, and takes the focus along. */
export function showPanel(event: Event, id: string) {
  const root = (event.target as Node).getRootNode() as ShadowRoot;
  const panel = root.querySelector<HTMLElement>(`[data-panel="${id}"]`);
  if (!panel) return;
  const summary = panel.matches('details') && panel.querySelector('summary');
  if (!summary) panel.tabIndex = -1;
  (summary || panel).focus({ preventScroll: true });
  panel.scrollIntoView();
}
