/** A plan from a command's argument, checked against its instance. */

import type { AnyEvaluation, AnyPlan, Solver } from '../../lib/node.ts';
import { decisionsOf } from '../../lib/stored/plan.ts';
import { decodeText } from '../../lib/text.ts';
import { badInput, blaming } from '../failure.ts';
import { readRaw, type Source } from './source.ts';

export const PLAN_HELP = "a plan or a saved result as JSON, or a link; default the first link's";

export interface GivenPlan {
  /** What messages call it. */
  name: string;
  /** The core has yet to check it. */
  plan: AnyPlan | string;
}

const refuse = (name: string, message: string) => blaming(name, Promise.reject(badInput(message)));

export async function readPlan(argument: string): Promise<GivenPlan> {
  const { name, content, link } = await readRaw(argument);
  if (typeof content === 'string') {
    return link?.plan ? { name, plan: link.plan } : refuse(name, 'It holds no plan.');
  }
  const { text } = decodeText(content);
  if (/^\s*([{[]|$)/.test(text)) return { name, plan: text };
  return refuse(name, 'A plan is read from JSON or a link. Save it with --output plan.json.');
}

/** `usage` shows how to name a file. */
export async function planOrLinked(
  file: string | undefined,
  source: Source,
  usage: string,
): Promise<GivenPlan> {
  if (file !== undefined) return readPlan(file);
  if (source.link?.plan) return { name: source.name, plan: source.link.plan };
  return refuse(source.name, `It holds no plan. Name one: ${usage}.`);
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
