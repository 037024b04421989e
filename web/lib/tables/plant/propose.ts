/** Proposes a mapping for a table of machines, services or routes, or for a calendar. */

import { about, at, knownNames, type Sheet } from '../cells.ts';
import { headedByPeriod } from '../demand/propose-labels.ts';
import { periodRank } from '../demand/propose-periods.ts';
import { Draft, type Profile } from '../mapping/draft.ts';
import { checkUnread, proposeFields, UNIT_ROLES } from '../mapping/fields.ts';
import { proposeFillDown, proposeStatusFilters } from '../mapping/filters.ts';
import { checkMarks } from '../mapping/marks.ts';
import { filterRows, Tally } from '../mapping/rows.ts';
import type { Proposal } from '../mapping/table.ts';
import { turned } from '../mapping/turned.ts';
import { isNumeric } from '../numbers.ts';
import { refuse, type Answer, type PlantKind, type Role } from '../options.ts';
import { isYear } from '../periods/labels.ts';
import type { Reading } from '../reading.ts';
import { headingUnit, mayBeField } from '../synonyms.ts';
import { fieldLabel, mentionsTotal } from '../words.ts';
import {
  FIELD_IN,
  headsMachine,
  inputTitle,
  keyRank,
  listsMachineFields,
  namesInputs,
  PLANT_FIELDS,
  PLANT_KEYS,
  type KeyRole,
  type Known,
} from './kinds.ts';

const OTHER_ROLES: Record<PlantKind, Role[]> = {
  machines: [],
  services: [],
  routes: ['route', 'alternative'],
  calendar: ['period', 'year', 'input', 'value'],
};

function proposeCalendar(draft: Draft, isMachine: (column: Profile) => boolean): void {
  if (!draft.has('input')) draft.choose('input', draft.free(namesInputs), 'inputs');
  const across = draft.columns.filter(
    (column) =>
      column.index && headedByPeriod(column) && !draft.roleOf(column) && !isMachine(column),
  );
  if (!draft.has('period') && across.length < 2) {
    const years = draft.free(
      ({ meaning, sample }) => meaning.has('year') && sample.every(({ text }) => isYear(text)),
    );
    draft.choose('year', years, 'year');
    if (!draft.choose('period', draft.leaders(periodRank), 'periods')) {
      draft.doubt(
        'period_column',
        'No column names the periods.',
        draft.offers(draft.free(), 'period'),
      );
    }
  }
  // A faulty heading among the periods must be named, and not passed over.
  const between = ({ index }: Profile) =>
    index >= (across[0]?.index ?? Infinity) && index <= (across.at(-1)?.index ?? 0);
  const headed = draft.has('period')
    ? draft.free(isMachine)
    : draft.columns.filter(
        (column) => between(column) && !draft.roleOf(column) && !mentionsTotal(column.heading),
      );
  const unnamed = headed.find(({ heading, sample }) => !heading && sample.length);
  if (unnamed) refuse(about(at(unnamed.titles, -1), 'should name the period below it.'));
  const inputs = draft.has('input');
  for (const column of headed.length || !inputs
    ? headed
    : draft.free(({ numbers }) => numbers > 0.5))
    draft.set(column, 'value');
}

export function proposePlant(
  kind: PlantKind,
  sheet: Sheet,
  known: Known,
  reading: Reading,
): Proposal {
  const fields = PLANT_FIELDS[kind].map(({ name }) => name as Role);
  const down =
    kind === 'machines' &&
    (reading.options.fields ?? (listsMachineFields(sheet) && 'down')) === 'down';
  const draft = new Draft(kind, down ? turned(sheet, FIELD_IN.machines) : sheet, reading, [
    ...PLANT_KEYS[kind],
    ...OTHER_ROLES[kind],
    ...fields,
    ...UNIT_ROLES,
  ]);
  if (down) draft.parts.fields = 'down';
  const isMachine = (column: Profile) => headsMachine(column, known);
  const fieldOf = ({ heading, numbers, index }: Profile) => {
    const field = FIELD_IN[kind](heading);
    // A corner may say what the numbers are, above the names of the rows.
    return numbers > 0 || index || field?.type === 'choice' ? field?.name : undefined;
  };
  proposeFields(draft, PLANT_FIELDS[kind], fieldOf, isMachine);
  for (const role of PLANT_KEYS[kind].toReversed()) {
    if (!draft.has(role))
      draft.choose(
        role,
        draft.leaders((column) => keyRank(role, column, known)),
        role,
        draft.alike,
      );
  }

  if (kind === 'calendar') proposeCalendar(draft, isMachine);
  const title = draft.has('value') && !draft.has('input') && inputTitle(sheet);
  if (title && !draft.options.input) draft.parts.input = title;
  if (kind === 'routes' && !draft.has('machine')) {
    for (const column of draft.columns.filter((one) => !draft.roleOf(one) && isMachine(one)))
      draft.set(column, 'route');
    const sized = draft
      .holders('route')
      .flatMap(({ sample }) => sample)
      .find((cell) => isNumeric(cell) && !/^[01]$/.test(cell.text));
    if (sized && !draft.options.input) {
      draft.doubt('input', about(sized, 'stands under a machine. What do such numbers say?'), [
        ...fields.map((input): Answer => [fieldLabel(input), { input }]),
        ['Only that it can make the product', { input: 'route' }],
      ]);
    }
  }
  if (kind === 'routes') {
    const others = draft.free(
      (column) => column.sample.every(knownNames(known.machines)) && column.numbers < 0.5,
    );
    for (const column of others) draft.set(column, 'alternative');
  }
  const several = kind === 'machines' && draft.table.body.length > 1 && !draft.has('component');
  const needed: readonly KeyRole[] =
    kind === 'routes' ? PLANT_KEYS.routes : several ? ['machine'] : [];
  for (const role of needed.filter(
    (one) => !draft.holders(one, ...(one === 'machine' ? (['route'] as const) : [])).length,
  )) {
    const labels = draft.free(({ numbers, index }) => numbers < 0.5 || !index);
    const [only, other] = labels;
    if (!only) refuse(`The table needs a column of the ${role}s' names.`);
    if (other)
      draft.doubt(
        `${role}_column`,
        `No heading says which column names the ${role}s.`,
        draft.offers(labels, role),
      );
    draft.set(only, role);
  }
  const found = kind === 'routes' || draft.has(...fields, 'value');
  checkUnread(
    draft,
    fields,
    found,
    (heading) =>
      mayBeField(heading) ||
      !!headingUnit(heading.replace(/^[^([/]*/, '')) ||
      /time|zeit/i.test(heading),
  );
  proposeStatusFilters(draft, () => 'counts');
  if (kind === 'routes')
    checkMarks(draft, filterRows(draft.table.body, draft.table, draft.mapping(), new Tally()), []);
  const [outer, ...inner] = draft.holders(...PLANT_KEYS[kind]);
  if (outer && !draft.has('input'))
    proposeFillDown(draft, [outer], [...inner, ...draft.holders('period')]);
  return draft.finish();
}
