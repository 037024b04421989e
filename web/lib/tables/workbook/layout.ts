/** The saved workbook's format. A change that an older release cannot read needs a new version. */

import { fieldsOf, type Field, type Owner } from '../../fields.ts';
import { StoredFormat, unchanged } from '../../stored/format.ts';
import type { Sheet } from '../cells.ts';
import { PRODUCT_FIELDS } from '../fields.ts';
import { fieldLabel } from '../words.ts';

export const MARKER = 'lotmaint workbook';

/** Version 1 has its machine among the inputs. Version 2 has sheets for the parts of a plant. */
export const WORKBOOK = new StoredFormat<Sheet[]>({
  steps: [unchanged],
  newer: (found, known) =>
    `This workbook has format ${found}, from a newer version of lotmaint. This one reads formats up to ${known}.`,
  damaged: (known) =>
    `The cell beside "${MARKER}" must hold the format's number, from 1 to ${known}.`,
});

export const SHEETS = {
  inputs: 'Inputs',
  products: 'Products',
  demand: 'Demand',
  series: 'By period',
  ages: 'By age',
  machines: 'Machines',
  /** In place of `machines`, for an instance that has the short form. */
  machine: 'Machine',
  components: 'Components',
  services: 'Services',
  routes: 'Routes',
};

/** The results. The decisions are read back from them. */
export const PLAN_SHEETS = {
  pm: 'PM plan',
  production: 'Production plan',
  lots: 'Lots by machine',
  costs: 'Costs',
};

/** In place of a number: the values stand in the sheet of that name. */
export const BY_PERIOD = 'by period';
export const BY_AGE = 'by age';
export const EMPTY_LIST = 'none';
/** This zero-width space leads a text that a cell would lose or misread: empty, or "Total". */
export const LITERAL = '\u200b';

/** The headings of the columns that say whose a row is. */
export const KEYS = {
  product: 'Product',
  machine: 'Machine',
  component: 'Component',
  service: 'Service',
} as const;
export type Key = keyof typeof KEYS;
export const KEY_NAMES = Object.keys(KEYS) as Key[];

/** A field that has a cell. */
export interface Input {
  field: Field;
  label: string;
}

const IN_A_CELL: Field['type'][] = [
  'text',
  'choice',
  'boolean',
  'number',
  'whole',
  'series',
  'numbers',
  'periods',
];

/** Its lifetime's fields come last. A name is no input, since it heads its row. */
export function inputsOf(owner: Owner, format?: number): Input[] {
  const all =
    owner === 'product'
      ? PRODUCT_FIELDS.filter((field) => field.format <= (format ?? Infinity))
      : fieldsOf(owner, format);
  const isKey = ({ name }: Field) =>
    owner !== 'instance' && (name === 'name' || name === 'machine');
  const own = all.filter((field) => IN_A_CELL.includes(field.type) && !isKey(field));
  return [
    ...own.map((field) => ({
      field,
      label: owner === 'lifetime' ? `Lifetime ${field.name}` : fieldLabel(field.name),
    })),
    ...(all.some(({ of }) => of === 'lifetime') ? inputsOf('lifetime') : []),
  ];
}

/** The rows of the first sheet. What only programs read comes last. */
export function firstSheetInputs(version: number): Input[] {
  const own = inputsOf('instance', version);
  const forPeople = ({ field }: Input) => Boolean(field.form) || field.format > 1;
  return [
    ...own.filter(forPeople),
    ...(version === 1 ? inputsOf('machine', 1) : []),
    ...own.filter((input) => !forPeople(input)),
  ];
}
