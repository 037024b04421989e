/** CSV, TSV and pasted text, split into cells. */

import Papa from 'papaparse';
import { decodeText } from '../text.ts';
import { quote, type Value } from './cells.ts';
import { ask, refuse } from './options.ts';
import type { Reading } from './reading.ts';

const CODE_PAGES: [string, string][] = [
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['gbk', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['shift_jis', 'Japanese'],
  ['euc-kr', 'Korean'],
];

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.encoding === 'windows-1252' ? decodeText(bytes).text : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeTable(bytes: Uint8Array, reading: Reading): string {
  const { text, encoding } = decodeText(bytes);
  // Unicode shows itself, so one option can serve a legacy file beside a modern one.
  if (encoding !== 'windows-1252') return text;
  const chosen = reading.options.encoding;
  if (chosen) return decodeAs(bytes, chosen) ?? refuse(`The file is not in ${quote(chosen)}.`);
  // Western words seldom have three accented letters in a row; other scripts have little else.
  const line = text.split(/[\r\n]/).findIndex((row) => /[^\0-\x7f\xa0]{3}/.test(row));
  if (line < 0) {
    reading.note('encoding', 'The file is not UTF-8, so it was read as Windows-1252.');
    return text;
  }
  const answers = CODE_PAGES.flatMap(([name, script]): [string, string][] => {
    const sample = decodeAs(bytes, name)?.split(/[\r\n]/)[line];
    return sample ? [[name, `${script}: ${quote(sample)}`]] : [];
  });
  return ask('encoding', 'The file is not UTF-8, and does not say what its encoding is.', answers);
}

const QUOTED = /"[^"]*"/g;

/**
 * Commas also stand in numbers and titles, so another mark wins if it splits most lines. It loses
 * where only commas split a header as they split the lines below it.
 */
function guessDelimiter(text: string): string {
  const lines = text.slice(0, 100_000).replace(QUOTED, '').split('\n');
  const counts = ['\t', ';', '|', ','].map((mark) => ({
    mark,
    lines: lines.filter((line) => line.includes(mark)).length,
  }));
  const most = Math.max(...counts.map((count) => count.lines));
  const mark = counts.find((count) => count.lines > most / 2)?.mark ?? ',';
  const first = lines.findIndex((line) => line.includes(mark));
  const block = lines
    .slice(Math.max(first - 1, 0), first + 20)
    .filter((line, index) => line || !index);
  const widths = new Set(block.map((line) => line.split(',').length));
  const inWords = block.slice(1).every((line) => /[^\d],|,[^\d]|,\d+,/.test(line));
  return first > 0 && widths.size === 1 && !widths.has(1) && inWords ? ',' : mark;
}

/** A printed list lines its columns up with spaces. With an empty cell in it, they would shift. */
function tabbed(text: string): string {
  if (/[\t;|]|^[^\n]*,/.test(text.trimStart())) return text;
  const lines = text
    .split('\n')
    .map((line) => (/^[- ]*$/.test(line) ? [] : line.trim().split(/ {2,}/)));
  const widths = new Set(lines.map(({ length }) => length).filter((width) => width > 1));
  return widths.size === 1 && lines.filter(({ length }) => length > 1).length > lines.length / 2
    ? lines.map((cells) => cells.join('\t')).join('\n')
    : text;
}

/** An unquoted 1,200 in a comma-separated file would shift the rest of its row. */
function refuseSplitNumbers(rows: string[][]): void {
  const widths = rows.filter((row) => row.length > 2).map((row) => row.length);
  const usual = widths[0] ?? 0;
  if (widths.filter((width) => width === usual).length <= widths.length / 2) return;
  const index = rows.findIndex(
    (row) => row.length > usual && /(^|,)\d+,\d{3}(,|$)/.test(row.join()),
  );
  if (index < 0) return;
  refuse(
    `Row ${index + 1} has more cells than the others: ${quote(rows[index]?.join() ?? '')}. ` +
      'If a number holds a comma, put the number in quotes.',
  );
}

export function splitText(
  source: string,
  given?: string,
): { values: Value[][]; delimiter: string } {
  // Lines are emptied and not removed, so that rows keep their numbers.
  let text = source
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^```\w*$|^\|[-:| ]+\|$|^[-+=]{8,}$/gm, '');
  const declared = /^"?sep=(.)"?[,;\t ]*$/im.exec(text.slice(0, 40));
  if (declared) text = text.replace(declared[0], '');
  if (given === undefined) text = tabbed(text);
  const delimiter = declared?.[1] ?? given ?? guessDelimiter(text);
  // The parser takes a quote for one only at the very start of a field.
  const mark = delimiter.replace(/[\\\]^-]/, '\\$&');
  text = text.replace(new RegExp(`(^|[${mark}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const broken = errors.find((error) => error.type === 'Quotes');
  if (broken)
    refuse(`Row ${(broken.row ?? 0) + 1}: a quotation mark opens a cell but does not close it.`);
  if (delimiter === ',') refuseSplitNumbers(data);
  // The apostrophe that keeps a name from being a formula is not part of the name, nor is the
  // ="..." that keeps its leading zeros.
  const values = data.map((row) =>
    row.map((field) => field.replace(/^'(?=\s*[=+\-@])|^="([^"]*)"$/, '$1')),
  );
  return { values, delimiter };
}
