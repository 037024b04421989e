/** Running other programs. This and set-up use only Node's own modules: they run before `npm ci`. */

import { spawnSync } from 'node:child_process';
import { delimiter, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
process.env.PATH = [resolve('node_modules/.bin'), process.env.PATH].join(delimiter);

export function say(message) {
  console.error(`lotmaint: ${message}`);
}

export function fail(message) {
  say(message);
  process.exit(1);
}

/** Ends this script if the program fails. */
export function run(command, args = [], options = {}) {
  const { status, signal, error } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (error) fail(`could not run ${command}: ${error.message}`);
  if (signal) fail(`${command} ended on ${signal}`);
  if (status !== 0) fail(`failed: ${[command, ...args].join(' ')}`);
}

/** As `run`, with its output on standard error: `npm pack` prints its answer on the other. */
export function runAside(command, args) {
  run(command, args, { stdio: ['inherit', 2, 2] });
}
