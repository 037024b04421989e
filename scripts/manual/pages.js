/** The manual's pages: where each is published, and their order, which docs/README.md gives. */

import { readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';

export const DOCS = 'docs';
export const MANUAL = 'dist/site/manual';
export const CONTENTS = `${DOCS}/README.md`;

/** A page's address in the manual. @param {string} file */
export const addressOf = (file) =>
  relative(DOCS, file)
    .replace(/README\.md$/, 'index.md')
    .replace(/\.md$/, '.html');

/** The way from a page up to the manual's folder, with its closing slash. @param {string} file */
export const rootFrom = (file) => `${relative(dirname(file), DOCS) || '.'}/`;

/** Each heading of the contents, with the pages whose links open the items of its list. */
export function chapters() {
  const [, ...parts] = readFileSync(CONTENTS, 'utf8').split(/^## /m);
  return parts.map((part) => ({
    title: part.slice(0, part.indexOf('\n')),
    pages: [...part.matchAll(/^(?:-|\d+\.) \[(.+?)\]\((.+?\.md)\)/gm)].map(([, title, file]) => ({
      title,
      address: addressOf(`${DOCS}/${file}`),
    })),
  }));
}
