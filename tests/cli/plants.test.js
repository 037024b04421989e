import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodeLink } from '../../web/lib/link.ts';
import { article, cyclicalPlan, optimalPlan } from '../lib/article.js';
import { articleTimes, TWO_LINES_OPTIMUM, twoLines, twoLinesText } from '../lib/plants.js';
import { folder, lotmaint, run, save } from './lotmaint.js';

const PATIENT = ['--time-limit', '100'];
const lines = save('lines.json', twoLinesText);
const twins = save('twins.json', articleTimes(2));
const single = save('single.json', article());
const totalOf = ({ stdout }) => JSON.parse(stdout).cost.total;

const opening = { pm: [1, 0, 0, 0] };
const lots = (a, b) => [{ production: a }, { production: b }];
const plan = save('by-hand.json', {
  machines: [
    { pm: [0, 0, 0, 1], service: [0, 1, 0, 0], products: lots([22, 20, 10, 22], [0, 0, 0, 6]) },
    { components: [opening, opening, opening], products: lots([0, 0, 0, 0], [26, 20, 20, 10]) },
  ],
});

test("a plant's report lists who is maintained when, and what is made where", () => {
  const { status, stdout, stderr } = lotmaint(['evaluate', lines, plan]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain('Maintenance: 4 PMs and 1 service\n');
  expect(stdout).toMatch(/^Old press +4 +Tune-up in 2\nNew line: Pump A +1$/m);
  expect(stdout).toMatch(/^ {2}Services +600\.00\n {2}Stops +300\.00$/m);
  expect(stdout).toMatch(/^Whole plant\n.*\n1 +0 of 1 .*\n2 +1 of 1 /m);
  expect(stdout).toMatch(/^2 +- +Tune-up +1\.50 +1\.00 +90\.00% +27\.00 +20$/m);
  expect(stdout).toMatch(
    /^New line\nPeriod +Capacity +Used +Overtime \(time\)\n1 +23\.63 +26 +0\.09/m,
  );
  expect(stdout).toMatch(/^4 +25 +16 .* 6 on Old press; 10 on New line$/m);
});

test('solve finds the optimum, and a link carries its whole plan', () => {
  const link = lotmaint(['link', lines, ...PATIENT]).stdout.trim();
  expect(link).toMatch(/^v2-/);
  expect(decodeLink(link)).toMatchObject({ instance: twoLines(), plan: { optimal: true } });
  expect(totalOf(lotmaint(['evaluate', link, '--json']))).toBeCloseTo(TWO_LINES_OPTIMUM, 3);
  expect(lotmaint(['solve', link]).stdout).toContain('Total cost: 35,663.12 (proved optimal)');
});

test('twenty machines take a row each, before any table by period', () => {
  const none = { production: optimalPlan.pm.map(() => 0) };
  const plant = articleTimes(20);
  const machines = plant.machines.map((_, own) => ({
    pm: optimalPlan.pm,
    products: plant.products.map((_, at) =>
      at >> 1 === own ? optimalPlan.products[at % 2] : none,
    ),
  }));
  const { stdout } = lotmaint([
    'evaluate',
    save('twenty.json', plant),
    save('all.json', { machines }),
  ]);
  const [overview] = stdout.split('Whole plant');
  expect(overview).toContain('Total cost: 1,313,800\nMaintenance: 40 PMs\n');
  expect(overview.match(/^Line \d+ +1, 4$/gm)).toHaveLength(20);
  expect(Math.max(...stdout.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(80);
});

test('names of machines, components and services stay text', () => {
  const plant = JSON.parse(twoLinesText.replace(/Old press|Pump A|Tune-up/g, '$&\\u001b[2J\\n'));
  const file = save('names.json', plant);
  for (const args of [
    ['evaluate', file, plan],
    ['simulate', file, '--plan', plan, '--runs', '10'],
    ['advance', file, plan],
  ]) {
    const { stdout } = lotmaint(args);
    expect(stdout).toMatch(/Tune-up\\u001b\[2J\\(u000a|n)/);
    expect(stdout).not.toContain('\x1b');
  }
});

test("compare counts each policy's actions, and lists them by unit", () => {
  const { stdout } = lotmaint(['compare', twins, ...PATIENT]);
  expect(stdout).toMatch(/^cyclical +133,300 .* 1,920 \(1\.4%\) +optimal +6 PMs$/m);
  expect(stdout).toMatch(/^Line 2 +integrated +1, 4\n +cyclical +1, 4, 7\n +sequential +1, 5$/m);
});

test('sweep varies one machine, and says whose plan changes', () => {
  const range = [
    '--input',
    'pm_cost',
    '--values',
    '4000,1000000',
    '--policy',
    'integrated',
    ...PATIENT,
  ];
  const { status, stdout } = lotmaint(['sweep', twins, '--machine', 'Line 2', ...range]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/4,000 +131,380 +4 PMs$/m);
  expect(stdout).toMatch(/what changes in the best plan\nUnit +PM in periods\nLine 2 +1\n\n/);
});

test('sweep varies one component', () => {
  const axis = [
    '--input',
    'pm_cost',
    '--machine',
    'New line',
    '--component',
    'Pump B',
    '--values',
    '7,8',
  ];
  const { machines } = JSON.parse(lotmaint(['sweep', lines, ...axis, '--point', '1']).stdout);
  expect(machines[1].components.map(({ pm_cost }) => pm_cost)).toEqual([400, 8, 1500]);
});

test('simulate marks PMs and services', () => {
  const { stdout } = lotmaint(['simulate', lines, '--plan', plan, '--runs', '100']);
  expect(stdout).toMatch(/^1 +\* .*\n2 +\+ .*\n3 +[\d.]+%\n4 +\* /m);
});

test('CBC solves the exported model of a plant to its optimum', () => {
  const model = save('lines.lp', lotmaint(['export', lines]).stdout);
  expect(run('cbc', [model, 'solve']).stdout).toMatch(/Objective value: +35663\.122/);
});

describe('from one plan to the next', () => {
  const best = save('best.json', optimalPlan);

  test('the rest of the optimum is the next optimum', () => {
    const advanced = lotmaint([
      'advance',
      single,
      best,
      '--periods',
      '3',
      '--rest',
      'rest.json',
      '-o',
      'next.json',
    ]);
    expect(JSON.parse(advanced.stdout)).toEqual(
      JSON.parse(readFileSync(join(folder, 'next.json'))),
    );
    // Table 7's first three months: a PM, 2.25 failures, 6 setups, 137 units, and 1 + 1 units late.
    const rest = 65690 - (4000 + 2250 + 6000 + 137 * 90 + 2 * 240);
    expect(totalOf(lotmaint(['evaluate', 'next.json', 'rest.json', '--json']))).toBeCloseTo(rest);
    expect(totalOf(lotmaint(['solve', 'next.json', '--start', 'rest.json', '--json']))).toBeCloseTo(
      rest,
    );
  });

  test('--start is no part of how a table is read', () => {
    const rows = article().products.map(({ name, demand }) => [name, ...demand].join());
    const table = save('demand.csv', ['Product,1,2,3,4,5,6,7,8', ...rows].join('\n'));
    const { stderr } = lotmaint([
      'solve',
      single,
      '--start',
      best,
      '--demand',
      table,
      '--show-mapping',
    ]);
    expect(stderr).toContain('--layout across');
    expect(stderr).not.toContain('--start');
  });

  test('--start holds also where there is no time to search', () => {
    const hasty = ['--start', best, '--time-limit', '1e-6', '--json'];
    expect(totalOf(lotmaint(['solve', single, ...hasty]))).toBeCloseTo(65690);
    expect(
      JSON.parse(lotmaint(['compare', single, ...hasty]).stdout).integrated.cost.total,
    ).toBeCloseTo(65690);
  });
});

const worn = save('worn.json', { ...cyclicalPlan, pm: [1, 0, 0, 0, 0, 0, 0, 0] });

test.each([
  [['advance', lines], /lines\.json: It holds no plan/],
  [['advance', lines, plan, '--periods', '4'], /^lotmaint: --periods: /],
  [['advance', twins, plan], /by-hand\.json: \/machines/],
  [['advance', single, worn, '--periods', '5'], /worn\.json: .*period 4/i],
  [['advance', lines, plan, '-o', lines], /is an input/],
  [['advance', lines, plan, '--rest', plan], /--rest would replace/],
  [['advance', lines, plan, '--rest', 'a.json', '-o', './a.json'], /same file/],
  [['solve', twins, '--start', plan], /by-hand\.json: \/machines/],
  [['compare', lines, '--start', 'absent.json'], /absent\.json: There is no such file/],
  [['sweep', single, '--input', 'safety_stock'], /Give safety_stock a value in the instance/],
  [['sweep', lines, '--input', 'pm_cost', '--machine', 'Old'], /^lotmaint: --machine: .*"Old"/],
  [['sweep', lines, '--input', 'pm_cost', '--component', 'Pump'], /^lotmaint: --component: /],
])('%j exits with 2 and says why', (args, message) => {
  const { status, stdout, stderr } = lotmaint(args);
  expect(stderr).toMatch(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test('a sweep of a whole number has each value once', () => {
  const args = ['sweep', lines, '--input', 'crews', '--from', '1', '--to', '3', '--json'];
  const { axes, points } = JSON.parse(lotmaint([...args, '--policy', 'integrated']).stdout);
  expect([axes[0].values, points.length]).toEqual([[1, 2, 3], 3]);
});
