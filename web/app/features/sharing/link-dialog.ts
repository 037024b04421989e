/** "Copy link", and the other ways to hand the same thing on. */

import { html, nothing } from 'lit';
import { encodeLink, SAFE_LINK_LENGTH } from '../../../lib/link.ts';
import { saveInstanceFile } from '../../common/instance-file.ts';
import { lazyView } from '../../common/lazy.ts';
import type { Shared } from '../../state/config.ts';
import { reasonOf, sharedContent } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import { amount, listed } from '../../widgets/format.ts';
import { notice } from '../../widgets/pieces.ts';
import { CopyBox } from './copy-box.ts';
import { isOnline, pageButton, type PageSource } from './page-file.ts';

function warnings(link: string, saveFile: () => void) {
  const tooLong = notice(
    'warning',
    `This link has ${amount(link.length)} characters, and some apps cut links past ` +
      `${amount(SAFE_LINK_LENGTH)}. A file is safer.`,
    { label: 'Save the file', run: saveFile },
  );
  const local = notice(
    'warning',
    'This link points to a file on this computer. For others, download the page and send that.',
  );
  return [link.length > SAFE_LINK_LENGTH ? tooLong : nothing, isOnline(link) ? nothing : local];
}

/** By their keys in the view. */
const ALSO_HELD = { own_plan: 'your own plan', comparison: 'both scenarios of the comparison' };

function workToShare(store: Store): Shared {
  const content = sharedContent(store);
  const more = Object.entries(ALSO_HELD).flatMap(([key, words]) =>
    content.view?.[key] ? words : [],
  );
  const holds =
    (content.plan
      ? 'The link holds the inputs and the plan on show, and opens with these very lots.'
      : 'The link holds the inputs. There is no plan for them to store.') +
    (more.length > 0 ? ` It also holds ${listed(more)}.` : '');
  return { content, holds, saveFile: () => saveInstanceFile(store) };
}

export function copyLink(store: Store, source: PageSource, shared = workToShare(store)) {
  const { content, holds, saveFile } = shared;
  let link: string;
  try {
    link = encodeLink(content, store.config.calculator);
  } catch (error) {
    return store.notify(`${reasonOf(error)} Save it as a file.`, 'error');
  }
  const box = new CopyBox(store, 'link');
  void box.copy(link);
  const qr = lazyView(`qr ${link}`, async () => {
    const view = (await import('./qr.ts')).qrView(link, store.instance.name);
    return () => view;
  });
  store.showDialog({
    title: 'Share',
    body: () =>
      html`<p class="lede">${holds} Nothing is kept on a server.</p>
        ${box.view(link)} ${warnings(link, saveFile)}
        <div class="other-ways">
          <div>
            <h3>As one file</h3>
            <p class="lede">The whole calculator with this instance inside. It works offline.</p>
            ${pageButton(store, source, () => content)}
          </div>
          ${isOnline(link) ? qr(store) : nothing}
        </div>`,
  });
}
