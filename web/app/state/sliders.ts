/** Which numbers have sliders. A slider is kept as text: a JSON Pointer, and `:min:max:step`. */

import { withValue } from './draft.ts';
import type { Store } from './store.ts';

export const sliderPath = (entry: string) => entry.split(':')[0] ?? '';

/** An embed has its author's sliders, and the page the user's. */
export function slidersOf({ config, work }: Store): string[] {
  const list = config.embed ? config.embed.sliders : work.view.sliders;
  return Array.isArray(list) ? list.filter((entry) => typeof entry === 'string') : [];
}

export function setSliders(store: Store, entries: string[]) {
  const view = withValue(store.work.view, '/sliders', entries.length > 0 ? entries : undefined);
  store.edit({ view });
}
