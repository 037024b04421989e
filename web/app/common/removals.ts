/** What the user has removed from a list. Each can be brought back while the page is open. */

import { html } from 'lit';
import type { Store } from '../state/store.ts';
import { focusSoon } from '../widgets/directives.ts';
import { button, notice } from '../widgets/pieces.ts';

interface Removal {
  name: string;
  bringBack(event: Event): void;
}

export class Removals {
  private readonly byStore = new WeakMap<Store, Removal[]>();

  /** `list` selects what holds the view. */
  constructor(private readonly list: string) {}

  button(store: Store, removal: Removal, remove: () => void) {
    const run = (event: Event) => {
      focusSoon(event, `${this.list} .removed button`);
      this.byStore.set(store, [removal, ...this.of(store)]);
      remove();
      store.changed();
    };
    return button({ label: `Remove ${removal.name}`, icon: 'remove', look: 'icon', run });
  }

  view(store: Store) {
    return this.of(store).map((removal) => {
      const run = (event: Event) => {
        // A double click on the last bin ends on this button.
        if ((event as MouseEvent).detail > 1) return;
        const others = this.of(store).filter((other) => other !== removal);
        this.byStore.set(store, others);
        removal.bringBack(event);
        store.changed();
      };
      return html`<div class="removed">
        ${notice('info', `Removed “${removal.name}”.`, { label: 'Bring it back', run })}
      </div>`;
    });
  }

  private of(store: Store) {
    return this.byStore.get(store) ?? [];
  }
}
