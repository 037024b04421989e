// Which Emscripten emsdk-setup.sh takes. The compilers and downloads are made up.

import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { systemWith } from './system.js';

const REAL = 'bash cat chmod cut dirname env id mkdir rm sha256sum shasum sort touch'.split(' ');
const TOOLS = {
  cmake: '[ "$1" = --build ] || mkdir -p "$4"',
  ninja: '',
  cc: '',
  'c++': '',
  curl: '',
  python3: '',
};

const emscripten = (version) => ({ emcc: `echo ${version}`, 'em-config': `echo /own/${version}` });

/** Clones an emsdk whose Emscripten is in /emsdk. */
const git = `for clone; do :; done
  tools=$clone/upstream/emscripten
  mkdir -p "$tools"
  printf '#!/bin/sh\\necho "emsdk $*" >>"$HOME/log"' >"$clone/emsdk"
  printf '#!/bin/sh\\necho 4.0.9' >"$tools/emcc"
  printf '#!/bin/sh\\necho /emsdk' >"$tools/em-config"
  chmod +x "$clone/emsdk" "$tools"/*`;

function checkout(programs) {
  const system = systemWith({ ...TOOLS, git, 'apt-get': '', ...programs }, REAL);
  const file = (name) => join(system.home, name);
  mkdirSync(file('.cache/lotmaint/glpk-5.0'), { recursive: true });
  cpSync('cmake', file('cmake'), { recursive: true });
  copyFileSync('emsdk-setup.sh', file('emsdk-setup.sh'));
  mkdirSync(file('build/wasm'), { recursive: true });
  const outcome = system.run(file('bin/bash'), file('emsdk-setup.sh'));
  return {
    ...system,
    ...outcome,
    file,
    paths: () => readFileSync(file('build/paths.cmake'), 'utf8'),
  };
}

test.each([
  ['3.1.6', false],
  ['4.0.9-git', false],
  ['3.1.69', true],
  ['10.0.0', true],
])('%s on PATH is taken', (version, isUntested) => {
  const { paths, stderr, file } = checkout(emscripten(version));
  expect(paths()).toContain(`/own/${version}/cmake`);
  expect(stderr.includes('is untested')).toBe(isUntested);
  // It held another compiler's settings.
  expect(existsSync(file('build/wasm'))).toBe(false);
});

test.each([
  ['none', {}],
  ['an older one', emscripten('3.1.5')],
  ['one that does not run', { emcc: 'exit 1' }],
])('with %s, emsdk and its release are pinned to one version', (_, programs) => {
  const { paths, calls } = checkout(programs);
  expect(calls()).toMatch(
    /clone .*--branch 4\.0\.9 .*\nemsdk install 4\.0\.9\nemsdk activate 4\.0\.9/,
  );
  expect(paths()).toContain('/emsdk/cmake');
});

test('with no emsdk in reach and too old a package, it says what is needed', () => {
  const { status, stderr } = checkout({ ...emscripten('3.1.5'), git: 'exit 1' });
  expect(status).toBe(1);
  expect(stderr).toContain('Emscripten 3.1.6 or later');
});
