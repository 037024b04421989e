/** Every section's text, as a script: unlike JSON, that also loads from a file and in a sandbox. */

import { markdown, sectionsOf, withoutTags } from './markdown.js';
import { addressOf, CONTENTS } from './pages.js';

/** @import { Rendered } from './eleventy.d.ts' */

/** Without the examples of code, whose repeated words would outrank the text that explains them. */
const plain = (/** @type {string} */ html) =>
  withoutTags(html.replace(/<pre[^]*?<\/pre>|<\/t[dh]>/g, ' '))
    .replace(/&\w+;/g, markdown.utils.unescapeAll)
    .replace(/\s+/g, ' ')
    .trim();

/** @param {Rendered} rendered */
function entriesOf({ page, content }) {
  const sections = sectionsOf(content);
  return sections.map(({ id, title, body }) => ({
    id: `${addressOf(page.inputPath)}#${id}`,
    page: plain(sections[0]?.title ?? ''),
    title: plain(title),
    text: plain(body),
  }));
}

export const searchIndex = {
  data: {
    permalink: 'sections.js',
    layout: false,
    eleventyExcludeFromCollections: true,
    eleventyImport: { collections: ['all'] },
  },
  /** @param {{ collections: { all: Rendered[] } }} data */
  render({ collections }) {
    const pages = collections.all.filter(({ page }) => !page.inputPath.endsWith(CONTENTS));
    return `self.manualSections = ${JSON.stringify(pages.flatMap(entriesOf))};`;
  },
};
