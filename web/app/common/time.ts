/** Times as people type them, and the offer that comes with a new time unit. */

import { html, nothing } from 'lit';
import { fieldAt } from '../../lib/fields.ts';
import type { PlantInstance } from '../../lib/instance.ts';
import { convertTimeUnit, timeRole } from '../../lib/time/convert.ts';
import {
  inUnit,
  parseDuration,
  unitNamed,
  type Duration,
  type TimeUnit,
} from '../../lib/time/units.ts';
import type { Draft } from '../state/draft.ts';
import type { Store } from '../state/store.ts';
import { amount, brief, exact, rounded } from '../widgets/format.ts';
import type { Input } from '../widgets/input.ts';
import { notice } from '../widgets/pieces.ts';
import { readNumber, type Codec } from '../widgets/typed.ts';
import { timeUnits } from './words.ts';

export const WEEK_HOURS = 168;

const lengthText = ({ amount, unit }: Duration) =>
  `${exact(amount < 1e4 ? Number(amount.toPrecision(4)) : amount)} ${unit}${amount === 1 ? '' : 's'}`;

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
      return `${lengthText(duration)} is ${lengthText({ amount: inUnit(duration, unit), unit })}.`;
    },
  };
}

/** Also reads "40/h" or "40 per hour". */
function rateCodec(codec: Codec, { time_unit }: Pick<Draft, 'time_unit'>): Codec {
  return {
    ...codec,
    read(text) {
      const [, digits = '', word] = /^([^/]*?)(?:\/|per )\s*(\p{L}+)\s*$/u.exec(text) ?? [];
      const [amount, per, unit] = [readNumber(digits), unitNamed(word), unitNamed(time_unit)];
      return typeof amount === 'number' && per && unit
        ? inUnit({ amount, unit }, per)
        : codec.read(text);
    },
  };
}

/** More digits than anyone types come from a conversion. The value keeps them, and its box does not. */
export const shortened = <Value>(value: Value) =>
  typeof value === 'number' && value !== Number(value.toPrecision(10)) && Math.abs(value) < 1e6
    ? Number(value.toPrecision(6))
    : value;

function roleAt(path: string) {
  const field = fieldAt(path);
  return field && timeRole(field);
}

/** The input, with a codec for its field's unit if time is part of that. */
export function timed(input: Input, draft: Draft): Input {
  const role = roleAt(input.path);
  if (!role) return input;
  const codec = { ...input.codec, write: (value: unknown) => input.codec.write(shortened(value)) };
  if (role === 'per_period') return { ...input, codec };
  return { ...input, codec: (role === 'time' ? timedCodec : rateCodec)(codec, draft) };
}

/** The hours in one time unit, where that is a known length and longer than an hour. */
export function hoursPerUnit({ time_unit }: Pick<Draft, 'time_unit'>) {
  const unit = unitNamed(time_unit);
  const hours = unit ? inUnit({ amount: 1, unit }, 'hour') : 0;
  return hours > 1 ? hours : undefined;
}

const hoursText = (hours: number) =>
  hours < 1 ? `${rounded(60 * hours)} min` : `${brief(hours)} h`;

/** As "4 h": for overtime, and for any small share of a day or a week. */
export function inHours(path: string, value: unknown, draft: Draft) {
  const hours = hoursPerUnit(draft);
  if (!hours || typeof value !== 'number' || value <= 0) return undefined;
  if (path.endsWith('/overtime_cost')) return `${amount(value / hours)} per h`;
  const isSmall = roleAt(path) === 'time' && value < 0.5 && hours <= WEEK_HOURS;
  return isSmall || path.endsWith('/overtime_limit') ? hoursText(value * hours) : undefined;
}

/** Overtime is agreed in hours. `of` turns the core's figure into these. */
export function overtimeUnit(draft: Draft) {
  const hours = hoursPerUnit(draft);
  return { name: hours ? 'hours' : timeUnits(draft), of: (time: number) => time * (hours ?? 1) };
}

export function overtimeWords(time: number, draft: Draft) {
  const hours = hoursPerUnit(draft);
  return `${hours ? hoursText(time * hours) : `${rounded(time)} ${timeUnits(draft)}`} of overtime`;
}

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
