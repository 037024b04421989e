/** The Embed dialog: the author's choices, a working preview, and the snippet. */

import { html, nothing } from 'lit';
import { encodeLink } from '../../../lib/link.ts';
import { readSlider } from '../../common/numbers.ts';
import type { Outline } from '../../common/parts.ts';
import { reasonOf, sharedContent, workOfLink } from '../../state/link.ts';
import { slidersOf } from '../../state/sliders.ts';
import { Store } from '../../state/store.ts';
import { onElement } from '../../widgets/directives.ts';
import { notice, select } from '../../widgets/pieces.ts';
import { CopyBox } from './copy-box.ts';
import { choicesView, FIRST_SETTINGS, themeChoice, type Settings } from './embed-choices.ts';
import { embed } from './embed-settings.ts';
import { isOnline, pageButton, type PageSource } from './page-file.ts';
import { elementSnippet, frameSnippet, withSettings } from './snippets.ts';

type Form = 'frame' | 'element';

/** What the shell lends the dialog. */
interface Page {
  outline: Outline;
  source: PageSource;
  sheetButtons(exercise: Store, withKey: boolean): unknown;
}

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
    private readonly page: Page,
  ) {
    const { view: { sliders, ...view } = {}, ...content } = sharedContent(store);
    this.content = Object.keys(view).length > 0 ? { ...content, view } : content;
    // Through a link, as the real embed gets it.
    this.start = workOfLink(encodeLink(this.content));
    this.preview = new Store(this.start, store.solvers.create, store.config);
    this.box = new CopyBox(store, 'snippet');
    this.settings = {
      ...(lastSettings.get(store) ?? FIRST_SETTINGS),
      sliders: sliders
        ? slidersOf(store).filter((entry) => readSlider(store.instance, entry))
        : undefined,
    };
    embed(this.preview, page.outline, this.settings);
    // The dialog is not printed, so the page prints the preview's sheets for it.
    this.preview.subscribe(() => {
      const { sheet } = this.preview.screen;
      if (sheet !== store.screen.sheet) store.setScreen({ sheet });
    });
  }

  view() {
    const { store, page, content, settings } = this;
    const change = (changed: Partial<Settings>) => this.change(changed);
    const choices = { store, outline: page.outline, settings, change };
    const isPublished = isOnline(store.config.home);
    const home = isPublished ? store.config.home : SAMPLE_HOME;
    const snippet =
      this.form === 'frame'
        ? frameSnippet(content, settings, home, this.height)
        : elementSnippet(content, settings, home);
    const unpublished = `Replace ${SAMPLE_HOME} with the address of a published lotmaint site, or download the page and upload it to your course.`;
    return html`<div class="embed-choices">
        ${choicesView(choices)}
        <div class="tools embed-form">${this.formChoice()} ${themeChoice(choices)}</div>
      </div>
      ${this.box.view(snippet)} ${isPublished ? nothing : notice('warning', unpublished)}
      <div class="heading preview-heading">
        <h3>Preview</h3>
        <div class="tools">
          ${settings.exercise ? page.sheetButtons(this.preview, true) : nothing}
          ${pageButton(store, page.source, () => withSettings(content, this.settings))}
        </div>
      </div>
      <div class="preview">
        <lotmaint-page .store=${this.preview} ${this.measured()}></lotmaint-page>
      </div>`;
  }

  private change(change: Partial<Settings>) {
    this.settings = { ...this.settings, ...change };
    lastSettings.set(this.store, this.settings);
    embed(this.preview, this.page.outline, this.settings, this.start);
    this.store.changed();
  }

  private formChoice() {
    return html`<label for="embed-form">Embed as</label> ${select<Form>({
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
      })}`;
  }
}

export function showEmbedDialog(store: Store, page: Page) {
  try {
    const dialog = new EmbedDialog(store, page);
    store.showDialog({ title: 'Embed', wide: true, body: () => dialog.view() });
  } catch (error) {
    store.notify(reasonOf(error), 'error');
  }
}
