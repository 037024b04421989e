/** Which event of earlier calendar files each PM or service is, so that a new file replaces it. */

import { isObject, type JsonObject } from '../../../lib/json.ts';
import { StoredFormat } from '../../../lib/stored/format.ts';
import { isText, listOf, objectOf } from '../../state/shape.ts';

/** A unit's events so far. An event's number is its place among the days. */
export interface SentEvents {
  subject: string;
  days: number[];
}

const EVENTS = new StoredFormat<JsonObject>({
  steps: [],
  newer: () => 'The events come from a newer version of this page.',
  damaged: () => 'The events are damaged.',
});

const isDay = (day: unknown) => Number.isInteger(day) && Math.abs(Number(day)) < 1e7;
const isSent = objectOf({ subject: isText, days: listOf(isDay) }, ['subject', 'days']);

/** Without them events are numbered from the first, so what cannot be read is passed over. */
export function readSent(stored: unknown): SentEvents[] {
  if (!isObject(stored) || !EVENTS.reads(stored.version)) return [];
  const { list } = EVENTS.upgradeFrom(stored.version)(stored);
  return Array.isArray(list) ? (list.filter(isSent) as SentEvents[]) : [];
}

export const storedSent = (list: SentEvents[]) => ({
  version: EVENTS.version,
  list: list.map(({ subject, days }) => ({ subject, days })),
});

/**
 * Gives each of the plan's `days` an event. One that kept its day stays, and one before `start` is
 * history. The others move to the new days, and those left over are `dropped`.
 */
export function assigned(sent: number[], days: number[], start: number) {
  const all = [...sent];
  const dropped = [...sent.entries()]
    .filter(
      ([number, day]) => day >= start && !(days.includes(day) && sent.indexOf(day) === number),
    )
    .map(([number]) => number);
  const numbers = days.map((day) => {
    const number = sent.includes(day) ? sent.indexOf(day) : (dropped.shift() ?? all.length);
    all[number] = day;
    return number;
  });
  return { all, numbers, dropped };
}
