/** Numbers and lists as the reader's locale writes them. */

import type { Difference, Margin, Saving } from '../../lib/result.ts';
import { sizeText, type Rounding } from '../../lib/studies/margins.ts';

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
function withCurrency(figure: string, currency?: string) {
  if (!currency) return figure;
  return /^\p{Sc}$/u.test(currency) ? currency + figure : `${figure}\u00a0${currency}`;
}

export const money = (value: number, currency?: string) => withCurrency(amount(value), currency);

/** Whether a difference is more than rounding. */
export const isReal = (saving: Saving) => Math.abs(saving.share) > 1e-9;

/** The size of a saving, with no more decimals than the totals beside it, unless it would vanish. */
function savingSize(saving: Saving, rounding?: Rounding) {
  const size = Math.abs(saving.amount);
  const isCoarse = size >= 1 && saving.amount / saving.share >= 1000;
  return fixed(size, isCoarse ? 0 : digitsFor(size), rounding);
}

/** What one fixed plan saves against another. */
export const savingText = (saving: Saving, currency?: string) =>
  `${withCurrency(savingSize(saving), currency)} (${percent(Math.abs(saving.share))})`;

export const differenceAmount = (difference: Difference, currency?: string) =>
  sizeText(difference, (margin, rounding) => withCurrency(savingSize(margin, rounding), currency));

/** A saving is a `share` of what is given up. "More than X" is an `excess`, a share of X. */
type Base = keyof Omit<Margin, 'amount'>;

export const differenceShare = (difference: Difference, base: Base) =>
  sizeText(difference, (margin, rounding) => percent(Math.abs(margin[base] ?? 0), rounding));

/** Such as "960 (1.4%)", or "900 to 1,200 (1.3% to 1.8%)". */
export function differenceText(difference: Difference, base: Base, currency?: string) {
  const size = differenceAmount(difference, currency);
  // Nothing is a share of 0.
  const hasShare = [difference.least, difference.most].every((end) => end?.[base] !== null);
  return hasShare ? `${size} (${differenceShare(difference, base).replace(/^at \w+ /, '')})` : size;
}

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
