/** Periods named by their dates, in the usual ways of writing them. */

import {
  calendarOf,
  DAY,
  dateOf,
  firstDay,
  periodStep,
  startAround,
  type Calendar,
  type Dated,
  type Step,
} from './calendar.ts';

interface Style {
  /** The periods that it can name. */
  fits: (calendar: Calendar) => boolean;
  /** With the letters of `partsOf` in braces. */
  pattern: string;
  /** It gives a period's last day. */
  isEnding?: boolean;
}

const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );

function partsOf(day: number): Record<string, number | string> {
  const pad = (value: number) => String(value).padStart(2, '0');
  const date = dateOf(day);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  // An ISO week belongs to the year of its Thursday.
  const weekYear = dateOf(day + 3).getUTCFullYear();
  const week = Math.floor((day + 3 - Date.UTC(weekYear, 0) / DAY) / 7) + 1;
  const name = MONTHS[month] ?? '';
  return {
    Y: year,
    y: pad(year % 100),
    Q: Math.floor(month / 3) + 1,
    B: name,
    b: name.slice(0, 3),
    M: pad(month + 1),
    D: pad(date.getUTCDate()),
    G: weekYear,
    W: pad(week),
    w: week,
  };
}

const inWhole =
  (count: number, of: Step['of']) =>
  ({ start, step }: Calendar) =>
    step.of === of && step.count % count === 0 && startAround(start, { count, of }) === start;

const stylesOf = (fits: Style['fits'], patterns: string, isEnding = false): Style[] =>
  patterns.split('|').map((pattern) => ({ fits, pattern, isEnding }));

const DATES = '{Y}-{M}-{D}|{D}.{M}.{Y}|{D}/{M}/{Y}|{M}/{D}/{Y}';

/** The first that fits is the usual one. */
const STYLES = [
  ...stylesOf(inWhole(12, 'month'), '{Y}'),
  ...stylesOf(inWhole(3, 'month'), 'Q{Q} {Y}|{Y}-Q{Q}|Q{Q}'),
  ...stylesOf(
    inWhole(1, 'month'),
    '{b} {Y}|{B} {Y}|{b}-{y}|{b} {y}|{Y}-{M}|{M}/{Y}|{M}.{Y}|{b}|{B}',
  ),
  ...stylesOf(inWhole(7, 'day'), '{G}-W{W}|W{W} {G}|{W}.{G}|W{W}|W{w}|Week {w}|KW {w}'),
  ...stylesOf(() => true, DATES),
  ...stylesOf(() => true, DATES, true),
];

function nameIn(calendar: Calendar, { pattern, isEnding }: Style, period: number) {
  const day = isEnding ? firstDay(calendar, period + 1) - 1 : firstDay(calendar, period);
  const parts = partsOf(day);
  return pattern.replace(/{(\w)}/g, (_, letter: string) => String(parts[letter]));
}

const stylesFor = (calendar: Calendar) => STYLES.filter(({ fits }) => fits(calendar));

/** The style in which the calendar gives these very names. */
const styleOf = (calendar: Calendar, names: string[]) =>
  stylesFor(calendar).find((style) =>
    names.every((name, t) => name === nameIn(calendar, style, t)),
  );

/** In the given style where that fits, and else in the usual one. */
function namesIn(calendar: Calendar, count: number, wanted?: Style) {
  const [style] = wanted?.fits(calendar) ? [wanted] : stylesFor(calendar);
  return Array.from({ length: count }, (_, t) => (style ? nameIn(calendar, style, t) : ''));
}

/** What periods are called that have no names of their own. Undefined if they have no dates. */
export function datedNames(instance: Dated, count: number): string[] | undefined {
  const calendar = calendarOf(instance);
  return calendar && namesIn(calendar, count);
}

/** The same for one period, counted from 0. */
export function datedName(instance: Dated, period: number): string | undefined {
  const calendar = calendarOf(instance);
  const [style] = calendar ? stylesFor(calendar) : [];
  return calendar && style && nameIn(calendar, style, period);
}

const STEPS: Step[] = [
  ...[1, 3, 6, 12].map((count) => ({ count, of: 'month' as const })),
  ...[7, 1, 14, 28].map((count) => ({ count, of: 'day' as const })),
];

/** A year of 52 weeks, for names that state none. */
const ANY_YEAR = 2001;

/** The calendar that would give these names. It is a guess: "2027-03" may be a fiscal month. */
export function calendarBehind(instance: Dated, names: string[]): Calendar | undefined {
  const [first = ''] = names;
  const [, full, short] = /([1-9]\d{3})|^\p{L}{3}[- ](\d\d)$/u.exec(first) ?? [];
  const year = Number(full ?? (short ? `20${short}` : ANY_YEAR));
  // Weeks with no year may as well be counted, and 52 need not be the last.
  if (!full && !short && /\d/.test(first) && !/^Q\d$/.test(first)) return undefined;
  const days = Array.from({ length: 370 }, (_, at) => Date.UTC(year, 0, at - 2) / DAY);
  const own = periodStep(instance);
  for (const step of own ? [own, ...STEPS] : STEPS) {
    const start = days.find(
      (day) =>
        (step.of === 'day' || dateOf(day).getUTCDate() === 1) &&
        styleOf({ start: day, step }, names),
    );
    if (start !== undefined) return { start, step };
  }
  return undefined;
}

/** Enough to tell a style and a step, and few enough that older names may differ. */
const TELLING = 3;

/** The names of `count` further periods, if they have dates. They `goOn` in the last ones' style. */
export function laterNames(instance: Dated, names: string[], count: number) {
  const last = names.slice(-TELLING);
  const own = calendarOf(instance);
  const dated = own && { ...own, start: firstDay(own, names.length - last.length) };
  const calendar = dated ?? calendarBehind(instance, last);
  if (!calendar) return undefined;
  const style = styleOf(calendar, last);
  return { names: namesIn(calendar, last.length + count, style).slice(last.length), goOn: !!style };
}

/** Names that follow the old start date, as they read with the new. Undefined for any others. */
export function redatedNames(before: Dated, after: Dated, names: string[]): string[] | undefined {
  const [old, calendar] = [calendarOf(before), calendarOf(after)];
  const style = old && styleOf(old, names);
  return calendar && style && namesIn(calendar, names.length, style);
}
