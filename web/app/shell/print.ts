/** What goes on paper. The plan and the data print as one report, and other views as they stand. */

import { html, nothing } from 'lit';
import { inputReport } from '../features/inputs/report.ts';
import { periodCount } from '../state/draft.ts';
import type { Store } from '../state/store.ts';
import { viewOf } from '../state/views.ts';
import { isOffered, PANELS } from './panels.ts';

/** After the answer, in this order. */
const REPORT_PANELS = ['costs', 'capacity', 'stock', 'timeline', 'calendar'];
/** These take a row for each period and five for each product, so only a small plan has them. */
const DETAIL_PANELS = ['pm-table', 'production-table'];
const SMALL = { products: 6, periods: 16 };

const isSmall = ({ instance }: Store) =>
  instance.products.length <= SMALL.products && periodCount(instance) <= SMALL.periods;

export const printsReport = (store: Store) => ['plan', 'data'].includes(viewOf(store) ?? '');

export function paperView(store: Store) {
  if (store.screen.printing && store.screen.sheet) return store.screen.sheet();
  // An embed's panels print themselves, and lack only the inputs.
  if (!store.screen.printing || (viewOf(store) && !printsReport(store))) return nothing;
  const panels = [...REPORT_PANELS, ...(isSmall(store) ? DETAIL_PANELS : [])]
    .flatMap((wanted) => PANELS.filter(({ id }) => id === wanted))
    .filter((panel) => printsReport(store) && isOffered(store, panel))
    .map(
      ({ id, title, render, paper = render }) =>
        html`<section class="panel" data-report=${id}>
          <div class="heading"><h2>${title}</h2></div>
          ${paper(store)}
        </section>`,
    );
  return html`<div class="report">
    ${panels} ${store.shows('inputs') ? inputReport(store.instance) : nothing}
  </div>`;
}
