/** Dates and times in their usual spellings. A time with no zone is taken as UTC. */

import { DAY } from '../time/calendar.ts';
import { about, at, cached, unique, type Cell } from './cells.ts';
import { ask, type TableOptions } from './options.ts';

export type DateOrder = NonNullable<TableOptions['date_order']>;

/** For each month, its names in these languages, alone and as they stand in a date. */
function monthNames(languages: string): string[][] {
  const formats = languages
    .split(' ')
    .flatMap((language) =>
      [undefined, 'numeric' as const].map(
        (day) => new Intl.DateTimeFormat(language, { day, month: 'long', timeZone: 'UTC' }),
      ),
    );
  return Array.from({ length: 12 }, (_, month) =>
    formats.flatMap((format) => tokens(format.format(Date.UTC(2000, month)))),
  );
}

let usualMonths: string[][] | undefined;
/** These count only in full, since "Led" and "Pro" may as well be products. */
let otherMonths: string[][] | undefined;

/** From 1 to 12, for a name or its first three letters or more. */
export const monthNumber = cached((word): number | undefined => {
  if (word.length < 3 || /\d/.test(word)) return undefined;
  if (/^(maerz|mr[zt])$/.test(word)) return 3;
  usualMonths ??= monthNames('en de de-AT fr es it nl pt sv da nb pl ru');
  const month = usualMonths.findIndex((names) => names.some((name) => name.startsWith(word)));
  if (month >= 0) return month + 1;
  otherMonths ??= monthNames('cs el fi hu id ro tr uk');
  return otherMonths.findIndex((names) => names.includes(word)) + 1 || undefined;
});

/** The words and the runs of digits, in lower case and without accents. */
export function tokens(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const parts = plain.replace(/(?<=\d)(st|nd|rd|th|er)\b/g, '').match(/\d+|\p{L}+/gu) ?? [];
  return parts.filter(
    (part) => !['of', 'de', 'del', 'at', 'г', '年', '月', '日', '년', '월', '일'].includes(part),
  );
}

export function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length === 2) return year + (year < 70 ? 2000 : 1900);
  return digits.length === 4 && year >= 1900 && year < 2200 ? year : NaN;
}

export function dayTime(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : undefined;
}

const CLOCK =
  /(?:^|[\s,]+|(?<=\d)T)(\d\d?)(?:[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m))\s*(?:([ap])\.?m\.?|uhr)?\s*(?:z|utc|gmt|[a-z]{1,2}[sde]t)?\s*(?:([+-])(\d\d):?(\d\d)?)?$/i;

/** Other ways to write a time of day, and how `CLOCK` reads each. */
const SPELLINGS: [RegExp, string][] = [
  // Oracle's and DB2's 08.30.00.000000, and 14.30.
  [/(?<=\w[-/.]\w+[-/.]\d+)[ -](\d\d?)\.(\d\d)\.(?=\d\d)/, ' $1:$2:'],
  [/(?<=\d{4}.* \d\d?)\.(?=\d\d$)/, ':'],
  [/^((?:19|20)\d{6})[T _]?(\d\d)(\d\d)(\d\d)Z?$/, '$1 $2:$3:$4'],
  // JavaScript names the zone once more, and C puts the year last.
  [/(?<=:\d\d.*) \([^)]*\)$/, ''],
  [/( \d\d?:\d\d:\d\d)(?: [A-Z]{3,4})?( \d{4})$/, '$2$1'],
  [/(?<=\d [ap]\.) m\.$/, 'm.'],
  [/ ?(?:오전|上午|午前) ?([\d:]+)$/, ' $1 am'],
  [/ ?(?:오후|下午|午後) ?([\d:]+)$/, ' $1 pm'],
];

/** Takes a time of day off the end of a text. `clock` is in milliseconds, NaN if impossible. */
export function splitClock(written: string): { rest: string; clock?: number } {
  if (written.length > 80 || written.length < 3 || /^\d{4}-\d\d-\d\d$/.test(written))
    return { rest: written };
  const text =
    /^[\d-]{10}[T ][\d:]+$/.test(written) && written.includes(':')
      ? written
      : SPELLINGS.reduce((some, [from, to]) => some.replace(from, to), written);
  const match = CLOCK.exec(text);
  if (!match) return { rest: written };
  const [, hours, minutes = 0, seconds = '0', half, sign, zoneHours = 0, zoneMinutes = 0] = match;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const zone = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === '-' ? -1 : 1);
  const clock = (hour * 60 + Number(minutes) - zone) * 60 + Number(seconds.replace(',', '.'));
  const possible = Number(hours) <= (half ? 12 : 24) && Number(minutes) < 60;
  return { rest: text.slice(0, match.index), clock: possible ? clock * 1000 : NaN };
}

const WEEKDAY =
  /^((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|mo|di|mi|do|fr|sa|so|[a-z]+tag|mittwoch|(lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|miercoles|jueves|viernes|sabado|domingo|[a-z]+(dag|edi|erdi)|sabato|domenica|segunda|terca|quarta|quinta|sexta|feira)$/;

function parseDay(text: string, order: DateOrder): number | undefined {
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (iso) return dayTime(fullYear(iso[1] ?? ''), Number(iso[2]), Number(iso[3]));
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1);
  const parts = compact ?? tokens(text).filter((part) => !WEEKDAY.test(part));
  if (parts.length !== 3) return undefined;
  const [a = '', b = '', c = ''] = parts;
  const date = (year: string, month: string, day: string) =>
    dayTime(fullYear(year), monthNumber(month) ?? Number(month), Number(day));
  if (monthNumber(a)) return date(c, a, b);
  if (/^\d{4}$/.test(a) || (order === 'ymd' && c.length < 4)) return date(a, b, c);
  return order === 'mdy' && !monthNumber(b) ? date(c, a, b) : date(c, b, a);
}

/** Milliseconds since 1970, if the text is a whole date. */
export function parseDate(text: string, order: DateOrder): number | undefined {
  if (text.length > 80) return undefined;
  const { rest, clock = 0 } = splitClock(text);
  const day = parseDay(rest, order);
  return day === undefined || Number.isNaN(clock) ? undefined : day + clock;
}

/** The day as it is written, whatever the time and the zone after it. */
export const withoutClock = cached((text) => {
  const { rest, clock } = splitClock(text);
  return rest && !Number.isNaN(clock) ? rest : text;
});

export function isDate({ text }: Pick<Cell, 'text'>): boolean {
  return /\d/.test(text) && (parseDate(text, 'dmy') ?? parseDate(text, 'mdy')) !== undefined;
}

/** What databases write where a date is not set. */
export const isNoDate = ({ text }: Pick<Cell, 'text'>) =>
  text === '' ||
  /^(NULL|NaT|[-–—#]|(0{2,4}[-./]?){3}|(1900|1753|0001)-01-01|0?1[./]0?1[./]1900)( 0[0:.]+)?$/.test(
    text,
  );

/** Seconds or milliseconds since 1970, also in OData's /Date()/; here, 2001 to 2039. */
export function unixDate(text: string): number | undefined {
  const [, seconds, milliseconds = 0] =
    /^(?:\/Date\()?((?:1\d|2[01])\d{8})(?:(\d{3})|\.\d+)?(?:\)\/)?$/.exec(text) ?? [];
  return seconds ? Number(seconds) * 1000 + Number(milliseconds) : undefined;
}

/** A date as a number: Unix time, or a spreadsheet's days since 1900; here, 1982 to 2091. */
export function serialDate(text: string): number | undefined {
  if (!/^[3-6]\d{4}([.,]\d+)?$/.test(text)) return unixDate(text);
  return Math.round((Number(text.replace(',', '.')) - 25_569) * 86_400) * 1000;
}

/** The orders of day, month and year that the dates allow: several only if they differ. */
export function possibleOrders(cells: Cell[], options: TableOptions): DateOrder[] {
  if (options.date_order) return [options.date_order];
  const texts = unique(cells.map(({ text }) => withoutClock(text)));
  const orders: DateOrder[] = ['dmy', 'mdy'];
  if (texts.some((text) => /^\d\d-\d\d-\d\d\b/.test(text))) orders.push('ymd');
  const readable = orders.map(
    (order) => texts.filter((text) => parseDate(text, order) !== undefined).length,
  );
  const left = orders.filter((_, index) => readable[index] === Math.max(...readable));
  // Wherever dates are written with dots, the day comes first.
  const open = texts.some((text) => differs(text, left) && !/\d\. ?\d+\. ?\d/.test(text));
  return open ? left : left.slice(0, 1);
}

function differs(text: string, orders: DateOrder[]): boolean {
  return new Set(orders.map((order) => parseDate(text, order))).size > 1;
}

export function askDateOrder(cells: Cell[], orders: DateOrder[]): never {
  const cell = at(
    cells.filter(({ text }) => differs(text, orders)),
    0,
  );
  const style = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const meaning = (order: DateOrder) => {
    const time = parseDate(cell.text, order);
    return time === undefined ? 'no date' : style.format(time);
  };
  const first = { dmy: 'day', mdy: 'month', ymd: 'year' };
  return ask(
    'date_order',
    about(cell, `can mean ${orders.map(meaning).join(' or ')}.`),
    orders.map((order) => [order, `${meaning(order)}: the ${first[order]} comes first`]),
  );
}

/** Months since the year 0, of a day since 1970. */
export function monthOfDay(day: number): number {
  const date = new Date(day * DAY);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}
