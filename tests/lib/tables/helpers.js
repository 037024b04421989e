import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/universal';

export const file = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url));
export const article = () => JSON.parse(file('examples/article.json'));
export const codes = ({ notices }) => notices.map(({ code }) => code);

/** The error of a call that must fail. */
export async function failure(call) {
  try {
    await (typeof call === 'function' ? call() : call);
  } catch (error) {
    return error;
  }
  throw new Error('The call did not fail');
}

export async function flagsAsked(call) {
  const error = await failure(call);
  if (!error.question) throw error;
  return error.question.choices.map(({ flag }) => flag);
}

/** A workbook from `{ sheetName: rows }`. */
export async function workbook(sheets) {
  const data = Object.entries(sheets).map(([sheet, rows]) => ({
    sheet,
    data: rows,
    dateFormat: 'mmm-yy',
  }));
  return new Uint8Array(await (await writeXlsxFile(data).toBlob()).arrayBuffer());
}

export function editPart(bytes, name, edit) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [name]: strToU8(edit(strFromU8(parts[name]))) });
}

/**
 * Every way through the questions of a reading, the shortest first: `{ value }` or `{ error }`,
 * each with the questions that led to it.
 */
async function* outcomes(read, first = {}) {
  const ways = [[first, []]];
  for (const [options, asked] of ways) {
    try {
      yield { value: await read(options), asked };
    } catch (error) {
      if (error.name !== 'InputError') throw error;
      const { question } = error;
      if (!question) yield { error, asked };
      else if (asked.length > 8 || ways.length > 5000)
        throw new Error(`Still asked: ${question.message}`, { cause: error });
      for (const choice of question?.choices ?? [])
        ways.push([{ ...options, ...choice.options }, [...asked, question]]);
    }
  }
}

/** The first outcome whose value passes `fits`, or else the very first. */
export async function search(read, options, fits) {
  let first;
  for await (const outcome of outcomes(read, options)) {
    if (outcome.value && (await fits(outcome.value))) return outcome;
    first ??= outcome;
  }
  return first;
}

export const demandOf = ({ products }) =>
  Object.fromEntries(products.map(({ name, demand }) => [name, demand]));

export const NEAR = String(file('tests/data/tables/near.jsonl')).trim().split('\n').map(JSON.parse);
