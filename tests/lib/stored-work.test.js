/** What the page makes of stored work and of links: it keeps all of it, or refuses it. */

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fingerprint } from '../../web/app/state/fingerprint.ts';
import { addressContent, workOfLink } from '../../web/app/state/link.ts';
import { readSaved, savedText } from '../../web/app/state/saved.ts';
import { Store } from '../../web/app/state/store.ts';
import { newWork } from '../../web/app/state/work.ts';
import { decodeLink, encodeLink } from '../../web/lib/link.ts';
import { article, optimalPlan } from './article.js';

test.each(readdirSync('tests/data/state'))('the browser state %s opens whole', (file) => {
  const text = readFileSync(`tests/data/state/${file}`, 'utf8');
  expect(readSaved(text).work).toEqual(JSON.parse(text).work);
});

test('a stored document keeps its fingerprint, and a link to it has the same', () => {
  const { storage } = JSON.parse(readFileSync('tests/data/storage/documents.json', 'utf8'));
  const [, text] = Object.entries(storage).find(([key]) => key.startsWith('lotmaint.document.'));
  const { work, states } = readSaved(text);
  const linked = workOfLink(encodeLink(addressContent(new Store(work))));
  expect([work, linked].map(fingerprint)).toEqual([states.at(-1), states.at(-1)]);
});

const work = newWork(article());

test.each([
  [{ version: 99, work }, /newer version of this page/],
  [{ version: 1, work: { ...work, draft: { ...article(), format: 99 } } }, /format 99.*newer/],
  [{ version: 1, work: { ...work, crews: 2 } }, /damaged/],
  [{ version: 1, work, crews: 2 }, /damaged/],
  [{ work }, /damaged/],
  [null, /damaged/],
])('browser state that it cannot keep is refused (%#)', (stored, reason) => {
  expect(readSaved(JSON.stringify(stored))).toEqual({ problem: expect.stringMatching(reason) });
});

test("a link's unknown members outlast a reload, and reach the next link", () => {
  const products = optimalPlan.products.map((product) => ({ ...product, shift: [1, 2] }));
  const plan = { ...optimalPlan, products, crew: ['Ana'], optimal: true };
  const content = { instance: article(), plan, note: 'draft' };
  const reloaded = readSaved(savedText({ work: workOfLink(encodeLink(content)) })).work;
  expect(decodeLink(encodeLink(addressContent(new Store(reloaded))))).toEqual(content);
});

test.each([
  [{ instance: { ...article(), format: 99 } }, /instance is in format 99/],
  [{ instance: article(), plan: { ...optimalPlan, format: 99 } }, /plan is in format 99/],
  [{ instance: { ...article(), shifts: 2 } }, /cannot show/],
  [{ instance: article(), options: { threads: 2 } }, /cannot show/],
])('a link that it cannot show whole is refused (%#)', (content, reason) => {
  expect(() => workOfLink(encodeLink(content))).toThrow(reason);
});
