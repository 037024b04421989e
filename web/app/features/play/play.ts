/** Sliders, which move a number while the results follow. */

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { idOf, symbolOf } from '../../common/fields.ts';
import { placeOf, unitOf, wordsAt } from '../../common/labels.ts';
import { limitsAt, readSlider, sliderText, type Slider } from '../../common/numbers.ts';
import { valueAt } from '../../state/draft.ts';
import { setSliders, sliderPath, slidersOf } from '../../state/sliders.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon, onElement } from '../../widgets/directives.ts';
import { exact } from '../../widgets/format.ts';
import { button, notice } from '../../widgets/pieces.ts';
import { NUMBER } from '../../widgets/typed.ts';
import { dragOf } from './drag.ts';
import { marksView } from './marks.ts';

/** A slider that was just asked for takes the focus, which also brings it into view. */
const greeted = onElement((range: HTMLElement, store: Store, path: string) => {
  if (store.screen.newSlider !== path) return;
  queueMicrotask(() => {
    store.setScreen({ newSlider: undefined });
    range.focus();
  });
});

const firstRead = new WeakMap<object, Map<string, Slider | undefined>>();

/** A range that follows from the value must not move with it, so the first reading counts. */
function sliderOf(store: Store, entry: string) {
  const now = readSlider(store.instance, entry);
  if (!now || entry !== sliderPath(entry)) return now;
  const owner = store.config.embed ?? (store.work.view.sliders as string[]);
  const known = firstRead.get(owner) ?? new Map<string, Slider>();
  firstRead.set(owner, known.set(entry, known.get(entry) ?? now));
  return { ...now, ...known.get(entry), path: now.path };
}

/** `next` takes the entry's place. Without it, the slider goes. */
function replace(store: Store, entry: string, next?: Slider) {
  const kept = (other: string) => (other !== entry ? other : next ? sliderText(next) : []);
  setSliders(store, slidersOf(store).flatMap(kept));
}

function endView(store: Store, entry: string, slider: Slider, end: 'min' | 'max', name: string) {
  if (store.config.embed) return html`<span class="slider-end">${exact(slider[end])}</span>`;
  const change = ({ target }: Event) => {
    const ends = { ...slider, [end]: NUMBER.read((target as HTMLInputElement).value) };
    const next = readSlider(store.instance, [slider.path, ends.min, ends.max].join(':'));
    if (next) replace(store, entry, next);
    else store.notify('A slider runs from a lower number to a higher one.');
    (target as HTMLInputElement).value = NUMBER.write((next ?? slider)[end]);
  };
  return html`<input
    class="slider-end"
    type="text"
    inputmode="decimal"
    aria-label="${end === 'min' ? 'Least' : 'Greatest'} value of the slider: ${name}"
    .value=${NUMBER.write(slider[end])}
    @change=${change}
  />`;
}

function sliderView(store: Store, entry: string, slider: Slider) {
  const { path, min, max, step } = slider;
  const { instance, config } = store;
  const drag = dragOf(store);
  const value = drag.aheadAt(path) ?? valueAt(instance, path) ?? limitsAt(instance, path)?.usual;
  const [id, name, words] = [`slider-${idOf(path)}`, placeOf(path, instance), wordsAt(path)];
  const figure = typeof value === 'number' ? exact(value) : 'not set';
  const unit = unitOf(words, instance);
  const remove = (event: Event) => {
    replace(store, entry);
    focusSoon(event, `[data-path="${path}"]`);
  };
  return html`<div class="slider">
    <div class="slider-head">
      <label for=${id}>${name}</label> ${symbolOf(words)}
      <span class="slider-value"><b>${figure}</b> <span class="unit">${unit}</span></span>
      ${config.embed ? nothing : button({ label: `Remove the slider: ${name}`, icon: 'close', look: 'icon', run: remove })}
    </div>
    ${endView(store, entry, slider, 'min', name)}
    <input
      id=${id}
      type="range"
      min=${min}
      max=${max}
      step=${step}
      aria-valuetext="${figure} ${unit}"
      aria-describedby="${id}-marks"
      .value=${live(String(typeof value === 'number' ? value : min))}
      @pointerdown=${() => drag.end()}
      @input=${({ target }: Event) => drag.move(path, (target as HTMLInputElement).valueAsNumber)}
      @pointerup=${() => drag.end()}
      @blur=${() => drag.end()}
      ${greeted(store, path)}
    />
    ${endView(store, entry, slider, 'max', name)}
    <div id="${id}-marks" class="slider-marks">${marksView(store, slider)}</div>
  </div>`;
}

export function slidersView(store: Store) {
  const one = (entry: string) => {
    const slider = sliderOf(store, entry);
    if (slider) return sliderView(store, entry, slider);
    // The user's own slider comes back with its number, as by undo.
    if (!store.config.embed) return nothing;
    return notice(
      'warning',
      `“${entry}” makes no slider. It must name one number of the instance, and may add :min:max or :min:max:step.`,
    );
  };
  const entries = new Map(slidersOf(store).map((entry) => [sliderPath(entry), entry]));
  return html`<div class="sliders" role="group" aria-label="Sliders">
    ${repeat(entries.values(), sliderPath, one)}
  </div>`;
}
