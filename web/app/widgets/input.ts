/** The one text box behind every field and grid cell. */

import { html, nothing } from 'lit';
import { onElement } from './directives.ts';
import { icon } from './icons.ts';
import { stepFor, stepped, type Limits } from './stepping.ts';
import type { Codec } from './typed.ts';

export interface Input {
  /** A JSON Pointer, by which a fault finds its field. */
  path: string;
  value: unknown;
  codec: Codec;
  set(value: unknown): void;
  placeholder?: string;
  readonly?: boolean;
  invalid?: boolean;
  /** The accessible name, where no <label> gives one. */
  label?: string;
  id?: string;
  describedBy?: string;
  tabIndex?: number;
  /** For the arrow keys. Without it, a whole number stays whole, and none turns negative. */
  limits?: () => Limits | undefined;
  /** Gives the number a slider. */
  slide?: () => void;
}

/** Leaves half-typed text such as "1," alone for as long as it means the stored value. */
const showing = onElement((box: HTMLInputElement, { value, codec }: Input) => {
  const text = codec.write(value);
  if (box.value === text) return;
  const isFocused = (box.getRootNode() as ShadowRoot).activeElement === box;
  if (isFocused && codec.write(codec.read(box.value)) === text) return;
  const wasSelected =
    isFocused && box.selectionStart === 0 && box.selectionEnd === box.value.length;
  box.value = text;
  if (wasSelected) box.select();
});

/** Tells the calculator's notice how a text was read, or that there is no more doubt. */
export type DoubtEvent = CustomEvent<string | undefined>;

/** A box keeps its step from key to key, so that going down again retraces the way up. */
const steps = new WeakMap<HTMLInputElement, number>();

function step(box: HTMLInputElement, input: Input, count: number) {
  const typed = input.codec.read(box.value);
  const limits = input.limits?.() ?? { min: 0, whole: Number.isInteger(typed) };
  const value = typed ?? limits.usual;
  if (typeof value !== 'number') return false;
  const size = steps.get(box) ?? stepFor(value, limits);
  steps.set(box, size);
  const next = stepped(value, count * size, limits);
  if (next === value) return true;
  box.value = input.codec.write(next);
  box.select();
  input.set(input.codec.read(box.value));
  return true;
}

/** In a grid the arrow keys move between cells, so there they step only with Alt. */
function onKey(event: KeyboardEvent, input: Input) {
  const { key, altKey, shiftKey } = event;
  const box = event.target as HTMLInputElement;
  if (input.readonly || event.ctrlKey || event.metaKey || event.isComposing) return;
  if (key === 'Enter' && altKey && input.slide) {
    event.preventDefault();
    return input.slide();
  }
  const direction = { ArrowUp: 1, ArrowDown: -1 }[key];
  if (!direction || (!altKey && box.closest('[role="grid"]'))) return;
  if (step(box, input, direction * (shiftKey ? 10 : 1))) event.preventDefault();
}

/** It shows while its number has the focus. Alt+Enter does the same, so it is no stop for Tab. */
export const sliderButton = ({ slide, readonly }: Input) =>
  slide && !readonly
    ? html`<button
        type="button"
        class="button quiet slide"
        tabindex="-1"
        title="Give this number a slider (Alt+Enter)"
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${slide}
      >
        ${icon('slider')}<span>Slider</span>
      </button>`
    : nothing;

function leave(box: HTMLInputElement, input: Input) {
  steps.delete(box);
  box.value = input.codec.write(input.value);
}

function take(box: HTMLInputElement, input: Input) {
  steps.delete(box);
  const detail = input.codec.doubt?.(box.value);
  input.set(input.codec.read(box.value));
  box.dispatchEvent(new CustomEvent('doubt', { detail, bubbles: true }));
}

export function textBox(input: Input) {
  const { codec } = input;
  const box = (event: Event) => event.target as HTMLInputElement;
  return html`<input
    type="text"
    id=${input.id ?? nothing}
    data-path=${input.path}
    inputmode=${codec.inputMode}
    autocomplete="off"
    spellcheck="false"
    tabindex=${input.tabIndex ?? nothing}
    placeholder=${input.placeholder ?? nothing}
    aria-label=${input.label ?? nothing}
    aria-describedby=${input.describedBy ?? nothing}
    aria-invalid=${input.invalid ? 'true' : nothing}
    ?readonly=${input.readonly}
    ${showing(input)}
    @input=${(event: Event) => take(box(event), input)}
    @keydown=${(event: KeyboardEvent) => onKey(event, input)}
    @blur=${(event: Event) => leave(box(event), input)}
  />`;
}
