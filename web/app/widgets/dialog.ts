/** A modal dialog. */

import { html, nothing } from 'lit';
import { onElement } from './directives.ts';
import { button } from './pieces.ts';

export interface Dialog {
  title: string;
  /** Called at each render, so it may change. Returns anything that Lit renders. */
  body: () => unknown;
  wide?: boolean;
}

/** A frame can be several screens tall, so its middle may be far from what the reader sees. */
function placeNearOpener(dialog: HTMLDialogElement) {
  const opener = (dialog.getRootNode() as ShadowRoot).activeElement;
  const y = opener?.getBoundingClientRect().top ?? 0;
  const top = Math.max(12, Math.min(y - 200, innerHeight - 560));
  dialog.style.marginTop = `${top}px`;
  dialog.style.maxHeight = `${innerHeight - top - 12}px`;
}

const modalIf = onElement((dialog: HTMLDialogElement, wanted: boolean) => {
  // Waits for the content, which takes the focus.
  queueMicrotask(() => {
    if (!wanted) dialog.close();
    if (!wanted || dialog.open || !dialog.isConnected) return;
    if (window.parent !== window) placeNearOpener(dialog);
    dialog.showModal();
  });
});

export function dialogView(dialog: Dialog | undefined, close: () => void) {
  return html`<dialog
    class=${dialog?.wide ? 'wide' : ''}
    aria-labelledby="dialog-title"
    ${modalIf(dialog !== undefined)}
    @close=${(event: Event) => (event.target as HTMLDialogElement).open || close()}
  >
    ${
      dialog
        ? html`<div class="heading">
              <h2 id="dialog-title">${dialog.title}</h2>
              ${button({ label: 'Close', icon: 'close', look: 'icon', run: close })}
            </div>
            ${dialog.body()}`
        : nothing
    }
  </dialog>`;
}
