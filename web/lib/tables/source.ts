/** Opens a file or pasted text as sheets, whatever its format, and picks the sheet to read. */

import { MAX_BYTES } from '../fields.ts';
import { decodeText } from '../text.ts';
import { listOf, nameKey, quote, toSheet, type Sheet } from './cells.ts';
import { decodeTable, splitText } from './delimited.ts';
import { isZip, SAVE_AS, TOO_LARGE, TOO_MANY_CELLS } from './limits.ts';
import { ask, refuse, type Reading } from './options.ts';

/** A file's bytes, a File or Blob, or pasted text. */
export type TableSource = Uint8Array | Blob | string;

const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, 'an old Excel file (.xls), or a workbook with a password'],
  [/^%PDF-/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
  [/^(PAR1|SQLite format)/, 'a database file'],
];

function textSheet(text: string, delimiter?: string): Sheet {
  if (text.length > MAX_BYTES) refuse(TOO_LARGE);
  const split = splitText(text, delimiter);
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
    return [textSheet(source)];
  }
  if ((source instanceof Blob ? source.size : source.length) > MAX_BYTES) refuse(TOO_LARGE);
  const bytes = source instanceof Blob ? new Uint8Array(await source.arrayBuffer()) : source;
  if (isZip(bytes)) return (await import('./xlsx/read.ts')).readXlsx(bytes);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) refuse(`This is ${other[1]}. ${SAVE_AS}`);
  refuseOtherText(decodeText(bytes.subarray(0, 2000)).text);
  return [textSheet(decodeTable(bytes, reading))];
}

/** The sheets that hold anything; at least one. */
export async function openSheets(source: TableSource, reading: Reading): Promise<Sheet[]> {
  const sheets = (await allSheets(source, reading)).filter((sheet) => sheet.rows.length);
  return sheets.length ? sheets : refuse('The table is empty.');
}

export interface SheetKind {
  option: 'sheet' | 'products_sheet';
  /** As in "Which sheet holds the ...?" */
  content: string;
  usualName: RegExp;
  /** Judges shape alone: a sheet with a bad cell must not lose to an older one without. */
  fits: (sheet: Sheet) => boolean;
}

export function chooseSheet(sheets: Sheet[], kind: SheetKind, reading: Reading): Sheet {
  const wanted = reading.options[kind.option];
  const names = sheets.map((sheet) => sheet.name);
  if (wanted !== undefined && names[0]) {
    return (
      sheets.find((sheet) => nameKey(sheet.name) === nameKey(wanted)) ??
      refuse(`No sheet ${quote(wanted)} holds anything. The workbook has ${listOf(names)}.`)
    );
  }
  const tests = [
    (sheet: Sheet) => !sheet.hidden,
    (sheet: Sheet) => kind.fits(sheet),
    (sheet: Sheet) => kind.usualName.test(sheet.name),
  ];
  const left = tests.reduce(
    (some, test) => (some.length > 1 && some.some(test) ? some.filter(test) : some),
    sheets,
  );
  const [sheet] = left;
  if (!sheet || left.length > 1) {
    const answers = left.map(({ name }): [string, string] => [name, `Sheet ${quote(name)}`]);
    return ask(kind.option, `More than one sheet could hold the ${kind.content}.`, answers);
  }
  if (sheets.length > 1) {
    reading.note('sheet', `Read the ${kind.content} from the sheet ${quote(sheet.name)}.`);
  }
  return sheet;
}
