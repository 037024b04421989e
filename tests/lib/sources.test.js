/** Rules about the page's source that no linter holds. */

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const filesOf = (ending) =>
  readdirSync('web', { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => ({ name, text: readFileSync(`web/${name}`, 'utf8') }));

test('a plain field is named only by the synonyms and the dictionary of links', () => {
  const naming = filesOf('.ts').filter(
    ({ name, text }) => !name.endsWith('.generated.ts') && text.includes('setup_time'),
  );
  expect(naming.map(({ name }) => name).sort()).toEqual([
    'lib/link/compression.ts',
    'lib/tables/synonyms.ts',
  ]);
});

// With such a rule anywhere, Chromium works out the style of all that follows an element again,
// whenever that element is added or removed. On a large board, that takes longer than drawing it.
test('no style rule is about just any sibling', () => {
  const selectors = filesOf('.css').flatMap(({ text }) =>
    text.split('\n').filter((line) => /[{,]$/.test(line)),
  );
  expect(selectors.length).toBeGreaterThan(100);
  expect(selectors.filter((selector) => /[+~] \*|\* [+~]/.test(selector))).toEqual([]);
});
