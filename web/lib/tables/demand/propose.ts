/** Proposes a mapping for a table of demand, from its headings and its values. */

import { at, knownNames, listOf, quote, share, type Cell, type Sheet } from '../cells.ts';
import { PRODUCT_FIELD_NAMES } from '../fields.ts';
import { Draft, valuesIn, type Profile } from '../mapping/draft.ts';
import { proposeFillDown, proposeStatusFilters } from '../mapping/filters.ts';
import type { Proposal } from '../mapping/table.ts';
import { DEMAND_ROLES, PERIOD_ROLES, refuse, type Answer } from '../options.ts';
import { periodLikeness } from '../periods/calendars.ts';
import type { Reading } from '../reading.ts';
import { productField } from '../synonyms.ts';
import { mentions, oneOf } from '../words.ts';
import { namesMeasure } from './facts.ts';
import { checkDeduction, checkMultiplier, checkStrangers } from './propose-checks.ts';
import {
  headedByPeriod,
  isNumbering,
  periodScore,
  productRank,
  proposeProduct,
} from './propose-labels.ts';
import { isOutline, periodRank, proposePeriod, proposeYears } from './propose-periods.ts';
import { proposeAcross, proposeDown, proposeLong } from './propose-quantities.ts';
import { checkCombinedRows } from './propose-sums.ts';
import { proposeSubtotals } from './subtotals.ts';
import type { Context, Layout } from './types.ts';

const isDoubtful = mentions(
  'quot(e|ation)( sent)?|draft|lost|expired|refunded|returned|failed|hold|blocked|gesperrt|not? (approved|confirmed|active)',
);
/** Any other status is a question, since no list could hold all that void an order. */
const isLive = mentions(
  'open(ed)?|new|active|ok|firm(ed)?|planned|forecast|actual|(un)?confirmed|approved|accepted|released|booked|entered|order(ed)?|sale|' +
    'pending|awaiting|process(ing|ed)?|progress|partial(ly)?|back ?order(ed)?|picked|packed|ready|(un|de)?(ship(ped)?|deliver(ed|y)?|fulfill?(ed|ment)|paid|bill(ed)?)|' +
    'invoiced?|posted|authori[sz]ed|sent|complete(d)?|closed?|done|locked|resolved|overdue|late|on time|transit|dispatched|' +
    'offen|bestatigt|freigegeben|(teil)?geliefert|erledigt|abgeschlossen|fakturiert|ouverte?|confirmee?|validee?|livree?|en cours|facturee?|' +
    'a(b|bi|p)ert[oa]|confirmad[oa]|pend(i)?ente|entreg(ad[oa]|ue)|fa(c)?turad[oa]|confermat[oa]|evas[oa]|bevestigd|geleverd',
);
const isOtherDocument = oneOf(
  'returns?( order)?|credit( (memo|note))?|gutschrift|retoure|purchase( order)?|transfer( order)?|receipt|output|production|consumption|scrap|bill|adjustment|blanket order|charge|fee|freight|shipping|g l account',
);

/** Three columns of labels or more leave no doubt, but 1, 2, 3 may be products as well as periods. */
function layoutByEvidence(context: Context): Layout {
  const { draft, isKnown } = context;
  const corner =
    draft.leaders((column) =>
      isNumbering(column) && !column.heading && draft.columns[1]?.numbers === 0 ? 0 : 1,
    )[0] ?? at(draft.columns, 0);
  const top = draft.columns.filter(
    (column) => column.index > corner.index && (column.numbers > 0.5 || !column.sample.length),
  );
  const titles = top.flatMap(({ titles }) => titles.at(-1) ?? []);
  const evidence = (periods: Cell[], products: Cell[], named: boolean) =>
    periodScore(periods) + 2.5 * share(products, isKnown) + (named ? 1.25 : 0);
  const lead =
    evidence(corner.sample, titles, periodRank(corner) > 0 && !corner.meaning.unknown) -
    evidence(
      titles,
      corner.sample,
      draft.columns.some((column) => productRank(column, context) >= 2),
    );
  const names = (cells: Cell[]) => listOf(cells.flatMap(({ text }) => text || []));
  if (!titles.length && draft.table.columns.every(({ heading }) => !heading)) {
    const fault = `The table needs a header, but row ${at(corner.sample, 0).row + 1} looks like data: ${quote(at(corner.sample, 0).text)}.`;
    draft.doubt('layout', fault, [
      [
        'It has none: each row is a product, and the periods run across',
        { header_rows: [], layout: 'across' },
      ],
      ['It has none: each row is a period', { header_rows: [], layout: 'down' }],
      [
        'It is the header, and its numbers are periods',
        { header_rows: [at(corner.sample, 0).row + 1], layout: 'across' },
      ],
      [
        'It is the header, and its numbers are products',
        { header_rows: [at(corner.sample, 0).row + 1], layout: 'down' },
      ],
    ]);
  } else if (Math.abs(lead) <= 0.7) {
    const long = draft.columns.length > 2 && corner.variety < corner.sample.length;
    draft.doubt('layout', 'The table does not show which labels are the periods.', [
      [`Periods run down: ${names(corner.sample)}`, { layout: 'down' }],
      [`Periods run across: ${names(titles)}`, { layout: 'across' }],
      ...(long
        ? [['Each row has a product, a period and a quantity', { layout: 'long' }] satisfies Answer]
        : []),
    ]);
  }
  return lead > 0 ? 'down' : 'across';
}

/** Whether the periods stand in the headings, as far as anything shows. */
function runsAcross(context: Context): boolean {
  const { draft, isKnown } = context;
  const { layout } = draft.options;
  if (layout) return layout === 'across';
  if (draft.holders('outline', 'period', 'quarter', 'month', 'week', 'day').length) return false;
  const open = draft.columns.filter(
    (column) => (draft.roleOf(column) ?? 'quantity') === 'quantity',
  );
  const numeric = open.filter((column) => column.numbers > 0.5 || !column.sample.length);
  const titles = numeric.flatMap((column) => {
    const [period, title] = [headedByPeriod(column), column.titles.at(-1)];
    return period && title && !isKnown(title) ? { ...title, text: period } : [];
  });
  const dated = draft.free().filter((column) => periodRank(column) > 0 || isOutline(column));
  const sure = titles.filter(({ text }) => periodLikeness(text) === 3).length;
  const ownPeriods = dated.some(
    (column) =>
      periodScore(column.sample) === 3 &&
      column.variety === column.sample.length &&
      column.meaning.has('date', 'month', 'week', 'period') &&
      !column.index,
  );
  if (sure > 1 && !(ownPeriods && sure < numeric.length)) return true;
  const hasProducts =
    draft.holders('product').length > 0 ||
    draft.free().some((column) => productRank(column, context) >= 2);
  if (titles.length > 2 && hasProducts && periodScore(titles) >= 2) return true;
  if (dated.some(({ meaning, sample }) => !meaning.unknown || periodScore(sample) === 3))
    return false;
  if (sure || isLongByValues(context)) return sure > 0;
  const measured = numeric.some(({ meaning }) => meaning.has('quantity', 'amount'));
  if (hasProducts && measured && titles.length < 2) return false;
  return layoutByEvidence(context) === 'across';
}

/** Names that repeat beside two columns of numbers, with no heading to go by. */
function isLongByValues({ draft }: Context): boolean {
  const [names, ...others] = draft.columns.filter(({ numbers }) => numbers < 0.5);
  const repeats = ({ variety, sample }: Profile) => variety < sample.length;
  return (
    draft.columns.length === 3 &&
    !!names &&
    !others.length &&
    repeats(names) &&
    draft.columns.filter(headedByPeriod).length < 2
  );
}

/** Costs that stand beside the demand. A bare "Backlog" is more likely a quantity. */
function proposeFields({ draft, withCosts, isKnown }: Context): void {
  for (const column of draft.free()) {
    const field = productField(column.heading);
    const { meaning, titles } = column;
    if (!field || titles.some(isKnown) || (meaning.has('late') && !meaning.has('money'))) continue;
    draft.set(column, withCosts && !draft.holders(field).length ? field : 'ignore');
  }
}

/** Each product heads a block whose rows are measures, such as Demand and Stock. */
function proposeBlocks(draft: Draft): void {
  const [label] = draft.holders('outline', 'product');
  const measures = label ? valuesIn(draft.table.body, label).filter(namesMeasure) : [];
  const rows = label?.sample.filter(({ text }) => namesMeasure(text)).length ?? 0;
  if (
    !label ||
    rows <= measures.length ||
    rows < label.sample.length / 3 ||
    draft.options.columns?.[label.name] === 'product'
  )
    return;
  draft.set(label, 'outline');
  if (draft.keep.has(label.index)) return;
  draft.keep.set(label.index, measures.slice(0, 1));
  const answers = measures.map((measure): Answer => [
    `The rows ${quote(measure)}`,
    { keep: { [label.name]: [measure] } },
  ]);
  if (measures.length > 1)
    draft.doubt('quantity_column', 'Each product has several rows. Which is its demand?', answers);
}

export function proposeDemand(
  sheet: Sheet,
  names: string[],
  reading: Reading,
  withCosts = false,
): Proposal {
  const draft = new Draft('demand', sheet, reading, [...DEMAND_ROLES, ...PRODUCT_FIELD_NAMES]);
  const context = { draft, withCosts, isKnown: knownNames(names) };
  if (draft.columns.length < 2 && !draft.options.layout) {
    refuse(
      'The table has one column only. It needs the names of periods and of products around the demand.',
    );
  }
  proposeFields(context);
  const across = runsAcross(context);
  let layout: Layout = 'across';
  if (across) {
    proposeProduct(context, 'across');
    proposeAcross(context);
    proposeBlocks(draft);
  } else {
    proposePeriod(context);
    const long =
      draft.options.layout !== 'down' && proposeProduct(context, draft.options.layout ?? 'either');
    layout = long ? 'long' : 'down';
    (long ? proposeLong : proposeDown)(context);
  }
  draft.parts.layout = layout;
  proposeYears(context, across);
  const labels = draft.holders('product', 'outline', ...PERIOD_ROLES);

  proposeStatusFilters(draft, (value, { meaning, sample }) => {
    // The states of a country are no statuses.
    const isStatus =
      meaning.has('status') &&
      (!meaning.has('customer') || sample.some(({ text }) => isLive(text)));
    const doubtful = isStatus
      ? isDoubtful(value) || !isLive(value)
      : meaning.has('type') && isOtherDocument(value);
    return value && doubtful ? 'doubtful' : 'counts';
  });
  const inner =
    layout === 'long'
      ? draft.holders('quantity')
      : draft.columns.filter((column) => !labels.includes(column) && column.numbers < 0.5);
  const groups = draft
    .unused()
    .filter(({ numbers, meaning }) => numbers < 0.5 && !meaning.has('note', 'cancelled'));
  proposeFillDown(draft, [...labels, ...groups], layout === 'long' ? inner : [...inner, ...labels]);
  proposeSubtotals(context);
  checkStrangers(context);
  checkMultiplier(draft);
  checkDeduction(context);
  checkCombinedRows(context);
  return draft.finish();
}
