/** Between what is typed in a field and the value that it stands for. */

/** A number, or what was typed in its place. */
export type Typed = number | string;

const DECIMAL_MARK = (1.5).toLocaleString().includes(',') ? ',' : '.';

export const LOCAL_DECIMAL = DECIMAL_MARK === ',' ? 'comma' : 'point';

export interface Codec {
  read(text: string): unknown;
  write(value: unknown): string;
  /** Says how a text was read, where it could mean something else. */
  doubt?(text: string): string | undefined;
  inputMode: 'decimal' | 'text';
}

/**
 * Takes a point or a comma as the decimal mark, and thousands separators. Only a number such as
 * 4,000 could be either, and there the reader's locale decides. Other text comes back as it is.
 */
export function readNumber(text: string, decimalMark = DECIMAL_MARK): Typed {
  let plain = text
    .normalize('NFKC')
    .trim()
    .replace('\u2212', '-')
    .replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '');
  const grouped = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*((?!\1)[.,]\d*)?$/.exec(plain);
  if (grouped) {
    const [, mark = '', moreGroups, decimals] = grouped;
    if (moreGroups || decimals || mark !== decimalMark) plain = plain.replaceAll(mark, '');
  }
  plain = plain.replace(',', '.');
  const isPlain = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain);
  return isPlain && Number.isFinite(Number(plain)) ? Number(plain) : text;
}

function writeNumber(value: unknown) {
  if (typeof value === 'number') return String(value).replace('.', DECIMAL_MARK);
  return typeof value === 'string' ? value : '';
}

/** The locale is only a guess: many type as their own country does, in an English browser. */
function doubtNumber(text: string) {
  const taken = readNumber(text);
  const other = readNumber(text, DECIMAL_MARK === ',' ? '.' : ',');
  if (taken === other) return undefined;
  // With a fourth decimal, the mark can no longer set thousands apart.
  const plain = (value: Typed) => writeNumber(value).replace(/[.,]\d{3}$/, '$&0');
  return `“${text.trim()}” was read as ${plain(taken)}. If you meant ${plain(other)}, type that.`;
}

/** A number, with `empty` as the value of an empty field. */
export const numberOr = (empty: Typed | undefined): Codec => ({
  read: (text) => (text.trim() === '' ? empty : readNumber(text)),
  write: writeNumber,
  doubt: doubtNumber,
  inputMode: 'decimal',
});

export const NUMBER = numberOr(undefined);

export const TEXT: Codec = {
  read: (text) => text || undefined,
  write: (value) => (typeof value === 'string' ? value : ''),
  inputMode: 'text',
};

const joined = (separator: string) => (value: unknown) =>
  Array.isArray(value) ? value.map(writeNumber).join(separator) : '';

const wordsOf = (text: string) => text.split(/,?[;\s]+|,$/);
const isNumber = (word: string) => typeof readNumber(word) === 'number';

const readList = (text: string) =>
  wordsOf(text)
    .flatMap((word) => (isNumber(word) ? word : word.split(',')))
    .filter(Boolean)
    .map((word) => readNumber(word));

/** Commas alone, as in 1,2 or 0,5,1,5, may part numbers or mark decimals. */
function doubtList(text: string) {
  const words = wordsOf(text);
  const unclear =
    words.some((word) => /^\d+(,\d+){2,}$/.test(word)) || /^\d+,\d+$/.test(text.trim());
  return unclear
    ? `“${text.trim()}” was read as ${joined('; ')(readList(text))}. Part the numbers with semicolons.`
    : words.map(doubtNumber).find(Boolean);
}

export const NUMBER_LIST: Codec = {
  read: readList,
  write: joined('; '),
  doubt: doubtList,
  inputMode: 'text',
};
