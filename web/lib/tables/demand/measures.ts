/** Of the things that a table measures, tells which is the demand. */

import { at, nameKey, quote, share, textIn } from '../cells.ts';
import { MOST_CHOICES, type Draft, type Profile } from '../mapping/draft.ts';
import { CALENDAR, meaningOf, type Meaning } from '../mapping/lexicon.ts';
import { findColumn, refuseColumn } from '../mapping/table.ts';
import { bothValues, isMoney } from '../numbers.ts';
import { refuse, type Answer } from '../options.ts';
import { periodLikeness } from '../periods/calendars.ts';
import { mentionsTotal } from '../words.ts';

/** From 3 up it is units for sure, at 2 units or money, and below 1 something else. */
export function measureRank(meaning: Meaning, { sample, heading }: Profile): number {
  if (periodLikeness(heading) === 3 && meaning.has(...CALENDAR)) return 1;
  if (meaning.has('money') || share(sample, (cell) => isMoney(cell) || cell.percent) > 0.5)
    return 0.5;
  // "No. of units" is a quantity, and "Forecast ID" is none.
  if (meaning.has('quantity') && /^(no|num(ber)?|#)[ ._]/i.test(heading)) return 3;
  if (meaning.has('stock', 'cancelled', 'code', 'name', 'status', 'late', 'other')) return 0.2;
  if (meaning.has('unit') && meaning.has('part')) return 0.3;
  if (meaning.has('quantity', 'ordered')) return meaning.has('part', 'attribute') ? 3 : 4;
  if (meaning.only('actual', 'planned', 'amount') && !meaning.only('amount')) return 4;
  if (meaning.has('amount') || meaning.only('open')) return 2;
  if (meaning.has('part')) return 1.5;
  if (meaning.unknown || meaning.has('bulk')) return 1;
  return meaning.has(...CALENDAR, 'order', 'line', 'product', 'customer', 'site') ? 0.1 : 0.3;
}

/** An open or a net quantity is the ordered one in many rows. */
function tracks({ sample }: Draft, one: Profile, other: Profile): boolean {
  const given = sample.filter((row) => bothValues(at(row, other.index))[0]);
  const same = given.filter((row) => textIn(row, one) === textIn(row, other));
  return same.length > given.length / 3;
}

type Rated = Profile & { rank: number };

/** Whether a column may hold the demand, although its heading ranks below that of `first`. */
function mayCompete(draft: Draft, one: Rated, first: Rated): boolean {
  // Where no heading vouches for it, being the last one left is not enough.
  if (first.rank <= 1) return true;
  if (one.rank < 1) return false;
  // "Qty shipped" or "Cases" does not rule out that a heading in unknown words has the demand.
  const isQualified =
    first.meaning.has('part', 'attribute', 'changed', 'forecast', 'amount', 'bulk') ||
    first.variety < 2;
  if (one.meaning.unknown && (isQualified || tracks(draft, one, first))) return true;
  // In "Defect Qty" or "Lost demand", the word that is not known may say that it is no demand.
  const isWhole = one.sample.every((cell) => bothValues(cell).some(Number.isInteger));
  return first.meaning.partly && one.variety > 1 && (isWhole || one.meaning.unknown);
}

interface Measure {
  name: string;
  columns: Profile[];
}

/** Of what is measured, the one that is the demand. Asks where two compete, or none is units. */
export function chooseMeasure(draft: Draft, measures: Measure[], more: Answer[] = []): Profile[] {
  const wanted = draft.options.quantity_column;
  if (wanted !== undefined) {
    const column = findColumn(draft.table, wanted);
    const named = measures.find(({ name }) => nameKey(name) === nameKey(wanted))?.columns;
    return (
      named ?? (column ? [at(draft.columns, column.index)] : refuseColumn(draft.table, wanted))
    );
  }
  const meaning = ({ name, columns }: Measure) =>
    columns[0]?.name === name ? columns[0].meaning : meaningOf(name);
  const ranks = new Map(
    measures.map((one) => [one, measureRank(meaning(one), at(one.columns, 0))]),
  );
  const rank = (one: Measure) => ranks.get(one) ?? 0;
  const rated = (one: Measure) => ({
    ...at(one.columns, 0),
    meaning: meaning(one),
    rank: rank(one),
  });
  const [first, ...others] = measures.toSorted((a, b) => rank(b) - rank(a));
  if (!first) {
    if (!more.length) refuse('The table has no column of quantities.');
    draft.doubt('quantity_column', 'The table has no column of quantities.', more);
    return [];
  }
  const differs = ({ columns }: Measure) =>
    columns.length !== first.columns.length ||
    columns.some((column, index) => !draft.equal(column, at(first.columns, index)));
  // Beside a forecast, "Sales" may be units too; and with no sure heading, any number may be.
  const lowest =
    rank(first) < 3 || !meaning(first).has('quantity', 'ordered')
      ? Math.min(rank(first), 1)
      : meaning(first).has('forecast', 'planned')
        ? 2
        : rank(first);
  const rivals = others
    .filter((one) => rank(one) >= lowest || mayCompete(draft, rated(one), rated(first)))
    .slice(0, MOST_CHOICES);
  const answers = (some: Measure[]) =>
    some
      .slice(0, MOST_CHOICES)
      .map(({ name, columns }): Answer => [
        columns.length > 1
          ? `The columns ${quote(name)}`
          : at(draft.offers(columns, 'quantity'), 0)[0],
        { quantity_column: name },
      ])
      .concat(more);
  if (rank(first) < 1) {
    const cause =
      rank(first) === 0.5
        ? `${quote(first.name)} seems to hold money, and no column holds units.`
        : 'No column seems to hold quantities.';
    draft.doubt('quantity_column', `${cause} Which is the demand?`, answers([first, ...others]));
  } else if (
    rivals.some(differs) ||
    (rank(first) === 2 && mentionsTotal(first.name) && others.length)
  ) {
    draft.doubt(
      'quantity_column',
      'More than one column could hold the demand.',
      answers([first, ...others.filter((one) => rank(one) >= (lowest > 1 ? 1 : 0))]),
    );
  }
  return first.columns;
}
