/** Proposes the columns that say when the demand is due. */

import { at, share, unique } from '../cells.ts';
import { isDate, withoutClock } from '../dates.ts';
import { type Draft, type Profile } from '../mapping/draft.ts';
import { CALENDAR } from '../mapping/lexicon.ts';
import { columnLabel } from '../mapping/table.ts';
import { PERIOD_ROLES, type Answer } from '../options.ts';
import { calendarsOf, monthOf, periodLikeness } from '../periods/calendars.ts';
import { fiscalStart, hasYear, isYear, periodOf, type Parts } from '../periods/labels.ts';
import { mentionsTotal } from '../words.ts';
import { isNumbering, periodScore } from './propose-labels.ts';
import type { Context } from './types.ts';

const labelsOf = ({ sample }: Profile) =>
  sample.slice(0, 60).filter(({ text }) => !mentionsTotal(text));
const mostly = (column: Profile, test: (text: string) => unknown) =>
  share(labelsOf(column), ({ text }) => test(text)) > 0.5;

/** Whether its values say when, with no other column's help. */
function isWhole(column: Profile): boolean {
  const { meaning, numbers } = column;
  // Under "FY", 2026-27 is no week.
  if (meaning.only('year', 'fiscal') || !mostly(column, hasYear)) return false;
  if (meaning.has(...CALENDAR, 'due', 'created')) return true;
  // "Item" may hold codes that look like dates, but "Item scheduled" holds dates.
  const named =
    meaning.only('product', 'code', 'name', 'customer') ||
    numbers >= 0.5 ||
    !mostly(column, (text) => isDate({ text }));
  if (
    meaning.has('version') ||
    (named && meaning.has('product', 'code', 'quantity', 'money', 'customer'))
  )
    return false;
  return (
    numbers < 0.5 ||
    (meaning.unknown && (!column.index || mostly(column, (text) => /^20\d{4}(\d\d)?$/.test(text))))
  );
}

/** The part of a date that a column holds. */
function partOf(column: Profile): keyof Parts | undefined {
  const { meaning, heading, numbers } = column;
  if (
    meaning.has('quantity', 'money', 'attribute', 'product') ||
    (numbers > 0.5 && /\d/.test(heading))
  )
    return undefined;
  if (mostly(column, isYear))
    return meaning.has('year', 'fiscal') || (meaning.unknown && numbers < 0.5)
      ? 'year'
      : meaning.has('period')
        ? 'period'
        : undefined;
  const named = (['week', 'day', 'month', 'quarter', 'year'] as const).filter((part) =>
    meaning.has(part),
  );
  const plain = meaning.knownOnly(
    ...CALENDAR,
    'code',
    'name',
    'fiscal',
    'time',
    'due',
    'ship',
    'order',
    'start',
    'end',
    'planned',
    'forecast',
  );
  if (mostly(column, (text) => monthOf(text) > 0)) return 'month';
  // "Day of week" names a day.
  if (named.length && plain) return meaning.has('day') ? 'day' : named[0];
  if ((meaning.has('period', 'date', 'time') && plain) || /^(t|due|when|season)$/i.test(heading))
    return 'period';
  if (periodScore(column.sample) !== 3) return undefined;
  return mostly(column, (text) => calendarsOf(text).some(({ kind }) => kind === 'quarter'))
    ? 'quarter'
    : 'period';
}

/** Demand counts when it is due. Which of the other dates matters, only the user knows. */
export function periodRank(column: Profile): number {
  const { meaning } = column;
  if (!isWhole(column)) return partOf(column) ? 1 : 0;
  if (meaning.has('changed', 'version', 'cancelled')) return 0.5;
  if (meaning.has('due') && !meaning.has('actual', 'invoice', 'person')) return 5;
  const issued = meaning.has('created') || (meaning.has('forecast') && meaning.has('date'));
  return issued && !meaning.has('order') ? 2 : 3;
}

/** A compact pivot table lists years, periods and products in one column, each below its group. */
export function isOutline(column: Profile): boolean {
  const labels = labelsOf(column);
  const kinds = labels.map(({ text }) =>
    isYear(text) ? 'year' : periodLikeness(text) === 3 ? 'period' : 'name',
  );
  const amount = (kind: string) => kinds.filter((one) => one === kind).length;
  if (column.index || amount('period') < 2) return false;
  const turns = kinds.filter(
    (kind, index) => index && (kind === 'name') !== (kinds[index - 1] === 'name'),
  ).length;
  return kinds[0] === 'year' || turns >= 3 || (turns > 0 && labels.some(({ indent }) => indent));
}

function proposeParts(draft: Draft, all: Profile[]): void {
  // Beside a plain "Week", the numbers under "Day cream" are no days.
  const isPlain = ({ meaning, numbers }: Profile) => !meaning.partly || numbers < 0.5;
  const columns = all.some((one) => isPlain(one) && partOf(one) !== 'year')
    ? all.filter((one) => isPlain(one) || partOf(one) === 'year')
    : all;
  // Beside a period that the user has named, only its year and the parts of its date are sought.
  const named = draft.has('period', 'quarter', 'week');
  const holding = (part: keyof Parts) =>
    draft.holders(part)[0] ??
    columns.find((column) => partOf(column) === part && (!named || part === 'year'));
  const counted = (column?: Profile) => (column && column.numbers > 0.5 ? column : undefined);
  const [month, week, period] = [holding('month'), holding('week'), holding('period')];
  const days = month ? counted(holding('day')) : holding('day');
  // "Days" beside a month is how many it has.
  const day = month && /days|tage/i.test(days?.heading ?? '') ? undefined : days;
  // Weeks that start again in each month need it beside them.
  const inMonth = month && week && !draft.follows(month, week) && week.variety <= 6;
  const finest =
    (day && [day, month ?? week]) ??
    (inMonth ? [week, month] : [week ?? month ?? period ?? holding('quarter')]);
  for (const column of [...finest, holding('year')]) {
    const part = column && partOf(column);
    if (!column || !part || draft.roleOf(column)) continue;
    const rivals = columns.filter((other) => partOf(other) === part);
    draft.choose(part, rivals, part, draft.alike);
  }
}

export function proposePeriod({ draft, mayBeProducts }: Context): void {
  if (draft.has('outline')) return;
  const given = draft.holders(...PERIOD_ROLES);
  const outline = draft.free().find(isOutline);
  if (outline && !given.length && !draft.free().some((one) => one !== outline && isWhole(one)))
    return draft.set(outline, 'outline');
  // The one date of a report is no period beside a column that varies.
  const all = draft.free((column) => periodRank(column) > 0);
  const varies = all.some(
    (column) => column.variety > 1 && periodRank(column) >= 1 && partOf(column) !== 'year',
  );
  const dated = all.filter(
    (column) => !varies || column.variety > 1 || !isWhole(column) || periodRank(column) === 5,
  );
  const rivals = draft.leaders(periodRank, dated);
  const [first] = rivals;
  // "Delivery week" beside the date of the order says more, although it has no year.
  const outranks = (column: Profile) =>
    !!first &&
    !isWhole(column) &&
    /week|month|period/.test(partOf(column) ?? '') &&
    (periodRank(first) < 3 || (periodRank(first) < 5 && column.meaning.has('due', 'ship')));
  const yearless = given.length ? [] : dated.filter(outranks);
  if (first && periodRank(first) !== 1 && yearless.length) {
    const roleOf = (column: Profile) => (isWhole(column) ? 'period' : (partOf(column) ?? 'period'));
    draft.doubt(
      'period_column',
      'More than one column could hold the periods.',
      draft.offers([...yearless, ...rivals], roleOf),
    );
  }
  if (!given.length && first && periodRank(first) !== 1) {
    // A date that some lines lack does not beat one that all of them have.
    const fuller = (column: Profile) =>
      isWhole(column) && column.sample.length > first.sample.length;
    if (periodRank(first) < 5)
      rivals.push(...dated.filter((one) => fuller(one) && !rivals.includes(one)));
    // On an invoice, what falls due is the payment.
    if (/due|f[aä]llig|[eé]ch[eé]ance/i.test(first.heading) && periodRank(first) === 5)
      rivals.push(...dated.filter((one) => isWhole(one) && one.meaning.has('invoice')));
    const order = (column: Profile) => Number(column.meaning.has('ship')) * 1e6 - column.variety;

    // A date beside its own month or week, or the start of a period beside its end, says the same.
    const paired = (a: Profile, b: Profile) =>
      [a, b].some(({ meaning }) =>
        meaning.has('month', 'week', 'quarter', 'period', 'start', 'end'),
      ) && draft.alike(a, b);
    draft.choose(
      'period',
      rivals.toSorted((a, b) => order(b) - order(a)),
      'periods',
      (a, b) => paired(a, b) || draft.equal(a, b, withoutClock),
      dated.filter(isWhole),
    );
  } else if (!given.some(isWhole))
    proposeParts(
      draft,
      dated.filter((column) => !isWhole(column)),
    );
  if (draft.has(...PERIOD_ROLES)) return;

  const free = draft.free(({ meaning }) => !meaning.has('product', 'quantity', 'amount', 'money'));
  const counting = free.filter(
    (column) => periodScore(column.sample) >= 2 && column.meaning.unknown,
  );
  const [corner] =
    draft.options.layout === 'down' || draft.columns.every(({ meaning }) => !meaning.has('product'))
      ? free.filter((column) => !isNumbering(column) || column === counting[0])
      : [];
  const likely =
    (corner?.numbers === 0 && corner.variety < corner.sample.length ? counting[0] : corner) ??
    counting[0];
  if (
    likely &&
    (draft.options.layout === 'down'
      ? likely.numbers < 0.5 || periodScore(likely.sample) > 1 || !likely.index
      : true) &&
    draft.columns.length > 1
  )
    draft.set(likely, 'period');
  if (draft.options.layout === 'down' || (likely && (likely === counting[0] || !likely.index)))
    return;
  draft.doubt(
    'period_column',
    'No column says in which period or on which date the demand is due.',
    [
      ...draft.offers(free, 'period'),
      ['None: it is all the demand of one period', { layout: 'across' }],
      ...(mayBeProducts
        ? [['None: it is a table of products', { kind: 'products' }] satisfies Answer]
        : []),
    ],
  );
}

/** A year that stands apart, and the month in which it begins. */
export function proposeYears({ draft }: Context, across: boolean): void {
  const headings = draft.holders('quantity').map(({ titles }) => periodOf(titles));
  const parts = draft.holders(...PERIOD_ROLES);
  const yearless = across
    ? headings.some(({ period }) => period && !hasYear(period))
    : !parts.some(isWhole);
  if (yearless && !draft.has('year')) {
    const years = draft.free(
      (column) => mostly(column, isYear) && (column.meaning.unknown || column.meaning.has('year')),
    );
    draft.choose('year', years, 'year');
  }
  if (draft.options.year_start) return;
  const [year] = draft.holders('year');
  const [month] = draft.holders('month', 'period');
  let lastYear = '';
  const periods: Parts[] = across
    ? headings.map((heading) => ({
        ...heading.parts,
        year: heading.parts.year ?? year?.sample[0]?.text,
      }))
    : draft.table.body.slice(0, year && month ? 50_000 : 0).map((row) => ({
        year: (lastYear = at(row, year?.index ?? 0).text || lastYear),
        month: at(row, month?.index ?? 0).text,
      }));
  const start = fiscalStart(periods);
  if (start) draft.parts.year_start = start;
  // Month names in no order of their own do not show where a fiscal year begins.
  const months = unique(periods.map(({ month = '' }) => monthOf(month)).filter(Boolean));
  if (
    !start &&
    year?.meaning.has('fiscal') &&
    months.some((one, index) => index && one !== ((months[index - 1] ?? 0) % 12) + 1)
  ) {
    const names = new Intl.DateTimeFormat('en', { month: 'long', timeZone: 'UTC' });
    const starts = [1, 4, 7, 10, 2, 3, 5, 6, 8, 9, 11, 12];
    draft.doubt(
      'year_start',
      `In which month does a year in ${columnLabel(year)} begin?`,
      starts.map((year_start) => [names.format(Date.UTC(2000, year_start - 1)), { year_start }]),
    );
  }
}
