/** A short name for what the user has made. Looking at the work leaves it as it is. */

import { isObject } from '../../lib/json.ts';
import { crc32 } from '../../lib/link/envelope.ts';
import { inLowestFormat } from '../../lib/stored/lowest.ts';
import { instanceOf, madeInView, searchOptions, type Work } from './work.ts';

export const checksum = (text: string) => crc32(new TextEncoder().encode(text)).toString(36);

const inKeyOrder = (_key: string, value: unknown) =>
  isObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Documents store it, and it must be the same for the work and for a link to it. */
export function fingerprint(work: Work) {
  const made = [
    inLowestFormat({ format: 1, ...instanceOf(work) }),
    searchOptions(work.options),
    madeInView(work),
    work.rulesBeforeWhatIf,
    work.ownPlan,
  ];
  return checksum(JSON.stringify(made, inKeyOrder));
}
