/** The Markdown of the README and the manual. */

import { readdirSync } from 'node:fs';

export const MANUAL_PAGES = readdirSync('docs', { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

export const PAGES = ['README.md', ...MANUAL_PAGES];
