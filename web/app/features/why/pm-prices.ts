/** What it would cost to do each PM a period earlier or later, or to drop it. */

import { html, nothing } from 'lit';
import type { Solver } from '../../../lib/browser.ts';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { unitsOf } from '../../../lib/plant.ts';
import { hasGap } from '../../../lib/studies/margins.ts';
import { pmsOf, withPmsHeld } from '../../common/held-pms.ts';
import { differenceNote } from '../../common/savings.ts';
import { tableView } from '../../common/table.ts';
import { capitalised, inWords, periodWord } from '../../common/words.ts';
import { periodCount } from '../../state/draft.ts';
import { afterPause } from '../../state/jobs.ts';
import { isOpeningPm } from '../../state/plant.ts';
import { messageOf } from '../../state/solvers.ts';
import { hasPlan, type Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { button, notice } from '../../widgets/pieces.ts';

/** By how many periods a PM moves. Null drops it. */
const SHIFTS = [-1, 1, null];
/** These bound the work on a large plant. */
const PMS_AT_A_TIME = 6;
const SECONDS_A_SOLVE = 1;

interface Pm {
  unit: number;
  t: number;
  name: string;
  /** For as many of SHIFTS as have been solved. */
  prices: string[];
}

interface Pricing {
  /** The earliest first. */
  pms: Pm[];
  /** How many of them the user has asked for. */
  wanted: number;
  /** The best plan found with no PM moved. */
  baseline?: AnyPlanResult;
}

/** Kept with the plan, so that a closed panel or another view loses no solve. */
const pricings = new WeakMap<AnyPlanResult, Pricing>();

function pricingOf(instance: PlantInstance, plan: AnyPlanResult): Pricing {
  const known = pricings.get(plan);
  if (known) return known;
  const periods = pmsOf(plan);
  const pms = unitsOf(instance).flatMap((place, unit, all) =>
    (periods[unit] ?? [])
      .filter((t) => !isOpeningPm(place, t))
      .map((t) => {
        const name = (all.length > 1 ? `${place.label}, ` : '') + inWords(instance, [t]);
        return { unit, t, name: capitalised(name), prices: [] };
      }),
  );
  const pricing = { pms: pms.sort((a, b) => a.t - b.t), wanted: PMS_AT_A_TIME };
  pricings.set(plan, pricing);
  return pricing;
}

/** What the solves for one plan share. */
interface Pricer {
  solver: Solver;
  answer: Answer;
  signal: AbortSignal;
}

async function solveHolding(
  { solver, answer, signal }: Pricer,
  pms: number[][],
  start?: AnyPlanResult,
) {
  const held = withPmsHeld(answer.instance, pms);
  const search = { policy: 'integrated', time_limit: SECONDS_A_SOLVE, start, signal } as const;
  const result = held && (await solver.solve(held, { ...answer.options, ...search }));
  // A search that was cut short has proved less than it could.
  signal.throwIfAborted();
  return result;
}

/** An unproved plan may gain from new lots alone, which must not count as the gain of a move. */
async function baselineOf(pricer: Pricer, plan: AnyPlanResult) {
  const replanned = hasGap(plan) ? await solveHolding(pricer, pmsOf(plan), plan) : undefined;
  return hasPlan(replanned) ? replanned : plan;
}

async function priceOf(
  pricer: Pricer,
  baseline: AnyPlanResult,
  { unit, t }: Pm,
  shift: number | null,
) {
  const pms = pmsOf(baseline);
  const others = pms[unit]?.filter((period) => period !== t) ?? [];
  const moved = shift === null ? [] : [t + shift];
  const periods = periodCount(pricer.answer.instance);
  if (moved.some((to) => to < 0 || to >= periods)) return 'outside the horizon';
  if (moved.some((to) => others.includes(to))) return 'has a PM already';
  const result = await solveHolding(pricer, pms.with(unit, [...others, ...moved]));
  if (!result) return 'against the PM rules';
  if (hasPlan(result)) return differenceNote(await pricer.solver.difference(baseline, result));
  return result.status === 'infeasible' ? 'no plan is possible' : 'no plan found';
}

function startPricing(store: Store, answer: Answer, plan: AnyPlanResult, pricing: Pricing) {
  return store.jobs.need('pm-prices', [plan, pricing.wanted], async (signal) => {
    await afterPause(signal);
    const pricer = { solver: await store.solvers.named('aside'), answer, signal };
    pricing.baseline ??= await baselineOf(pricer, plan);
    for (const pm of pricing.pms.slice(0, pricing.wanted)) {
      for (const [at, shift] of SHIFTS.entries()) {
        pm.prices[at] ??= await priceOf(pricer, pricing.baseline, pm, shift);
      }
      store.changed();
    }
  });
}

export function pmPricesView(store: Store, answer: Answer, plan: AnyPlanResult) {
  const { instance } = answer;
  const pricing = pricingOf(instance, plan);
  const pms = pricing.pms.slice(0, pricing.wanted);
  const hasOpening = unitsOf(instance).some((unit) => isOpeningPm(unit, 0));
  const opening = hasOpening ? 'With no starting age, a PM opens the plan, and cannot move.' : '';
  if (pms.length === 0) return html`<p class="lede">The plan has no PM to move. ${opening}</p>`;
  const job = store.solving.settled && startPricing(store, answer, plan, pricing);
  if (job?.error) return notice('error', messageOf(job.error));

  const period = periodWord(instance);
  const table = {
    title: 'What another PM plan would add to the cost',
    head: ['PM', 'Earlier', 'Later', 'Dropped'],
    rows: pms.map(({ name, prices }) => [name, ...SHIFTS.map((_, at) => prices[at] ?? '…')]),
  };
  const rest = pricing.pms.length - pms.length;
  const more = () => {
    pricing.wanted += PMS_AT_A_TIME;
    store.changed();
  };
  const replanned = unitsOf(instance).some(({ fields }) => fields.services?.length)
    ? 'lots and services'
    : 'lots';
  return html`<div class="heading">
      <h3>What if a PM moved by one ${period}, or were dropped?</h3>
    </div>
    ${tableView(store, table)}
    <p class="help">
      Each figure is the change in the integrated plan's total
      cost${instance.currency ? `, in ${instance.currency}` : ''}. The other PMs stay, and the
      ${replanned} are planned again. ${opening}
    </p>
    ${
      pricing.pms.length > PMS_AT_A_TIME
        ? button({ label: `Price more PMs (${rest} left)`, disabled: rest === 0, run: more })
        : nothing
    }`;
}
