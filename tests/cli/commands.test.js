import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { decodeLink, encodeLink } from '../../web/lib/link.ts';
import { article, articleText, cyclicalPlan } from '../lib/article.js';
import { hardInstance } from '../lib/cases.js';
import { lotmaint, run, save, start } from './lotmaint.js';

const plant = save('plant.json', articleText);
const totalOf = ({ stdout }) => JSON.parse(stdout).cost.total;

describe('solve', () => {
  test("prints the article's optimum as tables", () => {
    const { status, stdout, stderr } = lotmaint(['solve', plant]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toContain('Total cost: 65,690 (proved optimal)\nPM in periods: 1, 4\n');
    expect(stdout).toMatch(/^Maintenance +16,500$/m);
    // A new Weibull(2, 2) machine fails 1/4 times, so it runs 1 - 0.02 - 0.09/4 of the period.
    expect(stdout).toMatch(/^1 +yes +0 +0\.25 +95\.75% +47\.88 /m);
  });

  test('takes the example on standard input, and its flags', () => {
    const flags = [
      '--policy',
      'sequential',
      '--method',
      'glpk',
      '--time-limit',
      '60',
      '--gap',
      '0',
    ];
    const solved = lotmaint(['solve', '-', '--json', ...flags], lotmaint(['example']).stdout);
    expect(totalOf(solved)).toBeCloseTo(67790);
    expect(JSON.parse(solved.stdout).method).toBe('glpk');
  });

  test('exits with 1 and the reason where no plan exists', () => {
    const instance = { ...article(), final_backlog: 'forbidden' };
    instance.machine.rate = 10;
    const { status, stdout } = lotmaint(['solve', save('short.json', instance)]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/No plan exists \(infeasible\)\. .*period 8/);
  });

  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('reads %s', (encoding, encode) => {
    const file = save('saved.json', encode(articleText.replace('"A"', '"Crème"')));
    const { stdout, stderr } = lotmaint(['solve', file]);
    expect(stdout).toMatch(/65,690[^]*Product Crème/);
    // Only a code page is a guess, and so worth a warning.
    expect(stderr.includes('Read as')).toBe(encoding === 'Windows-1252');
  });

  test('keeps names as text, and lines up wide characters', () => {
    const instance = { ...article(), name: '\x1b[2J\x9b\u202e', period_names: [...'abcdefgh'] };
    instance.period_names[0] = '一月一日';
    instance.products[0].name = 'A\nB';
    const file = save('names.json', instance);
    const { stdout } = lotmaint(['solve', file]);
    expect(stdout).toContain('\\u001b[2J\\u009b\\u202e\n');
    expect(stdout).toContain('Product A\\u000aB\n');
    expect(stdout).toMatch(/^一月一日 {2}yes .*\nb {11}- /m);
    expect(JSON.parse(lotmaint(['solve', file, '--json']).stdout).products[0].name).toBe('A\nB');
    expect(lotmaint(['solve', '-'], '{"\\u001b[2J": 1}').stderr).not.toContain('\x1b');
  });

  test('on a terminal it shows progress, and Ctrl-C prints the best plan so far', async () => {
    const command = `exec "$CLI" solve ${save('hard.json', hardInstance)} --time-limit 3600 --gap 0`;
    const session = start('script', ['-qec', command, '/dev/null']);
    await expect.poll(() => session.output).toMatch(/best [\d,.]+, bound [\d,.]+, gap/);
    session.child.stdin.write('\x03');
    expect(await session.status).toBe(0);
    expect(session.output).toMatch(/Total cost: [\d,.]+ \(feasible, not proved best/);
  });
});

test("compare prints the article's four totals and savings", () => {
  const { status, stdout } = lotmaint(['compare', plant]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^integrated +65,690 +16,500 +49,190 +optimal +1, 4$/m);
  expect(stdout).toMatch(/^cyclical +66,650 .* 960 \(1\.4%\) +optimal +1, 4, 7$/m);
  expect(stdout).toMatch(/^sequential +67,790 .* 2,100 \(3\.1%\)/m);
  const { production_first } = JSON.parse(lotmaint(['compare', plant, '--json']).stdout);
  expect(production_first.cost.total).toBeCloseTo(68450);
});

describe('evaluate', () => {
  test('prices a plan, or a saved result', () => {
    const plan = save('plan.json', cyclicalPlan);
    expect(lotmaint(['evaluate', plant, plan]).stdout).toContain('Total cost: 66,650');
    const result = lotmaint(['solve', plant, '--json']).stdout;
    expect(totalOf(lotmaint(['evaluate', plant, '-', '--json'], result))).toBeCloseTo(65690);
  });

  test('exits with 1 and names a broken rule', () => {
    const plan = save('worn.json', { ...cyclicalPlan, pm: [1, 0, 0, 0, 0, 0, 0, 0] });
    const { status, stdout } = lotmaint(['evaluate', plant, plan]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/breaks these rules:\n- .*period 4/i);
  });
});

test.each(['lp', 'mps'])("CBC solves the exported %s model to the article's total", (format) => {
  const model = save(`model.${format}`, lotmaint(['export', plant, '--format', format]).stdout);
  expect(run('cbc', [model, 'solve']).stdout).toMatch(/Objective value: +65690\.0/);
});

test('a table replaces the demand, and the saved workbook opens as that instance', () => {
  const { products } = article();
  const rows = products.map(({ name, demand }) => [name, ...demand].join(';'));
  const table = save('demand.csv', ['Product;1;2;3;4;5;6;7;8', ...rows].join('\r\n'));
  const idle = products.map((product) => ({ ...product, demand: [0] }));
  const file = save('idle.json', { ...article(), products: idle });
  const solved = lotmaint(['solve', file, '--demand', table, '--output', 'plan.xlsx', '--json']);
  expect(totalOf(solved)).toBeCloseTo(65690);
  expect(lotmaint(['compare', 'plan.xlsx']).stdout).toMatch(/^cyclical +66,650/m);
});

test("a workbook's plan is evaluated, started from and advanced", () => {
  lotmaint(['solve', plant, '--policy', 'cyclical', '--output', 'cyclical.xlsx']);
  expect(totalOf(lotmaint(['evaluate', 'cyclical.xlsx', '--json']))).toBeCloseTo(66650);
  expect(totalOf(lotmaint(['evaluate', plant, 'cyclical.xlsx', '--json']))).toBeCloseTo(66650);
  expect(totalOf(lotmaint(['solve', plant, '--start', 'cyclical.xlsx', '--json']))).toBeCloseTo(
    65690,
  );
  const next = JSON.parse(lotmaint(['advance', 'cyclical.xlsx', '--periods', '2']).stdout);
  expect(next.machine.initial_age).toBe(2);
});

describe('links', () => {
  test('a link carries the options and the plan to solve and evaluate', () => {
    const made = lotmaint([
      'link',
      plant,
      '--base',
      'https://example.org/x/',
      '--policy',
      'cyclical',
    ]);
    const link = made.stdout.trim();
    expect(link).toMatch(/^https:\/\/example\.org\/x\/#v1-\w+$/);
    expect(decodeLink(link).plan).toMatchObject({ pm: cyclicalPlan.pm, optimal: true });
    expect(totalOf(lotmaint(['solve', `${link}.`, '--json']))).toBeCloseTo(66650);
    expect(totalOf(lotmaint(['evaluate', link, '--json']))).toBeCloseTo(66650);
    const overridden = lotmaint(['solve', link, '--json', '--policy', 'integrated']);
    expect(totalOf(overridden)).toBeCloseTo(65690);
  });

  test("a link serves as a plan for another file's instance", () => {
    const link = encodeLink({ instance: article(), plan: cyclicalPlan }, 'https://example.org/');
    const { machine, ...rest } = article();
    const dearer = save('dearer.json', { ...rest, machine: { ...machine, pm_cost: 4001 } });
    const pms = cyclicalPlan.pm.filter(Boolean).length;
    expect(totalOf(lotmaint(['evaluate', dearer, link, '--json']))).toBeCloseTo(66650 + pms);
    expect(totalOf(lotmaint(['solve', plant, '--start', link, '--json']))).toBeCloseTo(65690);
  });

  test('a link moved to another address keeps its own plan and view', () => {
    const content = { instance: article(), plan: cyclicalPlan, view: { theme: 'dark' } };
    const moved = lotmaint(['link', encodeLink(content), '--base', 'https://example.org/']);
    expect(decodeLink(moved.stdout)).toEqual(content);
  });

  test('a long link comes with a warning', () => {
    const { stdout, stderr } = lotmaint(['link', save('long.json', hardInstance), '--no-plan']);
    expect(decodeLink(stdout)).toEqual({ instance: hardInstance });
    expect(stderr).toMatch(/some apps cut links/);
  });
});

test('--version and --help', () => {
  expect(lotmaint(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(lotmaint(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching('compare'),
  });
});

const twoFaults = articleText.replace('4000', '-1').replace('"demand"', '"demnd"');

test.each([
  [[], /Usage/],
  [['solv'], /Did you mean solve/],
  [['solve'], /missing required argument/],
  [['solve', 'absent.json'], /absent\.json: There is no such file/],
  [['solve', '.'], /folder/],
  [['solve', '-'], /standard input: /],
  [['solve', save('empty.jsonl', '\n')], /no instance/],
  [['solve', '/dev/zero'], /5 MB/],
  [['solve', save('broken.json', '{\n  "name": }\n')], /broken\.json: .*line 2, column/i],
  [['solve', save('two.json', twoFaults)], /two\.json: \/machine\/pm_cost: /],
  [['solve', 'two.json'], /two\.json: \/products\/0\/demnd: .*demand/],
  [['solve', plant, '--policy', 'best'], /integrated, cyclical/],
  [['solve', plant, '--time-limit', '-1'], /^lotmaint: --time-limit: /],
  [['solve', plant, '--gap', '1%'], /plain number/],
  [['solve', plant, '--jobs', '0'], /whole number/],
  [['solve', 'https://example.org/#v1-0123'], /cut short/],
  [['solve', plant, '--output', `./${plant}`], /is an input/],
  [['solve', plant, plant, '--output', 'both.csv'], /one plan/],
  [['solve', '-', '--demand', '-'], /Only one input/],
  [['evaluate', plant], /holds no plan/],
  [['evaluate', plant, save('odd.json', { ...cyclicalPlan, pm: [1] })], /odd\.json: \/pm: /],
  [['evaluate', plant, encodeLink({ instance: article() })], /^lotmaint: link: It holds no plan/],
  [['evaluate', plant, save('lots.csv', 'Product,Period\nA,1\n')], /lots\.csv: .*JSON or a link/],
  [['export', plant, '--format', 'gms'], /lp, mps/],
  [['link', plant, '--base', 'localhost:8000'], /full address/],
])('%j exits with 2 and says why', (args, message) => {
  const { status, stdout, stderr } = lotmaint(args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});
