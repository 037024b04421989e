/** How many rows of a table were used, and why the others were not. */

import { count } from '../cells.ts';

export interface LeftOut {
  reason: string;
  count: number;
  /** The numbers of the first few. */
  rows: number[];
}

/** `rows` is `used` and all that are left out. */
export interface RowCounts {
  /** Below the header, without empty ones. */
  rows: number;
  used: number;
  /** Those of `used` that were added to an earlier row, or are a further line of its event. */
  summed: number;
  left_out: LeftOut[];
}

/** Such as "Used 8 of 9 rows, 3 of them joined with others. Left out 1: a total." */
export function countsText({ rows, used, summed, left_out }: RowCounts): string {
  const figure = (amount: number) => amount.toLocaleString('en');
  const joined = summed ? `, ${figure(summed)} of them joined with others` : '';
  const reasons = left_out.map((entry) => ` Left out ${figure(entry.count)}: ${entry.reason}.`);
  return `Used ${figure(used)} of ${count(rows, 'row')}${joined}.${reasons.join('')}`;
}
