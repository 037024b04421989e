/** Why the integrated plan wins: what it trades against other policies, and what pins each PM. */

import { html, nothing } from 'lit';
import { hasPlan } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { pmPricesView } from './pm-prices.ts';
import { tradesView } from './trades.ts';

export function whyView(store: Store) {
  const { answer, solving } = store;
  const best = answer?.results.integrated;
  if (!answer || !hasPlan(best)) return nothing;
  return html`<div class=${solving.stale ? 'stale' : ''}>
    ${tradesView(store, answer, best)} ${pmPricesView(store, answer, best)}
  </div>`;
}
