/** What an embed has below the calculator. */

import { html } from 'lit';
import { sourceLinks } from '../../common/source-links.ts';
import { sharedContent } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import { button } from '../../widgets/pieces.ts';
import { linkOrExplain, showLink } from './link-box.ts';

function openWindow(link: string) {
  try {
    const opened = window.open(link);
    if (opened) opened.opener = null;
    return opened !== null;
  } catch {
    return false;
  }
}

function openInFull(store: Store) {
  const link = linkOrExplain(store, sharedContent(store));
  const lede = 'This page may not open a new tab. Paste the link into one yourself.';
  if (link && !openWindow(link)) showLink(store, link, 'Open in the full calculator', lede);
}

export const embedFooter = (store: Store, restart: () => void) =>
  html`<div class="embed-footer">
    <div class="tools">
      ${button({ label: 'Start again', icon: 'undo', run: restart })}
      ${button({ label: 'Open in the full calculator', run: () => openInFull(store) })}
    </div>
    <p class="help"><b>lotmaint</b> · ${sourceLinks(store)}</p>
  </div>`;
