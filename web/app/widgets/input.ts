/** The one text box behind every field and grid cell. */

import { html, nothing } from 'lit';
import { onElement } from './directives.ts';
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

function take(box: HTMLInputElement, input: Input) {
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
    @blur=${(event: Event) => (box(event).value = codec.write(input.value))}
  />`;
}
