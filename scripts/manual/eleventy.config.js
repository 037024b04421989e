/** Turns docs/ into dist/site/manual. Each address is relative, so the site works under any path. */

// @ts-expect-error The plugin has no types.
import syntaxHighlight from '@11ty/eleventy-plugin-syntaxhighlight';
import { withCalculators } from './calculators.js';
import { withSiteLinks } from './links.js';
import { markdown } from './markdown.js';
import { addressOf, DOCS, MANUAL } from './pages.js';
import { searchIndex } from './search-index.js';

/** @import { Config, Page } from './eleventy.d.ts' */

const permalink = (/** @type {{ page: Page }} */ { page }) => addressOf(page.inputPath);

/** @param {Config} eleventy */
export default function (eleventy) {
  eleventy.setLibrary('md', markdown);
  eleventy.addPlugin(syntaxHighlight, { preAttributes: { tabindex: 0 } });
  eleventy.addGlobalData('layout', 'layout.11ty.js');
  // Eleventy calls the outer function once, and the inner one for each page.
  eleventy.addGlobalData('permalink', () => permalink);
  eleventy.addTemplate('search-index.11ty.js', searchIndex);
  eleventy.addTransform('site', function (html) {
    const { inputPath } = this.page;
    if (!inputPath.endsWith('.md')) return html;
    return withSiteLinks(withCalculators(html, inputPath), inputPath);
  });
  return {
    dir: { input: DOCS, output: MANUAL, layouts: '../scripts/manual' },
    templateFormats: ['md', '11ty.js'],
    // The pages are plain Markdown, in which braces mean nothing.
    markdownTemplateEngine: false,
  };
}
