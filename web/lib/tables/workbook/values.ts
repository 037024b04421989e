/** The value of one field in a saved workbook, from its cell or from a row of another sheet. */

import type { JsonObject } from '../../json.ts';
import {
  about,
  at,
  filled,
  groupBy,
  nameKey,
  quote,
  tidy,
  type Cell,
  type Sheet,
} from '../cells.ts';
import { refuse } from '../options.ts';
import { meansNull } from '../products/fields.ts';
import type { Reading } from '../reading.ts';
import { isNo, isYes, wordKey } from '../words.ts';
import {
  BY_AGE,
  BY_PERIOD,
  EMPTY_LIST,
  inputsOf,
  KEY_NAMES,
  SHEETS,
  type Input,
  type Key,
} from './layout.ts';
import { findSheet, isEmpty, periodTable, readValues, textIn, type PeriodTable } from './sheets.ts';

/** The cells that say whose a row is. */
export type Keys = Partial<Record<Key, Cell>>;

interface ListRow {
  keys: Keys;
  input: Cell;
  /** What the field's own cell must say. */
  word: string;
  read(): number[];
}

const addressOf = (keys: Keys, label: string) =>
  [
    ...KEY_NAMES.map((name) => (keys[name]?.value == null ? '' : `=${nameKey(keys[name].text)}`)),
    wordKey(label),
  ].join('\n');

function numbersIn(cells: Cell[], sheet: Sheet, reading: Reading): number[] {
  const parts = filled(cells).flatMap((cell) =>
    typeof cell.value === 'string'
      ? cell.value.split(/;\s*|,\s+/).map((value) => ({ ...cell, text: tidy(value), value }))
      : cell,
  );
  const valueOf = readValues(parts, sheet, reading);
  return parts.flatMap((cell) => valueOf(cell) ?? []);
}

function seriesRows(
  sheets: Sheet[],
  demand: PeriodTable,
  version: number,
  reading: Reading,
): ListRow[] {
  const sheet = findSheet(sheets, SHEETS.series);
  const names = version > 1 ? KEY_NAMES : (['product'] as const);
  const table = sheet && periodTable(sheet, names.length + 1, reading);
  const headings = (labels: Cell[]) => labels.map((cell) => nameKey(cell.text)).join('\n');
  if (table?.rows.length && headings(table.periods) !== headings(demand.periods)) {
    refuse(`The sheets "${SHEETS.series}" and "${SHEETS.demand}" must have the same periods.`);
  }
  return (table?.rows ?? []).map(({ labels, cells, values }) => ({
    keys: Object.fromEntries(names.map((name, index) => [name, labels[index]])),
    input: at(labels, -1),
    word: BY_PERIOD,
    read() {
      const empty = cells.filter(isEmpty);
      return empty.length ? refuse(empty.map((cell) => about(cell, 'needs a number.'))) : values;
    },
  }));
}

function ageRows(sheets: Sheet[], reading: Reading): ListRow[] {
  const sheet = findSheet(sheets, SHEETS.ages);
  return (sheet?.rows.slice(1) ?? []).flatMap(([machine, component, input, ...cells]) =>
    sheet && input
      ? {
          keys: { machine, component },
          input,
          word: BY_AGE,
          read: () => numbersIn(cells, sheet, reading),
        }
      : [],
  );
}

/** Reads cells, hands out the rows that they point to, and knows which nobody took. */
export class Values {
  private readonly lists: Map<string, ListRow[]>;

  constructor(
    sheets: Sheet[],
    demand: PeriodTable,
    version: number,
    readonly reading: Reading,
  ) {
    const rows = [...seriesRows(sheets, demand, version, reading), ...ageRows(sheets, reading)];
    // In version 1 the machine's rows stand among the products', under any name.
    const ofMachine = new Set(
      version > 1 ? [] : inputsOf('machine', 1).map(({ label }) => wordKey(label)),
    );
    this.lists = groupBy(rows, ({ keys, input }) =>
      addressOf(ofMachine.has(wordKey(input.text)) ? {} : keys, input.text),
    );
  }

  /** `cells` are the field's own, and `keys` say whose it is. */
  private read({ field, label }: Input, cells: Cell[], keys: Keys, sheet: Sheet): unknown {
    const cell = at(cells, 0);
    const word = nameKey(cell.text);
    if (
      (field.type === 'series' && word === BY_PERIOD) ||
      (field.type === 'numbers' && word === BY_AGE)
    ) {
      const row = this.lists.get(addressOf(keys, label))?.shift();
      return (
        row?.read() ??
        refuse(
          about(
            cell,
            `needs its row in the sheet "${word === BY_AGE ? SHEETS.ages : SHEETS.series}".`,
          ),
        )
      );
    }
    if (field.type === 'numbers' || field.type === 'periods') {
      const [first, second] = filled(cells);
      return (
        first &&
        (!second && nameKey(first.text) === EMPTY_LIST ? [] : numbersIn(cells, sheet, this.reading))
      );
    }
    const [beside] = filled(cells.slice(1));
    if (beside)
      this.reading.note('left_out', about(beside, 'was left out: this input has one value.'));
    if (field.type === 'text') return textIn(cell);
    if (!cell.text) return undefined;
    if (field.type === 'choice') return cell.text.toLowerCase();
    if (field.type === 'boolean')
      return (
        isYes(cell.text) || (isNo(cell.text) ? false : refuse(about(cell, 'must be yes or no.')))
      );
    return meansNull(field, cell)
      ? null
      : (readValues([cell], sheet, this.reading, true)(cell) ?? undefined);
  }

  /** An empty cell leaves the field out. */
  put(holder: JsonObject, input: Input, cells: Cell[], keys: Keys, sheet: Sheet): void {
    const value = this.read(input, cells, keys, sheet);
    if (value === undefined) return;
    const own =
      input.field.owner === 'lifetime' ? ((holder.lifetime ??= {}) as JsonObject) : holder;
    own[input.field.name] = value;
  }

  refuseStrayRows(): void {
    const faults = [...this.lists.values()].flat().map(({ keys, input, word }) => {
      const whose = filled(Object.values(keys))
        .map(({ text }) => ` of ${quote(text)}`)
        .join('');
      return about(
        input,
        `${whose.trim()} has no cell that says "${word}". Write that in its cell, or delete this row.`.trim(),
      );
    });
    if (faults.length) refuse(faults);
  }
}
