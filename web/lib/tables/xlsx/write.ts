/** Writes sheets of numbers and texts as an XLSX workbook. */

import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import { InputError } from '../../errors.ts';
import type { PlainCell, PlainTable } from '../plain.ts';

export interface NamedTable extends PlainTable {
  name: string;
}

const NO_CELLS = '<sheetData/>';

/** A spreadsheet cuts a longer text, or calls the file damaged. */
const MOST_CHARACTERS = 32_767;

function refuseLongTexts({ name, head, rows }: NamedTable): void {
  for (const [index, row] of [head, ...rows].entries()) {
    const text = row.find((cell) => typeof cell === 'string' && cell.length > MOST_CHARACTERS);
    if (typeof text !== 'string') continue;
    const message =
      `A workbook's cell holds at most 32,767 characters, but the text for row ${index + 1} of ` +
      `"${name}" has ${text.length.toLocaleString('en-US')}: ${JSON.stringify(text.slice(0, 20))}…. ` +
      'Shorten it, or save as JSON.';
    throw new InputError([{ path: '', message }]);
  }
}

function escapeUnits(text: string): string {
  const hex = (unit: string) => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text
    .split('')
    .map((unit) => `_x${hex(unit)}_`)
    .join('');
}

/** XML cannot hold every character, so the format spells those as _x0007_. */
function escapeText(text: string): string {
  // The writer keeps its texts as keys of a plain object, and so trips over "constructor".
  if (text in Object.prototype) return escapeUnits(text);
  return text.replace(
    /_(?=x[\da-f]{4}_)|[^\P{Cc}\n]|\ufffd|\p{Noncharacter_Code_Point}/giu,
    escapeUnits,
  );
}

function toCell(value: PlainCell, isHead: boolean): Cell {
  const style = isHead ? ({ fontWeight: 'bold', backgroundColor: '#E8EDF2' } as const) : {};
  if (value === null) return style;
  if (typeof value === 'number') return { ...style, type: Number, value };
  // The text format keeps a name such as =A1 from turning into a formula when it is edited.
  const format = /^\s*[=+\-@]/.test(value) ? '@' : undefined;
  return { ...style, type: String, value: escapeText(value), format };
}

function columnWidths({ head, rows }: PlainTable): { width: number }[] {
  const length = (cell?: PlainCell) => (typeof cell === 'string' ? cell.length : 0);
  return head.map((title, index) => {
    const longest = rows.reduce((most, row) => Math.max(most, length(row[index])), length(title));
    return { width: Math.min(Math.max(longest + 2, 11), 50) };
  });
}

export async function writeXlsx(tables: NamedTable[]): Promise<Uint8Array<ArrayBuffer>> {
  tables.forEach(refuseLongTexts);
  const sheets = tables.map((table) => ({
    sheet: table.name,
    data: [table.head, ...table.rows].map((row, index) => row.map((cell) => toCell(cell, !index))),
    columns: columnWidths(table),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
  }));
  // The writer packs a large part in a worker, which some hosts forbid. So the cells are taken
  // out before it packs, and put back here.
  const taken = new Map<string, string>();
  const transform = (xml: string, _: unknown, { sheetId }: { sheetId: string }) =>
    xml.replace(/<sheetData>.*<\/sheetData>/s, (cells) => {
      taken.set(`xl/worksheets/sheet${sheetId}.xml`, cells);
      return NO_CELLS;
    });
  const takeCells = { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } };
  const frame = await writeXlsxFile(sheets, { features: [takeCells] }).toBlob();
  const parts = unzipSync(new Uint8Array(await frame.arrayBuffer()));
  for (const [name, part] of Object.entries(parts)) {
    const cells = taken.get(name);
    if (cells) parts[name] = strToU8(strFromU8(part).replace(NO_CELLS, () => cells));
  }
  return new Uint8Array(zipSync(parts));
}
