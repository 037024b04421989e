/** Gives a plan to the user: on standard output, and in the file that --output names. */

import { statSync } from 'node:fs';
import type { AnyEvaluation, AnyResult, Solver } from '../lib/node.ts';
import { badInput } from './failure.ts';
import type { Source } from './input/source.ts';
import { writeOutput, type TableFlags } from './tables/index.ts';
import { printJson, printLines } from './terminal.ts';

export interface OutputFlags extends TableFlags {
  json?: boolean;
}

export async function deliver(
  outcome: AnyResult | AnyEvaluation,
  { instance }: Source,
  flags: OutputFlags,
  solver: Solver,
): Promise<void> {
  // Saving goes first, since a reader that leaves early ends the process.
  try {
    if (flags.output !== undefined) await writeOutput(flags.output, instance, outcome);
  } finally {
    if (flags.json) {
      await printJson(outcome);
    } else {
      const { evaluationLines, labelsOf, resultLines } = await import('./report/index.ts');
      const labels = await labelsOf(instance, solver);
      await printLines(
        'status' in outcome ? resultLines(outcome, labels) : evaluationLines(outcome, labels),
      );
    }
  }
}

export function refuseOverwriting(
  inputs: (string | undefined)[],
  { output }: TableFlags,
  flag = '--output',
): void {
  const target = identityOf(output);
  if (target !== undefined && inputs.some((input) => identityOf(input) === target)) {
    throw badInput(`${flag} would replace ${output}, which is an input. Choose another name.`);
  }
}

/** The same for every path to one file. */
function identityOf(path = ''): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}
