/** The tables that describe a plant, and the fields that each can give. */

import { fieldsOf, type Field, type Owner } from '../../fields.ts';
import { filled, knownNames, type Sheet } from '../cells.ts';
import { headedByPeriod } from '../demand/propose-labels.ts';
import { periodRank } from '../demand/propose-periods.ts';
import { PRODUCT_FIELDS } from '../fields.ts';
import { glance, type Profile } from '../mapping/draft.ts';
import { fieldsDown, fieldsIn } from '../mapping/turned.ts';
import type { PlantKind } from '../options.ts';
import { fieldAmong, isPriceUnit, productField } from '../synonyms.ts';
import { oneOf } from '../words.ts';

export const KEY_ROLES = ['product', 'machine', 'component', 'service'] as const;
export type KeyRole = (typeof KEY_ROLES)[number];

/** The names that the instance has, which tell a column of them from other labels. */
export interface Known {
  products: string[];
  machines: string[];
}

const cellsOf = (...owners: Owner[]) =>
  owners
    .flatMap((owner) => fieldsOf(owner))
    .filter(
      ({ of, name, type }) => !of && type !== 'numbers' && name !== 'name' && name !== 'machine',
    );

/** What planners know in place of a field. The merge turns it into one. */
const standIn = (name: string, owner: Owner, label: string, unit: string): Field => ({
  name,
  owner,
  label,
  unit,
  type: 'number',
  format: 2,
});

const unique = (fields: Field[]) =>
  fields.filter((field, index) => fields.findIndex(({ name }) => name === field.name) === index);

export const PLANT_FIELDS: Record<PlantKind, Field[]> = {
  machines: unique([
    ...cellsOf('machine', 'component', 'lifetime'),
    standIn('mean_life', 'lifetime', 'Mean life', '{times}'),
  ]),
  services: cellsOf('service'),
  routes: [
    ...cellsOf('route'),
    standIn('rate', 'route', 'Rate', 'units / {time}'),
    standIn('unit_time', 'route', 'Time per unit', '{times}'),
  ],
  calendar: unique([...cellsOf('machine', 'instance', 'service'), ...PRODUCT_FIELDS]).filter(
    ({ type }) => type === 'series' || type === 'periods',
  ),
};

export const PLANT_KEYS: Record<PlantKind, readonly KeyRole[]> = {
  machines: ['machine', 'component'],
  services: ['machine', 'component', 'service'],
  routes: ['product', 'machine'],
  calendar: KEY_ROLES,
};

export const FIELD_IN = {
  machines: fieldAmong(PLANT_FIELDS.machines),
  services: fieldAmong(PLANT_FIELDS.services),
  routes: fieldAmong(PLANT_FIELDS.routes),
  calendar: fieldAmong(PLANT_FIELDS.calendar),
};

const NAME = '( ?(name|id|code|no|nr|number|nummer))?';
const isComponent = oneOf(
  `(components?|komponente|baugruppe|composant|componente|subsystem)${NAME}`,
);
const isService = oneOf(`(services?|task|action|activity)${NAME}`);

/** A heading of 1 or 2 is more likely a period than a machine with no name. */
export const headsMachine = ({ titles }: Profile, { machines }: Known) =>
  titles.some(knownNames(machines.filter((name) => !/^\d+$/.test(name))));

/** Above 0 where the heading, or more surely the instance, says that a column holds such names. */
export function keyRank(role: KeyRole, column: Profile, known: Known): number {
  const { heading, meaning, sample } = column;
  if (headsMachine(column, known) && !/^machine$/i.test(heading)) return 0;
  if (role === 'component' || role === 'service')
    return Number((role === 'component' ? isComponent : isService)(heading));
  const headed =
    role === 'product'
      ? meaning.has('product') && meaning.only('product', 'code', 'name')
      : meaning.has('machine', 'place') &&
        meaning.only('machine', 'place', 'code', 'name', 'event') &&
        !meaning.has('unit') &&
        !isComponent(heading);
  const named =
    !meaning.has('attribute', 'type', 'status') &&
    sample.some(knownNames(known[`${role}s`].filter((name) => headed || !/^\d+$/.test(name))));
  return (headed ? (meaning.has('name') ? 1 : 1.5) : 0) + (named ? 2 : 0);
}

/** A column that names a field in each row, as the workbook's sheet "By period" has. */
export const namesInputs = ({ sample }: Profile) =>
  sample.length > 0 && sample.every(({ text }) => FIELD_IN.calendar(text));

/** A title, the corner or the sheet's name may say which field all the numbers are. */
export const inputTitle = ({ name, rows }: Sheet) =>
  [
    ...rows
      .slice(0, 5)
      .flatMap((row) =>
        filled(row).length === 1 || (row === rows[0] && filled(row).length > 2)
          ? (row.find(({ text }) => text)?.text ?? [])
          : [],
      ),
    name,
  ].find(FIELD_IN.calendar);

/** Whether the names of a machine's fields run down a column. */
export const listsMachineFields = (sheet: Sheet) =>
  Math.max(...fieldsDown(sheet, FIELD_IN.machines)) >
  Math.max(1, ...fieldsIn(sheet.rows, FIELD_IN.machines));

/** Undefined for demand, products and logs. */
export function plantKindOf(sheet: Sheet, known: Known): PlantKind | undefined {
  const columns = glance(sheet);
  const key = (role: KeyRole) => Math.max(...columns.map((column) => keyRank(role, column, known)));
  const fields = (kind: PlantKind) =>
    columns.flatMap(({ heading }) => (!productField(heading) && FIELD_IN[kind](heading)) || []);
  const byMachine = columns.some((column) => headsMachine(column, known));
  const across =
    columns.filter(
      (column) => column.index && headedByPeriod(column) && !headsMachine(column, known),
    ).length > 1;
  const down = columns.some((column) => periodRank(column) >= 1);
  const demand = columns.some(
    ({ meaning, heading }) =>
      meaning.has('quantity') &&
      !productField(heading) &&
      !FIELD_IN.machines(heading) &&
      !isPriceUnit(heading),
  );
  if (
    across &&
    columns.some(namesInputs) &&
    (key('machine') || columns.some(({ heading }) => /^input$/i.test(heading)))
  )
    return 'calendar';
  const input = across && !demand && inputTitle(sheet);
  if (input && productField(input) && key('product') && /cost|safety/i.test(input))
    return 'calendar';
  if (fields('services').some(({ name }) => name === 'age_kept')) return 'services';
  if (byMachine && !down && listsMachineFields(sheet)) return 'machines';
  if (key('product') && !fields('machines').some(({ owner }) => owner === 'lifetime')) {
    const costs = columns.some(({ heading }) => productField(heading));
    // Each product has a row for each period, and no demand in it.
    const names = columns.find((column) => keyRank('product', column, known));
    const repeated = !!names && names.variety < names.sample.length;
    const counts = columns.some(
      (column) =>
        column.numbers > 0.5 &&
        !FIELD_IN.calendar(column.heading) &&
        !periodRank(column) &&
        column !== names,
    );
    // Dates from which a cost is valid are versions of it.
    const versions = columns.some(({ heading }) => /valid|effective|g[uü]ltig/i.test(heading));
    if (down && costs && repeated && !counts && !demand && !versions) return 'calendar';
    return !across &&
      !demand &&
      (byMachine || key('machine') >= 2 || (key('machine') && !costs && !down))
      ? 'routes'
      : undefined;
  }
  if (across) return key('machine') ? 'calendar' : undefined;
  if (
    fields('machines').some(({ type }) => type !== 'series') &&
    (key('machine') || key('component') || !down)
  )
    return 'machines';
  if (down)
    return !demand &&
      (byMachine || fields('calendar').some(({ name }) => key('machine') || name !== 'cost'))
      ? 'calendar'
      : undefined;
  return fields('machines').length && key('machine') ? 'machines' : undefined;
}
