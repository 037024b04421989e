/** Writes known numbers in random shapes, among decoys. They must come back, at once or by a choice. */

import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { formatTable, readDemand, readLog } from '../../../web/lib/tables/index.ts';
import { seeded, times } from '../../support/random.js';
import { demandOf, search } from './helpers.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const iso = (year, month, day) => new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);
const dotted = (date) => date.split('-').reverse().join('.');
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** Each gives the label of a period, counted from an arbitrary one. */
const CALENDARS = [
  (t) => `${MONTHS[t % 12]} ${2027 + Math.floor(t / 12)}`,
  (t) => iso(2027, t, 1).slice(0, 7),
  (t) => iso(2027, t + 1, 0),
  (t) => dotted(iso(2027, t, 1)),
  (t) => iso(2027, 0, 4 + 7 * t),
  (t) => iso(2027, 0, 20 + t),
  (t) => `2027-W${String(t + 1).padStart(2, '0')}`,
  (t) => `Q${(t % 4) + 1} ${2027 + Math.floor(t / 4)}`,
  (t) => `Week ${t + 1}`,
];

const HEADINGS = {
  product: ['Product', 'Item No.', 'SKU', 'MATERIAL', 'part_number', 'Artikel', 'Zzyzx'],
  period: ['Period', 'Due date', 'RequiredDate', 'Liefertermin', 'Bucket', 'Qwop'],
  quantity: ['Quantity', 'Qty Ordered', 'ORDER_QTY', 'Units', 'Menge', 'Demand', 'Blorp'],
};

/** A heading, and its cell in a row with this quantity. */
const DECOYS = [
  ['Unit price', (random) => random.whole(100, 999) / 100],
  ['Amount', (_, quantity) => quantity * 12],
  ['Net value', (_, quantity) => quantity * 3.5],
  ['On hand', (random) => random.whole(0, 900)],
  ['Customer', (random) => random.pick(['North', 'South', 'East'])],
  ['Comment', (random) => random.pick(['', '', 'rush', 'call first'])],
  ['Created on', (random) => iso(2026, 5, random.whole(1, 90))],
  ['Currency', () => 'EUR'],
  ['UOM', () => 'PC'],
];

function shuffled(items, random) {
  return items
    .map((item) => [random.between(0, 1), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

function longTable(demand, labels, decoys, random) {
  const [versions, statuses] = [random.chance(0.2), random.chance(0.3)];
  const rows = Object.entries(demand).flatMap(([name, values]) =>
    values.flatMap((value, t) => {
      const part = random.chance(0.3) ? random.whole(0, value) : value;
      const lines = (part < value ? [part, value - part] : [value]).map((one) => [
        one,
        'Plan',
        'Open',
      ]);
      if (versions) lines.push([value + 5, 'Actual', 'Open']);
      if (statuses && random.chance(0.2)) lines.push([77, 'Plan', 'Cancelled']);
      return lines.map(([quantity, version, status]) => [
        ...[name, labels[t], quantity, `SO-${random.whole(1000, 9999)}`],
        ...decoys.map(([, cell]) => cell(random, quantity)),
        ...(versions ? [version] : []),
        ...(statuses ? [status] : []),
      ]);
    }),
  );
  const head = [
    ...Object.values(HEADINGS).map(random.pick),
    'Order',
    ...decoys.map(([heading]) => heading),
    ...(versions ? ['Scenario'] : []),
    ...(statuses ? ['Status'] : []),
  ];
  const order = shuffled([...head.keys()], random);
  return [head, ...(random.chance(0.5) ? shuffled(rows, random) : rows)].map((row) =>
    order.map((at) => row[at]),
  );
}

function wideTable(demand, labels, decoys, random) {
  const down = random.chance(0.4);
  const names = Object.keys(demand);
  const lines = down
    ? labels.map((label, t) => [label, names.map((name) => demand[name][t])])
    : Object.entries(demand);
  if (random.chance(0.4))
    lines.push(['Total', lines[0][1].map((_, at) => sum(lines.map(([, values]) => values[at])))]);
  const extra = decoys.filter(([heading]) => !down || /Comment|Currency|price/.test(heading));
  const totals = random.chance(0.4);
  return [
    [
      random.pick(HEADINGS[down ? 'period' : 'product']),
      ...extra.map(([heading]) => heading),
      ...(down ? names : labels),
      ...(totals ? ['Total'] : []),
    ],
    ...lines.map(([label, values]) => [
      label,
      ...extra.map(([, cell]) => (label === 'Total' ? '' : cell(random, sum(values)))),
      ...values,
      ...(totals ? [sum(values)] : []),
    ]),
  ];
}

function saved([head, ...rows], random) {
  const text = formatTable({ head, rows }, random.pick(['csv', 'tsv']), {
    decimal: random.pick(['point', 'comma']),
  });
  return (
    random.pick(['', '', 'Report 7\r\n\r\n']) + text + random.pick(['', '', '\r\nEnd of report'])
  );
}

/** Returns how many of the seeds needed no question. */
async function check(seeds, make, read, pick) {
  const faults = [];
  let direct = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    const random = seeded(seed);
    const { table, wanted } = make(random);
    const text = saved(table, random);
    const { value, error, asked } = await search(
      (options) => read(text, options),
      {},
      (one) => isDeepStrictEqual(pick(one), wanted),
    );
    const path = asked.map(({ message }) => message).join(' ');
    const found = error?.message ?? pick(value);
    if (!isDeepStrictEqual(found, wanted))
      faults.push(
        `seed ${seed}: ${path} ${error ?? JSON.stringify(value.mapping)}\n${text.slice(0, 200)}`,
      );
    direct += Number(asked.length === 0);
  }
  expect(faults, faults.join('\n')).toEqual([]);
  return direct;
}

test('demand comes back from any shape, mostly with no question', async () => {
  const make = (random) => {
    const [calendar, first, periods] = [
      random.pick(CALENDARS),
      random.whole(0, 11),
      random.whole(3, 15),
    ];
    const names = shuffled(['Bolt M8', 'Hinge', 'AX-200', 'Türgriff', 'Clip, small'], random).slice(
      0,
      random.whole(2, 5),
    );
    const wanted = Object.fromEntries(
      names.map((name) => [name, times(periods, () => random.whole(0, 400))]),
    );
    const labels = times(periods, (t) => calendar(first + t));
    const decoys = DECOYS.filter(() => random.chance(0.3));
    return { wanted, table: random.pick([longTable, wideTable])(wanted, labels, decoys, random) };
  };
  expect(await check(400, make, readDemand, demandOf)).toBeGreaterThan(400 * (2 / 3));
});

test('a log comes back from any shape', async () => {
  const make = (random) => {
    const wanted = times(random.whole(2, 5), () => {
      const failures = [...new Set(times(random.whole(1, 4), () => random.whole(1, 59)))];
      return { failures: failures.sort((a, b) => a - b), end: random.whole(60, 90) };
    });
    let day = 0;
    const events = [
      [0, 1],
      ...wanted.flatMap(({ failures, end }) => [
        ...failures.map((age) => [day + age, 0]),
        [(day += end), 1],
      ]),
    ];
    const words = random.pick([
      ['failure', 'PM'],
      ['CM', 'PM'],
      ['Breakdown', 'Preventive'],
      ['Stoppage', 'Service'],
    ]);
    const spell = random.pick([(date) => date, dotted, (date) => `${date} 06:00`]);
    const columns = [
      [
        random.pick(['Date', 'Actual start', 'EVENT_DATE', 'Datum']),
        ({ day }) => spell(iso(2025, 0, 1 + day)),
      ],
      [random.pick(['Event', 'Work type', 'Art']), ({ kind }) => words[kind]],
      ['Work order', ({ number }) => `W${number}`],
      ['Status', ({ status }) => status],
      ['Asset', ({ machine }) => machine],
      ...[
        ['Due date', ({ day }) => iso(2025, 0, day - random.whole(0, 9))],
        ['Shift', () => random.pick(['AM', 'PM'])],
        ['Technician', () => random.pick(['Ann', 'Bo'])],
        ['Downtime (h)', () => random.whole(1, 40) / 4],
        ['Cost', () => random.whole(100, 60000)],
      ].filter(() => random.chance(0.4)),
    ];
    const others = random.chance(0.3);
    const lines = events.flatMap(([day, kind], number) => {
      const line = { day, kind, number, status: 'Closed', machine: 'Press' };
      return [
        ...times(random.pick([1, 1, 2]), () => line),
        ...(random.chance(0.2)
          ? [{ ...line, day: day + 1, number: number + 100, status: 'Cancelled' }]
          : []),
        ...(others ? [{ ...line, day: day + 3, number: number + 200, machine: 'Lathe' }] : []),
      ];
    });
    const order = shuffled(columns, random);
    return {
      wanted,
      table: [
        order.map(([heading]) => heading),
        ...shuffled(lines, random).map((line) => order.map(([, cell]) => cell(line))),
      ],
    };
  };
  expect(await check(150, make, readLog, ({ cycles }) => cycles)).toBeGreaterThan(50);
});
