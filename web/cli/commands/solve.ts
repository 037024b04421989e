import { InvalidArgumentError, type Command } from 'commander';
import { createSolver } from '../../lib/node.ts';
import { MAX_WORKERS } from '../../lib/solver.ts';
import { solveBatch, type BatchItems } from '../batch.ts';
import { badInput, blaming } from '../failure.ts';
import { hasJsonLinesName, itemsOf, lineItems } from '../input/batch-items.ts';
import { FileReader, nameOf } from '../input/file.ts';
import { holdsJsonLines } from '../input/lines.ts';
import { readPlan, startOption } from '../input/plan.ts';
import {
  isLinkArgument,
  readRaw,
  refuseSharedInput,
  SOURCE_HELP,
  withTables,
} from '../input/source.ts';
import { deliver, refuseOverwriting, type OutputFlags } from '../output.ts';
import {
  addSearchFlags,
  exitStatus,
  optionsFrom,
  policyFlag,
  search,
  startFlag,
} from '../search.ts';
import type { SearchFlags } from '../search.ts';
import { SearchLog } from '../search-log.ts';
import { addOutputOption, addTableOptions, tableFiles } from '../tables/index.ts';

interface Flags extends SearchFlags, OutputFlags {
  jsonl?: boolean;
  jobs?: number;
  start?: string;
  verbose?: boolean;
}

const BATCH_HELP = `
Several files, JSON Lines or --jobs make a batch. It prints one JSON result a
line, in input order. A bad instance gets an error line, and the rest go on.`;

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('find the best plan')
    .argument('<file...>', SOURCE_HELP)
    .addOption(policyFlag());
  addSearchFlags(command)
    .addOption(startFlag())
    .option('--json', 'print the result as JSON')
    .option('--verbose', 'log the bound and the best plan to standard error')
    .option('--jsonl', 'read every input as JSON Lines, whatever its name or content')
    .option('-j, --jobs <count>', 'how many instances to solve at once; default 1', parseJobs)
    .addHelpText('after', BATCH_HELP);
  addTableOptions(addOutputOption(command)).action(
    async (files: [string, ...string[]], flags: Flags) => {
      process.exitCode = await solve(files, flags);
    },
  );
}

async function solve(files: [string, ...string[]], flags: Flags): Promise<number> {
  const [file] = files;
  const { jobs = 1, jsonl = false } = flags;
  const inputs = [...files, flags.start, ...tableFiles(flags)];
  refuseSharedInput(inputs);
  refuseOverwriting(inputs, flags);
  const solver = await createSolver({ workers: jobs });
  const options = await optionsFrom(flags, solver);
  const start = flags.start === undefined ? undefined : await readPlan(flags.start);

  const batch = (items: BatchItems) => {
    if (flags.output !== undefined) {
      throw badInput('--output saves one plan. For a batch, redirect: > results.jsonl');
    }
    if (flags.verbose) throw badInput('--verbose logs one search, so it cannot go with a batch.');
    if (tableFiles(flags).includes('-')) {
      throw badInput('A batch reads its tables for each instance, so they must be files.');
    }
    return solveBatch(items, jobs, async (raw, signal) => {
      const source = await withTables(raw, flags, solver);
      const own = { ...source.link?.options, ...(await startOption(start, source, solver)) };
      return solver.solve(source.instance, { ...own, ...options, signal });
    });
  };
  if (files.length > 1 || jsonl || flags.jobs !== undefined || hasJsonLinesName(file)) {
    return batch((signal) => itemsOf(files, jsonl, signal));
  }
  const reader = isLinkArgument(file) ? undefined : new FileReader(file);
  if (reader && (await blaming(nameOf(file), holdsJsonLines(reader, false)))) {
    return batch((signal) => lineItems(nameOf(file), reader.endingOn(signal)));
  }

  const source = await withTables(await readRaw(file, reader), flags, solver);
  const all = { ...options, ...(await startOption(start, source, solver)) };
  const log = flags.verbose ? new SearchLog() : undefined;
  const onProgress = log?.report.bind(log);
  const result = await search(source, { ...all, onProgress }, (...args) => solver.solve(...args));
  log?.end(result);
  await deliver(result, source, flags, solver);
  return exitStatus(result);
}

function parseJobs(text: string): number {
  const jobs = Number(text);
  if (Number.isInteger(jobs) && jobs >= 1 && jobs <= MAX_WORKERS) return jobs;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_WORKERS}.`);
}
