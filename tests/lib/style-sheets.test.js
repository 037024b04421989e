import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// With such a rule anywhere, Chromium works out the style of all that follows an element again,
// whenever that element is added or removed. On a large board, that takes longer than drawing it.
const NAMELESS_SIBLING = /[+~] \*|\* [+~]/;

test('no rule is about just any sibling', () => {
  const sheets = readdirSync('web/app', { recursive: true }).filter((name) =>
    name.endsWith('.css'),
  );
  const selectors = sheets.flatMap((name) =>
    readFileSync(`web/app/${name}`, 'utf8')
      .split('\n')
      .filter((line) => /[{,]$/.test(line)),
  );
  expect(selectors.length).toBeGreaterThan(100);
  expect(selectors.filter((selector) => NAMELESS_SIBLING.test(selector))).toEqual([]);
});
