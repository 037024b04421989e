/** The ways in which labels can name periods. Each gives a label its place on a line of steps. */

import { DAY } from '../../time/calendar.ts';
import { unitNamed, type TimeUnit } from '../../time/units.ts';
import { cached, isoDate } from '../cells.ts';
import {
  dayTime,
  fullYear,
  monthNumber,
  parseDate,
  serialDate,
  tokens,
  type DateOrder,
} from '../dates.ts';

export interface Calendar {
  kind: 'date' | 'serial' | 'month' | 'week' | 'quarter' | 'day' | 'number';
  index: (label: string) => number | undefined;
  /** A name for a period that the table leaves out. */
  name: (index: number) => string;
  /** For labels without a year: the index starts again after so many steps. */
  cycle?: number;
  /** How long one step is, where the labels show it. */
  unit?: TimeUnit;
  /** The day, counted from 1970, that stands for a period. Labels without a year have none. */
  day?: (index: number) => number;
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');
const WEEK =
  /^(w|wk|ww|week|kw|cw|woche|s|sem|semaine|semana|settimana|v|vecka|uge|周|週|нед|неделя)$/;
const QUARTER = /^(q|qtr|quarter|quartal|t|trim|trimestre|kwartaal)$/;
const BARE_QUARTER = /^(q|qtr|quarter|quartal|trim|trimestre|kwartaal)$/;
const COUNTED = /^(periode?|periodo|per|month|monat|mois|mes|day|tag|jour|year|fy|shift)$/;

const within = (value: number, most: number) => (value >= 1 && value <= most ? value : NaN);
const known = (value: number) => (Number.isNaN(value) ? undefined : value);
const monthName = (index: number) => MONTHS[index % 12] ?? '';
const dateName = (index: number) => isoDate(index * DAY);
const toDay = (time?: number) => (time === undefined ? undefined : time / DAY);

/** The year and the number in "2027-03", "3/2027", "202703", "Mar-27", "2027-W03" or "Q3 FY27". */
function yearAndPart(label: string, marker?: RegExp): [number, number] {
  const words = /^(\d{4})(0?\d\d)$/.exec(label)?.slice(1) ?? tokens(label);
  const all = words.filter((word) => word !== 'fy');
  const parts = all.filter((part) => !(marker ?? /^([mp]|month|period)$/).test(part));
  const [a = '', b = ''] = parts;
  const marked = parts.length < all.length;
  const fullYears = parts.filter((part) => /^\d{4}$/.test(part)).length;
  if (parts.length !== 2 || (marker && !marked && (marker !== WEEK || !fullYears)))
    return [NaN, NaN];
  const yearFirst =
    /^\d{4}$/.test(a) || monthNumber(b) || (marked && all[1] !== b && all[0] === a && b.length < 4);
  const [year, part] = yearFirst ? [a, b] : [b, a];
  const named = marker ? undefined : monthNumber(part);
  const hasYear = year.length === 4 || named || marked || /^\d\d?[/-]\d\d$/.test(label);
  return [hasYear ? fullYear(year) : NaN, named ?? Number(part)];
}

/** Weeks since 1970. Week 1 holds 4 January. */
function weekIndex(year: number, week: number): number {
  return Math.floor((Date.UTC(year, 0, 4) / DAY + 3) / 7) + within(week, 53) - 1;
}

/** Counted the US way, a year may have a week 53 that ISO 8601 lacks. Later weeks make room. */
export function weeks(labels: string[]): Calendar {
  const years = new Set(
    labels
      .map((label) => yearAndPart(label, WEEK))
      .flatMap(([year, week]) => (week === 53 ? year : [])),
  );
  const extra = [...years].filter((year) => weekIndex(year, 53) === weekIndex(year + 1, 1));
  const iso = (index: number) =>
    index - extra.filter((year, before) => weekIndex(year, 53) + before < index).length;
  return {
    kind: 'week',
    unit: 'week',
    index(label) {
      const [year, week] = yearAndPart(label, WEEK);
      return known(weekIndex(year, week) + extra.filter((long) => long < year).length);
    },
    name: (index) => weekName(iso(index)),
    day: (index) => iso(index) * 7,
  };
}

export function weekName(index: number): string {
  const year = new Date(index * 7 * DAY).getUTCFullYear();
  return `${year}-W${String(index - weekIndex(year, 1) + 1).padStart(2, '0')}`;
}

function numberAfter(label: string, marker: RegExp): number {
  const [word = '', digits, extra] = tokens(label);
  return marker.test(word) && extra === undefined ? Number(digits) : NaN;
}

function dayOfYear(year: number, order: DateOrder): Calendar {
  const first = Date.UTC(year, 0, 1) / DAY;
  return {
    kind: 'day',
    unit: 'day',
    cycle: Date.UTC(year + 1, 0, 1) / DAY - first,
    index(label) {
      const [a = '', b = '', extra] = tokens(label);
      const monthFirst = monthNumber(a) ?? (order === 'mdy' && !monthNumber(b));
      const [month, day] = monthFirst ? [a, b] : [b, a];
      const time = dayTime(year, monthNumber(month) ?? Number(month), Number(day));
      return extra || time === undefined ? undefined : time / DAY - first;
    },
    name(index) {
      const date = new Date((first + index) * DAY);
      return `${date.getUTCDate()} ${monthName(date.getUTCMonth())}`;
    },
  };
}

function cyclic(
  kind: Calendar['kind'],
  cycle: number,
  read: (label: string) => number,
  name: (at: number) => string,
): Calendar {
  return {
    kind,
    cycle,
    unit: unitNamed(kind),
    index: (label) => known(within(read(label), cycle) - 1),
    name: (index) => name(index % cycle),
  };
}

const bareNumber = (label: string) => (/^\d{1,9}(\.0*)?$/.test(label) ? Number(label) : NaN);

export const MONTH: Calendar = {
  kind: 'month',
  unit: 'month',
  index(label) {
    const [year, month] = yearAndPart(label);
    return known(year * 12 + within(month, 12) - 1);
  },
  name: (index) => `${monthName(index)} ${Math.floor(index / 12)}`,
  day: (index) => Date.UTC(Math.floor(index / 12), index % 12, 15) / DAY,
};

export const QUARTERS: Calendar = {
  kind: 'quarter',
  unit: 'quarter',
  index(label) {
    const [year, quarter] = yearAndPart(label, QUARTER);
    return known(year * 4 + within(quarter, 4) - 1);
  },
  name: (index) => `Q${(index % 4) + 1} ${Math.floor(index / 4)}`,
  day: (index) => Date.UTC(Math.floor(index / 4), (index % 4) * 3 + 1, 15) / DAY,
};

/** Months of years that are only counted: 1-11, 1-12, 2-01. */
const COUNTED_YEARS: Calendar = {
  kind: 'number',
  unit: 'month',
  index(label) {
    const [, year, month] = /^y?(\d\d?)[-/ ]?(?<=\D|y\d+)m?(\d\d?)$/i.exec(label) ?? [];
    return known(Number(year) * 12 + within(Number(month), 12) - 1);
  },
  name: (index) => `${Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, '0')}`,
};

/** A year in halves, or in 13 periods of four weeks. */
function partsOfYear(size: number, marker?: RegExp): Calendar {
  return {
    kind: 'number',
    index(label) {
      const [year, part] = yearAndPart(label, marker);
      return known(year * size + within(part, size) - 1);
    },
    name: (index) => `${Math.floor(index / size)}-${(index % size) + 1}`,
  };
}

const weekdayOf = (label: string) =>
  WEEKDAYS.findIndex((day) => label.length > 2 && day.startsWith(label.toLowerCase())) + 1;

export const monthOf = cached((label) => {
  const [, counted] = /^(\d\d?) ?[月월]$/.exec(label.normalize('NFKC')) ?? [];
  return monthNumber(tokens(label).join(' ')) ?? within(Number(counted), 12);
});

/** Where two fit equally well, the earlier one wins. */
export function calendars(order: DateOrder, labels: string[] = [], heading?: TimeUnit): Calendar[] {
  const weekOf = (label: string) => bareNumber(label) || numberAfter(label, WEEK);
  const days = { unit: 'day', name: dateName, day: Math.floor } as const;
  // "Week 3" shows its length, but "S3" and "Period 3" do not.
  const [word = ''] = tokens(labels[0] ?? '');
  const unit =
    WEEK.test(word) && !/^[sv]$/.test(word) ? 'week' : unitNamed(word === 'fy' ? 'year' : word);
  const areYears = labels.length > 0 && labels.every((label) => /^20\d\d$/.test(label));
  return [
    { kind: 'date', index: (label) => toDay(parseDate(label, order)), ...days },
    { kind: 'serial', index: (label) => toDay(serialDate(label)), ...days },
    MONTH,
    weeks(labels),
    QUARTERS,
    cyclic('month', 12, monthOf, monthName),
    cyclic(
      'quarter',
      4,
      (label) => numberAfter(label, BARE_QUARTER),
      (at) => `Q${at + 1}`,
    ),
    cyclic('day', 7, weekdayOf, (at) => (WEEKDAYS[at] ?? '').replace(/^./, (s) => s.toUpperCase())),
    ...[WEEK, COUNTED, /^[ptmd]$/].map((marker): Calendar => ({
      kind: 'number',
      unit,
      index: (label) => known(numberAfter(label, marker)),
      name: String,
    })),
    {
      kind: 'number',
      unit: areYears ? 'year' : undefined,
      index: (label) => known(bareNumber(label)),
      name: String,
    },
    ...[52, 53].map((cycle) => ({
      ...cyclic('number', cycle, weekOf, (at) => String(at + 1)),
      unit,
    })),
    cyclic('number', 12, bareNumber, (at) => String(at + 1)),
    dayOfYear(2027, order),
    dayOfYear(2028, order),
    COUNTED_YEARS,
    partsOfYear(2, /^(h|hj|hy)$/),
    ...(!heading && labels.some((label) => /\b(P|0)?13\b/.test(label)) ? [partsOfYear(13)] : []),
  ];
}

/** Periods with a planner's own word, as in "Cycle 1", "Cycle 2". */
export function countedAs(example: string): Calendar {
  const wordOf = (label: string) => /^(\p{L}[\p{L} ]*?)[ -]?\d{1,6}$/u.exec(label)?.[1];
  const word = wordOf(example);
  return {
    kind: 'number',
    index: (label) => (word && wordOf(label) === word ? Number(tokens(label).at(-1)) : undefined),
    name: (index) => `${word} ${index}`,
  };
}

const ANY_ORDER = [...calendars('dmy'), ...calendars('mdy').filter(({ unit }) => unit === 'day')];

/** The calendars that can read a label. */
export const calendarsOf = cached((label) => {
  const plain = plainLabel(label);
  return label && label.length <= 60
    ? ANY_ORDER.filter(({ index }) => index(plain) !== undefined)
    : [];
});

/** 3 where a label can only be a period, 1 where it may as well be a product (7, P7), else 0. */
export function periodLikeness(label: string): number {
  if (!calendarsOf(label).length) return 0;
  return /^[ptmdswqv]? ?[\d.,]+$/i.test(label) && !/\..*\./.test(label) ? 1 : 3;
}

/** A label without the words around its date, and a range without its end. */
export function plainLabel(label: string): string {
  const text = label.replace(
    /^(w\/?[ceb]|w(ee)?k\.? (of|commencing|beginning|starting|ending)|semaine du|[dwm](?= \d+\.\d+\.))[ :.]*(?=.*\d\W+\w)/i,
    '',
  );
  const [start = '', end = ''] = text.split(/ (?:[-–]|to|bis|au) | ?[–~] ?/);
  if (!/\d/.test(start) || !/\d\W+\w|\w\W+\d/.test(end) || tokens(start).length < 2)
    return text.replace(/(?<=\d) ?\([^)]*\)$/, '');
  return tokens(start).length < tokens(end).length ? end : start;
}
