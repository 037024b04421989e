/** Opens a file or pasted text as sheets, whatever its format. */

import { MAX_BYTES } from '../fields.ts';
import { decodeText } from '../text.ts';
import { toSheet, type Sheet } from './cells.ts';
import { decodeTable, splitText } from './delimited.ts';
import { isZip, SAVE_AS, TOO_LARGE, TOO_MANY_CELLS } from './limits.ts';
import { tablesOn } from './mapping/blocks.ts';
import { refuse } from './options.ts';
import type { Reading } from './reading.ts';
import { isSavedWorkbook } from './workbook/marker.ts';

/** A file's bytes, a File or Blob, or pasted text. */
export type TableSource = Uint8Array | Blob | string;

const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, 'an old Excel file (.xls), or a workbook with a password'],
  [/^%PDF-/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
  [/^(PAR1|SQLite format)/, 'a database file'],
];

function textSheet(text: string, { watcher }: Reading): Sheet {
  if (text.length > MAX_BYTES) refuse(TOO_LARGE);
  watcher.progress?.('open', 0.1);
  const split = splitText(text);
  watcher.progress?.('open', 0.5);
  return { ...(toSheet('', split.values) ?? refuse(TOO_MANY_CELLS)), delimiter: split.delimiter };
}

function refuseOtherText(text: string): void {
  const start = text.slice(0, 2000).trimStart();
  if (/^<(\?xml|!doctype|html|table|meta)/i.test(start)) {
    refuse(`This is a web page or XML, not a table. ${SAVE_AS}`);
  }
  if (/^(\{\s*["\\]|\[\s*[[{])/.test(start)) refuse(`This is not a table. ${SAVE_AS}`);
  if ((start.match(/[^\P{Cc}\t\n\r\0]/gu)?.length ?? 0) > 4 + start.length / 50) {
    refuse(`This is neither text nor a workbook. ${SAVE_AS}`);
  }
}

async function allSheets(source: TableSource, reading: Reading): Promise<Sheet[]> {
  if (typeof source === 'string') {
    refuseOtherText(source);
    return [textSheet(source, reading)];
  }
  if ((source instanceof Blob ? source.size : source.length) > MAX_BYTES) refuse(TOO_LARGE);
  const bytes = source instanceof Blob ? new Uint8Array(await source.arrayBuffer()) : source;
  if (isZip(bytes)) return (await import('./xlsx/read.ts')).readXlsx(bytes, reading.watcher);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) refuse(`This is ${other[1]}. ${SAVE_AS}`);
  refuseOtherText(decodeText(bytes.subarray(0, 2000)).text);
  return [textSheet(decodeTable(bytes, reading), reading)];
}

/** The sheets that hold anything, each with one table; at least one. */
export async function openSheets(source: TableSource, reading: Reading): Promise<Sheet[]> {
  const sheets = (await allSheets(source, reading)).filter((sheet) => sheet.rows.length);
  if (!sheets.length) refuse('The table is empty.');
  return isSavedWorkbook(sheets) ? sheets : sheets.flatMap(tablesOn);
}
