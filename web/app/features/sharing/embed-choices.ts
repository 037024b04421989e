/** The author's choices in the Embed dialog. */

import { html, nothing } from 'lit';
import { fieldsIn, parametersOf } from '../../../lib/fields.ts';
import { placeOf } from '../../common/labels.ts';
import { readSlider } from '../../common/numbers.ts';
import type { Outline, Part } from '../../common/parts.ts';
import type { EmbedSettings, Theme } from '../../state/config.ts';
import { pathOf, valueAt } from '../../state/draft.ts';
import { unitsOf } from '../../state/plant.ts';
import { sliderPath, slidersOf } from '../../state/sliders.ts';
import type { Store } from '../../state/store.ts';
import { checkbox, select } from '../../widgets/pieces.ts';
import { EXERCISE_PANEL } from './embed-settings.ts';

type List = 'show' | 'editable' | 'sliders';
export type Settings = EmbedSettings & Record<'show' | 'editable', string[]>;

export const FIRST_SETTINGS: Settings = {
  show: ['demand', 'machine', 'summary', 'policies', 'capacity', 'production-table'],
  editable: ['demand', 'machine'],
};

const EXERCISE_GROUPS = ['demand', 'machine', 'lifetime', 'crews', 'routes', 'products'];
const EXERCISE_PANELS = ['summary', 'why', 'pm-table', 'production-table'];

export interface Choices {
  store: Store;
  outline: Outline;
  settings: Settings;
  change(change: Partial<Settings>): void;
}

/** Leaves out what this instance has no use for. */
const offered = <One extends Part>(store: Store, parts: readonly One[]) =>
  parts.filter(({ when }) => when?.(store) !== false);

/** An exercise shows all that its answer depends on, and locks it. */
function exerciseSettings({ store, outline }: Choices): Settings {
  const isSet = (owner: string) => (field: Parameters<typeof pathOf>[0]) =>
    valueAt(store.instance, pathOf(field, owner)) !== undefined;
  const owners = ['', ...unitsOf(store.instance).map(({ path }) => path)];
  const hasRules = owners.some((owner) => fieldsIn('rules').some(isSet(owner)));
  const { period_length = 1, whole_units = true, final_backlog } = store.instance;
  const isUnusual = period_length !== 1 || !whole_units || final_backlog === 'forbidden';
  const groups = offered(store, outline.groups)
    .map(({ id }) => id)
    .filter(
      (id) =>
        EXERCISE_GROUPS.includes(id) || (id === 'rules' ? hasRules : id === 'general' && isUnusual),
    );
  return { exercise: true, show: [...groups, ...EXERCISE_PANELS], editable: [] };
}

function listBox(choices: Choices, list: List, id: string, label: unknown, forced?: boolean) {
  const ids = choices.settings[list] ?? [];
  const set = (on: boolean) => {
    const next = on ? [...ids, id] : ids.filter((other) => other !== id);
    choices.change({ [list]: list === 'sliders' && next.length === 0 ? undefined : next });
  };
  return checkbox(label, forced ?? ids.includes(id), set, forced !== undefined);
}

function purposeChoices(choices: Choices) {
  const { exercise = false, task = '' } = choices.settings;
  const setExercise = (on: boolean) =>
    choices.change(on ? exerciseSettings(choices) : { ...FIRST_SETTINGS, exercise: undefined });
  const setTask = ({ target }: Event) => {
    const { value } = target as HTMLTextAreaElement;
    choices.change({ task: value.trim() ? value : undefined });
  };
  return html`<div class="embed-options">
    <div>
      ${checkbox(html`<b>Exercise mode</b>`, exercise, setExercise)}
      <p class="help">
        It shows and locks the inputs, and hides the optimum until the student asks for it. It is a
        teaching aid and no exam lock, and nor are the locked inputs.
      </p>
    </div>
    <label for="embed-task"><b>Task</b> <span class="help">in plain text, if you like</span></label>
    <textarea id="embed-task" rows="2" .value=${task} @input=${setTask}></textarea>
  </div>`;
}

function inputChoices(choices: Choices) {
  const row = ({ id, title }: Part) => {
    const label = html`<span class="unseen">${title}: </span>editable`;
    return [listBox(choices, 'show', id, title), listBox(choices, 'editable', id, label)];
  };
  return html`<fieldset class="pairs">
    <legend>
      Inputs <span class="help">Readers can get the hidden ones too: solving needs them all.</span>
    </legend>
    ${offered(choices.store, choices.outline.groups).map(row)}
  </fieldset>`;
}

function panelChoices(choices: Choices) {
  const { store, outline, settings } = choices;
  const isNeeded = (id: string) => (settings.exercise && id === EXERCISE_PANEL) || undefined;
  return html`<fieldset class="list">
    <legend>Results</legend>
    ${offered(store, outline.panels).map(({ id, title }) => listBox(choices, 'show', id, title, isNeeded(id)))}
  </fieldset>`;
}

/** The page's own sliders, and then the numbers of the first machine. */
function sliderChoices(choices: Choices) {
  const { store, settings } = choices;
  const { instance } = store;
  const [{ path = '', fields = undefined } = {}] = unitsOf(instance);
  const usual = [
    ...fieldsIn('machine').map((field) => pathOf(field, path)),
    ...parametersOf(fields?.lifetime?.distribution ?? '').map((field) =>
      pathOf(field, `${path}/lifetime`),
    ),
  ].filter((entry) => typeof valueAt(instance, entry) === 'number');
  const all = [...(settings.sliders ?? []), ...slidersOf(store), ...usual];
  const box = (path: string) => {
    const entry = all.find((other) => sliderPath(other) === path) ?? path;
    const label = html`<span class="unseen">Slider: </span>${placeOf(path, instance)}`;
    return readSlider(instance, entry) ? listBox(choices, 'sliders', entry, label) : nothing;
  };
  return html`<fieldset class="list">
    <legend>
      Sliders <span class="help">For another number or range, first give it one on the page.</span>
    </legend>
    ${[...new Set([...slidersOf(store).map(sliderPath), ...usual])].map(box)}
  </fieldset>`;
}

export const themeChoice = (choices: Choices) =>
  html`<label for="embed-theme">Theme</label> ${select<Theme>({
      id: 'embed-theme',
      value: choices.settings.theme ?? 'auto',
      options: [
        ['auto', "The reader's"],
        ['light', 'Light'],
        ['dark', 'Dark'],
      ],
      set: (theme) => choices.change({ theme: theme === 'auto' ? undefined : theme }),
    })}`;

export const choicesView = (choices: Choices) =>
  [purposeChoices, inputChoices, panelChoices, sliderChoices].map((view) => view(choices));
