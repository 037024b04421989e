import { InvalidArgumentError, type Command } from 'commander';
import { resolve } from 'node:path';
import { createSolver, type AnyPlan } from '../../lib/node.ts';
import { decisionsOf } from '../../lib/stored/plan.ts';
import { badInput, blaming } from '../failure.ts';
import { evaluated, PLAN_HELP, planOrHeld } from '../input/plan.ts';
import { readSource, refuseSharedInput, SOURCE_HELP } from '../input/source.ts';
import { refuseOverwriting } from '../output.ts';
import { parseNumber } from '../search.ts';
import { byFlags, deliverInstance, isJsonName } from '../studies/study.ts';
import { saveFile } from '../tables/files.ts';
import { addTableOptions, tableFiles, type TableFlags } from '../tables/index.ts';

interface Flags extends TableFlags {
  periods: number;
  rest?: string;
  json?: boolean;
}

const EXAMPLES = `
Example:
  lotmaint solve plant.json --json > plan.json
  lotmaint advance plant.json plan.json --periods 2 --rest rest.json > next.json
  lotmaint solve next.json --start rest.json`;

export function addAdvance(program: Command): void {
  const command = program
    .command('advance')
    .description('print the instance that remains once some periods have gone as planned')
    .argument('<file>', SOURCE_HELP)
    .argument('[plan]', PLAN_HELP)
    .option('--periods <count>', 'how many have passed', parseNumber, 1)
    .option('--json', 'print it on one line')
    .option('-o, --output <file>', 'also save it as .json', parseJsonName)
    .option('--rest <file>', 'save the rest of the plan as .json, for --start', parseJsonName)
    .addHelpText('after', EXAMPLES);
  addTableOptions(command).action(advance);
}

function parseJsonName(path: string): string {
  if (isJsonName(path)) return path;
  throw new InvalidArgumentError('The name must end in .json.');
}

async function advance(file: string, planFile: string | undefined, flags: Flags): Promise<void> {
  const { periods, output, rest } = flags;
  const inputs = [file, planFile, ...tableFiles(flags)];
  refuseSharedInput(inputs);
  refuseOverwriting(inputs, flags);
  refuseOverwriting(inputs, { output: rest }, '--rest');
  if (output !== undefined && rest !== undefined && resolve(output) === resolve(rest)) {
    throw badInput('--output and --rest name the same file.');
  }
  const solver = await createSolver();
  const source = await readSource(file, flags, solver);
  const given = await planOrHeld(planFile, source, 'lotmaint advance FILE PLAN');
  const evaluation = await evaluated(given, source, solver);
  const plan = decisionsOf(evaluation);
  const advancing = solver.advance(source.instance, plan, periods);
  const next = await (evaluation.feasible ? byFlags(advancing) : blaming(given.name, advancing));
  if (rest !== undefined) {
    await saveFile(rest, new TextEncoder().encode(`${restOf(plan, periods)}\n`));
  }
  await deliverInstance(next, flags);
}

/** As JSON. In a plan's decisions, each list of numbers runs by period. */
function restOf(plan: AnyPlan, periods: number): string {
  return JSON.stringify(plan, (_, value: unknown) =>
    Array.isArray(value) && typeof value[0] === 'number' ? value.slice(periods) : value,
  );
}
