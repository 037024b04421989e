/** A plan from a command's argument, checked against its instance. */

import type { AnyEvaluation, AnyPlan, Solver } from '../../lib/node.ts';
import { decisionsOf } from '../../lib/stored/plan.ts';
import { decodeText } from '../../lib/text.ts';
import { badInput, blaming } from '../failure.ts';
import { FileReader, nameOf } from './file.ts';
import type { Source } from './source.ts';

export const PLAN_HELP = "a plan or a saved result, as JSON; default the link's";

export interface GivenPlan {
  /** What messages call it. */
  name: string;
  /** The core has yet to check it. */
  plan: AnyPlan | string;
}

export async function readPlan(file: string): Promise<GivenPlan> {
  const name = nameOf(file);
  return { name, plan: decodeText(await blaming(name, new FileReader(file).whole())).text };
}

/** `usage` shows how to name a file. */
export async function planOrLinked(
  file: string | undefined,
  source: Source,
  usage: string,
): Promise<GivenPlan> {
  if (file !== undefined) return readPlan(file);
  if (source.link?.plan) return { name: source.name, plan: source.link.plan };
  return blaming(source.name, Promise.reject(badInput(`It holds no plan. Name one: ${usage}.`)));
}

/** The instance is checked first, so that a later fault can only be the plan's. */
export async function evaluated(
  { name, plan }: GivenPlan,
  source: Source,
  solver: Solver,
): Promise<AnyEvaluation> {
  await blaming(source.name, solver.describe(source.instance));
  return blaming(name, solver.evaluate(source.instance, plan));
}

/** The option that --start sets. */
export async function startOption(given: GivenPlan | undefined, source: Source, solver: Solver) {
  return given && { start: decisionsOf(await evaluated(given, source, solver)) };
}
