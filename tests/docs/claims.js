/**
 * Holds a text to its numbers. Each claim strikes its words out, and takes its numbers from values
 * alone. A number that is left at the end is one that nothing has checked.
 */

import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

const WORDS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const OTHER_WORDS = String.raw`\w+teen|(twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|thousand|million|dozen|half|halves?|quarter|twice|doubles?|triples?|second|third|(four|fif|six|seven|eigh|nin|ten)th`;
const NUMBER = new RegExp(String.raw`\p{N}|\b(${WORDS.join('|')}|${OTHER_WORDS})\b`, 'iu');

export const inWords = (count) => WORDS[count];

export const rounded = (value, digits = 0) =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

function written(value) {
  if (Array.isArray(value)) return new Intl.ListFormat('en-GB').format(value.map(written));
  return typeof value === 'number' ? value.toLocaleString('en') : value;
}

/** Leaves out what a reader does not see: links' addresses, and which parts a calculator has. */
const proseOf = (markdown) =>
  markdown
    .replace(/\]\(.*?\)/g, ']')
    .replace(/ (href|show|editable|sliders)=".*?"/g, '')
    .replace(/[ ]+/g, ' ');

const EQUATION = /((?:exp|[\d,.()√²×/+− ])+) = (\d+(?:[,.]\d+)*)/g;

/** Each sum that the text works out, such as `2 × √(8 / 2) = 4`, to the digits that it gives. */
function checkArithmetic(text) {
  for (const [equation, left, right] of text.matchAll(EQUATION)) {
    const signs = { ',': '', '√': 'Math.sqrt', exp: 'Math.exp', '²': '**2', '×': '*', '−': '-' };
    const code = left.replace(/^[ .,]+/, '').replace(/exp|[,√²×−]/g, (sign) => signs[sign]);
    const value = new Function(`return ${code}`)();
    expect(rounded(value, right.split('.')[1]?.length), equation).toBe(right);
  }
}

export function claimsOn(file) {
  let text = proseOf(readFileSync(file, 'utf8'));
  checkArithmetic(text);

  function says(words, ...values) {
    expect(words.join(' '), 'a claim takes each number from a value').not.toMatch(NUMBER);
    const claim = String.raw({ raw: words }, ...values.map(written));
    // Else "costs 96" would pass for "costs 960".
    const whole = new RegExp(
      String.raw`(?<!\d[,.]?)${claim.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(?![,.]?\d)`,
    );
    expect(whole.test(text), `${file} should say: ${claim}`).toBe(true);
    text = text.replace(whole, '…');
  }

  return {
    says,
    /** A whole row of a table. */
    row: (...cells) => says`| ${cells.map(written).join(' | ')} |`,
    unchecked: () => text.split(/\n|\. /).filter((sentence) => NUMBER.test(sentence)),
  };
}
