/** Installs what is missing, and says so first. */

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser, howToGet, packagesFor } from './browsers.js';
import { findCommand } from './path.js';
import { fail, runAside, say } from './shell.js';

/** Each command, with its package on Debian and Ubuntu. */
export const TEST_TOOLS = { cbc: 'coinor-cbc', parallel: 'parallel', script: 'bsdutils' };
export const LINT_TOOLS = { 'clang-format': 'clang-format', 'clang-tidy': 'clang-tidy' };

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** npm checks `engines` only when it installs, and no semver package is there before that. */
function checkNode() {
  const range = readJson('package.json').engines.node;
  const [major, minor] = process.versions.node.split('.').map(Number);
  const lines = [...range.matchAll(/(\^|>=)(\d+)\.(\d+)/g)];
  const accepts = ([, sign, line, least]) =>
    major === Number(line) ? minor >= Number(least) : sign === '>=' && major > Number(line);
  if (lines.some(accepts)) return;
  const isTooOld = major <= Number(lines[0][2]);
  (isTooOld ? fail : say)(
    `the build's tools ask for Node ${range}, and this is ${process.version}`,
  );
}

export function installNodeModules() {
  checkNode();
  if (process.platform === 'win32') fail('the build needs a Unix shell: on Windows, use WSL');
  const { packages } = readJson('package-lock.json');
  const isCurrent = (name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(manifest) &&
      readJson(manifest).version === packages[`node_modules/${name}`].version
    );
  };
  const { dependencies, devDependencies } = packages[''];
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isCurrent)) return;
  say('installing npm packages');
  // `prepare` must not start a second build inside this one.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  // An npm that runs this script hands its own flags down.
  const resets = ['--dry-run=false', '--json=false', '--global=false', '--prefix=.'];
  runAside('npm', ['ci', ...flags, ...resets]);
}

const AS_ROOT = process.getuid?.() === 0 ? [] : ['sudo'];
const hasApt = () => ['apt-get', ...AS_ROOT].every(findCommand);

function aptGet(...args) {
  const [command, ...rest] = [...AS_ROOT, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  return spawnSync(command, [...rest, '-qq', ...args], { stdio: ['inherit', 2, 2] }).status === 0;
}

let isUpdated = false;

/** A fresh container has none. */
const hasLists = () => spawnSync('apt-get', ['indextargets']).stdout.length > 0;

/** One unreachable third-party list should not stop an install, so this may fail. */
function updateLists() {
  if (isUpdated) return;
  say("updating apt's package lists");
  aptGet('update');
  isUpdated = true;
}

function aptInstall(packages) {
  updateLists();
  say(`installing with apt: ${packages.join(' ')}`);
  return aptGet('install', '-y', '--no-install-recommends', ...packages);
}

export function installTools(tools) {
  const missing = Object.keys(tools).filter((command) => !findCommand(command));
  if (missing.length === 0) return;
  if (hasApt() && aptInstall(missing.map((command) => tools[command]))) return;
  const wanted = missing.map((command) => `${command} (Debian's package ${tools[command]})`);
  fail(`please put these on PATH, then run this again: ${wanted.join(', ')}`);
}

/** Installs each that the system offers, and returns the names of those still missing. */
export function installBrowsers(names) {
  const isMissing = (name) => !findBrowser(name);
  for (const name of hasApt() ? names.filter(isMissing) : []) {
    // Else each run would ask for sudo, on a system that never offers this browser.
    if (!hasLists()) updateLists();
    const packages = packagesFor(name);
    if (packages.length > 0) aptInstall(packages);
  }
  return names.filter(isMissing);
}

export function requireBrowsers(names) {
  const missing = installBrowsers(names);
  if (missing.length > 0) fail(`this needs\n  ${missing.map(howToGet).join('\n  ')}`);
}
