/** Opens a saved workbook as its instance, also after it was edited. The core checks the values. */

import type { Instance } from '../../instance.ts';
import type { JsonObject } from '../../json.ts';
import { about, at, nameKey, type Cell, type Sheet } from '../cells.ts';
import { isRemark } from '../numbers.ts';
import { refuse, type Notice, type TableOptions } from '../options.ts';
import { Reading } from '../reading.ts';
import { openSheets, type TableSource } from '../source.ts';
import { wordKey } from '../words.ts';
import { firstSheetInputs, MARKER, SHEETS, WORKBOOK, type Input } from './layout.ts';
import { isMarker, markerRow } from './marker.ts';
import { entriesIn, named, plantIn } from './records.ts';
import { nameIn, periodTable, rowsByProduct, sheetNamed } from './sheets.ts';
import { Values } from './values.ts';

function readInputs(
  sheet: Sheet,
  version: number,
  values: Values,
): Record<'instance' | 'machine', JsonObject> {
  const [instance, machine] = [{}, { lifetime: {} }];
  const inputs = firstSheetInputs(version);
  const start = markerRow(sheet);
  const column = at(sheet.rows, start).findIndex(isMarker);
  const seen = new Set<Input>();
  for (const row of sheet.rows.slice(start + 1)) {
    const [label, ...cells] = row.slice(column) as [Cell, ...Cell[]];
    const input = inputs.find((known) => wordKey(known.label) === wordKey(label.text));
    if (!input && isRemark(row)) continue;
    if (!input || seen.has(input))
      refuse(about(label, input ? 'appears twice.' : 'is not one of the inputs.'));
    seen.add(input);
    values.put(input.field.owner === 'instance' ? instance : machine, input, cells, {}, sheet);
  }
  const { lifetime, ...rest } = machine;
  return { instance, machine: { ...rest, lifetime } };
}

function inputSheet(sheets: Sheet[]): Sheet {
  return (
    sheets.find((sheet) => markerRow(sheet) >= 0) ??
    refuse(
      `This is not a workbook that lotmaint saved: no cell says "${MARKER}". ` +
        'It may serve as a table of demand or products.',
    )
  );
}

function versionOf(sheet: Sheet): number {
  const row = at(sheet.rows, markerRow(sheet));
  return Number(row[row.findIndex(isMarker) + 1]?.text || NaN);
}

export function instanceIn(stored: Sheet[], reading: Reading): Instance {
  const version = versionOf(inputSheet(stored));
  const sheets = WORKBOOK.upgradeFrom(version)(stored);
  const demand = periodTable(sheetNamed(sheets, SHEETS.demand), 1, reading);
  const values = new Values(sheets, demand, version, reading);
  const { instance, machine } = readInputs(inputSheet(sheets), version, values);
  const listed = (name: Cell) =>
    demand.rows.some(({ labels }) => nameKey(at(labels, 0).text) === nameKey(name.text));
  const entries = entriesIn(
    sheetNamed(sheets, SHEETS.products),
    'product',
    ['product'],
    values,
    listed,
  );
  const demands = rowsByProduct(
    entries.map(({ name }) => name),
    demand,
    reading,
  );
  entries.forEach((entry, index) => (entry.fields = { demand: demands[index], ...entry.fields }));
  const products = named(entries);
  const plant = version > 1 ? plantIn(sheets, entries, values) : { machine };
  values.refuseStrayRows();

  const names = demand.periods.map(nameIn);
  if (names.some((name) => name !== undefined)) {
    instance.period_names = names.map((name, index) => name ?? String(index + 1));
  }
  return { ...instance, ...plant, products } as unknown as Instance;
}

/** The instance is typed as format 1, as it always was. Hold it as a PlantInstance for any format. */
export async function readWorkbook(
  source: TableSource,
  options: TableOptions = {},
): Promise<{ instance: Instance; notices: Notice[] }> {
  const reading = new Reading(options);
  return {
    instance: instanceIn(await openSheets(source, reading), reading),
    notices: reading.notices,
  };
}
