/** The saved workbook's format. A change that an older release cannot read needs a new version. */

import { fieldsOf, type Field } from '../../fields.ts';
import { StoredFormat } from '../../stored/format.ts';
import type { Sheet } from '../cells.ts';
import { fieldLabel } from '../words.ts';

export const MARKER = 'lotmaint workbook';

export const WORKBOOK = new StoredFormat<Sheet[]>({
  steps: [],
  newer: (found, known) =>
    `This workbook has format ${found}, from a newer version of lotmaint. This one reads format ${known}.`,
  damaged: (known) => `The cell beside "${MARKER}" must hold the format's number, ${known}.`,
});

export const VERSION = WORKBOOK.version;

export const SHEETS = {
  inputs: 'Inputs',
  products: 'Products',
  demand: 'Demand',
  series: 'By period',
};

/** In place of a number: the values stand in the sheet of that name. */
export const BY_PERIOD = 'by period';
export const EMPTY_LIST = 'none';
/** This zero-width space leads a text that a cell would lose or misread: empty, or "Total". */
export const LITERAL = '\u200b';

export interface Input {
  owner: 'instance' | 'machine' | 'lifetime';
  field: string;
  type: 'text' | 'word' | 'boolean' | 'number' | 'series' | 'list';
  label: string;
}

/** The other types have sheets of their own. */
const CELL_TYPES: Partial<Record<Field['type'], Input['type']>> = {
  text: 'text',
  choice: 'word',
  boolean: 'boolean',
  number: 'number',
  whole: 'number',
  series: 'series',
  numbers: 'list',
  periods: 'list',
};

function inputs(owner: Input['owner'], fields = fieldsOf(owner, 1)): Input[] {
  return fields.flatMap(({ name, type }) => {
    const cellType = CELL_TYPES[type];
    const label = owner === 'lifetime' ? `Lifetime ${name}` : fieldLabel(name);
    return cellType ? { owner, field: name, type: cellType, label } : [];
  });
}

const onForm = (wanted: boolean) =>
  fieldsOf('instance', 1).filter(({ form }) => Boolean(form) === wanted);

/** The rows of the first sheet. What only programs read comes last. */
export const INPUTS: Input[] = [
  ...inputs('instance', onForm(true)),
  ...inputs('machine'),
  ...inputs('lifetime'),
  ...inputs('instance', onForm(false)),
];
