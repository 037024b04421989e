/** One name may stand in several spellings, within a table or between it and the instance. */

import { groupsOf, nameKey, quote } from './cells.ts';
import type { Reading } from './reading.ts';

/** A spreadsheet drops the zeros before a code, and a data frame writes ".0" after it. */
const bareCode = (name: string) => nameKey(name).replace(/^0*(\d+)(?:\.0)?$/, '$1');

/**
 * For each of these names, the first spelling of it. Case makes no difference. Whether zeros do,
 * only the user knows, unless one of the lists in `apart` has both spellings.
 */
export function spellingsOf(
  names: Iterable<string>,
  reading: Reading,
  apart: string[][] = [],
): Map<string, string> {
  const firsts = new Map<string, string>();
  const lists = apart.map((list) => new Set(list));
  for (const group of groupsOf(new Set(names), bareCode)) {
    const spellings = groupsOf(group, nameKey);
    const [[first], [other] = []] = spellings as [[string], ...string[][]];
    const differ = lists.some((list) => group.filter((name) => list.has(name)).length > 1);
    const rule =
      other === undefined || differ
        ? 'keep'
        : (reading.options.leading_zeros ??
          reading.ask('leading_zeros', `Are ${quote(first)} and ${quote(other)} the same?`, [
            ['Yes: such zeros make no difference', { leading_zeros: 'ignore' }],
            ['No: keep them apart', { leading_zeros: 'keep' }],
          ]));
    for (const same of spellings)
      for (const name of same) firsts.set(name, rule === 'keep' ? same[0] : first);
  }
  return firsts;
}
