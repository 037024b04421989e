/** A table of results on the page. */

import { html, nothing } from 'lit';
import type { Store } from '../state/store.ts';
import { copyMenu } from '../ui/copy.ts';
import { bareTable, printedTable } from '../ui/table.ts';
import type { TableModel } from '../ui/table-model.ts';

/** A table that can also be copied and printed. */
export const tableView = (store: Store, table: TableModel) =>
  html`<div class="tools table-tools">${copyMenu(table)}</div>
    ${bareTable(table)} ${store.screen.printing ? printedTable(table) : nothing}`;
