import { expect, test } from 'vitest';
import { proposeMapping, readLog } from '../../../web/lib/tables/index.ts';
import { article, codes, failure, file, flagsAsked, workbook } from './helpers.js';

const EVENTS = [
  [1, 1, 'PM'],
  [1, 15, 'failure'],
  [1, 29, 'failure'],
  [2, 5, 'PM'],
  [2, 19, 'PM'],
  [2, 26, 'failure'],
];
const CYCLES = [
  { failures: [14, 28], end: 35 },
  { failures: [], end: 14 },
  { failures: [7], end: 7 },
];
const pad = (number) => String(number).padStart(2, '0');
const iso = (month, day) => `2027-${pad(month)}-${pad(day)}`;
const lines = (spell = iso) => EVENTS.map(([month, day, event]) => `${spell(month, day)};${event}`);
const log = (rows = lines()) => ['Date;Event', ...rows].join('\n');
const cycles = async (...call) => (await readLog(...call)).cycles;

test('gives the ages in each cycle, and says what it assumed', async () => {
  const read = await readLog(log());
  expect(read).toMatchObject({ cycles: CYCLES, time_unit: 'day' });
  expect(codes(read)).toEqual(['end_assumed', 'time_unit_assumed']);
  expect(read.preview.rows[0]).toEqual(['2027-01-01', '2027-02-05', 35, 2]);
});

test.each([
  (m, d) => `${d}/${m}/2027`,
  (m, d) => `${m}/${d}/27 8:30 PM`,
  (m, d) => `${pad(d)}.${pad(m)}.2027 07:15`,
  (m, d) => `${iso(m, d)}T06:00:00.000Z`,
  (m, d) => `${iso(m, d)}T0${m}:00+0${m}:00`,
  (m, d) => `Friday, ${['January', 'February'][m - 1]} ${d}th, 2027`,
  (m, d) => `${['Jan', 'Feb'][m - 1]} ${d}, 2027 at 3 pm EST`,
  (m, d) => `${d}.${m}.2027 14.30`,
  (m, d) => `${d}-${['Jan', 'Feb'][m - 1]}-27`,
  (m, d) => `2027${pad(m)}${pad(d)}`,
  (m, d) => 46387 + (m - 1) * 31 + d,
])('reads spelling %# in any row order', async (spell) => {
  expect(await cycles(log(lines(spell).reverse()))).toEqual(CYCLES);
});

test.each([
  lines().join('\n'),
  `Press 4\nExported;2027-03-01\n\n${log()}\nChecked by Ann`,
  log().replaceAll('failure', 'Unplanned breakdown').replaceAll('PM', 'Preventive maintenance'),
  [
    'No;Notes;Typ;Datum',
    ...EVENTS.map(([m, d, e], i) => `${i};belt failure;${e};${iso(m, d)}`),
  ].join('\n'),
])('reads layout %#', async (source) => expect(await cycles(source)).toEqual(CYCLES));

test('reads a workbook, and a time of day in a column of its own', async () => {
  const rows = [
    ['Date', 'Time', 'Event'],
    [new Date('2027-01-01'), '06:00', 'PM'],
    [new Date('2027-01-02'), new Date('1899-12-30T18:00Z'), 'failure'],
  ];
  expect(await cycles(await workbook({ Log: rows }), { time_unit: 'hour' })).toEqual([
    { failures: [36], end: 36 },
  ]);
});

test("converts to the instance's time unit, and asks if that is unknown", async () => {
  const [first] = await cycles(log(), { instance: { ...article(), time_unit: 'Weeks' } });
  expect(first).toEqual({ failures: [2, 4], end: 5 });
  expect((await cycles(log(), { time_unit: 'month' }))[0].end).toBeCloseTo((35 * 12) / 365.25, 12);
  const instance = { ...article(), time_unit: 'shift' };
  expect(await flagsAsked(readLog(log(), { instance }))).toContain('--time-unit week');
});

test('the end of observation comes from an option or a row', async () => {
  const last = { failures: [7], end: 10 };
  expect((await cycles(log(), { end: '2027-03-01' })).at(-1)).toEqual(last);
  expect((await cycles(`${log()}\n2027-03-01;end`)).at(-1)).toEqual(last);
  expect(await cycles(log(), { end: '2027-01-20' })).toEqual([{ failures: [14], end: 19 }]);
  await expect(readLog(log(), { end: '03/04/2027' })).rejects.toThrow(/such as 2027-03-31/);
});

test('failures before the first PM count only with a start', async () => {
  const source = log(lines().slice(1));
  const read = await readLog(source);
  expect(read.cycles).toEqual(CYCLES.slice(1));
  expect(codes(read)).toContain('before_first_pm');
  expect(await cycles(source, { start: '2027-01-01' })).toEqual(CYCLES);
});

test('a failure on the day of a PM ends the old cycle', async () => {
  expect((await cycles(`${log()}\n2027-02-05;failure`))[0]).toEqual({
    failures: [14, 28, 35],
    end: 35,
  });
});

test('03/04/2027 is a question', async () => {
  const source = log(['03/04/2027;PM', '04/04/2027;failure']);
  expect(await flagsAsked(readLog(source))).toEqual(['--date-order dmy', '--date-order mdy']);
  expect(await cycles(source, { date_order: 'mdy' })).toEqual([{ failures: [31], end: 31 }]);
});

test('27-01-20 may start with the year', async () => {
  const source = log(lines((m, d) => iso(m, d).slice(2)));
  expect(await flagsAsked(readLog(source))).toEqual(['--date-order dmy', '--date-order ymd']);
  expect(await cycles(source, { date_order: 'ymd' })).toEqual(CYCLES);
});

test('time after an end is not observed until the next PM', async () => {
  expect((await cycles(`${log()}\n2027-01-31;end`))[0]).toEqual({ failures: [14, 28], end: 30 });
});

test('each doubtful event is a question, and the answers add up', async () => {
  const source = `${log()}\n2027-01-16;repair\n2027-01-20;PM skipped\n2027-01-21;cleaning`;
  let options = {};
  for (const word of ['repair', 'PM skipped', 'cleaning']) {
    const { question } = await failure(readLog(source, options));
    expect(question.message).toContain(word);
    options = { ...options, ...question.choices[2].options };
  }
  expect(await cycles(source, options)).toEqual(CYCLES);
});

test('the events of two machines are never mixed', async () => {
  const rows = [
    ...lines().map((line) => `${line};M1`),
    '2027-01-10;PM;M2',
    '2027-01-13;failure;M2',
  ];
  const source = ['Date;Event;Machine', ...rows].join('\n');
  expect(await flagsAsked(readLog(source))).toEqual([
    '--machine M1',
    '--machine M2',
    '--machine all',
  ]);
  expect(await cycles(source, { machine: 'm1' })).toEqual(CYCLES);
  expect(await cycles(source, { machine: 'all' })).toEqual([...CYCLES, { failures: [3], end: 3 }]);
});

test.each([
  [`${log()}\n2027-02-30;failure`, /Row 8, column 1 \(A8\): "2027-02-30" is not a date/],
  [`${log()}\n;failure`, /Row 8, column 1/],
  [`${log()}\n2027-02-28;`, /Row 8, column 2/],
  [log(['2027-01-01;failure', '2027-01-09;failure']), /--start/],
  ['Note;Event\nbelt;PM\nseal;failure', /column of dates/],
])('refuses log %#', (source, message) => expect(readLog(source)).rejects.toThrow(message));

test('the example has six cycles', async () => {
  const read = await cycles(file('examples/tables/failures.csv'));
  expect(read.map(({ end }) => end)).toEqual([91, 119, 84, 126, 98, 112]);
});

test.each([
  ['Date,Event\n2025-01-01,PM\n2025-03-01,failure', true],
  ['Order,Date,Type,Hours\n1,2025-01-01,Preventive,2\n2,2025-03-01,Corrective,3', true],
  ['Date,Event\n2025-01-01,PM\n2025-03-01,PM', true],
  ['Date,A,Status\n2027-01-01,5,planned\n2027-02-01,6,planned', false],
  ['Date,Product,Qty\n2027-01-01,Repair kit,5\n2027-02-01,Repair kit,6', false],
  ['Machine,Repair cost,Breakdown time,Bought\nM1,5,2,2020-01-01', false],
])('whether %j is taken for a log: %s', async (text, isLog) => {
  expect((await proposeMapping(text)).kind === 'log').toBe(isLog);
});
