/** Times as people type them, and the offer that comes with a new time unit. */

import { html, nothing } from 'lit';
import { fieldAt } from '../../lib/fields.ts';
import type { PlantInstance } from '../../lib/instance.ts';
import { convertTimeUnit, timeRole } from '../../lib/time/convert.ts';
import {
  durationText,
  inUnit,
  parseDuration,
  unitNamed,
  type TimeUnit,
} from '../../lib/time/units.ts';
import type { Draft } from '../state/draft.ts';
import type { Store } from '../state/store.ts';
import { rounded } from '../widgets/format.ts';
import type { Input } from '../widgets/input.ts';
import { notice } from '../widgets/pieces.ts';
import { readNumber, type Codec } from '../widgets/typed.ts';
import { timeUnits } from './words.ts';

/** Also reads "4 h" or "2 weeks", where the instance's unit is a known length of time. */
export function timedCodec(codec: Codec, { time_unit }: Pick<Draft, 'time_unit'>): Codec {
  const unit = unitNamed(time_unit);
  const durationIn = (text: string) => parseDuration(text, (digits) => Number(readNumber(digits)));
  return {
    ...codec,
    read(text) {
      const duration = durationIn(text);
      return duration && unit ? inUnit(duration, unit) : codec.read(text);
    },
    doubt(text) {
      const duration = durationIn(text);
      if (!duration) return codec.doubt?.(text);
      if (!unit)
        return `To take “${text.trim()}”, the time unit must be one such as hour, week or month.`;
      return `${durationText(duration)} is ${durationText({ amount: inUnit(duration, unit), unit })}.`;
    },
  };
}

export function isTimeAt(path: string) {
  const field = fieldAt(path);
  return field !== undefined && timeRole(field) === 'time';
}

/** The input, with `timedCodec` if its field is a time. */
export const timed = (input: Input, draft: Draft): Input =>
  isTimeAt(input.path) ? { ...input, codec: timedCodec(input.codec, draft) } : input;

/** As "4 h", for a small share of a day or a week. Months are too vague to turn into hours. */
export function inHours(value: unknown, { time_unit }: Pick<Draft, 'time_unit'>) {
  const unit = unitNamed(time_unit);
  const isSmall = typeof value === 'number' && value > 0 && value < 0.5;
  if (!isSmall || (unit !== 'day' && unit !== 'week')) return undefined;
  const hours = inUnit({ amount: value, unit }, 'hour');
  return hours < 1
    ? `${rounded(inUnit({ amount: value, unit }, 'minute'))} min`
    : `${rounded(hours)} h`;
}

export const overtimeWords = (time: number, draft: Draft) =>
  `${inHours(time, draft) ?? `${rounded(time)} ${timeUnits(draft)}`} of overtime`;

/** For a draft whose time unit was just retyped, the unit that its numbers are still in. */
const earlierUnits = new WeakMap<Draft, TimeUnit>();

export function setTimeUnit(store: Store, value: unknown): void {
  const { draft } = store.work;
  const earlier = earlierUnits.get(draft) ?? unitNamed(draft.time_unit);
  store.setField('/time_unit', value);
  if (earlier) earlierUnits.set(store.work.draft, earlier);
  store.changed();
}

/** Any other edit says that the numbers were meant as they are, and ends the offer. */
export function conversionOffer(store: Store) {
  const { draft } = store.work;
  const [from, to] = [earlierUnits.get(draft), unitNamed(draft.time_unit)];
  if (!from || !to || from === to || !store.takesFiles) return nothing;
  const run = (event: Event) => {
    const root = (event.target as Node).getRootNode() as ShadowRoot;
    const converted = convertTimeUnit(
      { ...draft, time_unit: from } as PlantInstance,
      draft.time_unit ?? to,
    );
    store.edit({ draft: converted });
    store.notify(
      `Every time and rate is now in ${to}s, and the plan is the same. Undo takes it back.`,
    );
    root.querySelector<HTMLElement>('[data-path="/time_unit"]')?.focus();
  };
  return html`<div class="field whole">
    ${notice('info', `Only the label has changed: the numbers were in ${from}s.`, { label: `Convert to ${to}s`, run })}
  </div>`;
}
