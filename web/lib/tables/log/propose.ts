/** Proposes a mapping for a failure log: the events, the machine, the work order, the rows that count. */

import {
  about,
  at,
  columnOf,
  distinct,
  filled,
  groupBy,
  groupsOf,
  listOf,
  nameKey,
  share,
  textIn,
  textsOf,
  type Cell,
  type Sheet,
} from '../cells.ts';
import { isNoDate } from '../dates.ts';
import { Draft, keyOf, taking, valuesIn, type Profile } from '../mapping/draft.ts';
import { dropValues, onlyEach, proposeFillDown, proposeStatusFilters } from '../mapping/filters.ts';
import { checkMarks } from '../mapping/marks.ts';
import { Tally } from '../mapping/rows.ts';
import { columnName, Roles, type Proposal } from '../mapping/table.ts';
import { LOG_ROLES, type Answer, type TableOptions } from '../options.ts';
import type { Reading } from '../reading.ts';
import { isNo, isYes, oneOf } from '../words.ts';
import {
  countIn,
  EVENT_LISTS,
  eventRows,
  eventWord,
  kindByLists,
  namingColumns,
  TIME_ROLES,
} from './events.ts';
import { proposeTime } from './propose-time.ts';
import {
  guessKind,
  isDone,
  isIdle,
  isMinorWork,
  isNotDone,
  isPending,
  isPlanned,
  isRepair,
  markKind,
} from './words.ts';

/** A column "Breakdown" that says yes or no. */
export const isFlag = ({ heading, sample, meaning }: Profile) =>
  (meaning.has('failure') || !!guessKind(heading)) &&
  sample.every(({ text }) => isYes(text) || isNo(text));

const isCount = oneOf(
  'count|occurrences|frequency|anzahl|((no|number|count) (of )?)?(failures|breakdowns|events)|(failure|breakdown|event) count',
);

function eventRank(column: Profile, options: TableOptions): number {
  const { meaning, sample, numbers } = column;
  const listed = kindByLists(options);
  const chosen = share(sample, ({ text }) => listed(text));
  if (isFlag(column)) return 1.2 + 2 * chosen;
  const halves = sample.some(({ text }) => /^am$/i.test(text));
  if (
    halves ||
    meaning.has('shift', 'person', 'date') ||
    (meaning.only('machine', 'place', 'code', 'name') && meaning.has('machine', 'place'))
  )
    return 0;
  const headed =
    meaning.has('type', 'event') &&
    !meaning.has('status', 'machine', 'product', 'hours', 'duration', 'name', 'note') &&
    (meaning.has('type') || !meaning.has('order'));
  if (numbers > 0.5) return headed && column.variety < 10 ? 0.3 + 2 * chosen : 0;
  const kinds = new Set(sample.map(({ text }) => guessKind(text)));
  const both = kinds.has('failure') && kinds.has('pm');
  const known =
    share(sample, ({ text }) => guessKind(text)) * (meaning.has('status') && !both ? 0 : 1);
  const rank = known + (both ? 0.5 : 0) + (headed ? 0.75 : 0) + 2 * chosen;
  // Nothing but PM may as well be the afternoon.
  return meaning.has('name', 'note') || (column.variety === 1 && !headed) ? rank * 0.6 : rank;
}

/** "Failures" beside "PM", each with marks or counts; or one "Count" beside the events. */
function proposeCounts(draft: Draft): void {
  if (draft.has('count', 'event_date')) return;
  const columns = draft.free(({ sample }) => sample.every((cell) => countIn(cell) !== undefined));
  const headed = columns.filter(
    ({ heading, meaning }) =>
      (guessKind(heading) ?? /^maint(enance)?$/i.test(heading)) &&
      !meaning.has('money', 'time', 'hours', 'duration') &&
      !/code|\bid\b/i.test(heading),
  );
  const kinds = new Set(headed.map(({ heading }) => guessKind(heading)));
  const counts =
    kinds.size === 2 && headed.length === 2 && !draft.has('event')
      ? headed
      : columns.filter(({ heading }) => isCount(heading)).slice(0, 1);
  for (const column of counts) draft.set(column, 'count');
}

function proposeEventColumn(draft: Draft): void {
  if (draft.has('event', 'event_date') || draft.holders('count').length > 1) return;
  const rank = (column: Profile) => eventRank(column, draft.options);
  const rivals = draft.leaders(rank);
  const [time] = [...draft.holders('count'), ...draft.holders(...TIME_ROLES)].filter(
    (column, index, all) => guessKind(column.heading) ?? index === all.length - 1,
  );
  const implied = time && guessKind(eventWord(time, draft.table.sheet));
  const [first] = rivals;
  // In a list of failures, a column "Type" names their causes.
  if (implied && (!first || rank(first) < 0.8)) return;
  const kinds = (column: Profile) =>
    columnOf(draft.sample, column.index)
      .map(({ text }) => guessKind(text) ?? nameKey(text))
      .join();
  if (draft.choose('event', rivals, 'kind of each event', (a, b) => kinds(a) === kinds(b)) || !time)
    return;
  const word = eventWord(time, draft.table.sheet);
  if (kindByLists(draft.options)(word)) return;
  draft.doubt('event_column', 'No column says "failure" or "PM" in each row.', [
    ...draft.offers(
      draft.free(({ numbers, variety }) => numbers < 0.5 || variety < 5),
      'event',
    ),
    ['Every row is a failure', { failure_event: [word] }],
  ]);
}

/** Puts each word for an event on one of the mapping's lists, and asks about the first that fits none. */
function proposeEventWords(draft: Draft, rows: Cell[][]): void {
  const [column] = draft.holders('event');
  const naming = namingColumns(new Roles(draft.table, draft.mapping().columns));
  const implied = naming.map((time) => ({
    ...at(at(draft.sample, 0), time.index),
    text: eventWord(time, draft.table.sheet, naming.length < 2),
  }));
  const flag = column && isFlag(column) ? (guessKind(column.heading) ?? 'failure') : undefined;
  const cells = [...distinct(column ? columnOf(rows, column.index) : implied).values()].filter(
    ({ text }) => text || flag,
  );
  const listed = kindByLists(draft.options);
  const hasFailures = cells.some(({ text }) => !isRepair(text) && guessKind(text) === 'failure');
  // "Press 1 PM" and "Press 2 PM", or "PM 500 h" and "PM 2000 h", are not the same work.
  const numbered = cells.filter(
    ({ text }) => column && /\d/.test(text) && guessKind(text) === 'pm',
  );
  // Beside a plain "PM", a longer wording is other work.
  const plain = cells.some(({ text }) => !text.includes(' ') && guessKind(text) === 'pm');
  const guess = ({ text }: Cell) => {
    if (flag) return isYes(text) ? flag : undefined;
    const unclear =
      (hasFailures && isRepair(text)) ||
      (numbered.length > 1 && /\d/.test(text)) ||
      (plain && guessKind(text) === 'pm' && text.split(' ').length > 2);
    return unclear ? undefined : guessKind(text);
  };
  const open = groupBy(
    cells.filter(({ text }) => !listed(text) && !markKind(text)),
    guess,
  );
  for (const kind of ['failure', 'pm'] as const) {
    const words = [
      ...(draft.options[`${kind}_event`] ?? []),
      ...(open.get(kind) ?? []).map(({ text }) => text),
    ];
    if (words.length) draft.parts[`${kind}_event`] = words;
  }
  const unknown = open.get(undefined);
  if (!unknown) return;
  const [cell] = unknown;
  const words = unknown.map(({ text }) => text);
  const why = isRepair(cell.text)
    ? 'may be a failure, or the repair of one that the log has already.'
    : 'is not clearly a failure or a PM.';
  const all: Answer[] = [
    [`Leave out all of ${listOf(words)}`, { ignore_event: words }],
    [`All of ${listOf(words)} are failures`, { failure_event: words }],
    [`All of ${listOf(words)} are PMs`, { pm_event: words }],
  ];
  draft.doubt('event', about(cell, why), [
    ...EVENT_LISTS.map(([list, label]): Answer => [label, { [list]: [cell.text] }]),
    ...(words.length > 2 ? all : []),
  ]);
}

function machineRank({ meaning, numbers, sample }: Profile): number {
  if (share(sample, ({ text }) => guessKind(text)) > 0.5) return 0;
  if (
    meaning.has(
      'type',
      'status',
      'hours',
      'meter',
      'money',
      'duration',
      'attribute',
      'person',
      'date',
    ) &&
    !meaning.only('machine', 'code')
  )
    return 0;
  if (meaning.has('machine'))
    return meaning.has('name')
      ? 3
      : meaning.only('machine', 'code', 'place')
        ? 4
        : numbers > 0.5
          ? 0
          : 2.5;
  // A "Line" of numbers may be that of an order.
  const placed = meaning.has('place') && meaning.only('place', 'code', 'name', 'event');
  return placed && (numbers < 0.5 || !meaning.has('line')) ? (meaning.has('name') ? 1 : 2) : 0;
}

/** A column that splits the log into histories, each with failures and PMs, may name machines. */
function checkHistories(draft: Draft, rows: Cell[][]): void {
  const [event] = draft.holders('event');
  const [machines, orders] = [draft.holders('machine'), draft.holders('order')];
  const listed = kindByLists({ ...draft.options, ...draft.parts });
  const isWhole = (lines: Cell[][]) =>
    event
      ? ['failure', 'pm'].every((kind) => lines.some((row) => listed(textIn(row, event)) === kind))
      : lines.length > 1;
  const splits = (column: Profile) => {
    const { meaning, variety, sample, index } = column;
    const named =
      meaning.has('site', 'place', 'machine', 'line') &&
      !meaning.has('status', 'hours', 'meter', 'duration', 'money');
    if (draft.keep.has(index) || variety < 2 || variety > sample.length / 2) return false;
    if (!named && !meaning.knownOnly('code', 'name', 'product')) return false;
    // What differs between the lines of one event is a part or a person.
    const ofEvent =
      orders.length || !meaning.has('product') ? orders : draft.holders(...TIME_ROLES);
    if (!named && ofEvent.length && !draft.follows(column, ...ofEvent)) return false;
    const tags =
      meaning.knownOnly('code') && sample.every(({ text }) => /^(\p{L}+\W?)?\d+$/u.test(text));
    return groupsOf(rows, (row) => keyOf(row, machines)).some((lines) => {
      const parts = groupsOf(
        lines.filter((row) => at(row, index).text),
        (row) => keyOf(row, [column]),
      );
      return (
        parts.length > 1 &&
        (((named || tags) && !machines.length) || parts.filter(isWhole).length > 1)
      );
    });
  };
  const column = draft
    .unused()
    .find(
      (one) =>
        splits(one) && (!machines.length || one.meaning.has('site', 'place', 'machine', 'line')),
    );
  if (!column) return;
  const values = valuesIn(rows, column);
  draft.doubt(
    'machine_column',
    `The column ${columnName(column)} may tell apart machines, which must not be read as one: ${listOf(values)}.`,
    [
      ['It does not: they are events of one machine', taking('sum', column)],
      ...(machines.length
        ? []
        : [['It names the machine', taking('machine', column)] satisfies Answer]),
      ...(orders.length
        ? []
        : [['It numbers the work orders', taking('order', column)] satisfies Answer]),
      ...onlyEach(column, values),
    ],
  );
}

function proposeOpenOrders(draft: Draft): void {
  const [time] = draft.holders('date', 'meter');
  const undated = (row: Cell[]) => !!time && isNoDate(at(row, time.index));
  proposeStatusFilters(draft, (value, { index, meaning }) => {
    if (isNotDone(value) || (meaning.only('end', 'actual') && isNo(value))) return 'void';
    if (
      !meaning.has('status', 'end') ||
      isDone(value) ||
      (!meaning.has('status') && !isPending(value))
    )
      return 'counts';
    return draft.table.body.every(
      (row) => nameKey(at(row, index).text) !== nameKey(value) || undated(row),
    )
      ? 'void'
      : 'doubtful';
  });
  // Work with no actual date has not been done yet.
  const done = time?.meaning.has('actual', 'end') && !draft.parts.fill_down?.includes(time.name);
  if (!time || !done || draft.drop.has(time.index)) return;
  const open = draft.table.body.filter((row) => undated(row) && filled(row).length > 1);
  dropValues(draft, time, textsOf(columnOf(open, time.index)));
}

/** A parent order, or a remark such as "false alarm" or "inspection", may say that a row is no event. */
function checkLogMarks(draft: Draft, rows: Cell[][]): void {
  const [order] = draft.holders('order');
  const [event] = draft.holders('event');
  const listed = kindByLists({ ...draft.options, ...draft.parts });
  const numbers = new Set(order && valuesIn(rows, order));
  const pms = rows.filter((row) => event && listed(textIn(row, event)) === 'pm');
  const events = rows.filter((row) => !event || listed(textIn(row, event)) !== 'ignore');
  checkMarks(draft, events, draft.holders('event', 'machine'), (column, values) => {
    const parents = values.filter((text) => numbers.has(text));
    const isParent = values.includes('') && parents.length === values.length - 1;
    if (column.meaning.has('parent') || (isParent && parents.length)) return parents;
    const tasks = textsOf(columnOf(pms, column.index));
    // "Planned" covers breaks and changeovers too, where another column says which rows are PMs.
    const isPm = (text: string) => guessKind(text) === 'pm';
    const vague = tasks.some(isPm) && pms.every((row) => event && isPlanned(textIn(row, event)));
    const minor = tasks.filter((text) => (vague ? !isPm(text) : isMinorWork(text)));
    return [
      ...values.filter((text) => isNotDone(text) || isIdle(text)),
      ...(minor.length < tasks.length ? minor : []),
    ];
  });
}

export function proposeLog(sheet: Sheet, reading: Reading): Proposal {
  const draft = new Draft('log', sheet, reading, LOG_ROLES);
  proposeTime(draft);
  proposeCounts(draft);
  proposeEventColumn(draft);
  if (!draft.has('machine'))
    draft.choose('machine', draft.leaders(machineRank), 'machine', draft.alike);
  if (!draft.has('order')) {
    const orders = draft.free(
      ({ meaning, variety, sample }) =>
        meaning.has('order') &&
        meaning.only('order', 'code', 'event') &&
        variety > sample.length / 10,
    );
    const [order] = orders.sort((a, b) => a.variety - b.variety);
    if (order) draft.set(order, 'order');
  }
  const [order] = draft.holders('order');
  const heads = draft.holders(
    'machine',
    ...(order && order.sample.length < draft.sample.length
      ? (['order', 'date', 'event'] as const)
      : []),
  );
  proposeFillDown(
    draft,
    heads,
    draft.columns.filter((column) => !heads.includes(column)),
  );
  proposeOpenOrders(draft);
  const mapping = draft.mapping();
  const rows = eventRows(
    draft.table,
    mapping,
    new Roles(draft.table, mapping.columns),
    new Tally(),
  );
  proposeEventWords(draft, rows);
  if (!draft.doubtful) checkHistories(draft, rows);
  if (!draft.doubtful) checkLogMarks(draft, rows);
  return draft.finish();
}
