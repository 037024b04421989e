/** What each step of the working is made from. It writes the core's figures, and computes none. */

import type { Series } from '../../../../lib/instance.ts';
import type { AnyPricedPlan } from '../../../../lib/plant-result.ts';
import { machinesOf } from '../../../../lib/plant.ts';
import type { Answer } from '../../../state/solving.ts';
import { exact } from '../../../widgets/format.ts';
import { bracketed, equals, numeral, op, plus, sub, symbol } from '../../../widgets/math.ts';

/** One period of a plan. `t` counts from 0. */
export interface Moment {
  answer: Answer;
  plan: AnyPricedPlan;
  t: number;
}

export interface Step {
  /** Each is the parts of one formula. */
  formulas: unknown[][][];
  note?: string;
}

const DIGITS = 6;
const MOST_TERMS = 24;

export function figure(value = 0) {
  const text = numeral(exact(Number(value.toPrecision(DIGITS))));
  return value < 0 ? bracketed(text) : text;
}

export const inPeriod = (series: Series | undefined, t: number) =>
  Array.isArray(series) ? series[t] : series;

/** Such as M₃, for `t` of 2. */
export const at = (name: string, t: number) => sub(name, String(t + 1));

/** The parts of "a + b + … + z", which may wrap after each term. `opening` comes before the first. */
export function added(terms: unknown[], opening: unknown = equals, most = MOST_TERMS) {
  const shown = terms.length > most ? [...terms.slice(0, most - 2), op('⋯'), terms.at(-1)] : terms;
  return shown.map((term, place) => [place === 0 ? opening : plus, term]);
}

/** The article's L, unless the machine has a calendar. */
export function runningTime({ answer }: Moment, machine: number, t: number) {
  const hasCalendar = machinesOf(answer.instance)[machine]?.fields.running_time !== undefined;
  const value = answer.description.machines[machine]?.running_time[t] ?? 0;
  return { name: hasCalendar ? at('R', t) : symbol('L'), value, number: figure(value) };
}
