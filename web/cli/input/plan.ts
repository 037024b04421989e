/** A plan from a command's argument, checked against its instance. */

import type { AnyEvaluation, AnyPlan, Solver } from '../../lib/node.ts';
import { decisionsOf } from '../../lib/stored/plan.ts';
import { isZip } from '../../lib/tables/limits.ts';
import { decodeText } from '../../lib/text.ts';
import { badInput, blaming } from '../failure.ts';
import { warn } from '../terminal.ts';
import { readRaw, type RawSource, type Source } from './source.ts';

export const PLAN_HELP = "a plan or a result as JSON, a workbook or a link; default the file's own";

export interface GivenPlan {
  /** What messages call it. */
  name: string;
  /** The core has yet to check it. */
  plan: AnyPlan | string;
}

const refuse = (name: string, message: string) => blaming(name, Promise.reject(badInput(message)));

/** The plan of a link or a saved workbook. `advice` follows the fault if there is none. */
async function heldPlan({ name, content, link }: RawSource, advice = ''): Promise<GivenPlan> {
  const plan =
    typeof content !== 'string' && isZip(content)
      ? await blaming(name, (await import('../tables/read.ts')).workbookPlan(content, warn))
      : link?.plan;
  return plan ? { name, plan } : refuse(name, `It holds no plan.${advice}`);
}

export async function readPlan(argument: string): Promise<GivenPlan> {
  const raw = await readRaw(argument);
  const { name, content } = raw;
  if (typeof content === 'string' || isZip(content)) return heldPlan(raw);
  const { text } = decodeText(content);
  if (/^\s*([{[]|$)/.test(text)) return { name, plan: text };
  return refuse(name, 'A plan is read from a workbook, JSON or a link. See --output.');
}

/** `usage` shows how to name a file. */
export const planOrHeld = (file: string | undefined, source: Source, usage: string) =>
  file === undefined ? heldPlan(source, ` Name one: ${usage}.`) : readPlan(file);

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
