/** npm run generate [-- --check]: writes all that is made from the field table, or finds it stale. */

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, getFileInfo, resolveConfig } from 'prettier';
import { readTable } from './generate/table.js';

/**
 * @typedef {object} Output
 * @property {string} path
 * @property {(table: import('./generate/table.js').Table, old: string) => string | Promise<string>} make
 */

/** @type {Output[]} */
const OUTPUTS = [
  await import('./generate/schema.js'),
  await import('./generate/types.js'),
  await import('./generate/runtime.js'),
  await import('./generate/docs.js'),
  await import('./generate/core-structs.js'),
  await import('./generate/core-facts.js'),
];

/** @param {string} path @param {string} text */
async function formatted(path, text) {
  // So that making them takes no C++ tools.
  if (path.startsWith('src/')) return `// clang-format off\n${text}`;
  const { inferredParser } = await getFileInfo(path);
  return inferredParser ? format(text, { ...(await resolveConfig(path)), filepath: path }) : text;
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const onlyChecks = process.argv.includes('--check');
const table = readTable('format/fields.json');

for (const { path, make } of OUTPUTS) {
  const old = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const fresh = await formatted(path, await make(table, old));
  if (fresh === old) continue;
  if (onlyChecks) {
    console.error(`lotmaint: ${path} does not match format/fields.json. Run npm run generate.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, fresh);
    console.error(`lotmaint: wrote ${path}`);
  }
}
