/** Long, tight horizons that outlast the tree's first turn, and so reach the windows, the table of stocks and the excerpts. */
import { seeded, times } from '../support/random.js';
import { addPmRules, randomLifetime } from './instances.js';

// Their count is odd, so that each kind meets each of the four policies.
const KINDS = [
  'plain',
  'never late',
  'setup times',
  'overtime',
  'two machines',
  'services',
  'varying',
  'many periods',
  'three machines',
  'lot rules',
  'large lots',
];
const MACHINES = { 'two machines': 2, 'three machines': 3 };
const PERIODS = { 'two machines': [9, 14], 'three machines': [24, 28], 'many periods': [72, 90] };
const LOT_RULES = [{ min_lot: 20 }, { lot_multiple: 4 }, { safety_stock: 10, shortfall_cost: 6 }];

export const horizonKindOf = (seed) => KINDS[seed % KINDS.length];

export function randomHorizon(seed) {
  const random = seeded(seed);
  const kind = horizonKindOf(seed);
  const machineCount = MACHINES[kind] ?? 1;
  const periods = random.whole(...(PERIODS[kind] ?? [18, 36]));
  const cost = (least, most) =>
    kind === 'varying'
      ? times(periods, () => random.whole(least, most))
      : random.whole(least, most);
  const products = times(random.whole(2, 3), () => ({
    demand: times(periods, (t) => (t === 0 || random.chance(0.15) ? 0 : random.whole(8, 30))),
    holding_cost: cost(1, 5),
    setup_cost: kind === 'large lots' ? cost(400, 2000) : cost(60, 400),
    unit_cost: cost(0, 6),
    backorder_cost: random.chance(kind === 'never late' ? 0.8 : 0.1) ? null : cost(8, 40),
    initial_inventory: random.chance(0.2) ? random.whole(1, 50) : 0,
    setup_time: kind === 'setup times' ? random.pick([0.03, 0.08]) : 0,
    ...(kind === 'lot rules' && random.pick(LOT_RULES)),
  }));
  const machines = times(machineCount, () => {
    const machine = {
      rate: Math.round((16 * products.length * random.between(1.15, 1.6)) / machineCount),
      pm_cost: cost(50, 500),
      pm_time: random.pick([0.02, 0.1, 0.2]),
      repair_cost: cost(20, 150),
      repair_time: random.pick([0.02, 0.08]),
      lifetime: randomLifetime(random, 1.5),
      ...(kind === 'overtime' && { overtime_limit: 0.2, overtime_cost: cost(200, 900) }),
      ...(kind === 'services' && { services: [{ cost: 40, time: 0.02, age_kept: 0.5 }] }),
    };
    if (random.chance(0.3)) addPmRules(random, machine, periods, 1);
    if (machine.max_pm !== undefined) machine.max_pm += 3;
    return machine;
  });
  return {
    format: 2,
    whole_units: random.chance(0.8),
    final_backlog: random.chance(0.2) ? 'forbidden' : 'allowed',
    ...(machineCount > 1 && random.chance(0.5) && { crews: 1 }),
    machines,
    products,
  };
}
