import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { proposeMapping, readDemand, readLog } from '../../../web/lib/tables/index.ts';
import { demandOf, search } from './helpers.js';
import { CYCLES, DEMAND, LOGS, SYSTEMS } from './systems.js';

async function expectRead(read, pick, wanted, questions) {
  const { value, error, asked } = await search(read, {}, (one) =>
    isDeepStrictEqual(pick(one), wanted),
  );
  const path = asked.map(({ message }) => message).join(' ');
  expect(JSON.stringify(error?.message ?? pick(value)), path).toBe(JSON.stringify(wanted));
  expect(
    asked.map(({ code }) => code),
    path,
  ).toEqual(questions);
  expect(pick(await read({ mapping: value.mapping }))).toEqual(wanted);
}

test.each(Object.entries(SYSTEMS))('demand from %s', async (_, [text, ...questions]) => {
  await expectRead((options) => readDemand(text, options), demandOf, DEMAND, questions);
  expect((await proposeMapping(text)).kind).toBe('demand');
});

test.each(Object.entries(LOGS))('a log from %s', (_, [text, ...questions]) =>
  expectRead(
    (options) => readLog(text, options),
    ({ cycles }) => cycles,
    CYCLES,
    questions,
  ),
);

test('a column that is said to name the machines brings the question of which', async () => {
  const [text] = LOGS['two machines under no known heading'];
  const columns = { Kone: 'machine' };
  await expect(readLog(text, { columns })).rejects.toMatchObject({ question: { code: 'machine' } });
  expect((await readLog(text, { columns, machine: 'K1' })).cycles).toEqual(CYCLES);
});
