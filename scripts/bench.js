/** npm run bench [-- ARGUMENT...]: builds, then runs each benchmark in a process of its own. */

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { buildAll } from './steps/build.js';
import { requireBrowsers } from './steps/install.js';
import { fail, say } from './steps/shell.js';

requireBrowsers(['Chromium']);
buildAll();

const failed = [];
for (const name of readdirSync('bench').sort()) {
  if (!name.endsWith('.bench.js')) continue;
  say(`bench/${name}`);
  const args = ['--expose-gc', `bench/${name}`, ...process.argv.slice(2)];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) failed.push(name);
}
if (failed.length > 0) fail(`failed: ${failed.join(', ')}`);
