/** Small random instances, with every optional field in play and each kind of awkwardness. */
import { seeded, times } from '../support/random.js';

const KINDS = [
  'plain',
  'zero costs',
  'ties',
  'zero demand',
  'shutdowns',
  'overload',
  'wide costs',
  'huge quantities',
  'never late',
];

export const kindOf = (seed) => KINDS[seed % KINDS.length];

export function randomLifetime(random, length) {
  const scale = length * random.pick([1, 2, 3.5]);
  return random.pick([
    { distribution: 'weibull', shape: random.pick([0.7, 1, 2, 3]), scale },
    { distribution: 'gamma', shape: random.pick([0.5, 2, 3.5]), scale: scale / 2 },
    { distribution: 'lognormal', mu: Math.log(scale), sigma: random.pick([0.3, 0.6, 1.2]) },
    { distribution: 'exponential', mean: scale },
    { distribution: 'table', failures: times(random.whole(1, 5), () => random.whole(0, 12) / 4) },
  ]);
}

export function addPmRules(random, machine, periods, length) {
  if (random.chance(0.35)) machine.initial_age = length * random.pick([0, 1, 2.5, 7]);
  const required = [];
  const forbidden = [];
  const first = machine.initial_age === undefined ? 2 : 1;
  for (let period = first; period <= periods; period++) {
    if (random.chance(0.12)) (random.chance(0.3) ? required : forbidden).push(period);
  }
  Object.assign(machine, { pm_required: required, pm_forbidden: forbidden });
  if (random.chance(0.3)) machine.max_pm = required.length + first - 1 + random.whole(0, 2);
}

export function costMaker(random, kind, periods) {
  const one = (highest) => {
    if (kind === 'zero costs' && random.chance(0.6)) return 0;
    if (kind === 'wide costs') return 10 ** random.whole(-3, 9);
    return kind === 'ties' ? Math.ceil(highest / 10) : random.whole(0, highest);
  };
  return (highest) => (random.chance(0.3) ? times(periods, () => one(highest)) : one(highest));
}

export function randomInstance(seed) {
  const random = seeded(seed);
  const kind = kindOf(seed);
  const periods = random.whole(1, 7);
  const length = random.pick([1, 1, 0.5, 7]);
  const whole = random.chance(0.75);
  const cost = costMaker(random, kind, periods);
  const size = kind === 'huge quantities' ? 1e7 : 1;
  const fixedCost = (highest) => cost(highest * (random.chance(0.5) ? size : 1));
  const quantity = () => {
    if (random.chance(kind === 'zero demand' ? 0.7 : 0.15)) return 0;
    if (kind === 'ties') return 10;
    return whole ? random.whole(1, 30 * size) : random.whole(1, 300 * size) / 10;
  };
  const unequalUse = random.chance(0.3);
  const setupTimes = random.chance(0.35);
  const products = times(random.whole(1, 3), () => ({
    demand: times(periods, quantity),
    holding_cost: cost(9),
    setup_cost: fixedCost(250),
    unit_cost: cost(15),
    backorder_cost: random.chance(kind === 'never late' ? 0.8 : 0.15) ? null : cost(60),
    initial_inventory: random.chance(0.25) ? quantity() + quantity() : 0,
    capacity_use: unequalUse ? random.pick([0.75, 1, 1.5, 2, 0.37]) : 1,
    setup_time: setupTimes ? length * random.pick([0, 0.02, 0.05, 0.1]) : 0,
  }));

  const spare = kind === 'overload' ? random.between(0.2, 0.9) : random.between(0.9, 2.5);
  const rate = Math.min(1e9, Math.round((14 * size * products.length * spare) / length));
  const shutdown = kind === 'shutdowns' ? 0.4 : 0.05;
  const machine = {
    rate: times(periods, () => (random.chance(shutdown) ? 0 : rate)),
    pm_cost: fixedCost(600),
    pm_time: length * random.pick([0, 0.02, 0.1, 0.2]),
    repair_cost: fixedCost(300),
    repair_time: length * random.pick([0, 0.02, 0.1, 0.25]),
    lifetime: randomLifetime(random, length),
  };
  addPmRules(random, machine, periods, length);
  return {
    period_length: length,
    whole_units: whole,
    final_backlog: random.chance(0.2) ? 'forbidden' : 'allowed',
    machine,
    products,
  };
}
