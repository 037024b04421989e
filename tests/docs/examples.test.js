/** Runs the manual's examples against the built package, each in a fresh folder. */

import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { article, articleText } from '../lib/article.js';
import { PAGES } from './pages.js';

const BLOCKS = PAGES.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^ *```(\w*)\n([^]*?)^ *```$/gm)].map(
    ({ 1: language, 2: code, index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      language,
      code,
    }),
  );
});

const blocksIn = (language) => BLOCKS.filter((block) => block.language === language);

/** What a fragment may take for granted. An example that imports createSolver gets none of it. */
const GIVEN = `
  import { createSolver } from 'lotmaint';
  const solver = await createSolver();
  const instance = ${articleText};
  const result = await solver.solve(instance);
  Object.assign(globalThis, { createSolver, solver, instance, result });
  Object.assign(globalThis, { instances: [instance, instance], options: {} });`;

/** A project with the package installed, and the files that the manual speaks of. */
function newProject() {
  const folder = mkdtempSync(join(tmpdir(), 'lotmaint-docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['node_modules/.bin', 'plants'])
    mkdirSync(join(folder, name), { recursive: true });
  symlinkSync(resolve('.'), join(folder, 'node_modules/lotmaint'));
  symlinkSync(resolve('dist/lib/cli.js'), join(folder, 'node_modules/.bin/lotmaint'));
  cpSync('examples', join(folder, 'examples'), { recursive: true });
  const files = {
    'plant.json': articleText,
    'plants/north.json': articleText,
    'plants/south.json': articleText,
    'instances.jsonl': `${JSON.stringify(article())}\n`.repeat(2),
    'given.mjs': GIVEN,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

function run(command, args) {
  const cwd = newProject();
  const PATH = [join(cwd, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const options = { cwd, env: { ...process.env, PATH }, encoding: 'utf8', maxBuffer: 1e8 };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  expect(status, stderr).toBe(0);
  return stdout;
}

function runProgram(code) {
  const given = /import .*\bcreateSolver\b/.test(code) ? [] : ['--import', './given.mjs'];
  return run(process.execPath, [...given, '--input-type=module', '--eval', code]);
}

const isTutorial = ({ place }) => place.startsWith('docs/tutorials/programmer.md');
const standsAlone = (block) => !isTutorial(block);

test.each(blocksIn('js').filter(standsAlone))(
  'the program at $place runs',
  ({ code }) => void runProgram(code),
);

// The others build or publish the project.
const usesCommandAlone = ({ code }) => /\blotmaint /.test(code) && !/^(npm|git) /m.test(code);

test.each(blocksIn('sh').filter(usesCommandAlone))(
  'the commands at $place run',
  ({ code }) => void run('bash', ['-e', '-o', 'pipefail', '-c', code]),
);

test.each(blocksIn('json'))('the JSON at $place parses', ({ code }) => {
  expect(() => JSON.parse(code)).not.toThrow();
});

test("the programmer's tutorial prints what it says, with its steps as one program", () => {
  const codeIn = (language) =>
    blocksIn(language)
      .filter(isTutorial)
      .map(({ code }) => code);
  const printed =
    run('bash', ['-e', '-c', codeIn('sh').at(-1)]) + runProgram(codeIn('js').join(''));
  // A last PM in period 6 ties with one in period 7.
  expect(printed.replace(/(?<=#v1-)\w+/, '...').replace('2, 4, 6', '2, 4, 7')).toBe(
    codeIn('text').join(''),
  );
});

test("the README's program prints the optimum of the article's Table 7, as it says", () => {
  const { code } = blocksIn('js').find(({ place }) => place.startsWith('README.md'));
  expect(runProgram(code)).toBe('optimal 65690 1,0,0,1,0,0,0,0\n');
  expect(code).toContain('// optimal 65690 1,0,0,1,0,0,0,0');
});
