import { expect, test } from 'vitest';
import {
  importTable,
  proposeMapping,
  readDemand,
  readLog,
  readProducts,
} from '../../../web/lib/tables/index.ts';
import { article, demandOf, failure, flagsAsked, workbook } from './helpers.js';

const ORDERS = `Order,Item,Due,Qty,Amount,Status,Version
1,A,2027-01,5,50,Open,Plan
2,A,2027-01,2,20,Open,Plan
3,A,2027-02,9,90,Cancelled,Plan
4,A,2027-02,4,40,Open,Plan
Total,,,20,200,,`;

test('a reading gives its mapping, and an account of every row', async () => {
  const { mapping, counts, total } = await readDemand(ORDERS);
  expect(mapping).toEqual({
    header_rows: [1],
    layout: 'long',
    columns: {
      Order: 'ignore',
      Item: 'product',
      Due: 'period',
      Qty: 'quantity',
      Amount: 'ignore',
      Status: 'filter',
      Version: 'ignore',
    },
    drop: { Status: ['Cancelled'] },
  });
  expect(counts).toEqual({
    rows: 5,
    used: 3,
    summed: 1,
    left_out: [
      { reason: 'a total', count: 1, rows: [6] },
      { reason: '"Status" is "Cancelled"', count: 1, rows: [4] },
    ],
  });
  expect(total).toBe(11);
  expect(await proposeMapping(ORDERS)).toEqual({ kind: 'demand', mapping });
});

test('any part can be given, by heading or by letter', async () => {
  const options = {
    columns: { E: 'quantity', order: 'product' },
    keep: { Status: ['cancelled', 'Open'] },
  };
  expect(demandOf(await readDemand(ORDERS, options))).toEqual({
    1: [50, 0],
    2: [20, 0],
    3: [0, 90],
    4: [0, 40],
  });
});

test("an old mapping does not let a later file's new rows in unseen", async () => {
  const { mapping } = await readDemand(ORDERS);
  const later = (line) => readDemand(ORDERS.replace(/Total.*/, line), { mapping });
  expect(demandOf(await later('5,A,2027-01,8,80,Void,Plan'))).toEqual({ A: [7, 4] });
  expect((await failure(later('5,A,2027-01,8,80,Open,Actual'))).message).toContain('"Version"');
});

test("an old mapping reads a later file's new months", async () => {
  const { mapping } = await readDemand('Item,Price,Jan,Feb\nA,9,1,2');
  expect(demandOf(await readDemand('Item,Price,Feb,Mar\nA,9,2,3', { mapping }))).toEqual({
    A: [2, 3],
  });
});

test.each([
  [{ mapping: { colums: {} } }, /no part "colums"/],
  [{ mapping: [] }, /must be an object/],
  [{ columns: { Qty: 'event' } }, /cannot be "event" here/],
  [{ columns: { Units: 'quantity' } }, /no column "Units"/],
  [{ columns: { A: 'product', B: 'product' } }, /Only one column/],
  [{ header_rows: [0] }, /row numbers/],
  [{ keep: { Status: 'Open' } }, /list of texts/],
])('refuses the mapping %j', (options, message) =>
  expect(readDemand(ORDERS, options)).rejects.toThrow(message),
);

test('returns that outweigh the demand are a question', async () => {
  const source = 'Item,Month,Qty\nA,Jan,2\nA,Jan,-5\nA,Feb,7';
  const read = async (negatives) => demandOf(await readDemand(source, { negatives })).A;
  expect((await failure(readDemand(source))).message).toMatch(
    /"-5" leaves the demand of "A" in "Jan" below 0/,
  );
  expect([await read('zero'), await read('carry'), await read('skip')]).toEqual([
    [0, 7],
    [0, 4],
    [2, 7],
  ]);
});

test('variants can be products of their own', async () => {
  const source = 'Item,Size,Jan,Feb\nCap,S,1,2\nCap,L,3,4';
  expect(await flagsAsked(readDemand(source))).toContain('--column Size=variant');
  expect(demandOf(await readDemand(source, { columns: { Size: 'variant' } }))).toEqual({
    'Cap S': [1, 2],
    'Cap L': [3, 4],
  });
});

test('sheets can be read together, or each as a product', async () => {
  const sheet = (...rows) => [['Month', 'Demand'], ...rows];
  const years = await workbook({ 2026: sheet(['Dec 2026', 1]), 2027: sheet(['Jan 2027', 2]) });
  expect(await flagsAsked(readDemand(years))).toContain('--all-sheets together');
  expect(demandOf(await readDemand(years, { all_sheets: 'together' }))).toEqual({ Demand: [1, 2] });
  expect(demandOf(await readDemand(years, { all_sheets: 'apart' }))).toEqual({
    2026: [1, 0],
    2027: [0, 2],
  });
});

test('costs beside the demand may vary by period', async () => {
  const single = { ...article(), products: article().products.slice(1) };
  const { instance } = await importTable(
    'Period,Demand,Setup cost,Holding cost\n1,5,90,2\n2,6,70,2',
    single,
  );
  expect(instance.products).toMatchObject([
    { name: 'B', demand: [5, 6], setup_cost: [90, 70], holding_cost: 2 },
  ]);
});

test('a column of a table of products that no heading explains is a question', async () => {
  const source = 'Item,Lagerzins\nA,2';
  expect(await flagsAsked(readProducts(source))).toContain('--column Lagerzins=holding_cost');
  expect((await readProducts(source, { columns: { B: 'holding_cost' } })).products).toEqual([
    { name: 'A', holding_cost: 2 },
  ]);
});

test('a table beside the demand has a mapping of its own', async () => {
  const bytes = await workbook({
    Costs: [
      ['Item', 'Plant', 'Setup cost'],
      ['A', 'East', 1],
      ['A', 'West', 2],
    ],
    Demand: [
      ['Item', 'Jan'],
      ['A', 3],
      ['B', 4],
    ],
  });
  const { choices } = (await failure(importTable(bytes, article()))).question;
  expect(choices[1].flag).toBe('--keep products:Plant=West');
  const { instance, mapping } = await importTable(bytes, article(), choices[1].options);
  expect(instance.products[0]).toMatchObject({ setup_cost: 2, demand: [3] });
  expect((await importTable(bytes, article(), { mapping })).instance).toEqual(instance);
});

test('a log gives the cycles of each machine', async () => {
  const source =
    'Date,Pump,Event\n2027-01-01,P2,PM\n2027-01-01,P1,PM\n2027-01-05,P1,failure\n2027-01-08,P2,failure';
  expect((await readLog(source, { machine: 'all' })).machines).toEqual([
    { name: 'P1', cycles: [{ failures: [4], end: 4 }] },
    { name: 'P2', cycles: [{ failures: [7], end: 7 }] },
  ]);
});

test('notices do not grow with the table', async () => {
  const lines = Array.from(
    { length: 300 },
    (_, index) => `P${index},Jan,1\nP${index},Jan,-2\nremark ${index}`,
  );
  const { notices } = await readDemand(`Item,Month,Qty\n${lines.join('\n')}`, {
    negatives: 'zero',
  });
  expect(notices.length).toBeLessThan(15);
});
