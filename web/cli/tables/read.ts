/** Runs the readers for the command, with their notices, faults and questions in its terms. */

import { InputError } from '../../lib/errors.ts';
import { createSolver } from '../../lib/node.ts';
import type { PlantInstance } from '../../lib/instance.ts';
import type { Sheet } from '../../lib/tables/cells.ts';
import { demandIn } from '../../lib/tables/demand/read.ts';
import { logIn } from '../../lib/tables/log/read.ts';
import { countsText } from '../../lib/tables/mapping/counts.ts';
import type { Mapped } from '../../lib/tables/mapping/rows.ts';
import { knownIn, withMachines } from '../../lib/tables/import.ts';
import { putMeanLives } from '../../lib/tables/merge/mean-lives.ts';
import { plantIn, type PlantTable } from '../../lib/tables/plant/read.ts';
import { mergeTables } from '../../lib/tables/merge/merge.ts';
import {
  AmbiguityError,
  flagsOf,
  PLANT_KINDS,
  SIDE_TABLES,
  type SideTable,
  refuse,
  type CallOptions,
  type Notice,
  type Question,
} from '../../lib/tables/options.ts';
import { productsIn } from '../../lib/tables/products/read.ts';
import { ownParts, Reading } from '../../lib/tables/reading.ts';
import { openSheets } from '../../lib/tables/source.ts';
import { planIn } from '../../lib/tables/workbook/plan.ts';
import { instanceIn, readWorkbook } from '../../lib/tables/workbook/read.ts';
import { decodeText } from '../../lib/text.ts';
import { readTableFile } from './files.ts';
import { tableFiles, tableOptions, type MappingFlags, type TableFlags } from './flags.ts';

/** Gets each notice. It quotes users' text. */
export type Notify = (message: string) => void;

function choiceLines({ code, choices }: Question): string[] {
  const each =
    code === 'machine'
      ? [{ flag: '--machine each', label: 'Each of them, fitted on its own' }]
      : [];
  return [...choices, ...each].map(
    ({ flag, label }, index) => `${index ? ' or' : 'Add'} ${flag}  (${label})`,
  );
}

const prefixOf = (path?: string) =>
  path === undefined ? '' : `${path === '-' ? 'standard input' : path}: `;

export async function step<Read extends { notices: Notice[] }>(
  path: string | undefined,
  notify: Notify,
  read: () => Promise<Read> | Read,
): Promise<Read> {
  const prefix = prefixOf(path);
  try {
    const result = await read();
    for (const { message } of result.notices) notify(prefix + message);
    return { ...result, notices: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const choices = error instanceof AmbiguityError ? choiceLines(error.question) : [];
    throw new InputError([
      ...error.issues.map((issue) => ({ ...issue, message: prefix + issue.message })),
      ...choices.map((message) => ({ path: '', message })),
    ]);
  }
}

/** The flags, over the mapping of `--mapping`. */
export async function optionsOf(flags: MappingFlags): Promise<CallOptions> {
  const path = flags.mapping;
  if (path === undefined) return tableOptions(flags);
  const { mapping } = await step(
    path,
    () => undefined,
    async () => {
      const { text } = decodeText(await readTableFile(path));
      try {
        return {
          mapping: new Reading({ mapping: JSON.parse(text) as object }).options,
          notices: [],
        };
      } catch (error) {
        if (error instanceof InputError) throw error;
        return refuse('A mapping must be JSON, as lotmaint mapping --json prints it.');
      }
    },
  );
  return { ...tableOptions(flags), mapping };
}

async function readTable<Read extends Mapped & { notices: Notice[] }>(
  path: string,
  reading: Reading,
  { showMapping }: MappingFlags,
  notify: Notify,
  read: (sheets: Sheet[]) => Read,
): Promise<Read> {
  const table = await step(path, notify, async () =>
    read(await openSheets(await readTableFile(path), reading)),
  );
  const side = reading.side?.kind;
  const flags = flagsOf(side ? ownParts(table.mapping) : { ...table.mapping, of: undefined }, side);
  if (showMapping)
    notify(`${prefixOf(path)}Read with ${flags.join(' ')}. ${countsText(table.counts)}`);
  return table;
}

export async function applyTables(
  instance: PlantInstance,
  flags: TableFlags,
  notify: Notify,
): Promise<PlantInstance> {
  const options = await optionsOf(flags);
  const [first] = tableFiles(flags);
  const main = (['demand', ...SIDE_TABLES] as const).find((kind) => flags[kind] !== undefined);
  if (main === 'products') options.products_sheet ??= options.sheet;
  async function read<Read extends Mapped & { notices: Notice[] }>(
    kind: 'demand' | SideTable,
    reader: (sheets: Sheet[], reading: Reading) => Read,
  ) {
    const reading =
      kind === main || kind === 'demand' ? new Reading(options) : new Reading(options).beside(kind);
    const path = flags[kind];
    return path === undefined
      ? undefined
      : readTable(path, reading, flags, notify, (sheets) => reader(sheets, reading));
  }
  const known = knownIn(instance);
  const products = await read('products', (sheets, reading) =>
    productsIn(sheets, known.products, reading),
  );
  known.products.push(...(products?.products ?? []).map(({ name }) => name));
  const demand = await read('demand', (sheets, reading) =>
    demandIn(sheets, known.products, reading),
  );
  const plant: PlantTable[] = [];
  for (const kind of PLANT_KINDS) {
    const table = await read(kind, (sheets, reading) =>
      plantIn(kind, sheets, withMachines(known, plant), reading),
    );
    if (table) plant.push(table);
  }
  const merged = await step(
    plant.length && tableFiles(flags).length > 1 ? undefined : first,
    notify,
    () => mergeTables(instance, { demand, products, plant }, options),
  );
  if (merged.mean_lives)
    await putMeanLives(merged.instance, merged.mean_lives, await createSolver());
  return merged.instance;
}

export async function openWorkbook(
  bytes: Uint8Array,
  flags: TableFlags,
  notify: Notify,
): Promise<PlantInstance> {
  return (await step(undefined, notify, () => readWorkbook(bytes, tableOptions(flags)))).instance;
}

/** The plan that a saved workbook holds for its own inputs. */
export async function workbookPlan(bytes: Uint8Array, notify: Notify) {
  const sheets = await openSheets(bytes, new Reading({}));
  const instance = instanceIn(sheets, new Reading({}));
  // The notices on its inputs are given where those are used.
  const reading = new Reading({});
  const read = () => ({ saved: planIn(sheets, instance, reading), notices: reading.notices });
  return (await step(undefined, notify, read)).saved?.plan;
}

/** The instance gives the time unit. */
export async function loadLog(
  path: string,
  flags: MappingFlags,
  notify: Notify,
  instance?: PlantInstance,
) {
  const reading = new Reading(await optionsOf(flags));
  return readTable(path, reading, flags, notify, (sheets) => logIn(sheets, instance, reading));
}
