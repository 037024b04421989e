/** What each number of an instance may be, and the stretch of it that a slider covers. */

import { fieldAt, runsByPeriod } from '../../lib/fields.ts';
import { RANGES } from '../../lib/format/table.generated.ts';
import { timeRole } from '../../lib/time/convert.ts';
import { valueAt, type Draft } from '../state/draft.ts';
import { setSliders, sliderPath, slidersOf } from '../state/sliders.ts';
import type { Store } from '../state/store.ts';
import { tidy, type Limits } from '../widgets/stepping.ts';

export interface Slider {
  path: string;
  min: number;
  max: number;
  step: number;
}

/** A slider has about this many steps, unless its author says otherwise. */
export const USUAL_STEPS = 40;

/** Undefined unless the JSON Pointer leads to one number, or to the empty place of one. */
export function limitsAt(draft: Draft, path: string): Limits | undefined {
  const field = fieldAt(path);
  if (!field?.range || field.range === 'format' || field.type === 'numbers') return undefined;
  const [, parent = '', key = ''] = /^(|\/.*)\/([^/]*)$/.exec(path) ?? [];
  const [owner, value] = [valueAt(draft, parent), valueAt(draft, path)];
  const hasPlace = Array.isArray(owner)
    ? runsByPeriod(field) && /^\d+$/.test(key) && value !== undefined
    : owner instanceof Object && key === field.name && !Array.isArray(value);
  if (!hasPlace || (field.distributions && value === undefined)) return undefined;

  const range = RANGES[field.range];
  const countsUnits = field.counts_units && draft.whole_units !== false;
  const isShare = (range?.max ?? range?.below ?? Infinity) <= 1;
  const small = isShare || timeRole(field) === 'time' ? 0.1 : 10;
  return {
    ...range,
    whole: field.type === 'whole' || range?.whole || countsUnits,
    usual: typeof field.default === 'number' ? field.default : undefined,
    typical: field.range === 'cost' ? 100 : small,
  };
}

/** The least of 1, 2 and 5 times a power of ten that is no less than `size`. */
function roundStep(size: number) {
  const power = Math.floor(Math.log10(size));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`));
  return steps.find((step) => step >= tidy(size)) ?? size;
}

const stepOver = (span: number, { whole }: Limits) =>
  Math.max(whole ? 1 : 0, roundStep(span / USUAL_STEPS));

/** From 0 to twice the value, as far as the limits allow. */
function sliderAround(path: string, value: number, limits: Limits): Slider {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = limits;
  const reach = 2 * (Math.abs(value) || (limits.typical ?? 1));
  const from = Math.max(min, value < 0 ? -reach : 0);
  const to = Math.min(max, below, from + (value < 0 ? 2 : 1) * reach);
  const step = stepOver(to - from, limits);
  const end = tidy(Math.ceil(tidy(to / step)) * step);
  return {
    path,
    min: from > above ? tidy(Math.floor(tidy(from / step)) * step) : step,
    max: end < below && end <= max ? end : tidy(end - step),
    step,
  };
}

/** What an entry leaves out follows from the number's value. Undefined if it makes no slider. */
export function readSlider(draft: Draft, entry: string): Slider | undefined {
  const [written = '', ...texts] = entry.split(':');
  // A single machine has two addresses.
  const path = draft.machines
    ? written.replace(/^\/machine\//, '/machines/0/')
    : written.replace(/^\/machines\/0\//, '/machine/');
  const limits = limitsAt(draft, path);
  if (!limits) return undefined;
  const value = valueAt(draft, path) ?? limits.usual;
  if (texts.length === 0) return sliderAround(path, typeof value === 'number' ? value : 0, limits);
  const [min = NaN, max = NaN, given] = texts.map((text) => (text ? Number(text) : NaN));
  const step = given ?? stepOver(max - min, limits);
  const isSound =
    texts.length <= 3 && Number.isFinite(max - min) && step > 0 && step <= tidy(max - min);
  return isSound ? { path, min, max, step } : undefined;
}

export const sliderText = ({ path, min, max, step }: Slider) => [path, min, max, step].join(':');

export function addSlider(store: Store, path: string) {
  const entries = slidersOf(store);
  const slider = readSlider(store.instance, path);
  if (slider && !entries.some((entry) => sliderPath(entry) === path)) {
    setSliders(store, [...entries, sliderText(slider)]);
  }
  store.setScreen({ newSlider: slider?.path });
}
