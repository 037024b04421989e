/** The Embed dialog: the author's choices, a working preview, and the snippet. */

import { html, nothing } from 'lit';
import { encodeLink, type AnyLinkContent } from '../../../lib/link.ts';
import { readSlider } from '../../common/numbers.ts';
import type { Outline } from '../../common/parts.ts';
import { reasonOf, sharedContent, workOfLink } from '../../state/link.ts';
import { sliderPath, slidersOf } from '../../state/sliders.ts';
import { Store } from '../../state/store.ts';
import { onElement } from '../../widgets/directives.ts';
import { notice, select } from '../../widgets/pieces.ts';
import { CopyBox } from './copy-box.ts';
import { choicesView, FIRST_SETTINGS, themeChoice, type Settings } from './embed-choices.ts';
import { embedContent } from './embed-content.ts';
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
const lastChoices = new WeakMap<Store, { settings: Settings; onPage: string[] }>();

/** The sliders that the page has gained since the last choice are ticked, and those it lost are not. */
function openingSettings(store: Store): Settings {
  const { settings = FIRST_SETTINGS, onPage: before = [] } = lastChoices.get(store) ?? {};
  const now = slidersOf(store);
  const entries = [
    ...(settings.sliders ?? []).filter((entry) => now.includes(entry) || !before.includes(entry)),
    ...now.filter((entry) => !before.includes(entry)),
  ].filter((entry) => readSlider(store.instance, entry));
  const sliders = [...new Map(entries.map((entry) => [sliderPath(entry), entry])).values()];
  return { ...settings, sliders: sliders.length > 0 ? sliders : undefined };
}

class EmbedDialog {
  private readonly shared;
  private readonly optimum;
  private content;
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
    this.shared = sharedContent(store);
    this.optimum = store.solving.stale ? undefined : store.answer?.results.integrated;
    this.settings = openingSettings(store);
    this.content = embedContent(this.shared, this.settings, this.optimum);
    this.preview = new Store(this.start(), store.solvers.create, {
      ...store.config,
      documents: undefined,
    });
    this.box = new CopyBox(store, 'snippet');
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

  /** Through a link, as the real embed gets it. */
  private start() {
    return workOfLink(encodeLink(this.content));
  }

  private change(change: Partial<Settings>) {
    const { store, preview } = this;
    const carried = ({ options, view }: AnyLinkContent) => JSON.stringify([options, view]);
    const before = carried(this.content);
    this.settings = { ...this.settings, ...change };
    lastChoices.set(store, { settings: this.settings, onPage: slidersOf(store) });
    this.content = embedContent(this.shared, this.settings, this.optimum);
    const isSame = carried(this.content) === before;
    if (!isSame) preview.load(this.start());
    embed(preview, this.page.outline, this.settings, isSame ? preview.config.start : preview.work);
    store.changed();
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
