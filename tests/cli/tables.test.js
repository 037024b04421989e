import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { article, file } from '../lib/tables/helpers.js';
import { folder, lotmaint, save } from './lotmaint.js';

/** The article's Table 6. */
const OPTIMUM = 65690;
const DEMAND =
  'Product;1;2;3;4;5;6;7;8\r\nb;25;25;22;25;23;22;20;20\r\na;22;22;22;22;23;22;20;20\r\n';

const total = ({ stdout }) => JSON.parse(stdout).cost.total;
const solve = (instance, ...flags) =>
  lotmaint(['solve', save('plant.json', instance), '--json', ...flags]);

test("a machine and two tables give the article's optimum", () => {
  const costs =
    'Product,Holding cost,Backorder cost,Setup cost,Unit cost\nA,€40,€240,"€1,000.00",€90\nB,40,240,1000,90';
  const demand = save('demand.txt', Buffer.from(`\ufeff${DEMAND}`, 'utf16le'));
  const run = solve(
    { machine: article().machine },
    '--demand',
    demand,
    '--products',
    save('costs.csv', costs),
  );
  expect(run).toMatchObject({ status: 0, stderr: '' });
  expect(total(run)).toBe(OPTIMUM);
});

test('notices go to standard error, and a table may come from standard input', () => {
  const run = lotmaint(
    ['solve', save('plant.json', article()), '--json', '--demand', '-'],
    `Plan 2027\n${DEMAND}`,
  );
  expect(total(run)).toBe(OPTIMUM);
  expect(run.stderr).toContain('standard input: Left out 1 row above the header.');
});

test('an instance in Windows-1252 is read, with a notice', () => {
  const json = JSON.stringify(article()).replace('"A"', '"Caf\xe9 \x80"');
  const run = solve(Buffer.from(json, 'latin1'));
  expect(JSON.parse(run.stdout).products[0].name).toBe('Café €');
  expect(run.stderr).toContain('Windows-1252');
});

test('an ambiguity names its cause and the flag that settles it', () => {
  const table = save('open.csv', DEMAND.replace('25', '25,000'));
  const asked = solve(article(), '--demand', table);
  expect(asked).toMatchObject({ status: 2, stdout: '' });
  expect(asked.stderr).toMatch(
    /open\.csv: Row 2, column 2 \(B2\): "25,000".*--decimal point.*--decimal comma/s,
  );
  expect(total(solve(article(), '--demand', table, '--decimal', 'comma'))).toBe(OPTIMUM);
});

test.each([
  [article(), `${DEMAND}Nut;1;1;1;1;1;1;1;1`, /Not in the instance: "Nut"/],
  [article(), DEMAND.replace('25', '2,5'), /"b" in "1" is 2\.5.*whole_units/s],
  [JSON.stringify(article()).replace('"rate"', '"rate":1,"rate"'), DEMAND, /\/machine\/rate/],
  ['{"machine": ', DEMAND, /line 1/i],
  [{ ...article(), products: [7] }, DEMAND, /\/products\/0/],
])('fault %# is named', (instance, table, message) => {
  const run = solve(instance, '--demand', save('table.csv', table));
  expect(run.status).toBe(2);
  expect(run.stderr).toMatch(message);
});

test('a saved workbook holds the plan as numbers, and solves again', async () => {
  solve(article(), '--output', 'plan.xlsx');
  const sheets = await readXlsxFile(join(folder, 'plan.xlsx'));
  const rows = (name) => sheets.find(({ sheet }) => sheet === name).data;
  expect(rows('Costs')).toContainEqual(['Total', OPTIMUM]);
  expect(
    rows('PM plan')
      .slice(1)
      .map((row) => row[1]),
  ).toEqual([1, 0, 0, 1, 0, 0, 0, 0]);
  expect(rows('Production plan')[9].slice(0, 3)).toEqual(['B', 1, 25]);
  expect(total(lotmaint(['solve', 'plan.xlsx', '--json']))).toBe(OPTIMUM);
});

test('CSV and JSON go by the extension, and a formula-like name stays text', () => {
  const instance = article();
  instance.products[0].name = '=A1';
  const read = (name) => {
    solve(instance, '--output', name);
    return readFileSync(join(folder, name), 'utf8');
  };
  const lines = read('plan.CSV').trimEnd().split('\r\n');
  expect(lines).toHaveLength(17);
  expect(lines[4]).toMatch(/^'=A1,4,22,(\d+,){4}1,0,0\.25,/);
  expect(JSON.parse(read('plan.json')).cost.total).toBe(OPTIMUM);
  expect(solve(instance, '--output', 'plan.pdf').stderr).toContain('.xlsx, .csv or .json');
});

test('without a plan, a workbook keeps the inputs and no CSV is written', () => {
  const instance = { ...article(), final_backlog: 'forbidden' };
  instance.machine.rate = 1;
  expect(solve(instance, '--output', 'none.csv').stderr).toContain('none.csv was not written');
  expect(existsSync(join(folder, 'none.csv'))).toBe(false);
  solve(instance, '--output', 'none.xlsx');
  expect(JSON.parse(lotmaint(['solve', 'none.xlsx', '--json']).stdout).status).toBe('infeasible');
});

const ORDERS = [
  'Art,Ship to,Wk,Plan,Ist',
  ...['A', 'B'].flatMap((name) =>
    article()
      .products.find((one) => one.name === name)
      .demand.map((units, t) => `${name},East,${t + 1},${units},1`),
  ),
].join('\n');

test('a mapping is printed, and taken as flags or as a file', () => {
  const table = save('orders.csv', ORDERS);
  const asked = lotmaint(['mapping', table]);
  expect(asked.status).toBe(2);
  expect(asked.stdout).toMatch(/C +Wk +week +"1", "2", "3"/);
  const flags = ['--column', 'Art=product', '--column', 'D=quantity', '--new-length', 'keep'];
  expect(lotmaint(['mapping', table, ...flags]).stdout).toMatch(
    /2 products over 8 periods of 1 week.*Total quantity: 355.*Used 16 of 16 rows/s,
  );
  expect(total(solve(article(), '--demand', table, ...flags))).toBe(OPTIMUM);
  const mapping = save('mapping.json', lotmaint(['mapping', table, '--json', ...flags]).stdout);
  const run = solve(article(), '--demand', table, '--mapping', mapping, '--show-mapping');
  expect(total(run)).toBe(OPTIMUM);
  expect(run.stderr).toContain('--column Plan=quantity');
  expect(solve(article(), '--demand', table, '--mapping', table).stderr).toContain('must be JSON');
});

test('a flag names the table of products when there are two', () => {
  const costs = save('two.csv', 'Item,X\nA,1000\nB,1000');
  const tables = ['--demand', save('demand.csv', DEMAND), '--products', costs];
  expect(solve(article(), ...tables).stderr).toContain('--column products:X=setup_cost');
  expect(total(solve(article(), ...tables, '--column', 'products:X=setup_cost'))).toBe(OPTIMUM);
});

test('each machine of a log is fitted on its own', () => {
  const days = { M1: [3, 9, 11], M2: [6, 18, 22], M3: [] };
  const lines = Object.entries(days).flatMap(([name, ages]) => [
    `0,PM,${name}`,
    ...ages.map((age) => `${age},failure,${name}`),
    `${ages[2] ?? 5},end,${name}`,
  ]);
  const log = save('log.csv', ['Running days,Event,Machine', ...lines].join('\n'));
  expect(lotmaint(['fit', log]).stderr).toContain('--machine each');
  const { machines } = JSON.parse(lotmaint(['fit', log, '--machine', 'each', '--json']).stdout);
  // The power law's estimates, in closed form.
  const shape = 3 / Math.log((11 / 3) * (11 / 9));
  expect(machines).toMatchObject([
    {
      name: 'M1',
      lifetime: {
        shape: expect.closeTo(shape, 6),
        scale: expect.closeTo(11 / 3 ** (1 / shape), 6),
      },
    },
    { name: 'M2', lifetime: { scale: expect.closeTo(22 / 3 ** (1 / shape), 6) } },
    { name: 'M3', error: expect.stringContaining('failure') },
  ]);
});

test('tables build a plant, whose plan is saved and solves again', async () => {
  const tables = ['machines', 'routes', 'calendar'].flatMap((kind) => [
    `--${kind}`,
    save(`${kind}.csv`, file(`examples/tables/${kind}.csv`)),
  ]);
  const result = JSON.parse(solve(article(), ...tables, '--output', 'plant.xlsx').stdout);
  const sheets = await readXlsxFile(join(folder, 'plant.xlsx'));
  const rows = (name) => sheets.find(({ sheet }) => sheet === name).data;
  const [head, press] = rows('Machines');
  // 55 days in months, over the gamma function at 1.5.
  expect(press[head.indexOf('Lifetime scale')]).toBeCloseTo(
    55 / 30.4375 / (Math.sqrt(Math.PI) / 2),
    9,
  );
  expect(
    rows('Lots by machine')
      .filter(([machine]) => machine === 'Line')
      .map((row) => row[3]),
  ).toEqual(result.machines[1].products[1].production);
  expect(
    rows('PM plan')
      .slice(1)
      .map((row) => row[3]),
  ).toEqual(result.machines.flatMap(({ pm }) => pm));
  expect(total(lotmaint(['solve', 'plant.xlsx', '--json', '--output', 'plant.csv']))).toBe(
    result.cost.total,
  );
  expect(readFileSync(join(folder, 'plant.csv'), 'utf8')).toMatch(
    /Production: Press,Production: Line,PM: Press/,
  );

  const log = save(
    'two.csv',
    'Months in service,Event,Machine\n0,PM,line\n2,failure,line\n3,failure,line\n4,end,line',
  );
  lotmaint(['fit', log, '--instance', 'plant.xlsx', '--output', 'fitted.json']);
  const shapes = JSON.parse(readFileSync(join(folder, 'fitted.json'))).machines.map(
    ({ lifetime }) => lifetime.shape,
  );
  expect(shapes).toEqual([2, expect.closeTo(2 / Math.log(8 / 3), 6)]);
});
