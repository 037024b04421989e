/**
 * Invented files near the usual exports, opened as the page opens them. Each was written from the
 * numbers that it should give. `asks` records whether it takes a question to get there.
 */

import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import {
  AmbiguityError,
  importTable,
  readDemand,
  readPlant,
} from '../../../web/lib/tables/index.ts';
import { InputError } from '../../../web/lib/errors.ts';
import { Session } from '../../../web/lib/tables/session.ts';
import { article, codes, demandOf, flagsAsked, NEAR, search, workbook } from './helpers.js';

const { machine, ...common } = article();
const INSTANCES = {
  demand: { machine, products: [] },
  log: { ...article(), time_unit: 'day' },
  fields: {
    ...common,
    format: 2,
    machines: ['Press', 'Lathe'].map((name) => ({ ...structuredClone(machine), name })),
  },
};

function valueAt(instance, path) {
  const value = path.split('/').reduce((holder, key) => holder?.[key], instance) ?? null;
  return typeof value === 'number' ? Number(value.toPrecision(9)) : value;
}

function outcome({ kind, expected }, { imported, log }) {
  if (kind === 'log') return log?.cycles;
  if (kind === 'demand') return imported?.demand?.products.map(({ demand }) => demand);
  return Object.fromEntries(
    Object.keys(expected).map((path) => [path, valueAt(imported?.instance, path)]),
  );
}

test.each(NEAR)('$kind: $name', async (one) => {
  const session = new Session();
  async function read(options) {
    const request = { source: one.text, instance: INSTANCES[one.kind], said: { options } };
    const reply = await session.run(request);
    if (reply.question) throw new AmbiguityError(reply.question);
    if (reply.faults) throw new InputError(reply.faults.map((message) => ({ path: '', message })));
    return reply;
  }
  const { value, error, asked } = await search(read, one.options, (reply) =>
    isDeepStrictEqual(outcome(one, reply), one.expected),
  );
  expect(error?.message ?? outcome(one, value)).toEqual(one.expected);
  expect(asked.length > 0).toBe(one.asks);

  const mapping = JSON.parse(JSON.stringify((value.log ?? value.imported).mapping));
  expect(outcome(one, await read(mapping))).toEqual(one.expected);
});

test('labels that name no time get a notice where the caller asks for demand', async () => {
  expect(codes(await readDemand('Item,h,K,b\nNut,2,100,9\nBolt,3,120,9'))).toContain(
    'period_names',
  );
});

test('a code with and without its zeros is a question, also against the instance', async () => {
  const instance = article();
  instance.products[0].name = '004711';
  const read = (options) =>
    importTable('Material,Month,Qty\n4711,2027-01,5', instance, {
      allow_missing: true,
      unlisted: 'zero',
      ...options,
    });
  expect(await flagsAsked(read())).toEqual(['--leading-zeros ignore', '--leading-zeros keep']);
  expect(await read({ leading_zeros: 'ignore' })).toMatchObject({ updated: ['004711'], added: [] });
  expect(await read({ leading_zeros: 'keep' })).toMatchObject({ updated: [], added: ['4711'] });
});

test('a product of the instance is no total, although it is the sum of two others', async () => {
  const text = 'Item,Jan,Feb\nA,1,2\nB,3,4\nC,4,6';
  expect((await readDemand(text, { product_names: ['A', 'B', 'C'] })).total).toBe(20);
});

test('an answer about the instance does not read the table again', async () => {
  const steps = [];
  const session = new Session((step) => steps.push(step));
  const run = (options) =>
    session.run({ source: 'Month,Nut\nJan,2\nFeb,4', instance: article(), said: { options } });
  const asked = await run({});
  steps.length = 0;
  const { imported, views } = await run(asked.question.choices[0].options);
  expect([steps, views]).toEqual([[], asked.views]);
  expect(imported).toMatchObject({ added: ['Nut'], mapping: { unlisted: 'remove' } });
});

test.each(['1.200E+03', '1,200E+03'])('%s has no thousands separator', async (number) => {
  expect((await readDemand(`Month;Nut\nJan;${number}\nFeb;4`)).total).toBe(1204);
});

test("an invoice's due date, which is that of the payment, does not win in silence", async () => {
  const text = 'Invoice date,Due date,Item,Qty\n2027-01-15,2027-02-15,Nut,5';
  await expect(readDemand(text)).rejects.toMatchObject({ question: { code: 'period_column' } });
});

test('a title and a header with no rows are refused', async () => {
  await expect(readDemand('Report\nItem,Month,Qty', { header_rows: [2] })).rejects.toThrow(
    /no rows/,
  );
});

test('a factor is named, since a remembered mapping may bring it to another file', async () => {
  const read = await readDemand('Month,Nut\nJan,2\nFeb,4', { multiply: 1000 });
  expect([read.total, codes(read)]).toEqual([6000, ['multiply']]);
});

test('a machine whose name is a symbol of the model stays a machine', async () => {
  const text = 'Month,L,R\nJan,1,0.5\nFeb,1,1';
  const { settings } = await readPlant(text, 'calendar', { machine_names: ['L', 'R'] });
  expect(settings).toContainEqual(expect.objectContaining({ machine: 'R', value: 0.5 }));
});

test('rows with a date of cancellation are left out, however many dates there are', async () => {
  const day = (index) => new Date(Date.UTC(2026, 0, index + 1)).toISOString().slice(0, 10);
  const rows = Array.from({ length: 300 }, (_, i) => `${i},Nut,2027-01,1,${i % 2 ? day(i) : ''}`);
  const text = ['Order,Item,Month,Qty,Cancelled on', ...rows].join('\n');
  expect((await readDemand(text)).total).toBe(150);
});

test('periods with a number in their names are no question about the kind of table', async () => {
  const { instance } = await importTable('Item,P1,P2\nA,1,50\nB,2,60', article());
  expect(instance.period_names).toEqual(['P1', 'P2']);
});

test('periods with free names need no question under a heading that calls them periods', async () => {
  const { instance } = await importTable('Period,A,B\nearly,1,4\nmid,3,50\nlate,5,6', article());
  expect(demandOf(instance)).toEqual({ A: [1, 3, 5], B: [4, 50, 6] });
});

test('single letters may be periods, although y is also a name for demand', async () => {
  const text = ',x,y,z\nA,10,20,30\nB,40,25,16';
  expect(await flagsAsked(importTable(text, article()))).toContain('--kind demand');
  const { instance } = await importTable(text, article(), { kind: 'demand' });
  expect(demandOf(instance)).toEqual({ A: [10, 20, 30], B: [40, 25, 16] });
});

test('running totals go on over sheets, and over the spellings of a code', async () => {
  const head = ['Part', 'Month', 'Cum Qty'];
  const source = await workbook({
    First: [head, ['004711', '2027-01', 10], ['004711', '2027-02', 25]],
    Second: [head, ['4711', '2027-03', 45], ['4711', '2027-04', 50]],
  });
  const options = {
    all_sheets: 'together',
    running_totals: 'from_zero',
    leading_zeros: 'ignore',
    quantity_column: 'Cum Qty',
  };
  expect(demandOf(await readDemand(source, options))).toEqual({ '004711': [10, 15, 20, 5] });
});

test("an empty heading among a calendar's periods is named by its cell", async () => {
  await expect(readPlant('Machine,1,2,,4\nPress,1,1,0.5,1', 'calendar')).rejects.toThrow(/\(D1\)/);
});

test('a title to the right of machines that stand side by side is no machine', async () => {
  const text = ',,,Draft\nMachine,Press,Line,\nRate,30,25,\nPM cost,2000,1500,\nShape,2,3,';
  const { settings } = await readPlant(text, 'machines');
  expect(settings.filter(({ field }) => field === 'rate')).toMatchObject([
    { machine: 'Press', value: 30 },
    { machine: 'Line', value: 25 },
  ]);
});
