/** A dialog whose content gives way to the next step's. */

import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Store } from '../../state/store.ts';
import type { Dialog } from '../../widgets/dialog.ts';
import { focusedOnce } from '../../widgets/directives.ts';
import { button, type Button } from '../../widgets/pieces.ts';

export interface Step {
  content(): unknown;
  /** They follow Cancel. */
  buttons?: Button[];
  wide?: boolean;
}

/** Its buttons may change while it is shown. */
type LiveStep = Omit<Step, 'buttons'> & { buttons?: Button[] | (() => Button[]) };

export function showStep(store: Store, title: string, step: LiveStep): Dialog {
  const { buttons: own = [] } = step;
  const buttons = () => [
    { label: 'Cancel', run: () => store.closeDialog() },
    ...(Array.isArray(own) ? own : own()),
  ];
  // The control that led here is gone, so each step takes the focus.
  const body = () =>
    keyed(
      step,
      html`<div class="step" tabindex="-1" ${focusedOnce()}>
        ${step.content()}
        <div class="tools step-buttons">${buttons().map(button)}</div>
      </div>`,
    );
  const dialog = { title, body, wide: step.wide };
  store.showDialog(dialog);
  return dialog;
}
