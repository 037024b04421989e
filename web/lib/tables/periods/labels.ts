/** Makes one label of a period whose year, month or day stand apart, or beside a measure. */

import { cached, unique, type Cell } from '../cells.ts';
import { fullYear } from '../dates.ts';
import { meaningOf, MEASURES } from '../mapping/lexicon.ts';
import { calendarsOf, monthOf, periodLikeness } from './calendars.ts';
import type { Label } from './line.ts';

/** 2027, FY27 or 2026/27, which counts by its first year. */
function yearIn(text: string): number {
  const [, digits, short] =
    /^(?:[FC]Y ?|GJ ?)?(\d{4})(?:[/-](?:\d\d){1,2}|\.0|年)?$|^(?:FY|GJ) ?(\d\d)(?:\/\d\d)?$/i.exec(
      text,
    ) ?? [];
  return fullYear(digits ?? short ?? '');
}

export const isYear = (text: string) =>
  yearIn(text) > 0 && !calendarsOf(text).some(({ day }) => day);

/** Whether a label names its year, as "Mar 2027" does and "Mar" and "Week 3" do not. */
export const hasYear = (text: string) =>
  calendarsOf(text).some(({ day }) => day) && /\d\d/.test(text);

/** The texts that together name one period. */
export type Parts = Partial<
  Record<'period' | 'year' | 'quarter' | 'month' | 'week' | 'day', string>
>;

const pad = (text: string) => text.padStart(2, '0');
const isBare = (text: string) => /^\d\d?$/.test(text);

/** `yearStart` is the month in which a year of the table begins. */
export function joinParts(
  { period, year = '', quarter, month, week, day }: Parts,
  yearStart = 1,
): Pick<Label, 'text' | 'name'> {
  const finest = period ?? (month ? undefined : day) ?? week ?? month ?? quarter ?? year;
  const number = month ? (isBare(month) ? Number(month) : monthOf(month)) : monthOf(period ?? '');
  const first = yearIn(year) || fullYear(year);
  const actual = first + Number(number < yearStart);
  if (day && month && isBare(day)) {
    return {
      text: actual && number ? `${actual}-${pad(String(number))}-${pad(day)}` : `${day} ${month}`,
    };
  }
  if (day && (month || week)) return { text: [year, month, week, day].filter(Boolean).join(' ') };
  if (!first || finest === year || hasYear(finest)) return { text: finest };
  const marker = finest === week ? 'W' : finest === month || finest === period ? '' : 'Q';
  const inYear = (one: number | string) =>
    isBare(finest) ? `${one}-${marker}${pad(finest)}` : `${finest} ${one}`;
  return yearStart > 1 && number && !marker
    ? { text: inYear(actual), name: inYear(`FY${first}`) }
    : { text: inYear(first) };
}

const isMeasure = (text: string) =>
  meaningOf(text).only(...MEASURES, 'part', 'open') || /^sum(me)? (of|von)$/i.test(text);

/** Such as PY and CY, or A and F for actual and forecast. */
const isTag = (text: string, period: string) =>
  /^[A-Z]{1,2}$/.test(text) && periodLikeness(period) === 3;

/** "Qty Jan 2027" and "Jan 2027 Forecast" each name a period and what is measured. */
const splitTitle = cached((title): { period?: string; measure?: string } => {
  if (periodLikeness(title) || isYear(title)) return { period: title };
  const cuts =
    title.length > 60
      ? []
      : [...title.matchAll(/(?<=\p{L}{3})(?=\d\d$)|[ _:(]+(- )?|-(?=\p{L})|(?<=\p{L})-/gu)];
  for (const { index, 0: gap } of cuts) {
    const [left, right] = [
      title.slice(0, index),
      title.slice(index + gap.length).replace(/\)$/, ''),
    ];
    if ((isMeasure(right) || isTag(right, left)) && periodLikeness(left))
      return { period: left, measure: right };
    if (isMeasure(left) && periodLikeness(right)) return { period: right, measure: left };
  }
  return { measure: title };
});

export interface Heading {
  period?: string;
  /** What else the heading says, such as "Qty". */
  measure: string;
  parts: Parts;
}

/** Takes a column's titles from the top down. */
export function periodOf(titles: { text: string }[]): Heading {
  const split = titles.flatMap(({ text }) => (text ? splitTitle(text) : []));
  const periods = split.flatMap(({ period }) => period ?? []);
  const year = periods.find(isYear);
  const [period, upper] = periods.filter((one) => one !== year).reverse();
  const isDay = period && upper && isBare(period) && monthOf(upper) > 0;
  const parts = isDay ? { year, month: upper, day: period } : { year, period };
  const measure = split.flatMap((one) => one.measure ?? []).join(' / ');
  return { period: periods.length ? joinParts(parts).text : undefined, measure, parts };
}

/**
 * The month in which the table's years begin, if its months follow each other only that way:
 * April to December of 2027, and then January of 2027.
 */
export function fiscalStart(periods: Parts[]): number | undefined {
  const numbers = periods.map(({ year = '', month, period = '' }) => {
    const number = month && isBare(month) ? Number(month) : monthOf(month ?? period);
    return yearIn(year) * 12 + number - 1;
  });
  const months = unique(numbers.filter(Boolean));
  const turn = months.findIndex(
    (month, index) => month % 12 === 0 && months[index - 1] === month + 11,
  );
  if (turn < 0) return undefined;
  return [(months[0] ?? 0) % 12, 3, 6, 9, 1, 2, 4, 5, 7, 8, 10, 11]
    .map((index) => index + 1)
    .find((start) => {
      const shifted = months.map((month) => month + ((month % 12) + 1 < start ? 12 : 0));
      return shifted.every((month, index) => !index || month === (shifted[index - 1] ?? 0) + 1);
    });
}

export const relabel = (cell: Cell, label: Pick<Label, 'text' | 'name'>): Label => ({
  ...cell,
  ...label,
  value: label.text,
});
