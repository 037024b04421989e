import type { Command } from 'commander';
import { createSolver } from '../../lib/node.ts';
import { readPlan, startOption } from '../input/plan.ts';
import { readSource, refuseSharedInput, SOURCE_HELP } from '../input/source.ts';
import {
  addSearchFlags,
  exitStatus,
  optionsFrom,
  search,
  startFlag,
  type SearchFlags,
} from '../search.ts';
import { addTableOptions, tableFiles, type TableFlags } from '../tables/index.ts';
import { printJson, printLines } from '../terminal.ts';

interface Flags extends SearchFlags, TableFlags {
  json?: boolean;
  start?: string;
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('solve under all four policies, side by side')
    .argument('<file>', SOURCE_HELP);
  addSearchFlags(command).addOption(startFlag()).option('--json', 'print all four results as JSON');
  addTableOptions(command).action(compare);
}

async function compare(file: string, flags: Flags): Promise<void> {
  refuseSharedInput([file, flags.start, ...tableFiles(flags)]);
  const solver = await createSolver();
  const options = await optionsFrom(flags, solver);
  const source = await readSource(file, flags, solver);
  const start = flags.start === undefined ? undefined : await readPlan(flags.start);
  const all = { ...options, ...(await startOption(start, source, solver)) };
  const comparison = await search(source, all, (...args) => solver.compare(...args));
  if (flags.json) {
    await printJson(comparison);
  } else {
    const { comparisonLines, labelsOf } = await import('../report/index.ts');
    await printLines(comparisonLines(comparison, await labelsOf(source.instance, solver)));
  }
  process.exitCode = Math.min(...Object.values(comparison).map(exitStatus));
}
