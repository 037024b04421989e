import type { Command } from 'commander';
import { createSolver } from '../../lib/node.ts';
import { EXIT } from '../failure.ts';
import { evaluated, PLAN_HELP, planOrHeld } from '../input/plan.ts';
import { readSource, refuseSharedInput, SOURCE_HELP } from '../input/source.ts';
import { deliver, refuseOverwriting, type OutputFlags } from '../output.ts';
import { addOutputOption, addTableOptions, tableFiles } from '../tables/index.ts';

export function addEvaluate(program: Command): void {
  const command = program
    .command('evaluate')
    .description('price a plan, and name each rule that it breaks')
    .argument('<file>', SOURCE_HELP)
    .argument('[plan]', PLAN_HELP)
    .option('--json', 'print the evaluation as JSON');
  addTableOptions(addOutputOption(command)).action(evaluate);
}

async function evaluate(
  file: string,
  planFile: string | undefined,
  flags: OutputFlags,
): Promise<void> {
  const inputs = [file, planFile, ...tableFiles(flags)];
  refuseSharedInput(inputs);
  refuseOverwriting(inputs, flags);
  const solver = await createSolver();
  const source = await readSource(file, flags, solver);
  const plan = await planOrHeld(planFile, source, 'lotmaint evaluate FILE PLAN');
  const evaluation = await evaluated(plan, source, solver);
  await deliver(evaluation, source, flags, solver);
  process.exitCode = evaluation.feasible ? EXIT.plan : EXIT.noPlan;
}
