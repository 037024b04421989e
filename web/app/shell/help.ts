/** The ways from the page into the manual. */

import { html, nothing } from 'lit';
import type { Part } from '../common/parts.ts';
import type { Store } from '../state/store.ts';
import { icon } from '../widgets/icons.ts';
import { MANUAL_SECTIONS } from './manual-sections.ts';

/** An embed has none: its host's page explains it, and the course would give answers away. */
const manualOf = ({ config }: Store) => (config.restart ? undefined : config.manual);

/** A stop of the Tab key in every panel would slow all typing, so F1 stands in for it. */
export function helpLink(store: Store, { id, title }: Part) {
  const [manual, section] = [manualOf(store), MANUAL_SECTIONS[id]];
  if (!manual || !section) return nothing;
  return html`<a
    class="to-manual"
    href=${manual + section}
    target="_blank"
    tabindex="-1"
    title="Read about this in the manual (F1)"
    aria-label="Manual: ${title}"
    >${icon('help')}</a
  >`;
}

export function openManual(store: Store) {
  open(`${manualOf(store)}index.html`, '_blank', 'noopener');
}

/** F1 follows the link of the panel or group that has the focus. */
export function helpByKey(store: Store, event: KeyboardEvent) {
  if (event.key !== 'F1' || !manualOf(store)) return;
  event.preventDefault();
  const part = (event.target as Element).closest('[data-panel], [data-group]');
  const link = part?.querySelector<HTMLElement>('.to-manual');
  if (link) link.click();
  else openManual(store);
}
