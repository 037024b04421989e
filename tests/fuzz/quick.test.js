import { expect, test } from 'vitest';
import * as links from '../../web/lib/link.ts';
import * as tables from '../../web/lib/tables/index.ts';
import { checkSeed } from './check.js';

test('only an InputError comes of a spoilt table or link', async () => {
  const faults = [];
  for (let seed = 1; seed <= 400; seed++) {
    try {
      await checkSeed({ tables, links }, seed);
    } catch (error) {
      faults.push(`seed ${seed}: ${error.stack}`);
    }
  }
  expect(faults).toEqual([]);
});
