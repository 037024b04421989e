/** Quantities that are counted up from period to period, as in a customer's delivery schedule. */

import { about, at, groupsOf, quote } from '../cells.ts';
import { keyOf, type Draft } from '../mapping/draft.ts';
import { meaningOf } from '../mapping/lexicon.ts';
import type { Roles } from '../mapping/table.ts';
import { isBlank } from '../numbers.ts';
import { refuse } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { Fact } from './facts.ts';
import { captionsOf } from './propose-checks.ts';

/** A total that falls below this share of the last has begun again, as one of a year does. */
const RESTART_SHARE = 0.5;

const speaksOfTotals = (text: string) =>
  meaningOf(text).has('cumulative') || /\b(running (total|sum)|year.to.date)\b/i.test(text);

/** A title, a heading or the name of the rows that are kept may say so. */
export function checkRunningTotals(draft: Draft): void {
  if (draft.options.running_totals) return;
  const kept = [...draft.keep].flatMap(([index, values]) =>
    at(draft.columns, index).sample.filter(({ text }) => values.includes(text)),
  );
  const cell = captionsOf(draft, kept).find(({ text }) => speaksOfTotals(text));
  if (!cell) return;
  draft.doubt('running_totals', about(cell, 'may say that the numbers are running totals.'), [
    ['The demand is their growth, from 0', { running_totals: 'from_zero' }],
    ['The demand is their growth, from the first of them', { running_totals: 'from_first' }],
    ['Take them as they are', { running_totals: 'keep' }],
  ]);
}

function refuseTwice(series: Fact[]): void {
  const twice = groupsOf(series, ({ period }) => period).find(({ length }) => length > 1)?.[1];
  if (!twice) return;
  const cause = `is a second running total of ${quote(twice.product.text)} for its period.`;
  refuse(about(twice.quantity, `${cause} Give the role sum to the column that tells them apart.`));
}

/**
 * Turns each fact's value into its growth since the one before. An empty cell has none. `nameOf`
 * gives the one spelling of each product's name.
 */
export function takeGrowth(
  sheets: { facts: Fact[]; roles: Roles }[],
  nameOf: (text: string) => string,
  reading: Reading,
): void {
  const { running_totals: rule = 'keep' } = reading.options;
  if (rule === 'keep') return;
  reading.note('running_totals', 'Took the growth of the running totals as the demand.');
  const given = sheets.flatMap(({ facts, roles }) => {
    const apart = roles.all('sum');
    return facts
      .filter(({ quantity }) => !isBlank(quantity))
      .map((fact) => ({ fact, key: `${nameOf(fact.product.text)}\n${keyOf(fact.row, apart)}` }));
  });
  for (const group of groupsOf(given, ({ key }) => key)) {
    const series = group.map(({ fact }) => fact);
    refuseTwice(series);
    series.sort((a, b) => a.slot - b.slot || a.value - b.value);
    let last = rule === 'from_first' ? at(series, 0).value : 0;
    for (const fact of series) {
      const total = fact.value;
      if (total >= RESTART_SHARE * last) fact.value -= last;
      else reading.note('running_totals', about(fact.quantity, 'begins a new running total.'));
      last = total;
    }
  }
}
