/** Events of a whole day as an iCalendar file, by RFC 5545. */

import { DAY } from '../../../lib/time/calendar.ts';

export interface DayEvent {
  /** Days since 1970. */
  day: number;
  /** Tells it from all other events. A later file's event with this subject replaces it. */
  subject: string;
  isCancelled?: boolean;
  summary: string;
  description: string;
}

const LINE_BYTES = 75;
/** A calendar takes an event only if its revision has risen. Seconds since then fit in 31 bits. */
const FIRST_REVISION = Date.UTC(2025, 0);

const stampOf = (time: number) => new Date(time).toISOString().replace(/[-:]|\.\d+/g, '');
const dateOf = (day: number) => stampOf(day * DAY).slice(0, 8);

/** A name must not end its line, or start another property. */
const text = (value: string) =>
  value
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\r\n\u0085\u2028\u2029]/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');

/** Breaks between characters, never inside one. */
function folded(line: string) {
  const encoder = new TextEncoder();
  let [whole, bytes] = ['', 0];
  for (const character of line) {
    const { length } = encoder.encode(character);
    if (bytes + length > LINE_BYTES) [whole, bytes] = [`${whole}\r\n `, 1];
    whole += character;
    bytes += length;
  }
  return `${whole}\r\n`;
}

/**
 * FNV-1a. The same event keeps its UID, so that a second import does not double it. It has no BigInt
 * literal, which an old browser could not parse.
 */
function hashOf(value: string) {
  let hash = BigInt('0xcbf29ce484222325');
  for (const byte of new TextEncoder().encode(value)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * BigInt(0x100000001b3));
  }
  return hash.toString(16);
}

export function icalendar(events: DayEvent[], now: number) {
  const eventLines = ({ day, subject, summary, description, isCancelled }: DayEvent) => [
    'BEGIN:VEVENT',
    `UID:${hashOf(subject)}@lotmaint`,
    `SEQUENCE:${Math.max(0, Math.floor((now - FIRST_REVISION) / 1000))}`,
    `STATUS:${isCancelled ? 'CANCELLED' : 'CONFIRMED'}`,
    `DTSTAMP:${stampOf(now)}`,
    `DTSTART;VALUE=DATE:${dateOf(day)}`,
    `DTEND;VALUE=DATE:${dateOf(day + 1)}`,
    `SUMMARY:${text(summary)}`,
    `DESCRIPTION:${text(description)}`,
    'TRANSP:TRANSPARENT',
    'END:VEVENT',
  ];
  const head = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//lotmaint//PM calendar//EN'];
  return [...head, ...events.flatMap(eventLines), 'END:VCALENDAR'].map(folded).join('');
}
