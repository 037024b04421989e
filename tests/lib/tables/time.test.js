import { afterAll, describe, expect, test } from 'vitest';
import { createSolver } from '../../../web/lib/node.ts';
import {
  convertTimeUnit,
  importTable,
  readDemand,
  readLog,
} from '../../../web/lib/tables/index.ts';
import { parseDuration } from '../../../web/lib/time/units.ts';
import { article, codes, failure, flagsAsked } from './helpers.js';

const solver = await createSolver({ workers: 1 });
afterAll(() => solver.close());

/** 7 days of a month of 365.25 / 12. */
const WEEK = 84 / 365.25;
const table = (labels, head = 'Period') =>
  `${head};A;B\n${labels
    .split('|')
    .map((label) => `${label};5;6`)
    .join('\n')}`;
const WEEKLY = table('2027-W01|2027-W02|2027-W03');

test.each([
  ['Jan|Feb|Mar', 'Period', 1, 'month'],
  ['2027-01-31|2027-02-28|2027-03-31', 'Date', 1, 'month'],
  ['2027-01-04|2027-01-18|2027-02-01', 'Date', 2, 'week'],
  ['2027-01-04|2027-01-05', 'Date', 1, 'day'],
  ['Oct 2026|Jan 2027|Apr 2027', 'Period', 1, 'quarter'],
  ['KW 52|KW 1|KW 2', 'Period', 1, 'week'],
  ['1|2|3', 'Week', 1, 'week'],
  ['10.2027|11.2027', 'Week', 1, 'week'],
  ['10.2027|11.2027', 'Period', 1, 'month'],
  ['01/01/2027|01/02/2027|01/03/2027', 'Month', 1, 'month'],
  ['2027|2028', 'Period', 1, 'year'],
  ['1|2|3', 'Period'],
  ['P1|P2|P3', 'Period'],
  ['01/01/2027|01/02/2027|01/03/2027', 'Date'],
])('%s under %s are %s %s long', async (labels, head, amount, unit) => {
  expect((await readDemand(table(labels, head))).period).toEqual(unit && { amount, unit });
});

describe('weeks into an instance of months', () => {
  test('become its unit, and the times, rates and costs per period follow', async () => {
    const { instance, new_length, notices } = await importTable(WEEKLY, article());
    expect([instance.time_unit, instance.period_length]).toEqual(['week', 1]);
    expect(instance.machine).toEqual({
      ...article().machine,
      rate: expect.closeTo(50 * WEEK, 11),
      pm_time: expect.closeTo(0.02 / WEEK, 13),
      repair_time: expect.closeTo(0.09 / WEEK, 13),
      lifetime: { distribution: 'weibull', shape: 2, scale: expect.closeTo(2 / WEEK, 11) },
    });
    expect(instance.products[0]).toMatchObject({
      holding_cost: expect.closeTo(40 * WEEK, 11),
      backorder_cost: expect.closeTo(240 * WEEK, 11),
      setup_cost: 1000,
    });
    expect(new_length.rescaled).toHaveLength(4);
    expect(notices.at(-1).message).toMatch(
      /1 week long.*4\.348 weeks.*"Holding cost", "Backorder cost"/,
    );
  });

  test('unless the mapping says otherwise', async () => {
    const set = (await importTable(WEEKLY, article(), { new_length: 'set' })).instance;
    expect([set.period_length, set.products[0].holding_cost]).toEqual([1, 40]);
    expect(
      (await importTable(WEEKLY, article(), { new_length: 'keep' })).instance.period_length,
    ).toBe(1);
  });

  test("leave the table's own costs as they are", async () => {
    const { instance } = await importTable(
      'Product,Holding cost,Week 1,Week 2\nA,3,5,5\nB,4,5,5',
      article(),
    );
    expect(instance.products.map(({ holding_cost }) => holding_cost)).toEqual([3, 4]);
  });

  test('keep the failures of a table lifetime by age', async () => {
    const lifetime = { distribution: 'table', failures: [1, 3] };
    const fortnights = {
      ...article(),
      time_unit: 'week',
      period_length: 2,
      machine: { ...article().machine, lifetime },
    };
    expect((await importTable(WEEKLY, fortnights)).instance.machine.lifetime.failures).toEqual([
      0.5, 0.5, 1.5,
    ]);
  });

  test.each([{ time_unit: 'hour', period_length: 160 }, { time_unit: 'shift' }])(
    'are a question for %j',
    async (time) => {
      expect(await flagsAsked(importTable(WEEKLY, { ...article(), ...time }))).toContain(
        '--new-length keep',
      );
    },
  );

  test('name the unit of an instance that has none', async () => {
    const imported = await importTable(WEEKLY, { ...article(), time_unit: undefined });
    expect(imported.instance).toMatchObject({ time_unit: 'week', period_length: 1 });
    expect(codes(imported)).toEqual(['period_length']);
  });
});

describe('summing', () => {
  const ORDERS = 'Item,Date,Qty\nA,2027-01-29,1\nA,2027-01-31,2\nA,2027-02-01,4\nA,2027-02-17,8';
  const summed = async (source, bucket) => {
    const { period_names, products } = await readDemand(source, { bucket });
    return Object.fromEntries(period_names.map((name, t) => [name, products[0].demand[t]]));
  };

  test('scattered dates are a question', async () => {
    expect(await flagsAsked(readDemand(ORDERS))).toEqual([
      '--bucket week',
      '--bucket month',
      '--gaps zero',
      '--gaps skip',
    ]);
  });

  test.each([
    [ORDERS, 'week', { '2027-W04': 3, '2027-W05': 4, '2027-W06': 0, '2027-W07': 8 }],
    [ORDERS, 'month', { 'Jan 2027': 3, 'Feb 2027': 12 }],
    [table('2027-W03|2027-W04|2027-W05'), 'month', { 'Jan 2027': 10, 'Feb 2027': 5 }],
    [table('Feb 2027|Mar 2027|Apr 2027'), 'quarter', { 'Q1 2027': 10, 'Q2 2027': 5 }],
    [table('Jan|Feb|Mar|Apr|May|Jun'), 'quarter', { 'Jan–Mar': 15, 'Apr–Jun': 15 }],
  ])('%#', async (source, bucket, demand) => expect(await summed(source, bucket)).toEqual(demand));

  test('never splits a period, nor places a week that has no year', async () => {
    await expect(summed(table('Jan 2027|Feb 2027'), 'week')).rejects.toThrow(/cannot be split/);
    await expect(summed(table('Week 1|Week 2'), 'month')).rejects.toThrow(/no date/);
  });

  test('is offered for more days than a horizon may have', async () => {
    const days = Array.from({ length: 400 }, (_, day) =>
      new Date(Date.UTC(2027, 0, 1 + day)).toISOString(),
    );
    expect(await flagsAsked(readDemand(table(days.join('|'))))).toContain('--bucket week');
  });
});

describe('another time unit', () => {
  test.each([
    { distribution: 'weibull', shape: 2, scale: 2 },
    { distribution: 'lognormal', mu: 0.5, sigma: 0.6 },
    { distribution: 'exponential', mean: 3 },
    { distribution: 'table', failures: [0.2, 0.9] },
  ])('leaves the optimum of a $distribution lifetime as it is', async (lifetime) => {
    const instance = article();
    Object.assign(instance.machine, {
      lifetime,
      initial_age: 1.5,
      rate: [50, 51, 52, 53, 54, 55, 56, 57],
    });
    instance.products[0].setup_time = 0.011;
    const hours = convertTimeUnit(instance, 'hour');
    expect(hours).toMatchObject({
      time_unit: 'hour',
      period_length: 730.5,
      machine: { pm_time: 14.61 },
    });
    expect((await solver.solve(hours)).cost.total).toBeCloseTo(
      (await solver.solve(instance)).cost.total,
      5,
    );
  });

  test('needs a factor unless both units are known', () => {
    expect(() => convertTimeUnit(article(), 'shift')).toThrow(/factor/);
    expect(convertTimeUnit(article(), 'shift', 40).machine.rate).toBe(1.25);
  });
});

test.each([
  ['4 h', 4, 'hour'],
  ['2 weeks', 2, 'week'],
  ['1.5d', 1.5, 'day'],
  ['1 h 30 min', 90, 'minute'],
  ['4'],
  ['4 m'],
  ['4 h or so'],
  ['-4 h'],
])('the time %j', (text, amount, unit) =>
  expect(parseDuration(text)).toEqual(unit && { amount, unit }),
);

test('times in cells are converted, and units in headings when that is asked for', async () => {
  const days = { ...article(), time_unit: 'day', period_length: 30 };
  const { instance } = await importTable('Product,Setup time\nA,6 h\nB,1:30', days);
  expect(instance.products.map(({ setup_time }) => setup_time)).toEqual([0.25, 0.0625]);
  await expect(importTable('Product,Setup time\nA,6 h\nB,2', days)).rejects.toThrow(
    /"2" needs a unit/,
  );
  const yearly = (options) =>
    importTable('Product,Holding cost per year\nA,24', article(), options);
  expect((await yearly()).instance.products[0].holding_cost).toBe(2);
  expect((await yearly({ heading_units: 'keep' })).instance.products[0].holding_cost).toBe(24);
});

describe('a log in running hours', () => {
  const LOG = 'Hour meter,Event\n1000,PM\n1080,failure\n1200,PM';

  test('stays in hours', async () => {
    expect(await readLog(LOG)).toMatchObject({
      time_unit: 'hour',
      cycles: [{ failures: [80], end: 200 }],
    });
    expect((await readLog(LOG, { end: '1250' })).cycles[1]).toEqual({ failures: [], end: 50 });
  });

  test('fits an instance in weeks once the hours of a week are known', async () => {
    const instance = { ...article(), time_unit: 'week' };
    expect((await failure(readLog(LOG, { instance }))).question.code).toBe('hours_per_week');
    expect((await readLog(LOG, { instance, hours_per_week: 40 })).cycles).toEqual([
      { failures: [2], end: 5 },
    ]);
  });
});
