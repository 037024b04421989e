/** Reads the sheets of an XLSX workbook, with the formats that change what a cell means. */

import { InputError } from '../../errors.ts';
import { toSheet, type Look, type Sheet, type Value } from '../cells.ts';
import { MOST_CELLS, MOST_COLUMNS, SAVE_AS, TOO_MANY_CELLS } from '../limits.ts';
import { refuse } from '../options.ts';
import type { Watcher } from '../reading.ts';
import { readStyles, withDigits, type Style } from './styles.ts';
import { unpack } from './unpack.ts';
import { readXml } from './xml.ts';

const OTHER_ARCHIVES: [part: string, format: string][] = [
  ['content.xml', 'an OpenDocument file (.ods)'],
  ['xl/workbook.bin', 'a binary Excel workbook (.xlsb)'],
  ['Index/Document.iwa', 'an Apple Numbers file'],
  ['word/document.xml', 'a Word document'],
];

interface Book {
  strings: string[];
  styles: Style[];
  /** The number of 1 January 1970. */
  epoch: number;
  /** What is left of the limit, for all sheets together. */
  cellsLeft: number;
  /** Counts characters of XML as read. */
  advance: (characters: number) => void;
}

/** The parts that one part points to. Writers differ in where they put them. */
function relations(parts: Map<string, string>, from: string) {
  const found: { id?: string; type: string; path: string }[] = [];
  readXml(parts.get(from.replace(/[^/]*$/, '_rels/$&.rels')) ?? '', {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const target = (attribute('Target') ?? '').replaceAll('\\', '/');
      const path = decodeURIComponent(new URL(target, `zip:/${from}`).pathname.slice(1));
      found.push({ id: attribute('Id'), type: attribute('Type')?.split('/').at(-1) ?? '', path });
    },
  });
  return found;
}

const withControlCodes = (text: string) =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers the runs of a string, without its phonetic guide. */
class Runs {
  private text = '';
  private before = '';

  open(name: string): void {
    if (name === 'rPh') this.before = this.text;
  }

  close(name: string, text: string): void {
    if (name === 't') this.text += text;
    if (name === 'rPh') this.text = this.before;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return withControlCodes(text);
  }
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  const runs = new Runs();
  readXml(xml, {
    open: (name) => runs.open(name),
    close: (name, text) => (name === 'si' ? strings.push(runs.take()) : runs.close(name, text)),
  });
  return strings;
}

/** Both count from 0. */
function position(reference: string): [row: number, column: number] {
  const [, letters = '', row] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(reference) ?? [];
  if (!row || !Number(row)) throw new SyntaxError('Not a reference');
  return [
    Number(row) - 1,
    [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  ];
}

interface RawCell {
  type?: string;
  style?: Style;
  saved?: string;
  formula?: string;
}

/** An error such as #REF!, or a formula that was never calculated, must not pass for a 0. */
function valueOf({ type, style, saved, formula }: RawCell, inline: string, book: Book): Value {
  if (type === 'inlineStr' && inline) return inline;
  if (!saved)
    return formula === undefined || (type === 'str' && saved === '') ? null : `=${formula}`;
  if (type === 's') return book.strings[Number(saved)] ?? '#REF!';
  if (type === 'b') return String(saved === '1' || saved === 'true');
  if (type === 'd') return new Date(/T[\d:.]+$/.test(saved) ? `${saved}Z` : saved);
  const number = Number(saved);
  if ((type && type !== 'n') || Number.isNaN(number)) return withControlCodes(saved);
  return style?.date ? new Date(Math.round((number - book.epoch) * 86_400) * 1000) : number;
}

function lookOf(value: Value, style?: Style): Look | undefined {
  const look: Look = style?.indent ? { indent: style.indent } : {};
  if (typeof value === 'number' && style?.percent) look.percent = true;
  if (typeof value === 'number' && style?.digits && /^\d+$/.test(String(value))) {
    look.text = withDigits(value, style.digits);
  }
  return Object.keys(look).length ? look : undefined;
}

function readSheet(name: string, xml: string, book: Book): Sheet {
  const values: (Value[] | undefined)[] = [];
  const looks = new Map<number, Look>();
  const runs = new Runs();
  let [row, column, width, merges] = [-1, -1, 0, 0];
  let cell: RawCell = {};

  function put(value: Value) {
    if (value === null || value === '') return;
    width = Math.max(width, column + 1);
    if (Math.max(values.length, row + 1) * width > book.cellsLeft) refuse(TOO_MANY_CELLS);
    (values[row] ??= [])[column] = value;
    const look = lookOf(value, cell.style);
    if (look) looks.set(row * MOST_COLUMNS + column, look);
  }
  function merge(range: string) {
    const [[top, left] = [0, 0], [bottom] = [0]] = range.split(':').map(position);
    for (let below = top + 1; below <= Math.min(bottom, values.length); below++) {
      if (++merges > MOST_CELLS) refuse(TOO_MANY_CELLS);
      looks.set(below * MOST_COLUMNS + left, { merged: true });
    }
  }
  readXml(xml, {
    open(tag, attribute) {
      // A row or a cell without a reference follows the one before it.
      if (tag === 'row') [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
      else if (tag === 'c') {
        const reference = attribute('r');
        [row, column] = reference ? position(reference) : [row, column + 1];
        if (!Number.isInteger(row) || row < 0) throw new SyntaxError('Not a row');
        cell = { type: attribute('t'), style: book.styles[Number(attribute('s') ?? 0)] };
      } else if (tag === 'mergeCell') merge(attribute('ref') ?? '');
      else runs.open(tag);
    },
    close(tag, text) {
      if (tag === 'v') cell.saved = text;
      else if (tag === 'f') cell.formula = text;
      else if (tag === 'c') put(valueOf(cell, runs.take(), book));
      else runs.close(tag, text);
    },
    advance: book.advance,
  });
  book.cellsLeft -= values.length * width;
  return toSheet(name, values, (r, c) => looks.get(r * MOST_COLUMNS + c)) ?? refuse(TOO_MANY_CELLS);
}

function readSheets(bytes: Uint8Array, watcher: Watcher): Sheet[] {
  const parts = new Map(
    [...unpack(bytes)].map(([name, xml]) => [name.replaceAll('\\', '/').replace(/^\//, ''), xml]),
  );
  const other = OTHER_ARCHIVES.find(([part]) => parts.has(part))?.[1];
  const path =
    relations(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const workbook = parts.get(path);
  if (other || !workbook) refuse(`This is ${other ?? 'a zip archive'}. ${SAVE_AS}`);
  const related = relations(parts, path);
  const partOf = (wanted: string) =>
    parts.get(related.find(({ type }) => type === wanted)?.path ?? `xl/${wanted}.xml`) ?? '';
  const size = [...parts.values()].reduce((sum, { length }) => sum + length, 0);
  let done = 0;
  const book: Book = {
    strings: readStrings(partOf('sharedStrings')),
    styles: readStyles(partOf('styles')),
    epoch: 25_569,
    cellsLeft: MOST_CELLS,
    advance: (characters) => watcher.progress?.('open', (done += characters) / size),
  };
  const paths = new Map(related.map((relation) => [relation.id, relation.path]));
  const sheets: Sheet[] = [];
  readXml(workbook, {
    open(tag, attribute) {
      if (tag === 'workbookPr' && /^(1|true)$/.test(attribute('date1904') ?? ''))
        book.epoch = 24_107;
      if (tag !== 'sheet') return;
      const part = paths.get(attribute('id')) ?? '';
      const xml = parts.get(part);
      // Each part is read once, however many sheets claim it.
      if (xml === undefined || !parts.delete(part)) throw new SyntaxError('A sheet is missing');
      const hidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({ ...readSheet(attribute('name') ?? '', xml, book), hidden });
    },
  });
  return sheets;
}

export function readXlsx(bytes: Uint8Array, watcher: Watcher): Sheet[] {
  try {
    return readSheets(bytes, watcher);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(
      'The workbook is damaged or incomplete. Open it in a spreadsheet and save it again.',
    );
  }
}
