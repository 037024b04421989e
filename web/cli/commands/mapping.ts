import { Option, type Command } from 'commander';
import { SIDE_TABLES } from '../../lib/tables/options.ts';
import { addMappingOptions } from '../tables/flags.ts';
import type { ShowFlags } from '../tables/show.ts';

export function addMapping(program: Command): void {
  const command = program
    .command('mapping')
    .description('show how a table is read: its columns, its rows and the result')
    .argument('<table>', 'CSV, TSV or XLSX, or - for standard input')
    .addOption(
      new Option('--kind <kind>', 'what it holds; default: what it seems to').choices([
        'demand',
        'log',
        ...SIDE_TABLES,
      ]),
    )
    .option('--json', 'print the mapping alone, as a file for --mapping');
  addMappingOptions(command, 'Reading it:', 'both').action(async (path: string, flags: ShowFlags) =>
    (await import('../tables/show.ts')).showMapping(path, flags),
  );
}
