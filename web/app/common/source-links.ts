/** The links that the GPL asks of whoever publishes the page. */

import { html } from 'lit';
import type { Store } from '../state/store.ts';

export function sourceLinks({ config }: Store) {
  // A new tab, so that an embed is not replaced.
  const link = (file: string, label: string) =>
    html`<a href=${config.home + file} target="_blank" rel="noreferrer">${label}</a>`;
  const source = link('lotmaint-source.tar.gz', 'Source code');
  if (config.holdsLicences) return source;
  return html`${source} · ${link('LICENSE.txt', 'Licence')} ·
  ${link('THIRD-PARTY-NOTICES.txt', 'Third-party notices')}`;
}
