/** The notices that ship with the package and the site: the core's, then each npm package's. */

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readJson } from './install.js';

const RULE = `\n${'-'.repeat(78)}\n\n`;

export function notices() {
  const folders = new Set(importedPackages().map((name) => `node_modules/${name}`));
  // A Set visits what is added while it is walked.
  for (const folder of folders) {
    for (const name of Object.keys(readJson(`${folder}/package.json`).dependencies ?? {})) {
      if (!name.startsWith('@types/')) folders.add(installedFolder(name, folder));
    }
  }
  const core = readFileSync('THIRD-PARTY-NOTICES', 'utf8');
  const byTerms = new Map();
  for (const { title, terms } of [...folders].sort().map(noticeOf)) {
    const key = terms.replace(/\s+/g, ' ');
    if (!byTerms.get(key)?.titles.push(title)) byTerms.set(key, { titles: [title], terms });
  }
  const shared = [...byTerms.values()].map(({ titles, terms }) => [...titles, terms].join('\n\n'));
  return [core, ...shared.map((text) => `${text}\n`)].join(RULE);
}

/** As Node finds it: in the nearest node_modules at or above `from`. */
function installedFolder(name, from) {
  const folder = join(from, 'node_modules', name);
  return existsSync(folder) || from === '.' ? folder : installedFolder(name, dirname(from));
}

/** Read from the source, since the page's packages are development dependencies to npm. */
function importedPackages() {
  const { dependencies, devDependencies } = readJson('package.json');
  const source = readdirSync('web', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(`web/${file}`, 'utf8'))
    .join('\n');
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) =>
    new RegExp(`(from |import[ (])'${name}['/]`).test(source),
  );
}

/** Most packages differ only above the terms of their licence, which then stand once. */
function noticeOf(folder) {
  const { name, version, license, author } = readJson(`${folder}/package.json`);
  const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  const text = file
    ? readFileSync(`${folder}/${file}`, 'utf8').trim()
    : `By ${author?.name ?? author ?? 'its authors'}. The package holds no licence text.`;
  const start = Math.max(0, text.search(/^Permission (is hereby granted|to use)/m));
  const title = `${name} ${version} (${license})\n${text.slice(0, start).replace(/\s*\n/g, '\n')}`;
  return { title: title.trim(), terms: text.slice(start) };
}
