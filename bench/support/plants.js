/** Invented plants of any size, for the benchmark's fresh instances. */
import { seeded, times } from '../../tests/support/random.js';

const meanLoad = (products) =>
  products.flatMap(({ demand }) => demand).reduce((sum, units) => sum + units) /
  products[0].demand.length;

/** Seasonal demand on a wearing machine that is busy for `utilisation` of its full rate. */
export function plant(productCount, periods, seed, utilisation = 0.82) {
  const random = seeded(seed);
  const products = times(productCount, () => {
    const mean = random.whole(30, 200);
    const phase = random.between(0, 2 * Math.PI);
    const holding = random.whole(1, 5);
    const cycle = random.between(1.5, 4);
    return {
      demand: times(periods, (t) => {
        const season = 1 + 0.3 * Math.sin(phase + (2 * Math.PI * t) / 13);
        return random.chance(0.1) ? 0 : Math.round(mean * season * random.between(0.7, 1.3));
      }),
      holding_cost: holding,
      backorder_cost: 10 + holding * random.whole(4, 8),
      setup_cost: 10 * Math.round((holding * mean * cycle ** 2) / 20),
      unit_cost: random.whole(4, 10),
    };
  });
  const load = meanLoad(products);
  return {
    machine: {
      rate: Math.round(load / utilisation),
      pm_cost: Math.round(load * random.pick([3, 5, 8])),
      pm_time: random.pick([0.03, 0.06, 0.1]),
      repair_cost: Math.round(load * random.pick([1, 2])),
      repair_time: random.pick([0.04, 0.08]),
      lifetime: {
        distribution: 'weibull',
        shape: random.pick([1.8, 2.2, 3]),
        scale: random.pick([2.5, 3, 4]),
      },
    },
    products,
  };
}

/** Setup times and no lateness, on a machine that never fails. */
export function setupPlant(productCount, periods, seed, utilisation = 0.77) {
  const random = seeded(seed);
  const products = times(productCount, () => ({
    demand: times(periods, (t) => (t < 4 && random.chance(0.25) ? 0 : random.whole(40, 160))),
    holding_cost: random.between(0.8, 3),
    setup_cost: 50 * random.whole(2, 16),
    setup_time: random.whole(10, 40),
  }));
  return {
    period_length: Math.round(meanLoad(products) / utilisation),
    machine: {
      rate: 1,
      pm_cost: 0,
      pm_time: 0,
      repair_cost: 0,
      repair_time: 0,
      max_pm: 1,
      lifetime: { distribution: 'exponential', mean: 1 },
    },
    products,
  };
}

/** Wearing lines that share a few crews. Each product can be made on two to four of them. */
export function lines(machineCount, productCount, periods, seed, utilisation = 0.8) {
  const { machine: whole, products } = plant(productCount, periods, seed, utilisation);
  const random = seeded(seed + 1);
  const machines = times(machineCount, (index) => {
    const share = random.between(0.75, 1.25) / machineCount;
    return {
      ...whole,
      name: `Line ${index + 1}`,
      rate: Math.round(whole.rate * share),
      pm_cost: Math.round(whole.pm_cost * share),
      repair_cost: Math.round((whole.repair_cost * share) / 2),
      initial_age: index % 3,
      lifetime: { ...whole.lifetime, shape: random.pick([1.8, 2.2, 3]) },
    };
  });
  const routesOf = ({ setup_cost, unit_cost }, first) =>
    times(Math.min(machineCount, random.whole(2, 4)), (step) => ({
      machine: machines[(first + step) % machineCount].name,
      setup_cost: Math.round(setup_cost * random.between(0.8, 1.2)),
      unit_cost: unit_cost + random.whole(0, 2),
    }));
  return {
    crews: Math.ceil(machineCount / 3),
    machines,
    products: products.map((product, index) => ({ ...product, routes: routesOf(product, index) })),
  };
}

/** One line of eight components in four stages, each with four services. */
export function servicedLine(productCount, periods, seed) {
  const { machine, products } = plant(productCount, periods, seed);
  const random = seeded(seed + 1);
  const { rate, ...wear } = machine;
  const components = times(8, (index) => {
    const pm_cost = Math.round((wear.pm_cost * random.between(0.5, 1.5)) / 8);
    return {
      ...wear,
      stage: `Stage ${index % 4}`,
      rate: Math.round(rate * 0.7),
      pm_cost,
      repair_cost: Math.round(wear.repair_cost / 8),
      repair_time: 0.02,
      initial_age: index % 3,
      services: [0.3, 0.45, 0.6, 0.8].map((age_kept) => ({
        cost: Math.round(pm_cost * 0.7 * (1 - age_kept)),
        time: 0.01,
        age_kept,
      })),
    };
  });
  return { machine: { rate, stop_cost: Math.round(wear.pm_cost / 20), components }, products };
}

/** No wear, and too little capacity in the busy season without overtime. */
export function overtimePlant(productCount, periods, seed) {
  const { machine, products } = plant(productCount, periods, seed, 1);
  const { rate } = machine;
  const still = { pm_cost: 0, pm_time: 0, repair_cost: 0, repair_time: 0, max_pm: 1 };
  return {
    machine: { ...machine, ...still, overtime_limit: 0.25, overtime_cost: 6 * rate },
    products,
  };
}
