/** <lotmaint-calculator>. Its attributes, properties and event are public: see docs/sharing.md. */

import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { toDocument } from '../../../lib/document.ts';
import { InputError, type Issue } from '../../../lib/errors.ts';
import { isLink } from '../../../lib/link.ts';
import type { AnyResult } from '../../../lib/plant-result.ts';
import { ARTICLE } from '../../common/examples.ts';
import { readDraft } from '../../common/instance-file.ts';
import { embed, readSettings } from '../../features/sharing/embed-settings.ts';
import { keepAttempts } from '../../state/attempt.ts';
import { workOfLink } from '../../state/link.ts';
import { messageOf, type SolverFactory } from '../../state/solvers.ts';
import { Store } from '../../state/store.ts';
import { newWork, type Work } from '../../state/work.ts';
import { OUTLINE } from '../outline.ts';

const SETTINGS = ['show', 'editable', 'theme', 'exercise', 'task', 'sliders'];

const wordsOf = (text?: string | null) => text?.split(/[\s,]+/).filter(Boolean);

async function workOf(source: unknown, createSolver: SolverFactory): Promise<Work> {
  if (source == null) return newWork(ARTICLE);
  const faults: Issue[] = [];
  const text = toDocument(source, faults);
  if (faults.length > 0) throw new InputError(faults);
  if (!/^\s*\{/.test(text) && isLink(text)) return workOfLink(text);
  const reader = new Store(newWork(ARTICLE), createSolver);
  try {
    return newWork(await readDraft(reader, text));
  } finally {
    reader.close();
  }
}

/** Until then, an element's child script may be only half there. */
const documentParsed = () =>
  new Promise((resolve) => {
    if (document.readyState !== 'loading') resolve(undefined);
    else document.addEventListener('readystatechange', resolve, { once: true });
  });

export class CalculatorElement extends LitElement {
  /** Set by the entry, before it defines the element. */
  static site: { createSolver: SolverFactory; home: string };

  static override styles = css`
    :host {
      display: block;
    }
    :host([hidden]) {
      display: none;
    }
    [role='alert'] {
      padding: 0 1em;
      border: 1px solid #b4283c;
    }
  `;

  /** An instance as an object or as JSON text, or a link. */
  @property() instance?: unknown;
  @property() show?: string | null;
  @property() editable?: string | null;
  @property() theme?: string | null;
  @property({ type: Boolean }) exercise = false;
  @property() task?: string | null;
  @property() sliders?: string | null;

  @state() private opened?: { store: Store; start: Work };
  @state() private faults: Issue[] = [];
  private openings = 0;
  private announced?: AnyResult;
  private readonly childChanges = new MutationObserver(() => {
    if (this.instance == null) void this.open();
  });

  /** The result that the last event carried. */
  get result() {
    return structuredClone(this.announced);
  }

  protected override firstUpdated() {
    this.childChanges.observe(this, { childList: true, characterData: true, subtree: true });
  }

  protected override willUpdate(changed: PropertyValues) {
    if (!this.hasUpdated || changed.has('instance')) void this.open();
    else if (SETTINGS.some((name) => changed.has(name))) this.applySettings();
  }

  private async open() {
    const opening = ++this.openings;
    const { createSolver, home } = CalculatorElement.site;
    await documentParsed();
    if (opening !== this.openings) return;
    const child = this.querySelector(':scope > script[type="application/json"]');
    try {
      const start = await workOf(this.instance ?? child?.textContent, createSolver);
      if (opening !== this.openings) return;
      const store = new Store(start, createSolver, { home, calculator: home });
      store.subscribe(() => this.announce(store));
      this.opened = { store, start };
      this.faults = [];
      this.applySettings();
      keepAttempts(store, () => [() => sessionStorage]);
    } catch (error) {
      if (opening !== this.openings) return;
      this.opened = this.announced = undefined;
      this.faults =
        error instanceof InputError ? error.issues : [{ path: '', message: messageOf(error) }];
    }
  }

  /** An attribute overrides the same setting in a link. */
  private applySettings() {
    if (!this.opened) return;
    const { store, start } = this.opened;
    const linked = readSettings(start.view.embed);
    const settings = readSettings({
      show: wordsOf(this.show) ?? linked.show,
      editable: wordsOf(this.editable) ?? linked.editable,
      theme: this.theme ?? linked.theme,
      exercise: this.exercise || linked.exercise,
      task: this.task ?? linked.task,
      sliders: wordsOf(this.sliders) ?? linked.sliders,
    });
    embed(store, OUTLINE, settings, start);
  }

  private announce(store: Store) {
    const { result } = store;
    const isFinal = store === this.opened?.store && store.solving.settled && !store.linked.checking;
    if (!isFinal || !result || result === this.announced) return;
    this.announced = result;
    this.dispatchEvent(new CustomEvent('lotmaint-result', { detail: this.result, bubbles: true }));
  }

  protected override render() {
    if (this.opened) return html`<lotmaint-page .store=${this.opened.store}></lotmaint-page>`;
    if (this.faults.length === 0) return nothing;
    const fault = ({ path, message }: Issue) => html`<p><code>${path}</code> ${message}</p>`;
    return html`<div role="alert">
      <p><b>The calculator cannot open its instance.</b></p>
      ${this.faults.slice(0, 20).map(fault)}
    </div>`;
  }
}
