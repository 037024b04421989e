/** Results that are about to be replaced. They fade, and none of them can be saved or copied. */

import { html } from 'lit';

/** Unlike `inert` and `disabled`, it leaves the focus where it is. */
const refuseButtons = {
  capture: true,
  handleEvent(event: Event) {
    if ((event.target as Element).closest('button:not(.notice *)')) event.stopPropagation();
  },
};

export const outdatedIf = (isOld: boolean, content: unknown) =>
  html`<div class=${isOld ? 'behind' : ''} @click=${isOld ? refuseButtons : undefined}>
    <div class=${isOld ? 'stale' : ''}>${content}</div>
  </div>`;
