import type { Command } from 'commander';
import { createSolver, type Plan } from '../../lib/node.ts';
import { decodeText } from '../../lib/text.ts';
import { badInput, blaming, EXIT } from '../failure.ts';
import { FileReader, nameOf } from '../input/file.ts';
import { readSource, refuseSharedInput, SOURCE_HELP, type Source } from '../input/source.ts';
import { deliver, refuseOverwriting, type OutputFlags } from '../output.ts';
import { addOutputOption, addTableOptions, tableFiles } from '../tables/index.ts';

export function addEvaluate(program: Command): void {
  const command = program
    .command('evaluate')
    .description('price a plan, and name each rule that it breaks')
    .argument('<file>', SOURCE_HELP)
    .argument(
      '[plan]',
      "JSON with pm and products[].production, as in a result; default the link's",
    )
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
  // Checked first, so that a later fault can only be the plan's.
  await blaming(source.name, solver.describe(source.instance));
  const evaluation = await blaming(
    planFile === undefined ? source.name : nameOf(planFile),
    readPlan(source, planFile).then((plan) => solver.evaluate(source.instance, plan)),
  );
  await deliver(evaluation, source, flags, solver);
  process.exitCode = evaluation.feasible ? EXIT.plan : EXIT.noPlan;
}

async function readPlan({ link }: Source, planFile: string | undefined): Promise<Plan | string> {
  if (planFile !== undefined) return decodeText(await new FileReader(planFile).whole()).text;
  if (link?.plan) return { pm: link.plan.pm, products: link.plan.products };
  throw badInput('It holds no plan. Name one: lotmaint evaluate FILE PLAN.');
}
