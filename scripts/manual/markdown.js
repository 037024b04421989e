/** Markdown as GitHub shows it, so that a link to a section works in both places. */

import { slug } from 'github-slugger';
import MarkdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';

/** @import { RenderRule } from 'markdown-it/lib/renderer.mjs' */

export const markdown = new MarkdownIt({ html: true }).use(anchor, {
  slugify: (/** @type {string} */ title) => slug(title),
  permalink: anchor.permalink.headerLink(),
  tabIndex: false,
});

/** A sum breaks across lines only at its equals sign. @type {RenderRule} */
const text = (tokens, index) =>
  markdown.utils
    .escapeHtml(tokens[index]?.content ?? '')
    .replace(/(?<=[\d)]) ([×/+−]) (?=[\d(√])/g, '&nbsp;$1&nbsp;');

/** The CSP allows no style attribute, which is how markdown-it aligns a column. @type {RenderRule} */
const openCell = (tokens, index) => {
  const cell = tokens[index];
  const side = /right|center/.exec(String(cell?.attrGet('style')))?.[0];
  return `<${cell?.tag}${side ? ` class="${side}"` : ''}>`;
};

Object.assign(markdown.renderer.rules, {
  text,
  th_open: openCell,
  td_open: openCell,
  // A wide table scrolls by itself, also from the keyboard.
  table_open: () => '<div class="table" tabindex="0"><table>',
  table_close: () => '</table></div>',
});

/** A page's headings, each with the HTML that follows it. @param {string} html */
export function sectionsOf(html) {
  const headed = /<h([1-3]) id="(.*?)">(.*?)<\/h\1>([^]*?)(?=<h[1-3] id=|$)/g;
  return [...html.matchAll(headed)].map(([, level, id = '', heading = '', body = '']) => ({
    level: Number(level),
    id,
    title: withoutTags(heading),
    body,
  }));
}

/** Entities stay as they are. @param {string} html */
export const withoutTags = (html) => html.replace(/<[^>]*>/g, '');
