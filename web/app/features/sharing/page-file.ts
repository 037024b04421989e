/** "Download as a page": the one-file page with a link inside. */

import { encodeLink, type AnyLinkContent } from '../../../lib/link.ts';
import { reasonOf, workOfContent } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import { download, fileName } from '../../widgets/files.ts';
import { button } from '../../widgets/pieces.ts';

/** Gives the text of lotmaint.html. */
export type PageSource = () => Promise<string>;

export const escapeAttribute = (text: string) =>
  text.replace(/[&<>"\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function withMeta(page: string, name: string, content: string) {
  const slot = new RegExp(`(<meta name="lotmaint-${name}" content=")[^"]*`);
  if (!slot.test(page)) throw new Error('The host sent another file in place of lotmaint.html.');
  return page.replace(slot, (_, opening: string) => opening + escapeAttribute(content));
}

/** What `pageButton` wrote into this page. Empty in any other. */
export const savedInPage = (name: 'link' | 'home') =>
  document.querySelector<HTMLMetaElement>(`meta[name="lotmaint-${name}"]`)?.content ?? '';

export async function fetchPage() {
  const response = await fetch('lotmaint.html').catch((cause: unknown) => {
    if (self.origin !== 'null' && isOnline(location.href)) throw cause;
    const remedy = isOnline(location.href) ? 'the full calculator' : 'lotmaint.html';
    throw new Error(`It cannot be read from here. Open ${remedy}, and save it there.`, { cause });
  });
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}.`);
  return response.text();
}

export const isOnline = (address: string) => /^https?:/.test(address);

export function pageButton(store: Store, source: PageSource, content: () => AnyLinkContent) {
  const run = async () => {
    const { home } = store.config;
    try {
      // A link is letters and digits, so no name in it can become markup.
      const page = withMeta(await source(), 'link', encodeLink(content()));
      const text = withMeta(page, 'home', isOnline(home) ? home : '');
      download(fileName(store.instance.name, 'html'), text, 'text/html');
      const held = workOfContent(content());
      if (held && !held.view.embed) store.markSavedInFile(held);
    } catch (error) {
      store.closeDialog();
      store.notify(`The page could not be saved. ${reasonOf(error)}`, 'error');
    }
  };
  return button({ label: 'Download as a page', icon: 'download', run });
}
