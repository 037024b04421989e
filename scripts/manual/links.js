/** Links are written for the repository. This points them at the site, and copies what they need. */

import { copyFileSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addressOf, DOCS, MANUAL, rootFrom } from './pages.js';

/** @param {string} file */
function publish(file) {
  if (file.startsWith(`${DOCS}/`) && file.endsWith('.md')) return addressOf(file);
  // Some hosts leave out names that start with a dot, and a browser shows source only as text.
  const name = file.replace(/(^|\/)\./g, '$1');
  const address = `files/${/\.(png|svg|json|csv|txt)$/.test(name) ? name : `${name}.txt`}`;
  mkdirSync(dirname(join(MANUAL, address)), { recursive: true });
  copyFileSync(file, join(MANUAL, address));
  return address;
}

/** @param {string} file */
function attributesFor(file) {
  if (file.endsWith('.csv')) return ' download';
  if (!file.endsWith('.png')) return '';
  // With its size known, a picture that loads late does not push a linked section out of view.
  const png = readFileSync(file);
  return ` width="${png.readUInt32BE(16)}" height="${png.readUInt32BE(20)}"`;
}

/** @param {string} html @param {string} page */
export function withSiteLinks(html, page) {
  const relativeLink = /(<a href|<img src)="(?!\w+:|#)([^"#]+)([^"]*)"/g;
  return html.replace(/<article>[^]*<\/article>/, (article) =>
    article.replace(relativeLink, (link, start, path, fragment) => {
      const file = join(dirname(page), path);
      const found = statSync(file, { throwIfNoEntry: false });
      // A dead link is for the tests to report. A folder has no page, so its name stays as text.
      if (!found) return link;
      if (found.isDirectory()) return '<a';
      return `${start}="${rootFrom(page)}${publish(file)}${fragment}"${attributesFor(file)}`;
    }),
  );
}
