/** Units of time: their lengths, and how people write them. */

export const TIME_UNITS = ['minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** A length of time, such as 2 weeks. */
export interface Duration {
  amount: number;
  unit: TimeUnit;
}

/** Calendar time. A month and a quarter are equal parts of a year of 365.25 days. */
export const MINUTES: Record<TimeUnit, number> = {
  minute: 1,
  hour: 60,
  day: 1440,
  week: 10_080,
  month: 43_830,
  quarter: 131_490,
  year: 525_960,
};

const SPELLINGS: Record<TimeUnit, RegExp> = {
  minute: /^(min(ut[eo])?[sn]?|minuti)$/,
  hour: /^(h|hrs?|hours?|hourly|std|stunden?|heures?|horas?|or[ae]|uur|uren)$/,
  day: /^(d|days?|daily|tage?|jours?|d[ií]as?|giorn[oi]|dag(en)?)$/,
  week: /^(w|wks?|weeks?|weekly|wochen?|semaines?|semanas?|settiman[ae]|weken)$/,
  month: /^(mos?|mths?|months?|monthly|monate?|mois|m[eê]s(es)?|mes[ei]|maand(en)?)$/,
  quarter: /^(qtrs?|quarters?|quarterly|quartale?|trimestres?|kwartaal)$/,
  year: /^(y|yrs?|years?|yearly|annual(ly)?|annum|jahre?|ans?|ann[eé]es?|a[nñ]os?|ann[oi]|jaar)$/,
};

/** A bare "m" is no unit, since it may be minutes or months. */
export function unitNamed(word: unknown): TimeUnit | undefined {
  const text = typeof word === 'string' ? word.trim().toLowerCase().replace(/\.$/, '') : '';
  return TIME_UNITS.find((unit) => SPELLINGS[unit].test(text));
}

/** Drops the binary noise of a product or a sum, as a spreadsheet's display does. */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

export function inUnit({ amount, unit }: Duration, wanted: TimeUnit): number {
  return unit === wanted ? amount : rounded((amount * MINUTES[unit]) / MINUTES[wanted]);
}

/** For a sentence: four digits at most. */
export const roughly = (value: number) =>
  value.toLocaleString('en', { maximumSignificantDigits: Math.abs(value) < 1e4 ? 4 : 15 });

export function durationText({ amount, unit }: Duration): string {
  return `${roughly(amount)} ${unit}${amount === 1 ? '' : 's'}`;
}

const NUMBER_AND_WORD = /([\d.,][\d.,' ]*?(?:e[+-]?\d+)?) ?(\p{L}+\.?)\s*/guy;

/**
 * "4 h", "2 weeks" or "1 h 30 min", in the last unit that it names. `readNumber` knows the decimal
 * mark. Undefined for any other text.
 */
export function parseDuration(
  text: string,
  readNumber: (digits: string) => number | undefined = Number,
): Duration | undefined {
  const parts = text.length > 60 ? [] : [...text.trim().matchAll(NUMBER_AND_WORD)];
  if (parts.map(([whole]) => whole).join('') !== text.trim()) return undefined;
  let sum: Duration | undefined;
  for (const [, digits = '', word] of parts) {
    const [amount = NaN, unit] = [readNumber(digits), unitNamed(word)];
    if (!unit || !Number.isFinite(amount)) return undefined;
    sum = { amount: rounded(amount + (sum ? inUnit(sum, unit) : 0)), unit };
  }
  return sum;
}
