/** Runs clang-tidy on each file, unless it has passed on the very same text before. */

import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { fail } from './shell.js';

const { LOTMAINT_CACHE, XDG_CACHE_HOME = join(homedir(), '.cache') } = process.env;
const PASSES = join(LOTMAINT_CACHE ?? join(XDG_CACHE_HOME, 'lotmaint'), 'clang-tidy');
const SETTINGS = ['.clang-tidy', 'CMakeLists.txt', 'CMakePresets.json'];

/** Adds a file to `found`, with every header of ours that it reaches. */
function withHeaders(file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, name] of readFileSync(file, 'utf8').matchAll(/^#include "(.+)"/gm)) {
    const header = [`src/${name}`, `tests/core/${name}`, `tests/${name}`].find(existsSync);
    if (!header) fail(`${file}: include "${name}" by its path from src/, tests/ or tests/core/`);
    withHeaders(header, found);
  }
  return found;
}

export async function clangTidy(files) {
  mkdirSync(PASSES, { recursive: true });
  const version = execFileSync('clang-tidy', ['--version']);
  const waiting = [...files];
  const faulty = [];

  async function check(file) {
    const hash = createHash('sha256').update(version);
    for (const input of [...SETTINGS, ...withHeaders(file)]) hash.update(readFileSync(input));
    const pass = join(PASSES, hash.digest('hex'));
    if (existsSync(pass)) return;
    try {
      await promisify(execFile)('clang-tidy', ['-p', 'build/native', '--quiet', file]);
      writeFileSync(pass, '');
    } catch (error) {
      console.error(error.stdout || error.message);
      faulty.push(file);
    }
  }

  async function work() {
    while (waiting.length > 0) await check(waiting.shift());
  }

  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (faulty.length > 0) fail(`clang-tidy found faults in ${faulty.join(', ')}`);
}
