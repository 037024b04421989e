/** The actions and lots in which two plans differ, over the periods that both have. */

import type { AnyPlan } from '../../lib/plant-result.ts';
import { actionsOf } from '../../lib/plant.ts';
import { periodName, productNames, type Draft } from '../state/draft.ts';
import { machineNames, machineTitles, serviceTitle, unitsOf } from '../state/plant.ts';
import { counted, listed } from '../widgets/format.ts';
import type { Cell } from '../widgets/table/model.ts';
import { pairsOf, sharedPeriods, type Pair } from '../state/pairing.ts';

/** Lots of tonnes or litres carry the solver's rounding. */
const SAME_LOT = 1e-6;

interface Planned {
  instance: Draft;
  plan: AnyPlan;
}

export interface Move {
  what: string;
  /** In the later plan. */
  period: number;
  before: Cell;
  now: Cell;
}

/** The entry of a pair's first or second list, the later one first. */
const either = <Item>([old, next]: Pair, before: Item[], now: Item[]) =>
  now[next ?? -1] ?? before[old ?? -1];

function actionWords({ instance, plan }: Planned) {
  const units = unitsOf(instance);
  return actionsOf(plan).map(({ pm, service }, unit) =>
    pm.map((done, t) =>
      service[t] ? serviceTitle(units[unit]?.fields, service[t] - 1) : done ? 'PM' : 'nothing',
    ),
  );
}

function movedActions(old: Planned, next: Planned, periods: [number, number][]): Move[] {
  const labelsOf = ({ instance }: Planned) => unitsOf(instance).map(({ label }) => label);
  const labels = [labelsOf(old), labelsOf(next)] as const;
  const [before, now] = [actionWords(old), actionWords(next)];
  return pairsOf(...labels).flatMap((units) =>
    periods
      .map(([then, period]) => ({
        what: either(units, ...labels) ?? '',
        period,
        before: before[units[0] ?? -1]?.[then] ?? 'nothing',
        now: now[units[1] ?? -1]?.[period] ?? 'nothing',
      }))
      .filter((move) => move.before !== move.now),
  );
}

const lotsOf = ({ plan }: Planned, machine = -1, product = -1) =>
  ('machines' in plan ? plan.machines : [plan])[machine]?.products[product]?.production ?? [];

function movedLots(old: Planned, next: Planned, periods: [number, number][]): Move[] {
  const both = (namesOf: (draft: Draft) => string[]) =>
    [namesOf(old.instance), namesOf(next.instance)] as const;
  const [names, titles] = [both(productNames), both(machineTitles)];
  const products = pairsOf(...names);
  return pairsOf(...both(machineNames)).flatMap((machine, _, all) =>
    products.flatMap((product) => {
      const place = all.length > 1 ? ` on ${either(machine, ...titles)}` : '';
      const what = `Lot of ${either(product, ...names)}${place}`;
      const [was, is] = [lotsOf(old, machine[0], product[0]), lotsOf(next, machine[1], product[1])];
      return periods.flatMap(([then, period]) => {
        const [before, now] = [was[then] ?? 0, is[period] ?? 0];
        return Math.abs(now - before) > SAME_LOT ? { what, period, before, now } : [];
      });
    }),
  );
}

/** What only one side has counts as doing nothing on the other. */
export function movesBetween(
  old: Planned,
  next: Planned,
  periods = sharedPeriods(old.instance, next.instance),
) {
  const [actions, lots] = [movedActions(old, next, periods), movedLots(old, next, periods)];
  const changes = [
    actions.length > 0 ? `${counted(actions.length, 'change')} to maintenance` : [],
    lots.length > 0 ? `${counted(lots.length, 'change')} to lots` : [],
  ].flat();
  return { actions, lots, changes: listed(changes) };
}

/** The earliest first. */
export const moveRows = (instance: Draft, moves: Move[]): Cell[][] =>
  moves
    .toSorted((a, b) => a.period - b.period)
    .map(({ what, period, before, now }) => [what, periodName(instance, period), before, now]);
