/** Savings and differences in cost, as a reader sees them. */

import type { Difference, Margin, Saving } from '../../lib/result.ts';
import { NOT_SHOWN, sizeText, type Rounding } from '../../lib/studies/margins.ts';
import { digitsFor, fixed, percent, withCurrency } from '../widgets/format.ts';

/** The size of a saving, with no more decimals than the totals beside it, unless it would vanish. */
function savingSize(saving: Saving, rounding?: Rounding) {
  const size = Math.abs(saving.amount);
  const isCoarse = size >= 1 && saving.amount / saving.share >= 1000;
  return fixed(size, isCoarse ? 0 : digitsFor(size), rounding);
}

/** What one fixed plan saves against another. */
export const savingText = (saving: Saving, currency?: string) =>
  `${withCurrency(savingSize(saving), currency)} (${percent(Math.abs(saving.share))})`;

const differenceAmount = (difference: Difference, currency?: string) =>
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

/** For a card or a cell, such as "+960". */
export function differenceNote(difference: Difference) {
  const size = differenceAmount(difference);
  const notes = difference.exact
    ? { more: `+${size}`, less: `−${size}` }
    : { more: `${size} more`, less: `${size} less` };
  return { ...notes, same: 'the same', open: NOT_SHOWN }[difference.verdict];
}
