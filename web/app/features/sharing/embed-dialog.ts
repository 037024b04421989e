/** The Embed dialog: the author's choices, a working preview, and the snippet. */

import { html, nothing } from 'lit';
import { encodeLink } from '../../../lib/link.ts';
import type { Outline, Panel } from '../../common/parts.ts';
import type { Theme } from '../../state/config.ts';
import { reasonOf, sharedContent, workOfLink } from '../../state/link.ts';
import { Store } from '../../state/store.ts';
import { onElement } from '../../widgets/directives.ts';
import { checkbox, notice, select } from '../../widgets/pieces.ts';
import { CopyBox } from './copy-box.ts';
import { embed, EXERCISE_PANEL, type EmbedSettings } from './embed-settings.ts';
import { isOnline, pageButton, type PageSource } from './page-file.ts';
import { elementSnippet, frameSnippet, withSettings } from './snippets.ts';

type Form = 'frame' | 'element';
type List = 'show' | 'editable';
type Settings = EmbedSettings & Record<List, string[]>;

const FIRST_SETTINGS: Settings = {
  show: ['demand', 'machine', 'summary', 'policies', 'capacity', 'production-table'],
  editable: ['demand', 'machine'],
};
/** Stands in the snippet where the page was not loaded from a site. */
const SAMPLE_HOME = 'https://example.org/lotmaint/';
const HEIGHT_STEP = 50;

/** An author's choices outlast the dialog, so that a lesson's embeds come out alike. */
const lastSettings = new WeakMap<Store, Settings>();

class EmbedDialog {
  private readonly content;
  private readonly start;
  private readonly preview;
  private readonly box;
  private settings: Settings;
  private form: Form = 'frame';
  private height = 800;
  private readonly resizes = new ResizeObserver(([entry]) => {
    if (!entry?.contentRect.height) return;
    this.height = Math.ceil(entry.contentRect.height / HEIGHT_STEP) * HEIGHT_STEP;
    this.store.changed();
  });
  private observed?: Element;
  private readonly measured = onElement((element: Element) => {
    if (element !== this.observed) this.resizes.observe((this.observed = element));
  });

  constructor(
    private readonly store: Store,
    private readonly outline: Outline,
    private readonly source: PageSource,
  ) {
    this.content = sharedContent(store);
    // Through a link, as the real embed gets it.
    this.start = workOfLink(encodeLink(this.content));
    this.preview = new Store(this.start, store.solvers.create, store.config);
    this.box = new CopyBox(store, 'snippet');
    this.settings = lastSettings.get(store) ?? FIRST_SETTINGS;
    embed(this.preview, this.outline, this.settings);
  }

  view() {
    const { store, content, settings } = this;
    const isPublished = isOnline(store.config.home);
    const home = isPublished ? store.config.home : SAMPLE_HOME;
    const snippet =
      this.form === 'frame'
        ? frameSnippet(content, settings, home, this.height)
        : elementSnippet(content, settings, home);
    const unpublished = `Replace ${SAMPLE_HOME} with the address of a published lotmaint site, or download the page and upload it to your course.`;
    return html`<div class="embed-choices">
        ${this.inputChoices()} ${this.panelChoices()} ${this.otherChoices()}
      </div>
      ${this.box.view(snippet)} ${isPublished ? nothing : notice('warning', unpublished)}
      <div class="heading preview-heading">
        <h3>Preview</h3>
        ${pageButton(store, this.source, () => withSettings(content, this.settings))}
      </div>
      <div class="preview">
        <lotmaint-page .store=${this.preview} ${this.measured()}></lotmaint-page>
      </div>`;
  }

  private change(change: Partial<Settings>) {
    this.settings = { ...this.settings, ...change };
    lastSettings.set(this.store, this.settings);
    embed(this.preview, this.outline, this.settings, this.start);
    this.store.changed();
  }

  private listBox(list: List, id: string, label: unknown, forced?: boolean) {
    const ids = this.settings[list];
    const set = (on: boolean) =>
      this.change({ [list]: on ? [...ids, id] : ids.filter((other) => other !== id) });
    return checkbox(label, forced ?? ids.includes(id), set, forced !== undefined);
  }

  /** Leaves out what this instance has no use for. */
  private offered<Part extends Pick<Panel, 'when'>>(parts: readonly Part[]) {
    return parts.filter(({ when }) => when?.(this.store) !== false);
  }

  private inputChoices() {
    const row = ({ id, title }: { id: string; title: string }) => {
      const label = html`<span class="unseen">${title}: </span>editable`;
      return [this.listBox('show', id, title), this.listBox('editable', id, label)];
    };
    return html`<fieldset class="pairs">
      <legend>Inputs</legend>
      ${this.offered(this.outline.groups).map(row)}
    </fieldset>`;
  }

  private panelChoices() {
    const isNeeded = (id: string) => (this.settings.exercise && id === EXERCISE_PANEL) || undefined;
    return html`<fieldset class="list">
      <legend>Results</legend>
      ${this.offered(this.outline.panels).map(({ id, title }) => this.listBox('show', id, title, isNeeded(id)))}
    </fieldset>`;
  }

  private otherChoices() {
    const { theme = 'auto', exercise = false } = this.settings;
    return html`<div class="embed-options">
      <div class="tools">
        <label for="embed-form">Embed as</label>
        ${select<Form>({
          id: 'embed-form',
          value: this.form,
          options: [
            ['frame', 'Frame, for Moodle, Canvas or slides'],
            ['element', 'Element, for your own HTML'],
          ],
          set: (form) => {
            this.form = form;
            this.store.changed();
          },
        })}
        <label for="embed-theme">Theme</label>
        ${select<Theme>({
          id: 'embed-theme',
          value: theme,
          options: [
            ['auto', "The reader's"],
            ['light', 'Light'],
            ['dark', 'Dark'],
          ],
          set: (chosen) => this.change({ theme: chosen === 'auto' ? undefined : chosen }),
        })}
        ${checkbox('Exercise mode', exercise, (on) => this.change({ exercise: on || undefined }))}
      </div>
      <p class="help">
        Exercise mode hides the optimum until the student has tried a plan or asks for it. It is a
        teaching aid and no exam lock, and nor are the locked inputs.
      </p>
    </div>`;
  }
}

export function showEmbedDialog(store: Store, outline: Outline, source: PageSource) {
  try {
    const dialog = new EmbedDialog(store, outline, source);
    store.showDialog({ title: 'Embed', wide: true, body: () => dialog.view() });
  } catch (error) {
    store.notify(reasonOf(error), 'error');
  }
}
