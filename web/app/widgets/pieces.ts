/** Buttons, notices and choices, shared by all views. */

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon, type IconName } from './icons.ts';

export type Tone = 'info' | 'warning' | 'error';

export interface Button {
  label: string;
  run: (event: Event) => unknown;
  icon?: IconName;
  /** `icon` shows the icon alone, with the label as its tooltip. */
  look?: 'primary' | 'quiet' | 'icon';
  /** A fuller accessible name, which should contain the label. */
  name?: string;
  /** The button keeps its place in the tab order, so that the focus is never lost. */
  disabled?: boolean;
  pressed?: boolean;
  expanded?: boolean;
  tabIndex?: number;
}

export function button({ label, run, look, name, disabled, pressed, ...rest }: Button) {
  const isIcon = look === 'icon';
  // The second click of a double click would meet the bin of the row that has moved up.
  const isStray = ({ detail }: MouseEvent) => rest.icon === 'remove' && detail > 1;
  return html`<button
    type="button"
    class="button ${isIcon ? 'quiet square' : (look ?? '')}"
    title=${isIcon ? label : nothing}
    tabindex=${rest.tabIndex ?? nothing}
    aria-label=${name ?? (isIcon ? label : nothing)}
    aria-disabled=${disabled ? 'true' : nothing}
    aria-pressed=${pressed ?? nothing}
    aria-expanded=${rest.expanded ?? nothing}
    @click=${(event: MouseEvent) => disabled || isStray(event) || run(event)}
  >
    ${rest.icon ? icon(rest.icon) : nothing}${isIcon ? nothing : html`<span>${label}</span>`}
  </button>`;
}

export const notice = (tone: Tone, content: unknown, action?: Button) =>
  html`<div class="notice ${tone}">
    ${icon(tone)}
    <div class="notice-text">${content}</div>
    ${action ? button(action) : nothing}
  </div>`;

/** A list of at most `limit` items, and a count of the rest. */
export function shortList<T>(items: readonly T[], show: (item: T) => unknown, limit = 6) {
  const rest = items.length - limit;
  return html`<ul class="short-list">
    ${items.slice(0, limit).map((item) => html`<li>${show(item)}</li>`)}
    ${rest > 0 ? html`<li>and ${rest} more</li>` : nothing}
  </ul>`;
}

export interface Choice<T extends string> {
  id: string;
  value: T;
  options: readonly (readonly [value: T, label: string])[];
  set(value: T): void;
  disabled?: boolean;
  describedBy?: string;
}

export const select = <T extends string>(choice: Choice<T>) =>
  html`<select
    id=${choice.id}
    aria-describedby=${choice.describedBy ?? nothing}
    ?disabled=${choice.disabled}
    @change=${(event: Event) => choice.set((event.target as HTMLSelectElement).value as T)}
  >
    ${choice.options.map(
      ([value, label]) =>
        html`<option value=${value} .selected=${live(value === choice.value)}>${label}</option>`,
    )}
  </select>`;

export const checkbox = (
  label: unknown,
  checked: boolean,
  set: (checked: boolean) => void,
  disabled = false,
) =>
  html`<label class="checkbox">
    <input
      type="checkbox"
      .checked=${live(checked)}
      ?disabled=${disabled}
      @change=${(event: Event) => set((event.target as HTMLInputElement).checked)}
    />
    <span>${label}</span>
  </label>`;

/** Buttons one below the other, each with room for a sentence. */
export const choices = (
  items: (Pick<Button, 'label' | 'run' | 'disabled'> & { help?: string })[],
) =>
  html`<div class="choices">
    ${items.map(
      ({ label, help, run, disabled }) =>
        html`<button
          type="button"
          class="button"
          aria-disabled=${disabled ? 'true' : nothing}
          @click=${(event: Event) => disabled || run(event)}
        >
          <span>${label}</span> ${help ? html`<span class="help">${help}</span>` : nothing}
        </button>`,
    )}
  </div>`;
