/** Numbers and lists as the reader's locale writes them. */

type Rounding = Intl.NumberFormatOptions['roundingMode'];

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, options: Intl.NumberFormatOptions) {
  const key = JSON.stringify(options);
  const known = formats.get(key) ?? new Intl.NumberFormat(undefined, options);
  formats.set(key, known);
  return known.format(value);
}

export const fixed = (value: number, digits: number, roundingMode?: Rounding) =>
  format(value, { minimumFractionDigits: digits, maximumFractionDigits: digits, roundingMode });

/** The decimals that a quantity or a cost needs: none when it is whole or large. */
export function digitsFor(value: number) {
  const size = Math.abs(value);
  if (size >= 1000 || Math.abs(size - Math.round(size)) < 1e-6) return 0;
  return size < 0.1 ? 4 : 2;
}

export const amount = (value: number) => fixed(value, digitsFor(value));

export const rounded = (value: number) => format(value, { maximumSignificantDigits: 3 });

/** For a narrow cell: a whole number as it is, and another to three digits or more. */
export const brief = (value: number) => (value < 100 ? rounded(value) : fixed(value, 0));

/** As "12K". */
export const roughly = (value: number) =>
  format(value, { notation: 'compact', maximumFractionDigits: 0 });

export const wholePercent = (share: number) => format(share, { style: 'percent' });

/** An input, with every digit that it has. */
export const exact = (value: number) => format(value, { maximumSignificantDigits: 15 });

export const percent = (share: number, roundingMode?: Rounding) =>
  share !== 0 && Math.abs(share) < 0.001
    ? format(share, { style: 'percent', maximumSignificantDigits: 1, roundingMode })
    : format(share, {
        style: 'percent',
        minimumFractionDigits: 1,
        maximumFractionDigits: 1,
        roundingMode,
      });

/** A proved gap, rounded up so that "within" stays true. */
export const gapPercent = (gap: number) =>
  format(gap, { style: 'percent', maximumSignificantDigits: 2, roundingMode: 'ceil' });

/** A currency is only a label: a sign goes before the number, and a word after it. */
export function withCurrency(figure: string, currency?: string) {
  if (!currency) return figure;
  return /^\p{Sc}$/u.test(currency) ? currency + figure : `${figure}\u00a0${currency}`;
}

export const money = (value: number, currency?: string) => withCurrency(amount(value), currency);

export const listed = (items: string[]) =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

export const counted = (count: number, noun: string) =>
  `${amount(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Short enough for an axis. */
export const compact = (value: number) =>
  format(value, {
    notation: Math.abs(value) < 1e4 ? 'standard' : 'compact',
    maximumSignificantDigits: 4,
  });
