/** Numbers as people write them: either decimal mark, grouped digits, currency signs. */

import { rounded } from '../time/units.ts';
import {
  about,
  at,
  cached,
  filled,
  listOf,
  nameKey,
  place,
  textsOf,
  type Cell,
  type Sheet,
} from './cells.ts';
import { ask, refuse } from './options.ts';
import type { Reading } from './reading.ts';

type Mark = 'point' | 'comma';

const CURRENCY =
  /^(?:[A-Z]{0,2}\p{Sc}|(?:EUR|USD|GBP|CHF|CAD|AUD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|BRL|kr|Fr|zł|Kč)\.?)$/u;
/** Other units are no part of a number, since kg and t may meet in one column. */
export const PIECES =
  /^(?:pcs?|pce|pieces?|units?|unit\(s\)|ea|each|nos|st|stk|stück|stuks|uds?|un|pz|szt)\.?$/i;
const MULTIPLIER = /^(k|mn|mio|mill?|tsd|bn?|thousands?|millions?|e|x)$|^M$/;

function pattern(group: string, mark: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+|[1-9]\\d?(?:${group}\\d\\d)+${group}\\d{3}`;
  // The digits before an exponent are never grouped.
  const plain = `(?:\\d+(?:${mark}\\d*)?|${mark}\\d+)(?:e[+-]?\\d+)?`;
  return new RegExp(`^(?:(?:${grouped})(?:${mark}\\d*)?|${plain})$`, 'i');
}
const WITH_POINT = pattern(',', '\\.');
const WITH_COMMA = pattern('\\.', ',');

/** The value under each decimal mark that fits. */
interface Spelling {
  point?: number;
  comma?: number;
  currency?: string;
}

function spell({ value, text }: Cell): Spelling {
  if (typeof value === 'number') return { point: value, comma: value };
  return value instanceof Date || text.length > 60 ? {} : spellText(text);
}

const inThousands = ({ point, comma, currency }: Spelling): Spelling => ({
  point: point && rounded(1000 * point),
  comma: comma && rounded(1000 * comma),
  currency,
});

const spellText: (text: string) => Spelling = cached((text): Spelling => {
  if (/^\d{1,15}$/.test(text)) return { point: Number(text), comma: Number(text) };
  const [, thousands] = /^(.*\d) ?[kK]$/.exec(text) ?? [];
  if (thousands) return inThousands(spellText(thousands));
  const parts =
    /^([-−+(]?) ?([^\d.,+−-]*\.??) ?([-−]?)([.,]?\d(?:.*\d)?)(?:[.,][-–]*)? ?(\D*?)\)?$/.exec(
      // SAP writes the minus last.
      text
        .normalize('NFKC')
        .replace(/^([\d.,' ]*\d)-$/, '-$1')
        .replace(/\(s\)$/, 's')
        .replace(/(?<=\d) ?[*†]+$/, ''),
    );
  if (!parts) return {};
  const [, lead = '', before = '', minus = '', digits = '', after = ''] = parts;
  const units = [before.trim(), after].filter((unit) => unit && !PIECES.test(unit));
  if (!units.every((unit) => CURRENCY.test(unit))) return {};
  const sign = minus || (lead && lead !== '+') ? -1 : 1;
  const read = (plain: string) => sign * Number(plain.replace(/[ '’]/g, '')) + 0;
  return {
    point: WITH_POINT.test(digits) ? read(digits.replaceAll(',', '')) : undefined,
    comma: WITH_COMMA.test(digits) ? read(digits.replaceAll('.', '').replace(',', '.')) : undefined,
    currency: units[0],
  };
});

/** Most cells of a long table do, and need none of the slow tests. */
function endsInDigit(text: string): boolean {
  const code = text.charCodeAt(text.length - 1);
  return code >= 48 && code <= 57;
}

export function isNumeric(cell: Cell): boolean {
  const { point, comma } = spell(cell);
  return (point ?? comma) !== undefined;
}

/** Accounting formats show nothing as a dash, and databases as NULL. */
export function isBlank({ text }: Cell): boolean {
  return (
    text.length < 6 && !endsInDigit(text) && /^(?:\p{Sc} ?)?[-–—]?(?: ?\p{Sc})?$|^NULL$/u.test(text)
  );
}

/** It says that a number is missing, but not whether that means 0. */
const isPlaceholder = ({ text }: Cell) =>
  /^(#?n[./]? ?[adv]\.?|nan|<na>|null|none|nil|tb[acd]|k\. ?a\.?|x|\\n|[?.]+|--+)$/i.test(text);

/** A line of words alone, such as a footnote. */
export function isRemark(row: Cell[]): boolean {
  return filled(row).length === 1 && !row.some(isNumeric);
}

/** The cell's value under a decimal point and under a decimal comma; 0 if blank, else NaN. */
export function bothValues(cell: Cell): [number, number] {
  if (isBlank(cell)) return [0, 0];
  const { point, comma } = spell(cell);
  return [point ?? comma ?? NaN, comma ?? point ?? NaN];
}

export function isMoney(cell: Cell): boolean {
  return spell(cell).currency !== undefined;
}

/** Splits "26 kg". A multiplier, as in "26 k", is no unit. */
export function splitUnit(cell: Cell): { bare: Cell; unit: string } {
  if (endsInDigit(cell.text)) return { bare: cell, unit: '' };
  const [, text, unit = ''] =
    /^(-?[\d.,' ]{0,30}\d) ?(\p{L}{1,12}[²³]?)\.?$/u.exec(cell.text) ?? [];
  if (!text || MULTIPLIER.test(unit) || CURRENCY.test(unit)) return { bare: cell, unit: '' };
  return { bare: { ...cell, text, value: text }, unit: unit.toLowerCase() };
}

/** A workbook holds 20% as 0.2, which would pass for an amount. */
function refusePercentages(cells: Cell[]): void {
  const faults = cells
    .filter(({ percent }) => percent)
    .map((cell) =>
      about(
        { ...cell, text: `${rounded(Number(cell.value) * 100)}%` },
        'must be an amount, not a percentage.',
      ),
    );
  if (faults.length) refuse(faults);
}

/** The mark for cells such as 1,234, from the cells that allow only one. */
function decimalMark(cells: Cell[], sheet: Sheet, reading: Reading): Mark {
  if (reading.options.decimal) return reading.options.decimal;
  const open = cells.filter((cell) => {
    const [point, comma] = bothValues(cell);
    return point !== comma;
  });
  const [cell] = open;
  if (!cell) return 'point';
  const [spelling, spellings] = [spell(cell), cells.map(spell)];
  const needsPoint = spellings.some((s) => s.point !== undefined && s.comma === undefined);
  const needsComma = spellings.some((s) => s.comma !== undefined && s.point === undefined);
  if (needsPoint !== needsComma) return needsPoint ? 'point' : 'comma';
  // Commas between fields go with decimal points, but a last 0 hints at thousands all the same.
  const plainDecimals = open.every(({ text }) => /\.\d\d[1-9]/.test(text));
  if (sheet.delimiter === ',' && !needsComma && plainDecimals) return 'point';
  return ask('decimal', about(cell, `can mean ${spelling.point} or ${spelling.comma}.`), [
    ['point', `${spelling.point}: the decimal mark is a point`],
    ['comma', `${spelling.comma}: the decimal mark is a comma`],
  ]);
}

/**
 * Reads all the number cells of a table together, since one may settle the others, and reports
 * every fault at once. The function that it returns gives null for a blank cell.
 */
export function readNumbers(
  cells: Cell[],
  sheet: Sheet,
  reading: Reading,
  mayBeNegative = false,
): (cell: Cell) => number | null {
  const empty = new Set(reading.options.empty?.map(nameKey));
  const isGiven = (cell: Cell) => !isBlank(cell) && !(empty.size && empty.has(nameKey(cell.text)));
  const given = cells.filter(isGiven);
  let priced: [Cell, string] | undefined;
  function faultOf(cell: Cell): string | undefined {
    const { point, comma, currency } = spell(cell);
    const value = point ?? comma ?? NaN;
    if (cell.text.startsWith('=')) {
      return about(cell, 'is a formula with no saved value. Open it in a spreadsheet and save it.');
    }
    if (!Number.isFinite(value)) return about(cell, 'is not a number.');
    if (value < 0 && !mayBeNegative) return about(cell, 'is below 0.');
    if (!currency) return undefined;
    priced ??= [cell, currency];
    const other = `is in another currency than ${place(priced[0]).toLowerCase()}.`;
    return priced[1] === currency ? undefined : about(cell, other);
  }
  const faults = given.filter(faultOf).flatMap((cell) => faultOf(cell) ?? []);
  const missing = faults.length ? given.filter(isPlaceholder) : [];
  if (missing.length && missing.length === faults.length) {
    const texts = textsOf(missing);
    reading.ask('empty', at(faults, 0), [[`Read ${listOf(texts)} as empty`, { empty: texts }]]);
  }
  if (faults.length) refuse(faults);
  refusePercentages(given);
  const mark = decimalMark(given, sheet, reading) === 'point' ? 0 : 1;
  return (cell) => (isGiven(cell) ? bothValues(cell)[mark] : null);
}
