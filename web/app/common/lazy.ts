/** A view whose code is loaded when it is first shown. */

import { html } from 'lit';
import { notice } from '../widgets/pieces.ts';
import type { View } from './parts.ts';

export const lazyView =
  (id: string, load: () => Promise<View>): View =>
  (store) => {
    const { value: view, error } = store.jobs.need(`${id}-code`, [], load);
    if (error) return notice('error', 'This part could not be loaded. Reload the page.');
    return view ? view(store) : html`<p class="lede later">Loading…</p>`;
  };
