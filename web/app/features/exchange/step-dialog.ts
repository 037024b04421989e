/** A dialog whose content gives way to the next step's. */

import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Store } from '../../state/store.ts';
import type { Dialog } from '../../widgets/dialog.ts';
import { onElement } from '../../widgets/directives.ts';
import { button, type Button } from '../../widgets/pieces.ts';

export interface Step {
  content(): unknown;
  /** They follow Cancel. */
  buttons?: Button[];
  wide?: boolean;
}

/** Its buttons may change while it is shown. */
type LiveStep = Omit<Step, 'buttons'> & { buttons?: Button[] | (() => Button[]) };

const shownIn = new WeakMap<HTMLElement, LiveStep>();

/** The control that led here is gone, so each step takes the focus. */
const focusedFor = onElement((element: HTMLElement, step: LiveStep) => {
  if (shownIn.get(element) === step) return;
  shownIn.set(element, step);
  queueMicrotask(() => element.focus({ preventScroll: true }));
});

/** Steps with the same `key` keep the elements that they share, which is quicker. */
export function showStep(store: Store, title: string, step: LiveStep, key: object = step): Dialog {
  const { buttons: own = [] } = step;
  const buttons = () => [
    { label: 'Cancel', run: () => store.closeDialog() },
    ...(Array.isArray(own) ? own : own()),
  ];
  const body = () =>
    keyed(
      key,
      html`<div class="step" tabindex="-1" ${focusedFor(step)}>
        ${step.content()}
        <div class="tools step-buttons">${buttons().map(button)}</div>
      </div>`,
    );
  const dialog = { title, body, wide: step.wide };
  store.showDialog(dialog);
  return dialog;
}
