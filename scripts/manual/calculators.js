/**
 * A lesson's calculator wraps a link to its instance, which is all that the repository shows. On
 * the site the instance itself takes the link's place.
 */

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const CALCULATOR = /(<lotmaint-calculator[^>]*>)\s*<a href="(.+?\.json)">.*?<\/a>/g;

/** @param {string} html @param {string} page */
export const withCalculators = (html, page) =>
  html.replace(CALCULATOR, (_, element, path) => {
    const instance = readFileSync(join(dirname(page), path), 'utf8').replaceAll('<', '\\u003c');
    return `${element}<script type="application/json">${instance}</script>`;
  });
