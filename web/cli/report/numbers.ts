/** Numbers for reading. They look the same in every locale, as the command's words do. */

import type { Rounding } from '../../lib/studies/margins.ts';

const formats = new Map<string, Intl.NumberFormat>();

export function fixed(
  value: number,
  decimals: number,
  roundingMode: Rounding = 'halfExpand',
): string {
  const key = `${decimals} ${roundingMode}`;
  let format = formats.get(key);
  if (!format) {
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    format = new Intl.NumberFormat('en-US', { ...digits, roundingMode, signDisplay: 'negative' });
    formats.set(key, format);
  }
  return format.format(value);
}

/**
 * One count of decimals for all `values`, so that their points line up: none for whole numbers,
 * else two, or what it takes to show three digits of the largest.
 */
export function columnFormat(values: number[]): (value: number, rounding?: Rounding) => string {
  const largest = Math.max(...values.map(Math.abs));
  const decimals = Math.min(9, Math.max(2, 2 - Math.floor(Math.log10(largest))));
  const whole = values.every((value) => Math.abs(value - Math.round(value)) < 0.5 / 10 ** decimals);
  return (value, rounding) => fixed(value, whole ? 0 : decimals, rounding);
}

export function amount(value: number): string {
  return columnFormat([value])(value);
}

export function counted(count: number, noun: string): string {
  return `${fixed(count, 0)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A share above zero never reads as 0%. */
export function percent(share: number, decimals = 2, rounding?: Rounding): string {
  const least = 10 ** -decimals;
  return share > 0 && 100 * share < least
    ? `<${least.toFixed(decimals)}%`
    : `${fixed(100 * share, decimals, rounding)}%`;
}

/** A gap is a limit, so it is rounded up. */
export const gapPercent = (gap: number, decimals = 2) => percent(gap, decimals, 'expand');
