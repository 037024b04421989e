/** Text to copy. Where the clipboard is refused, as in a sandbox, it is selected for the keyboard. */

import { html } from 'lit';
import type { Store } from '../../state/store.ts';
import { button } from '../../widgets/pieces.ts';

export class CopyBox {
  private attempt?: { text: string; worked: boolean };

  constructor(
    private readonly store: Store,
    private readonly noun: string,
  ) {}

  async copy(text: string) {
    try {
      await navigator.clipboard.writeText(text);
      this.attempt = { text, worked: true };
    } catch {
      this.attempt = { text, worked: false };
    }
    this.store.changed();
  }

  view(text: string) {
    const { attempt, noun } = this;
    const outcome = attempt?.worked ? 'Copied.' : 'The clipboard is closed here. Copy it by hand.';
    const run = async (event: Event) => {
      const area = (event.target as Element).closest('.copy-box')?.querySelector('textarea');
      await this.copy(text);
      if (!this.attempt?.worked) area?.select();
    };
    return html`<div class="copy-box">
      <textarea
        readonly
        rows="4"
        aria-label="The ${noun}"
        .value=${text}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
      ></textarea>
      <div class="tools">
        ${button({ label: `Copy the ${noun}`, icon: 'copy', look: 'primary', run })}
        <span role="status">${attempt?.text === text ? outcome : ''}</span>
      </div>
    </div>`;
  }
}
