/** The steps of the build: the core, then the library with its command, then the site. */

import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { installNodeModules } from './install.js';
import { notices } from './notices.js';
import { fail, run, runAside, say } from './shell.js';

const LIBRARY_CONFIG = 'vite.lib.config.ts';
export const SITE_CONFIG = 'vite.site.config.ts';
const MANUAL_CONFIG = 'vite.manual.config.ts';
const NOTICES = 'THIRD-PARTY-NOTICES.txt';
const SOURCE = 'lotmaint-source.tar.gz';

export function buildAll() {
  installNodeModules();
  buildCore();
  buildLibrary();
  buildSite();
}

export function buildCore() {
  runAside('./emsdk-setup.sh');
  buildPreset('wasm');
}

export function buildPreset(name) {
  runAside('cmake', ['--preset', name, '--log-level=WARNING']);
  runAside('cmake', ['--build', '--preset', name]);
}

export function buildLibrary() {
  if (!existsSync('build/core/lotmaint-core.wasm')) fail('build/core is empty: run npm run build');
  say('building the library and the command into dist/lib');
  for (const folder of ['dist/lib', 'dist/types']) rmSync(folder, { recursive: true, force: true });
  for (const mode of ['node', 'browser', 'worker']) vite(LIBRARY_CONFIG, '--mode', mode);
  chmodSync('dist/lib/cli.js', 0o755);
  runAside('tsc', ['-p', 'tsconfig.lib.json']);
  writeFileSync(`dist/${NOTICES}`, notices());
}

/** The site goes first, since it empties its folder. Each other config adds to it. */
export function buildSite() {
  say('building the site into dist/site');
  const configs = readdirSync('.').filter((name) => /^vite\..+\.config\.ts$/.test(name));
  for (const config of new Set([SITE_CONFIG, ...configs.sort()])) {
    if (![LIBRARY_CONFIG, MANUAL_CONFIG].includes(config)) vite(config);
  }
  buildManual();
  copyFileSync(`dist/${NOTICES}`, `dist/site/${NOTICES}`);
  copyFileSync('LICENSE', 'dist/site/LICENSE.txt');
  archiveSource(`dist/site/${SOURCE}`);
  // The one-file page looks for it beside itself.
  copyFileSync(`dist/site/${SOURCE}`, `dist/${SOURCE}`);
}

export function buildManual() {
  say('building the manual into dist/site/manual');
  vite(MANUAL_CONFIG);
  runAside('eleventy', ['--config', 'scripts/manual/eleventy.config.js', '--quiet']);
}

function vite(config, ...args) {
  runAside('vite', ['build', '--config', config, '--logLevel', 'warn', ...args]);
}

/** The GPL asks whoever publishes the page to offer its source. */
function archiveSource(archive) {
  // Tracked files only, so that data left in the checkout is not published.
  const git = existsSync('.git') && spawnSync('git', ['ls-files', '-z'], { encoding: 'utf8' });
  const files =
    git && git.status === 0
      ? git.stdout.split('\0').filter(existsSync)
      : readdirSync('.').filter((name) => !/^(\.git|build|dist|node_modules|.*\.tgz)$/.test(name));
  const isGnu = spawnSync('tar', ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU');
  const intoFolder = isGnu ? ['--transform', 's,^,lotmaint/,S'] : ['-s', ',^,lotmaint/,S'];
  run('tar', ['-czf', archive, ...intoFolder, '--null', '-T', '-'], {
    input: files.join('\0'),
    stdio: ['pipe', 2, 2],
  });
}
