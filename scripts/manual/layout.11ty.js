/** What surrounds each page of the manual: the search, the contents, and the pages before and after. */

import { sectionsOf } from './markdown.js';
import { addressOf, chapters, rootFrom } from './pages.js';

/** @import { Rendered } from './eleventy.d.ts' */

/** The wasm and the worker are for the calculators of the course. */
const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; object-src 'none'; base-uri 'none'";

/** @param {string[]} items */
const list = (items) => `<ul><li>${items.join('</li><li>')}</li></ul>`;

/** The open page lists its own sections. @param {Rendered} rendered */
function contents({ page, content }) {
  const sections = sectionsOf(content).filter(({ level }) => level === 2);
  const toSections = sections.map(({ id, title }) => `<a href="#${id}">${title}</a>`);
  const ownLinks = sections.length > 1 ? list(toSections) : '';
  return chapters().map(({ title, pages }) => {
    const links = pages.map(({ title, address }) =>
      address === addressOf(page.inputPath)
        ? `<a href="#content" aria-current="page">${title}</a>${ownLinks}`
        : `<a href="${rootFrom(page.inputPath)}${address}">${title}</a>`,
    );
    return `<p>${title}</p>${list(links)}`;
  });
}

/** @param {string} file */
function neighbours(file) {
  const pages = chapters().flatMap((chapter) => chapter.pages);
  const place = pages.findIndex(({ address }) => address === addressOf(file));
  /** @param {number} step @param {string} rel @param {string} label */
  const link = (step, rel, label) => {
    const to = pages[place + step];
    if (!to) return '';
    return `<a rel="${rel}" href="${rootFrom(file)}${to.address}"><small>${label}</small> ${to.title}</a>`;
  };
  return link(-1, 'prev', 'Previous') + link(1, 'next', 'Next');
}

/** @param {Rendered} rendered */
export function render(rendered) {
  const { page, content } = rendered;
  const root = rootFrom(page.inputPath);
  const site = `${root}../`;
  const hasCalculator = content.includes('<lotmaint-calculator');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${sectionsOf(content)[0]?.title} · lotmaint</title>
<link rel="icon" href="${root}icon.svg">
<link rel="stylesheet" href="${root}manual.css">
<script src="${root}manual.js" defer></script>
${hasCalculator ? `<script src="${site}lotmaint.js" defer></script>` : ''}
</head>
<body>
<a class="skip" href="#content">Skip to the text</a>
<header>
<a class="brand" href="${root}index.html"><b>lotmaint</b> Manual</a>
<a href="${site}index.html" target="_blank">Calculator</a>
<button type="button" popovertarget="contents">Contents</button>
<div role="search">
<input type="search" placeholder="Search the manual" aria-label="Search the manual" autocomplete="off">
<div id="found" hidden><p role="status"></p><ol></ol></div>
</div>
</header>
<nav id="contents" aria-label="Contents" popover>${contents(rendered).join('')}</nav>
<main id="content">
<article>${content}</article>
<nav class="neighbours" aria-label="Previous and next page">${neighbours(page.inputPath)}</nav>
<footer>
<a href="${site}lotmaint-source.tar.gz">Source code</a> ·
<a href="${site}LICENSE.txt">Licence</a> ·
<a href="${site}THIRD-PARTY-NOTICES.txt">Third-party notices</a>
</footer>
</main>
</body>
</html>
`;
}
