/** The output of `npm pack`, installed in a project outside the checkout. */

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { articleText } from './article.js';

const project = mkdtempSync(join(tmpdir(), 'lotmaint package '));
const installed = join(project, 'node_modules/lotmaint');
const save = (name, text) => writeFileSync(join(project, name), text);
const run = (command, args, options) =>
  execFileSync(command, args, { cwd: project, encoding: 'utf8', timeout: 100_000, ...options });

/** With an empty PATH, no compiler is in reach. */
const node = (...args) => run(process.execPath, args, { env: { PATH: '' } });

function typeErrors(program) {
  save('use.ts', program);
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  const tsc = [resolve('node_modules/typescript/bin/tsc'), ...flags, 'use.ts'];
  const { stdout, stderr, error } = spawnSync(process.execPath, tsc, { cwd: project });
  return `${error ?? ''}${stdout}${stderr}`;
}

beforeAll(() => {
  run('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', project], { cwd: '.' });
  const [archive] = readdirSync(project);
  save('package.json', '{ "type": "module" }');
  save('plant.json', articleText);
  const quietly = ['--prefer-offline', '--no-audit', '--no-fund'];
  run('npm', ['install', '--prefix', project, '--ignore-scripts', ...quietly, `./${archive}`]);
});

afterAll(() => rmSync(project, { recursive: true }));

test.each([1, 2])(
  'with %i worker(s) it solves, and the process ends with no close()',
  (workers) => {
    const program = `
    import { createSolver } from 'lotmaint';
    const solver = await createSolver({ workers: ${workers} });
    console.log((await solver.solve(${articleText})).cost.total);`;
    expect(Number(node('--input-type=module', '-e', program))).toBeCloseTo(65690);
  },
);

test('require() loads it too', () => {
  expect(node('--input-type=commonjs', '-p', "typeof require('lotmaint').createSolver")).toMatch(
    'function',
  );
});

test('its command solves', () => {
  expect(run('node_modules/.bin/lotmaint', ['solve', 'plant.json'])).toContain('65,690');
});

test('it holds the schema, the tables, the licence and the notices', () => {
  expect(node('-p', "require('lotmaint/schema.json').required.join()")).toBe('products\n');
  expect(node('-p', "Object.keys(require('lotmaint/tables')).length > 0")).toBe('true\n');
  expect(existsSync(join(installed, 'LICENSE'))).toBe(true);
  const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['GLPK', 'nlohmann', 'musl', 'fflate']) expect(notices).toContain(name);
});

test('its types check a strict program, and catch a mistake', () => {
  const program = `import { createSolver, type Instance } from 'lotmaint';
    export * as tables from 'lotmaint/tables';
    const instance: Instance = ${articleText};
    const result = await (await createSolver()).solve(instance, { policy: 'cyclical' });
    if (result.status === 'optimal') result.cost.total satisfies number;
    // @ts-expect-error A result may hold no plan.
    result.cost;`;
  expect(typeErrors(program)).toBe('');
});

test.each(readdirSync('tests/data/programs'))('the program %s still compiles', (file) => {
  expect(typeErrors(readFileSync(`tests/data/programs/${file}`, 'utf8'))).toBe('');
});

test('a bundler takes the browser entry, and finds the wasm and the worker', async () => {
  save(
    'index.html',
    `<script type="module">import { createSolver } from 'lotmaint'; createSolver();</script>`,
  );
  const { output } = await build({ root: project, configFile: false, logLevel: 'silent' });
  const files = output.map(({ fileName }) => fileName).join(' ');
  expect(files).toMatch(/lotmaint-core\S*\.wasm/);
  expect(files).toMatch(/browser-worker\S*\.js/);
});
