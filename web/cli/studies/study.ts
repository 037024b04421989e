/** What the studies' subcommands share: settings from flags and links, progress, and output. */

import { InvalidArgumentError, Option, type Command } from 'commander';
import { extname } from 'node:path';
import { InputError, type PlantInstance, type Policy, type StudyHooks } from '../../lib/node.ts';
import { inLowestFormat } from '../../lib/stored/lowest.ts';
import { formatTable, type PlainTable } from '../../lib/tables/plain.ts';
import { badInput, EXIT } from '../failure.ts';
import type { Source } from '../input/source.ts';
import { watched } from '../progress.ts';
import { fixed } from '../report/numbers.ts';
import { parseNumber, POLICIES, type SearchFlags } from '../search.ts';
import { saveFile } from '../tables/files.ts';
import { printJson, printLines, warn } from '../terminal.ts';

export interface StudyFlags<Table extends string> {
  json?: boolean;
  csv?: boolean;
  output?: string;
  table: Table;
}

/** An answer in each form that the command can give it. */
export interface Forms<Table extends string> {
  json: unknown;
  tables: () => Record<Table, PlainTable>;
  lines: () => string[];
}

/** The first of `tables` is the default. */
export function addStudyOutput(
  command: Command,
  tables: string[],
  saves = 'also save the answer as .csv or .json',
): Command {
  return command
    .option('--json', 'print the answer as JSON')
    .addOption(new Option('--csv', 'print a table as CSV').conflicts('json'))
    .option('-o, --output <file>', saves, parseOutput)
    .addOption(
      new Option('--table <name>', 'the table that CSV holds').choices(tables).default(tables[0]),
    );
}

function parseOutput(path: string): string {
  if (/^\.(csv|json)$/i.test(extname(path))) return path;
  throw new InvalidArgumentError('The name must end in .csv or .json.');
}

export const isJsonName = (path = '') => extname(path).toLowerCase() === '.json';

export function policiesFlag(help: string): Option {
  return new Option('--policy <name>', `${help}; may be repeated`)
    .choices(POLICIES)
    .argParser((name, earlier: Policy[] = []) => {
      const policy = POLICIES.find((known) => known === name);
      if (policy) return [...earlier, policy];
      throw new InvalidArgumentError(`Allowed choices are ${POLICIES.join(', ')}.`);
    });
}

export function jobsFlag(): Option {
  const help = 'how many workers; default: one for each processor';
  return new Option('-j, --jobs <count>', help).argParser(parseNumber);
}

export function withoutUndefined<T extends object>(settings: T): Partial<T> {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given) as Partial<T>;
}

/** What a link holds for this kind of study. The core has yet to check it. */
export function linkedSettings(link: Source['link'], kind: string): Record<string, unknown> {
  const { kind: linked, ...settings } = { ...(link?.view?.study as Record<string, unknown>) };
  return linked === kind ? settings : {};
}

export function searchSettings({ method, timeLimit, gap }: Omit<SearchFlags, 'policy'>) {
  return withoutUndefined({ method, time_limit: timeLimit, gap });
}

/** Those that their path does not spell. */
const FLAGS: Record<string, string> = {
  '': '',
  '/second/input': '--second',
  '/policies': '--policy',
  '/index': '--point',
  '/workers': '--jobs',
};

/** Names each fault of the settings by its flag: /second/from is --second-from. */
export async function byFlags<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const flagOf = (path: string) =>
      FLAGS[path.replace(/\/\d+$/, '')] ?? `-${path.replace(/\/\d+$/, '').replace(/[/_]/g, '-')}`;
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: flagOf(issue.path) })));
  }
}

/** Runs a study with progress on a terminal. Ctrl-C ends it with what is done. */
export async function runStudy<T extends { complete: boolean }>(
  unit: string,
  run: (hooks: StudyHooks) => Promise<T>,
): Promise<T> {
  const answer = await watched(({ signal, show }) =>
    byFlags(
      run({
        signal,
        onProgress: ({ done, total }) =>
          show?.(`${fixed(done, 0)} of ${fixed(total, 0)} ${unit}. Ctrl-C stops.`),
      }),
    ),
  );
  if (!answer.complete) {
    warn(`Stopped early. The figures cover only the ${unit} that were done.`);
    process.exitCode = EXIT.interrupted;
  }
  return answer;
}

/** `saved` is what a .json file gets. */
export async function deliverStudy<Table extends string>(
  forms: Forms<Table>,
  { json, csv, output, table }: StudyFlags<Table>,
  saved = forms.json,
): Promise<void> {
  const csvText = () => formatTable(forms.tables()[table], 'csv');
  // Saving goes first, since a reader that leaves early ends the process.
  try {
    if (output !== undefined) {
      // Without the mark, Excel takes UTF-8 for its own code page.
      const text = isJsonName(output)
        ? `${JSON.stringify(saved, null, 2)}\n`
        : `\ufeff${csvText()}`;
      await saveFile(output, new TextEncoder().encode(text));
    }
  } finally {
    if (json) await printJson(forms.json);
    else await printLines(csv ? csvText().trimEnd().split('\r\n') : forms.lines());
  }
}

/** An instance, which `solve` and `link` take. */
export function deliverInstance(
  given: PlantInstance,
  flags: Omit<StudyFlags<string>, 'table'>,
): Promise<void> {
  if (flags.csv || (flags.output !== undefined && !isJsonName(flags.output))) {
    throw badInput('An instance is written as JSON, not as CSV.');
  }
  const instance = inLowestFormat(given);
  const lines = () => JSON.stringify(instance, null, 2).split('\n');
  return deliverStudy<string>(
    { json: instance, tables: () => ({}), lines },
    { ...flags, table: '' },
  );
}
