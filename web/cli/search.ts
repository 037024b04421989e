/** What the subcommands that search for a plan share: their flags and their progress. */

import { InvalidArgumentError, Option, type Command } from 'commander';
import exampleText from '../../examples/article.json?raw';
import { DEFAULTS } from '../lib/format/table.generated.ts';
import {
  InputError,
  type Method,
  type Options,
  type Policy,
  type Progress,
  type AnyResult,
  type AnyPlanResult,
  type PlantInput,
  type SolveOptions,
  type Solver,
} from '../lib/node.ts';
import { blaming, EXIT } from './failure.ts';
import type { Source } from './input/source.ts';
import { watched } from './progress.ts';
import { amount, gapPercent } from './report/numbers.ts';

export const POLICIES: Policy[] = ['integrated', 'cyclical', 'sequential', 'production_first'];
const METHODS: Method[] = ['auto', 'branch_and_price', 'glpk', 'enumerate'];

export interface SearchFlags {
  policy?: Policy;
  method?: Method;
  timeLimit?: number;
  gap?: number;
}

export function policyFlag(): Option {
  return new Option('--policy <name>', 'how PM periods are chosen; default integrated').choices(
    POLICIES,
  );
}

export function startFlag(): Option {
  return new Option(
    '--start <plan>',
    'a plan, a result, a workbook or a link, from which the search begins',
  );
}

export function addSearchFlags(command: Command): Command {
  return command
    .addOption(new Option('--method <name>', 'the engine; default auto').choices(METHODS))
    .option(
      '--time-limit <seconds>',
      `for each policy; default ${DEFAULTS.time_limit}`,
      parseNumber,
    )
    .option(
      '--gap <share>',
      `relative gap that counts as proved; default ${DEFAULTS.gap}`,
      parseNumber,
    );
}

export function parseNumber(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) {
    throw new InvalidArgumentError('Give a plain number, such as 30 or 0.5.');
  }
  return Number(text);
}

/** The options that the flags set. The core checks them now, so that a fault names its flag. */
export async function optionsFrom(flags: SearchFlags, solver: Solver): Promise<Options> {
  const { policy, method, timeLimit, gap } = flags;
  try {
    if (timeLimit !== undefined || gap !== undefined) {
      await solver.solve(exampleText, { time_limit: timeLimit, gap, signal: AbortSignal.abort() });
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const flagOf = (path: string) => path.replace('/', '--').replace('_', '-');
    throw new InputError(
      error.issues.map(({ path, message }) => ({ path: flagOf(path), message })),
    );
  }
  const options = Object.entries({ policy, method, time_limit: timeLimit, gap });
  return Object.fromEntries(options.filter(([, value]) => value !== undefined));
}

/** Runs a search with progress on a terminal, unless `options` takes that. Ctrl-C ends it early. */
export function search<T>(
  source: Source,
  options: SolveOptions<AnyResult>,
  run: (instance: PlantInput, options: SolveOptions<AnyResult>) => Promise<T>,
): Promise<T> {
  return watched(({ signal, show }) => {
    const onProgress =
      options.onProgress ??
      (show && ((progress: Progress<AnyPlanResult>) => show(progressText(progress))));
    const all = { ...source.link?.options, ...options, signal, onProgress };
    return blaming(source.name, run(source.instance, all));
  });
}

export function exitStatus(result: AnyResult): number {
  return 'cost' in result ? EXIT.plan : EXIT.noPlan;
}

function progressText({
  policy,
  cost,
  lower_bound,
  gap,
  seconds,
}: Progress<AnyPlanResult>): string {
  const brief = (value: number) => amount(value < 1000 ? value : Math.round(value));
  const best = cost === null ? 'no plan yet' : `best ${brief(cost)}`;
  const bound = `bound ${brief(lower_bound)}${gap === null ? '' : `, gap ${gapPercent(gap)}`}`;
  return `${seconds.toFixed(1)} s ${policy}: ${best}, ${bound}. Ctrl-C stops.`;
}
