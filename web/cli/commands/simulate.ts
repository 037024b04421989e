import type { Command } from 'commander';
import { createSolver, type AnySimulation, type Policy } from '../../lib/node.ts';
import { actionsOf } from '../../lib/plant.ts';
import { decisionsOf } from '../../lib/stored/plan.ts';
import { blaming, EXIT } from '../failure.ts';
import { evaluated, readPlan, type GivenPlan } from '../input/plan.ts';
import { hasTables, readSource, refuseSharedInput, SOURCE_HELP } from '../input/source.ts';
import { refuseOverwriting } from '../output.ts';
import { labelsOf } from '../report/labels.ts';
import { addSearchFlags, parseNumber, POLICIES, type SearchFlags } from '../search.ts';
import * as study from '../studies/study.ts';
import { addTableOptions, tableFiles, type TableFlags } from '../tables/index.ts';

interface Flags
  extends
    study.StudyFlags<'plans' | 'periods' | 'histogram'>,
    Omit<SearchFlags, 'policy'>,
    TableFlags {
  runs?: number;
  seed?: number;
  lateCost?: number;
  plan?: string;
  policy?: Policy[];
}

const RULE = `
The plan stays fixed. Where failures leave too little capacity, lots are cut,
the least urgent first, and made up from the spare capacity of later periods.`;

export function addSimulate(program: Command): void {
  const command = program
    .command('simulate')
    .description('see what plans cost when failures are random')
    .argument('<file>', SOURCE_HELP)
    .option('--runs <count>', 'default 10000', parseNumber)
    .option('--seed <number>', 'default 1', parseNumber)
    .option('--plan <file>', "simulate this plan: JSON, as in a result; default the link's")
    .addOption(study.policiesFlag('default all four, or none beside --plan'))
    .option(
      '--late-cost <cost>',
      'per unit and period, for products that may never be late; default the dearest way of being on time',
      parseNumber,
    )
    .addHelpText('after', RULE);
  study.addStudyOutput(addSearchFlags(command), ['plans', 'periods', 'histogram']);
  addTableOptions(command).action(simulate);
}

async function simulate(file: string, flags: Flags): Promise<void> {
  const inputs = [file, flags.plan, ...tableFiles(flags)];
  refuseSharedInput(inputs);
  refuseOverwriting(inputs, flags);
  const solver = await createSolver();
  const source = await readSource(file, flags, solver);
  const { name, instance, link } = source;
  // Checked first, so that a later fault can only be a setting's.
  const labels = await blaming(name, labelsOf(instance, solver));
  const { runs, seed, lateCost, policy } = flags;
  const checked = async (given: GivenPlan) => decisionsOf(await evaluated(given, source, solver));
  const plan = flags.plan === undefined ? undefined : await checked(await readPlan(flags.plan));
  const linked = study.linkedSettings(link, 'simulate');
  // Solving again need not bring the link's lots back, so they are simulated as they are.
  const shown = (plan ?? policy ?? linked.plan) || hasTables(flags) ? undefined : link?.plan;
  const settings = {
    ...(shown && {
      plan: await checked({ name, plan: shown }),
      ...(linked.policy === undefined && { policies: [...POLICIES] }),
    }),
    ...linked,
    ...study.searchSettings(flags),
    ...study.withoutUndefined({ runs, seed, late_cost: lateCost, policies: policy, plan }),
  };
  const all = await study.runStudy('runs', (hooks) =>
    solver.simulate(instance, { ...settings, ...hooks }),
  );
  const simulation = shown ? withoutTwin(all) : all;
  const { simulationForms } = await import('../studies/forms.ts');
  await study.deliverStudy(simulationForms(simulation, labels), flags);
  if (simulation.plans.length === 0) process.exitCode ??= EXIT.noPlan;
}

/** A link's plan that fares as the first policy's does, run for run, is that policy's plan. */
function withoutTwin(simulation: AnySimulation): AnySimulation {
  const [given, first, ...others] = simulation.plans;
  if (!given || !first) return simulation;
  const { difference, ...twin } = first;
  const isTwin =
    difference?.dearer_chance === 0 &&
    difference.cheaper_chance === 0 &&
    given.planned_cost === first.planned_cost &&
    JSON.stringify(actionsOf(given)) === JSON.stringify(actionsOf(first));
  return isTwin ? { ...simulation, plans: [twin, ...others] } : simulation;
}
