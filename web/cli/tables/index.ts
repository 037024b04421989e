/** The command's side of tables. The readers load only when a table is given. */

import { InputError } from '../../lib/errors.ts';
import type { PlantInput, PlantInstance } from '../../lib/instance.ts';
import type { Outcome } from '../../lib/tables/plan.ts';
import { isObject } from '../../lib/json.ts';
import { isZip } from '../../lib/tables/limits.ts';
import { decodeText } from '../../lib/text.ts';
import { warn } from '../terminal.ts';
import { saveFile } from './files.ts';
import { outputFormat, tableFiles, type TableFlags } from './flags.ts';

export { addOutputOption, addTableOptions, tableFiles, type TableFlags } from './flags.ts';

export interface TableHooks {
  /** Gets each notice. It quotes users' text. */
  notify: (message: string) => void;
  /** Rejects with the core's faults for an instance's text. */
  validate?: (text: string) => Promise<unknown>;
}

const readers = () => import('./read.ts');

/** Whether its lists and names, as far as it has them, are lists and names. */
function isPlant(holder: unknown): boolean {
  if (!isObject(holder) || typeof (holder.name ?? '') !== 'string') return false;
  const lists = [holder.machines, holder.components, holder.services].map((list) => list ?? []);
  return (
    lists.every((list) => Array.isArray(list) && list.every(isPlant)) &&
    (holder.machine === undefined || isPlant(holder.machine))
  );
}

/** The instance, if it is whole enough to take a table. It need have no demand, product or machine. */
function parseDraft(text: string): PlantInstance | undefined {
  let draft: unknown;
  try {
    draft = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
  if (!isObject(draft)) return undefined;
  const { products = [], period_names = [] } = draft;
  const isText = (value: unknown) => typeof value === 'string';
  const isProduct = (product: unknown) =>
    isObject(product) && isText(product.name ?? '') && Array.isArray(product.demand ?? []);
  const fits =
    isPlant(draft) &&
    Array.isArray(products) &&
    products.every(isProduct) &&
    Array.isArray(period_names) &&
    period_names.every(isText);
  return fits ? { ...draft, products: products as PlantInstance['products'] } : undefined;
}

/** JSON.parse keeps the last of two equal keys without a word; only the core sees them. */
async function refuseRepeatedKeys(text: string, { validate }: TableHooks): Promise<void> {
  try {
    await validate?.(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const repeats = error.issues.filter(
      ({ message }) =>
        /\b(key|field)\b/i.test(message) && /repeat|twice|more than once/i.test(message),
    );
    if (repeats.length) throw new InputError(repeats);
  }
}

async function openInstance(
  file: Uint8Array | string,
  flags: TableFlags,
  hooks: TableHooks,
): Promise<PlantInput> {
  if (typeof file === 'string') return file;
  // The second test is for an old .xls, which gets a message that says what to save as.
  if (!isZip(file) && !(file[0] === 0xd0 && file[1] === 0xcf)) {
    const { text, encoding } = decodeText(file);
    if (encoding === 'windows-1252')
      hooks.notify('The instance is not UTF-8, so it was read as Windows-1252.');
    return text;
  }
  return (await readers()).openWorkbook(file, flags, hooks.notify);
}

/** `file` is JSON text, or the bytes of JSON or of a saved workbook. */
export async function loadInstance(
  file: Uint8Array | string,
  flags: TableFlags,
  hooks: TableHooks,
): Promise<PlantInput> {
  const input = await openInstance(file, flags, hooks);
  if (!tableFiles(flags).length) return input;
  if (typeof input !== 'string') return (await readers()).applyTables(input, flags, hooks.notify);
  const draft = parseDraft(input);
  // Such an instance has faults that the core will name better.
  if (!draft) return input;
  await refuseRepeatedKeys(input, hooks);
  return (await readers()).applyTables(draft, flags, hooks.notify);
}

/** `input` is the instance that the core accepted. */
export async function writeOutput(
  path: string,
  input: PlantInput,
  outcome: Outcome,
): Promise<void> {
  const format = outputFormat(path);
  if (format === 'csv' && !('cost' in outcome))
    return warn(`There is no plan, so ${path} was not written.`);
  const instance =
    typeof input === 'string' ? (JSON.parse(input.replace(/^\ufeff/, '')) as PlantInstance) : input;
  await saveFile(
    path,
    await (await import('../../lib/tables/plan.ts')).writePlan(instance, outcome, format),
  );
}
