/** Remembers what the user said of a file, for the next one with the same headings. */

import { isObject } from '../../../lib/json.ts';
import type { Said } from '../../../lib/tables/session.ts';

type Entry = [headings: string, said: Said];

const KEY = 'lotmaint.mappings';
const VERSION = 1;
const MOST = 30;

/** These answers hold for one file, or for one instance. */
const OF_ONE_FILE = [
  'start',
  'end',
  'first_period',
  'unlisted',
  'align',
  'new_length',
  'time_unit',
  'machine',
  'encoding',
];

let storage: (() => Storage) | undefined;
let entries: Entry[] = [];

/** Without this call, as in an embedded calculator, they last as long as the page. */
export function keepMappingsIn(where: () => Storage): void {
  storage = where;
}

const isEntry = (entry: unknown): entry is Entry =>
  Array.isArray(entry) &&
  typeof entry[0] === 'string' &&
  isObject(entry[1]) &&
  isObject(entry[1].options);

/** The reader checks a mapping, and passes over one that does not fit. */
export function recalled(): Entry[] {
  try {
    const stored: unknown = JSON.parse(storage?.().getItem(KEY) ?? 'null');
    if (isObject(stored) && stored.version === VERSION && Array.isArray(stored.mappings))
      entries = stored.mappings.filter(isEntry);
  } catch {
    // Storage may be switched off, or hold something else.
  }
  return entries;
}

/** With nothing said, it forgets. */
export function remember(headings: string, { kind, options }: Said): void {
  const lasting = Object.entries(options).filter(
    ([name, value]) =>
      !OF_ONE_FILE.includes(name) && !(name === 'heading_units' && value === 'convert'),
  );
  const own: Entry[] =
    kind || lasting.length ? [[headings, { kind, options: Object.fromEntries(lasting) }]] : [];
  entries = [...own, ...recalled().filter(([other]) => other !== headings)].slice(0, MOST);
  try {
    storage?.().setItem(KEY, JSON.stringify({ version: VERSION, mappings: entries }));
  } catch {
    // They still last as long as the page.
  }
}
