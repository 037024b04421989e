/** What integration saves, as far as the bounds prove it. */

import type { Difference } from '../../lib/node.ts';
import { NOT_SHOWN, sizeText } from '../../lib/studies/margins.ts';
import { columnFormat, percent } from './numbers.ts';

export function savedShare(difference: Difference): string {
  if (difference.verdict === 'open') return NOT_SHOWN;
  return sizeText(difference, ({ share }, rounding) => percent(share, 1, rounding));
}

/** A column of amounts, each with its share. */
export function savedCells(differences: (Difference | undefined)[]): string[] {
  const format = columnFormat(
    differences.flatMap((one) => [one?.least?.amount ?? 0, one?.most?.amount ?? 0]),
  );
  return differences.map((difference) => {
    if (!difference) return '';
    if (difference.verdict === 'open') return NOT_SHOWN;
    const size = sizeText(difference, ({ amount }, rounding) => format(amount, rounding));
    return `${size} (${savedShare(difference)})`;
  });
}
