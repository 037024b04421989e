/** Invented files in the shapes of real exports. index.jsonl has the right outcome of each. */

import { isDeepStrictEqual } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { createSolver } from '../../../web/lib/node.ts';
import { readDemand, readLog, readProducts } from '../../../web/lib/tables/index.ts';
import { demandOf, failure, file, search } from './helpers.js';

const FOLDER = 'tests/data/tables/exports';
const CASES = String(file(`${FOLDER}/index.jsonl`))
  .trim()
  .split('\n')
  .map(JSON.parse);
const READERS = { demand: readDemand, products: readProducts, failures: readLog };
const solver = await createSolver({ workers: 1 });
afterAll(() => solver.close());

const reader = (one) => (options) => READERS[one.reader](file(`${FOLDER}/${one.file}`), options);
const digits = (value) => Number(value.toPrecision(5));

/** What a reading gives and what the case expects, in the same terms. */
async function compared({ expected }, read) {
  if (expected.products) return [demandOf(read), expected.products];
  if (expected.fields) {
    return [
      Object.fromEntries(read.products.map(({ name, ...rest }) => [name, rest])),
      expected.fields,
    ];
  }
  if (expected.notice)
    return [read.notices.some(({ message }) => message.includes(expected.notice)), true];
  const fit = await solver.fitLifetime({ cycles: read.cycles }).catch(() => undefined);
  const figures = ({ shape, scale }, failures) => [digits(shape), digits(scale), failures];
  return [fit && figures(fit.lifetime, fit.failures), figures(expected, expected.failures)];
}

const solved = (one) =>
  search(reader(one), one.options, async (read) =>
    isDeepStrictEqual(...(await compared(one, read))),
  );

test.each(CASES.filter(({ expected }) => !expected.refuse))('$file: $expect', async (one) => {
  const { value, error } = await solved(one);
  expect(error).toBeUndefined();
  const [found, wanted] = await compared(one, value);
  expect(found).toEqual(wanted);
  expect(value.notices.length).toBeLessThanOrEqual(one.expected.max_notices ?? 12);
  const { rows, used, left_out } = value.counts;
  expect(left_out.reduce((sum, { count }) => sum + count, used)).toBe(rows);

  // The mapping is plain JSON, and settles everything.
  const again = await reader(one)({ mapping: JSON.parse(JSON.stringify(value.mapping)) });
  expect((await compared(one, again))[0]).toEqual(wanted);
});

test.each(CASES.filter(({ expected }) => expected.refuse))('$file: $expect', async (one) => {
  expect((await failure(reader(one)(one.options))).message).toContain(one.expected.refuse);
});

test('only these need a question', async () => {
  const asked = [];
  for (const one of CASES.filter(({ expected }) => !expected.refuse)) {
    if ((await solved(one)).asked.length) asked.push(one.file);
  }
  expect(asked).toEqual(['two-sheets.xlsx']);
});
