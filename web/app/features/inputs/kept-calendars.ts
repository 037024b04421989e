/** The days and shifts that were typed. An instance holds only the running time that follows. */

import { isObject, type JsonObject } from '../../../lib/json.ts';
import { StoredFormat } from '../../../lib/stored/format.ts';
import { isText, isTyped, listOf, objectOf } from '../../state/shape.ts';
import type { Json } from '../../state/work.ts';
import type { Typed } from '../../widgets/typed.ts';

export interface Week {
  days?: Typed;
  shifts?: Typed;
  hours?: Typed;
}

export interface Calendar {
  usual: Week;
  /** What an exception leaves empty is as usual. A later one wins. */
  exceptions: (Week & { periods?: Typed[] })[];
}

/** `machine` is the name that it had then. */
export type KeptCalendar = Calendar & { machine: string };

const CALENDARS = new StoredFormat<JsonObject>({
  steps: [],
  newer: () => 'The calendars come from a newer version of this page.',
  damaged: () => 'The calendars are damaged.',
});

const WEEK = { days: isTyped, shifts: isTyped, hours: isTyped };
const isKept = objectOf(
  {
    machine: isText,
    usual: objectOf(WEEK),
    exceptions: listOf(objectOf({ ...WEEK, periods: listOf(isTyped) })),
  },
  ['machine', 'usual', 'exceptions'],
);

/** The running times do not depend on them, so what cannot be read is passed over. */
export function readCalendars(stored: unknown): KeptCalendar[] {
  if (!isObject(stored) || !CALENDARS.reads(stored.version)) return [];
  const { list } = CALENDARS.upgradeFrom(stored.version)(stored);
  return Array.isArray(list) ? (list.filter(isKept) as KeptCalendar[]) : [];
}

/** Through JSON, which drops what was left empty. */
export const storedCalendars = (list: KeptCalendar[]) =>
  JSON.parse(JSON.stringify({ version: CALENDARS.version, list })) as Json;
