/** What an embed has below the calculator. */

import { html } from 'lit';
import { encodeLink } from '../../../lib/link.ts';
import { sourceLinks } from '../../common/source-links.ts';
import { reasonOf, sharedContent } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import { button } from '../../widgets/pieces.ts';
import { CopyBox } from './copy-box.ts';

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
  let link: string;
  try {
    link = encodeLink(sharedContent(store), store.config.calculator);
  } catch (error) {
    return store.notify(reasonOf(error), 'error');
  }
  if (openWindow(link)) return;
  const box = new CopyBox(store, 'link');
  store.showDialog({
    title: 'Open in the full calculator',
    body: () =>
      html`<p class="lede">This page may not open a new tab. Paste the link into one yourself.</p>
        ${box.view(link)}`,
  });
}

export const embedFooter = (store: Store, restart: () => void) =>
  html`<div class="embed-footer">
    <div class="tools">
      ${button({ label: 'Start again', icon: 'undo', run: restart })}
      ${button({ label: 'Open in the full calculator', run: () => openInFull(store) })}
    </div>
    <p class="help"><b>lotmaint</b> · ${sourceLinks(store)}</p>
  </div>`;
