/** The ways into the working: a click on a figure of the maintenance table, and a button. */

import { html } from 'lit';
import { loadOrExplain } from '../../../common/lazy.ts';
import type { Store } from '../../../state/store.ts';
import { button } from '../../../widgets/pieces.ts';

async function open(store: Store, row: number, column?: number) {
  const feature = await loadOrExplain(store, import('./working.ts'));
  feature?.showWorking(store, row, column);
}

export const workingButton = (store: Store) =>
  button({ label: 'Show the working', icon: 'sum', look: 'quiet', run: () => open(store, 0) });

export function withWorking(store: Store, table: unknown) {
  const onClick = ({ target }: Event) => {
    const cell = (target as Element).closest<HTMLElement>('td[data-column]');
    const isSelecting = document.getSelection()?.type === 'Range';
    if (!cell?.textContent.trim() || isSelecting) return;
    // The row of totals has no period.
    const period = Number(cell.closest('tr')?.dataset.period ?? Infinity);
    void open(store, period - 1, Number(cell.dataset.column) - 1);
  };
  return html`<div class="has-working" @click=${onClick}>${table}</div>`;
}
