import { Option, type Command } from 'commander';
import { createSolver, type AnySweepSettings, type Policy } from '../../lib/node.ts';
import { blaming, EXIT } from '../failure.ts';
import { readSource, refuseSharedInput, SOURCE_HELP } from '../input/source.ts';
import { refuseOverwriting } from '../output.ts';
import { labelsOf } from '../report/labels.ts';
import { addSearchFlags, parseNumber, type SearchFlags } from '../search.ts';
import * as study from '../studies/study.ts';
import { addTableOptions, tableFiles, type TableFlags } from '../tables/index.ts';

interface Flags
  extends study.StudyFlags<'points' | 'stretches'>, Omit<SearchFlags, 'policy'>, TableFlags {
  input?: string;
  second?: string;
  policy?: Policy[];
  jobs?: number;
  point?: number;
}

const RANGE_SETTINGS = [
  'from',
  'to',
  'points',
  'values',
  'mode',
  'product',
  'machine',
  'component',
];

const EXAMPLES = `
Examples:
  lotmaint sweep plant.json --input pm_cost --from 1000 --to 8000 --points 50
  lotmaint sweep plant.json --input demand --second repair_time --csv`;

export function addSweep(program: Command): void {
  const command = program
    .command('sweep')
    .description('solve over a range of one input, or a grid of two')
    .argument('<file>', SOURCE_HELP)
    .option('--input <name>', 'what to vary, such as pm_cost, repair_time, shape or demand');
  addRangeFlags(command, '--', 'Its range:');
  command.option('--second <name>', 'another input, for a grid');
  addRangeFlags(command, '--second-', "The second input's range:");
  command
    .addOption(study.policiesFlag('what to set against integrated; default all'))
    .option('--point <index>', 'print the instance at this point, from 0', parseNumber)
    .addOption(study.jobsFlag())
    .addHelpText('after', EXAMPLES);
  study.addStudyOutput(addSearchFlags(command), ['points', 'stretches']);
  addTableOptions(command).action(sweep);
}

function addRangeFlags(command: Command, prefix: string, group: string): void {
  const flag = (name: string, help: string) => new Option(prefix + name, help).helpGroup(group);
  const parseList = (text: string) => text.split(',').map(parseNumber);
  const options = [
    flag('from <number>', 'default: somewhat below the present value').argParser(parseNumber),
    flag('to <number>', 'default: somewhat above it').argParser(parseNumber),
    flag('points <count>', 'default 21, or 11 with two inputs').argParser(parseNumber),
    flag('values <list>', 'in place of these three, such as 1,2,5').argParser(parseList),
    flag('mode <mode>', 'set it, or multiply it, as for demand').choices(['value', 'factor']),
    flag('product <name>', 'change this product alone'),
    flag('machine <name>', 'change this machine alone'),
    flag('component <name>', 'change this component alone'),
  ];
  for (const option of options) command.addOption(option);
}

/** Flags change a link's range, and replace it where they name an input. */
function rangeOf(flags: Flags, prefix: string, input: string | undefined, linked: unknown) {
  const given = RANGE_SETTINGS.map((name): [string, unknown] => [
    name,
    Reflect.get(flags, new Option(prefix + name).attributeName()),
  ]);
  const range = {
    ...(input === undefined ? (linked as object) : { input }),
    ...study.withoutUndefined(Object.fromEntries(given)),
  };
  return Object.keys(range).length > 0 ? range : undefined;
}

/** The core has yet to check them. */
function settingsOf(flags: Flags, linked: Record<string, unknown>): AnySweepSettings {
  const second = flags.input === undefined ? linked.second : undefined;
  return {
    ...rangeOf(flags, '--', flags.input, linked),
    ...study.searchSettings(flags),
    ...study.withoutUndefined({
      second: rangeOf(flags, '--second-', flags.second, second),
      policies: flags.policy,
    }),
  } as AnySweepSettings;
}

async function sweep(file: string, flags: Flags): Promise<void> {
  const inputs = [file, ...tableFiles(flags)];
  refuseSharedInput(inputs);
  refuseOverwriting(inputs, flags);
  const solver = await study.byFlags(createSolver({ workers: flags.jobs }));
  const { name, instance, link } = await readSource(file, flags, solver);
  // Checked first, so that a later fault can only be a setting's.
  const labels = await blaming(name, labelsOf(instance, solver));
  const settings = settingsOf(flags, study.linkedSettings(link, 'sweep'));
  if (flags.point !== undefined) {
    const point = solver.sweepInstance(instance, settings, flags.point);
    return study.deliverInstance(await study.byFlags(point), flags);
  }
  const result = await study.runStudy('points', (hooks) =>
    solver.sweep(instance, { ...settings, ...hooks }),
  );
  const { sweepForms } = await import('../studies/forms.ts');
  await study.deliverStudy(sweepForms(result, labels), flags);
  if (result.points.every(({ policies }) => policies.integrated.total === null)) {
    process.exitCode ??= EXIT.noPlan;
  }
}
