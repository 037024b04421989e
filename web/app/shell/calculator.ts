/** The whole calculator as one element. An entry defines it, and hands it a store. */

import { html, LitElement, nothing, unsafeCSS, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { troubleView } from '../features/answer/status.ts';
import { tickerView } from '../features/answer/summary.ts';
import { newerView, standingView } from '../features/documents/standing.ts';
import { dropZone } from '../features/exchange/drop.ts';
import { pasteIntoGrid } from '../features/exchange/index.ts';
import { embedFooter } from '../features/sharing/embed-bars.ts';
import { findingView } from '../features/sharing/finding.ts';
import type { Store } from '../state/store.ts';
import { openView, viewOf } from '../state/views.ts';
import { dialogView } from '../widgets/dialog.ts';
import { markPeriodsIn } from '../widgets/period-mark.ts';
import type { GridPaste } from '../widgets/table/grid.ts';
import { toolbarView, type Action } from './actions.ts';
import styles from './calculator.css?inline';
import { inputsView } from './groups.ts';
import { helpByKey } from './help.ts';
import { panelsView } from './panels.ts';
import { paperView, printsReport } from './print.ts';
import { keepDrawn } from './redraws.ts';
import { isStaged } from './staging.ts';
import { noticeView } from './toast.ts';
import { inputsPlace, viewBar } from './views.ts';

export class Calculator extends LitElement {
  static override styles = unsafeCSS(styles);

  /** It solves while the element is in a page, and closes its solvers when it leaves. */
  @property({ attribute: false }) store?: Store;
  /** Toolbar actions that belong to one entry alone. */
  @property({ attribute: false }) actions: readonly Action[] = [];
  private release?: () => void;
  /** The bar of views repeats the answer while that is out of sight, or behind the bar. */
  private readonly sightings = new IntersectionObserver(
    (entries) => this.toggleAttribute('answer-away', !entries.at(-1)?.isIntersecting),
    { rootMargin: '-60px 0px 0px' },
  );
  private sighted?: Element | null;

  override connectedCallback() {
    super.connectedCallback();
    addEventListener('beforeprint', this.onPrint);
    addEventListener('afterprint', this.onPrint);
    if (this.hasUpdated) this.attach();
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    removeEventListener('beforeprint', this.onPrint);
    removeEventListener('afterprint', this.onPrint);
    this.detach();
  }

  protected override willUpdate(changed: PropertyValues) {
    if (changed.has('store') && this.isConnected) this.attach();
  }

  protected override firstUpdated() {
    markPeriodsIn(this.renderRoot as ShadowRoot);
  }

  protected override updated() {
    const total = this.renderRoot.querySelector('.answer .total');
    if (total === this.sighted) return;
    this.sighted = total;
    this.sightings.disconnect();
    if (total) this.sightings.observe(total);
  }

  private attach() {
    this.detach();
    const { store } = this;
    if (!store) return;
    const unsubscribe = keepDrawn(
      {
        root: this.renderRoot,
        drawSoon: () => this.requestUpdate(),
        drawNow: () => this.drawNow(),
        markSolving: () =>
          this.renderRoot.querySelector('.calculator')?.setAttribute('data-state', 'solving'),
      },
      store,
    );
    this.release = () => {
      unsubscribe();
      store.close();
    };
    store.open();
  }

  private drawNow() {
    this.requestUpdate();
    this.performUpdate();
  }

  private detach() {
    this.release?.();
    this.release = undefined;
  }

  /** The browser lays the pages out as soon as this returns, so it renders at once. */
  private readonly onPrint = (event: Event) => {
    this.store?.setScreen({ printing: event.type === 'beforeprint' });
    this.drawNow();
  };

  private header(store: Store) {
    return html`<div class="header">
      <div class="brand">
        <h1>lotmaint</h1>
        ${standingView(store) ?? html`<p class="motto">Plan production and maintenance together</p>`}
      </div>
      ${toolbarView(store, this.actions)}
    </div>`;
  }

  protected override render() {
    const { store } = this;
    if (!store) return nothing;
    const { running, slow, stale, issues, failure } = store.solving;
    const { restart } = store.config;
    const showsInputs = store.shows('inputs');
    const view = viewOf(store);
    const inputs = inputsPlace(store);
    const toInputs =
      showsInputs && !inputs
        ? { label: 'Go to the data', run: () => openView(store, 'data') }
        : undefined;
    // Old results fade only once they stay old, so that a quick solve does not flicker.
    const isOutOfDate = slow || issues.length > 0 || failure !== undefined;
    return html`<div
      class="calculator ${isOutOfDate ? 'behind' : ''} ${restart ? 'embedded' : ''} ${printsReport(store) ? 'as-report' : ''} ${isStaged(store) ? 'large' : ''}"
      data-view=${view ?? nothing}
      data-theme=${store.config.theme}
      data-state=${live(running || store.linked.checking ? 'solving' : stale ? 'stale' : 'solved')}
      @grid-paste=${({ detail }: CustomEvent<GridPaste>) => pasteIntoGrid(store, detail)}
      @keydown=${(event: KeyboardEvent) => helpByKey(store, event)}
      @focusout=${() => store.history.closeGroup()}
    >
      ${store.shows('header') ? this.header(store) : nothing} ${viewBar(store)}
      <div
        id="view"
        class="columns ${inputs === 'beside' ? 'two' : ''}"
        role=${view ? 'tabpanel' : nothing}
        aria-labelledby=${view ? `view-${view}` : nothing}
      >
        <div class="top ${view && view !== 'plan' ? 'brief' : ''}">
          <div class="trouble" role="alert">${troubleView(store, toInputs)}</div>
          <div class="aside" role="status">${newerView(store)}${findingView(store)}</div>
          ${panelsView(store, true)}
        </div>
        ${inputs ? inputsView(store, inputs, view ? nothing : tickerView(store)) : nothing}
        <div class="results">${panelsView(store, false)}</div>
      </div>
      ${paperView(store)} ${showsInputs ? dropZone(store) : nothing}
      ${restart ? embedFooter(store, restart) : nothing} ${noticeView(store)}
      ${dialogView(store.screen.dialog, () => store.closeDialog())}
    </div>`;
  }
}
