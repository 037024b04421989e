/** A table of results on the page. */

import { html, nothing } from 'lit';
import type { Store } from '../state/store.ts';
import { copyMenu } from '../widgets/table/copy.ts';
import type { TableModel } from '../widgets/table/model.ts';
import { printedTable } from '../widgets/table/printed.ts';
import { bareTable } from '../widgets/table/table.ts';

/** A table that can also be copied and printed. */
export const tableView = (store: Store, table: TableModel) =>
  html`<div class="tools table-tools">${copyMenu(table)}</div>
    ${bareTable(table)} ${store.screen.printing ? printedTable(table) : nothing}`;
