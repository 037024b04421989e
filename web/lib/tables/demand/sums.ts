/** Adds up the facts of each product and period, and says what that took. */

import { rounded } from '../../time/units.ts';
import { about, addresses, at, count, quote, type Cell } from '../cells.ts';
import type { Tally } from '../mapping/rows.ts';
import { isBlank } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import type { Fact } from './facts.ts';
import type { DemandTable } from './types.ts';

interface Sum {
  sum: number;
  /** The last row that went into it. */
  row: Cell[];
  below?: Cell;
}

/** Changes `demand` in place. `cause` is a cell below 0 in its first period that is. */
function settleNegatives(demand: number[], cause: Cell, what: string, reading: Reading): void {
  const rule =
    reading.options.negatives ??
    reading.ask('negatives', about(cause, `leaves the demand of ${what} below 0.`), [
      ['Take such demand as 0', { negatives: 'zero' }],
      ['Take what is left of a return off the next periods', { negatives: 'carry' }],
      ['Leave out every number below 0', { negatives: 'skip' }],
      ['Change every sign: what goes out is written below 0', { negatives: 'flip' }],
    ]);
  reading.note(
    'negatives',
    `The demand of ${what} was below 0, and is ${rule === 'carry' ? 'taken off the next periods' : 'now 0'}.`,
  );
  let owed = 0;
  demand.forEach((value, period) => {
    demand[period] = rounded(Math.max(value + owed, 0));
    if (rule === 'carry') owed = Math.min(value + owed, 0);
  });
}

export function noteEmptyCells(cells: Cell[], reading: Reading): void {
  if (!cells.length) return;
  const amount = count(cells.length, 'empty cell');
  reading.note('empty_cells', `Read ${amount} as a demand of 0 (${addresses(cells)}).`);
}

/** `nameOf` gives the one spelling of each product's name. */
export function sumUp(
  facts: Fact[],
  nameOf: (text: string) => string,
  periods: string[],
  tally: Tally,
  reading: Reading,
): DemandTable['products'] {
  const { repeats, negatives } = reading.options;
  const sums = new Map<string, (Sum | undefined)[]>();
  const repeated = new Map<Cell[], Cell>();
  const [empty, returns]: [Cell[], Cell[]] = [[], []];
  const slots = new Set<number>();
  let pairs = 0;
  for (const { product, slot, value, quantity, row } of facts) {
    const name = nameOf(product.text);
    let own = sums.get(name);
    if (!own) sums.set(name, (own = []));
    if (value < 0) returns.push(quantity);
    else if (!value && isBlank(quantity)) empty.push(quantity);

    const earlier = own[slot];
    if (!earlier) {
      pairs += 1;
      slots.add(slot);
    } else if (earlier.row !== row) repeated.set(row, quantity);
    if (earlier && repeats === 'first') continue;
    const total = (own[slot] = earlier && repeats !== 'last' ? earlier : { sum: 0, row });
    total.sum += negatives === 'skip' ? Math.max(value, 0) : value;
    total.row = row;
    if (value < 0) total.below = quantity;
  }
  tally.summed = repeated.size;

  noteEmptyCells(empty, reading);
  if (repeated.size) {
    const rows = count(repeated.size, 'row');
    const done =
      repeats === 'first' || repeats === 'last'
        ? `Took the ${repeats} alone where ${rows} had`
        : `Added ${rows} to an earlier one of`;
    reading.note(
      'repeated_pairs',
      `${done} the same product and period (${addresses([...repeated.values()])}).`,
    );
  }
  if (returns.length) {
    const done = negatives === 'skip' ? 'Left out' : 'Subtracted, as returns,';
    reading.note(
      'returns',
      `${done} ${count(returns.length, 'number')} below 0 (${addresses(returns)}).`,
    );
  }
  const absent = sums.size * slots.size - pairs;
  if (absent)
    reading.note(
      'absent_pairs',
      `No row for ${count(absent, 'pair')} of product and period; the demand there is 0.`,
    );

  return [...sums].map(([name, own]) => {
    const demand = periods.map((_, slot) => rounded(own[slot]?.sum ?? 0));
    const slot = demand.findIndex((value) => value < 0);
    const cause = own[slot]?.below;
    if (cause)
      settleNegatives(demand, cause, `${quote(name)} in ${quote(at(periods, slot))}`, reading);
    return { name, demand };
  });
}
