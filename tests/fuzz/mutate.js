/** Spoils files and links at random, in the ways that reach deep into a reader. */

import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { times } from '../support/random.js';

// prettier-ignore
const WORDS = [
  '', '', ' ', '-', '0', '-1', '1e999', '1,234', '1.234', '99999999999', '12 kg', '4 h', '20%', '#REF!',
  '=A1', '"', 'Total', 'Jan', '2027', 'FY27', 'Q1', 'W53', '2027-02-30', '9999-12-31', '03/04/05',
  '46388', '08:30', 'PM', 'failure', 'end', 'Cancelled', 'Product', 'Date', 'Year', 'Month', 'Qty',
  'Setup cost', 'Machine', 'Hours', 'by period', 'never late', '__proto__', 'constructor', '\0', '名',
];

function spoilCells(text, random) {
  const mark = [';', '\t', ','].find((one) => text.includes(one)) ?? ',';
  let rows = text
    .split('\n')
    .slice(0, 60)
    .map((line) => line.split(mark));
  const row = () => random.whole(0, rows.length - 1);
  const column = () => random.whole(0, (rows[row()]?.length ?? 1) - 1);
  const word = () => (random.chance(0.5) ? random.pick(WORDS) : (rows[row()]?.[column()] ?? ''));
  const edits = [
    () => rows[row()]?.splice(column(), 1, word()),
    () => rows[0]?.splice(column(), 1, word()),
    () => rows.splice(row(), 1),
    () => rows.splice(row(), 0, [...(rows[row()] ?? [])]),
    () => (rows = rows.slice(0, random.whole(1, 3))),
    (at = column()) => rows.forEach((cells) => cells.splice(at, 1)),
    (at = column(), same = word()) => rows.slice(1).forEach((cells) => cells.splice(at, 1, same)),
    (at = column()) => rows.forEach((cells) => cells.splice(at, 0, word())),
    () => (rows = times(rows[0]?.length ?? 0, (at) => rows.map((cells) => cells[at] ?? ''))),
  ];
  times(random.whole(1, 4), () => random.pick(edits)());
  return rows.map((cells) => cells.join(mark)).join('\n');
}

export function spoilText(text, random) {
  const at = random.whole(0, text.length);
  const from = random.whole(0, text.length);
  const put = random.pick([
    random.pick(WORDS),
    text.slice(from, from + 40),
    String.fromCharCode(random.whole(0, 300)),
  ]);
  return text.slice(0, at) + put + text.slice(at + random.pick([0, 1, 1, 8, 200]));
}

function spoilBytes(bytes, random) {
  const spoilt = Uint8Array.from(bytes).subarray(
    0,
    random.chance(0.2) ? random.whole(0, bytes.length) : undefined,
  );
  times(
    random.whole(1, 4),
    () => (spoilt[random.whole(0, spoilt.length - 1)] = random.whole(0, 255)),
  );
  return spoilt;
}

/** Replaces the texts between tags, or the values of attributes, so that the XML stays well formed. */
function spoilXml(xml, random) {
  const pattern = random.pick([
    /(?<=>)[^<]+/g,
    /(?<=>)[^<]+/g,
    /(?<==")[^"]*/g,
    /<c .*?<\/c>/g,
    /<row .*?<\/row>/g,
  ]);
  const found = xml.match(pattern) ?? [];
  const other = () =>
    found[0]?.startsWith('<') ? '' : random.pick([random.pick(WORDS), random.pick(found)]);
  return xml.replace(pattern, (text) => (random.chance(2 / found.length) ? other() : text));
}

export function spoilFile(bytes, random) {
  if (random.chance(0.1)) return spoilBytes(bytes, random);
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) {
    return strToU8((random.chance(0.85) ? spoilCells : spoilText)(strFromU8(bytes), random));
  }
  const parts = unzipSync(bytes);
  const name = random.pick(
    Object.keys(parts).flatMap((one) => (/sheet|Strings/.test(one) ? [one, one, one] : one)),
  );
  parts[name] = strToU8(
    (random.chance(0.85) ? spoilXml : spoilText)(strFromU8(parts[name]), random),
  );
  return zipSync(parts, { level: 0 });
}
