/** Views and actions whose code is loaded when they are first wanted. */

import { html } from 'lit';
import type { Store } from '../state/store.ts';
import { notice } from '../widgets/pieces.ts';
import type { View } from './parts.ts';

export const NOT_LOADED = 'This part could not be loaded. Reload the page.';

/** Code that an action needs. Undefined, with a notice, if it does not arrive. */
export const loadOrExplain = <Module>(store: Store, code: Promise<Module>) =>
  code.catch(() => void store.notify(NOT_LOADED, 'error'));

export const lazyView =
  (id: string, load: () => Promise<View>): View =>
  (store) => {
    const { value: view, error } = store.jobs.need(`${id}-code`, [], load);
    if (error) return notice('error', NOT_LOADED);
    return view ? view(store) : html`<p class="lede later" aria-busy="true">Loading…</p>`;
  };
