/**
 * Carries bytes in letters and digits alone, which mail, Markdown, LaTeX and chat apps leave as
 * they are. Base64's `-` and `_` would not do: apps take them for emphasis or end a link at them.
 *
 * The bytes are a CRC-32 of all that follows, the content's length in 3 bytes, the content, and
 * zeros up to a multiple of 5. Each 5 bytes become 7 digits in base 62. All is big-endian.
 */

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BLOCK_BYTES = 5;
const BLOCK_DIGITS = 7;
const CHECKSUM_END = 4;
const HEADER_END = 7;

export function seal(content: Uint8Array): string {
  const bytes = new Uint8Array(paddedSize(content.length));
  writeNumber(bytes.subarray(CHECKSUM_END, HEADER_END), content.length);
  bytes.set(content, HEADER_END);
  writeNumber(bytes.subarray(0, CHECKSUM_END), crc32(bytes.subarray(CHECKSUM_END)));
  let text = '';
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) {
    text += toDigits(readNumber(bytes.subarray(at, at + BLOCK_BYTES)));
  }
  return text;
}

/** Other characters are skipped, and so is whatever follows the stated length. */
export function unseal(text: string): Uint8Array | 'cut' | 'damaged' {
  const digits = text.replace(/[^0-9A-Za-z]/g, '');
  const header = toBytes(digits, paddedSize(0));
  if (typeof header === 'string') return header;
  const length = readNumber(header.subarray(CHECKSUM_END, HEADER_END));
  const bytes = toBytes(digits, paddedSize(length));
  if (typeof bytes === 'string') return bytes;
  const intact =
    readNumber(bytes.subarray(0, CHECKSUM_END)) === crc32(bytes.subarray(CHECKSUM_END));
  return intact ? bytes.subarray(HEADER_END, HEADER_END + length) : 'damaged';
}

function paddedSize(contentLength: number): number {
  return Math.ceil((HEADER_END + contentLength) / BLOCK_BYTES) * BLOCK_BYTES;
}

function toDigits(value: number): string {
  let digits = '';
  for (let rest = value; digits.length < BLOCK_DIGITS; rest = Math.floor(rest / DIGITS.length)) {
    digits = DIGITS.charAt(rest % DIGITS.length) + digits;
  }
  return digits;
}

function toBytes(digits: string, size: number): Uint8Array | 'cut' | 'damaged' {
  const blocks = size / BLOCK_BYTES;
  if (digits.length < blocks * BLOCK_DIGITS) return 'cut';
  const bytes = new Uint8Array(size);
  for (let block = 0; block < blocks; block++) {
    let value = 0;
    for (const digit of digits.slice(block * BLOCK_DIGITS, (block + 1) * BLOCK_DIGITS)) {
      value = value * DIGITS.length + DIGITS.indexOf(digit);
    }
    if (value >= 256 ** BLOCK_BYTES) return 'damaged';
    writeNumber(bytes.subarray(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES), value);
  }
  return bytes;
}

function readNumber(bytes: Uint8Array): number {
  return bytes.reduce((value, byte) => value * 256 + byte, 0);
}

function writeNumber(bytes: Uint8Array, value: number): void {
  for (let at = bytes.length - 1, rest = value; at >= 0; at--, rest = Math.floor(rest / 256)) {
    bytes[at] = rest % 256;
  }
}

export function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
