/** One round of the fuzzer: a spoilt file or link goes in, and only an InputError may come out. */

import { readdirSync, readFileSync } from 'node:fs';
import { NEAR } from '../lib/tables/helpers.js';
import { LOGS, SYSTEMS } from '../lib/tables/systems.js';
import { seeded, times } from '../support/random.js';
import { spoilFile, spoilText } from './mutate.js';

const root = new URL('../../', import.meta.url);
const filesIn = (folder, pattern) =>
  readdirSync(new URL(folder, root))
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => readFileSync(new URL(folder + name, root)));

const TABLES = [
  ...['tests/data/tables/exports/', 'examples/tables/'].flatMap((folder) =>
    filesIn(folder, /\.(csv|xlsx)$/),
  ),
  ...times(8, () => filesIn('tests/data/workbooks/', /\.xlsx$/)).flat(),
  ...[...Object.values(SYSTEMS), ...Object.values(LOGS)].map(([text]) => Buffer.from(text)),
  ...NEAR.map(({ text }) => Buffer.from(text)),
];
const LINKS = filesIn('tests/data/links/', /\.json$/).map((bytes) => JSON.parse(bytes));
const INSTANCE = JSON.parse(readFileSync(new URL('examples/article.json', root)));

// prettier-ignore
const ROLES = [
  'product', 'variant', 'period', 'year', 'month', 'week', 'day', 'outline', 'quantity', 'deduction', 'unit', 'date',
  'event_date', 'count', 'clock', 'meter', 'age', 'event', 'machine', 'order', 'setup_cost', 'ignore',
];

/** What a user may choose in the page's menus, whether it makes sense or not. */
function someOptions(random) {
  const letter = () => random.pick([...'ABCD']);
  return random.pick([
    ...times(8, () => ({})),
    { columns: { [letter()]: random.pick(ROLES), [letter()]: random.pick(ROLES) } },
    { columns: { [letter()]: random.pick(ROLES) } },
    { header_rows: random.pick([[], [1], [2], [1, 2], [3, 1]]) },
    { layout: random.pick(['down', 'across', 'long']) },
    { bucket: random.pick(['day', 'week', 'month', 'quarter', 'year']) },
    { fill_down: [letter()], drop: { [letter()]: [''] } },
    { repeats: random.pick(['sum', 'first', 'later']), subtotals: 'only', fields: 'down' },
  ]);
}

async function readTable(tables, random) {
  const bytes = spoilFile(random.pick(TABLES), random);
  const first = someOptions(random);
  const readers = [
    (options) => tables.importTable(bytes, INSTANCE, { ...options, allow_missing: true }),
    (options) => tables.readLog(bytes, options),
    random.pick([tables.readDemand, tables.readProducts, tables.proposeMapping]).bind(null, bytes),
    () => tables.readBlock(Buffer.from(bytes).toString()),
  ];
  for (const read of readers) {
    for (let options = first, turn = 0; options && turn < 12; turn++) {
      try {
        options = void (await read(options));
      } catch (error) {
        if (error.name !== 'InputError') throw Object.assign(error, { options, bytes });
        options = error.question && { ...options, ...random.pick(error.question.choices).options };
      }
    }
  }
}

/** The checksum stops a spoilt link early, so most rounds spoil the content and encode it anew. */
function readLink({ decodeLink, encodeLink }, random) {
  let link = Object.values(random.pick(LINKS)).find((value) => /#v\d/.test(value));
  try {
    if (random.chance(0.7)) {
      const odd = () => random.pick([null, [], {}, 'x', -1, 1e300, [[1]], true]);
      const spoil = (key, value) => (key && random.chance(0.02) ? odd() : value);
      link = encodeLink(
        JSON.parse(JSON.stringify(decodeLink(link)), spoil),
        'https://example.org/',
      );
    }
    decodeLink(random.chance(0.5) ? link : spoilText(link, random));
  } catch (error) {
    if (error.name !== 'InputError') throw error;
  }
}

export function checkSeed({ tables, links }, seed) {
  const random = seeded(seed);
  return seed % 10 ? readTable(tables, random) : readLink(links, random);
}
