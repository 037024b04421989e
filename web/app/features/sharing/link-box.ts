/** A link that an embed hands to its reader. */

import { html } from 'lit';
import { encodeLink, type AnyLinkContent } from '../../../lib/link.ts';
import { reasonOf } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import { CopyBox } from './copy-box.ts';

/** Undefined, with a notice, if the content makes no link. */
export function linkOrExplain(store: Store, content: AnyLinkContent) {
  try {
    return encodeLink(content, store.config.calculator);
  } catch (error) {
    store.notify(reasonOf(error), 'error');
    return undefined;
  }
}

export function showLink(store: Store, link: string, title: string, lede: string) {
  const box = new CopyBox(store, 'link');
  store.showDialog({
    title,
    body: () =>
      html`<p class="lede">${lede}</p>
        ${box.view(link)}`,
  });
}
