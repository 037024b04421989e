/** Small random plants, with machines, services, components and a planner's rules all mixed. */
import { seeded, times } from '../support/random.js';
import { addPmRules, costMaker, randomLifetime } from './instances.js';

// Their count is odd, so that each kind meets each of the four policies.
const KINDS = [
  'plain',
  'zero costs',
  'ties',
  'wide costs',
  'identical machines',
  'a machine that never runs',
  'few crews',
  'one route each',
  'falling and bathtub hazards',
  'free services',
  'components',
  'many rules',
  'a long horizon',
];

export const plantKindOf = (seed) => KINDS[seed % KINDS.length];

class PlantMaker {
  constructor(seed) {
    const random = (this.random = seeded(seed));
    this.kind = plantKindOf(seed);
    this.periods = this.kind === 'a long horizon' ? random.whole(10, 30) : random.whole(1, 6);
    this.length = random.pick([1, 1, 0.5, 7]);
    this.whole = random.chance(0.7);
    this.cost = costMaker(random, this.kind, this.periods);
    const long = this.kind === 'a long horizon';
    this.productCount = random.whole(1, long ? 2 : 3);
    const least = [
      'identical machines',
      'a machine that never runs',
      'few crews',
      'one route each',
    ];
    this.machineCount = least.includes(this.kind) ? random.whole(2, 3) : random.pick([1, 1, 2]);
  }

  /** Always under `kind`, and else by chance. */
  has(kind, chance) {
    return this.random.chance(this.kind === kind ? 1 : chance);
  }

  hasRule(chance) {
    return this.random.chance(this.kind === 'many rules' ? 0.55 : chance);
  }

  series(one) {
    return this.random.chance(0.5) ? times(this.periods, one) : one();
  }

  quantity(most) {
    if (this.kind === 'ties') return Math.ceil(most / 3);
    return this.whole ? this.random.whole(1, most) : this.random.whole(1, 10 * most) / 10;
  }

  time(...shares) {
    return this.length * this.random.pick(shares);
  }

  lifetime() {
    const { random, length } = this;
    if (this.kind !== 'falling and bathtub hazards') return randomLifetime(random, length);
    return random.pick([
      { distribution: 'weibull', shape: 0.5, scale: length },
      { distribution: 'lognormal', mu: Math.log(length), sigma: 0.8 },
      { distribution: 'table', failures: [2, 0.5, 0.25, 1, 3].slice(0, random.whole(3, 5)) },
    ]);
  }

  services() {
    const free = this.kind === 'free services';
    return times(this.random.whole(1, 2), () => ({
      cost: free ? 0 : this.cost(200),
      time: free ? 0 : this.time(0, 0.01, 0.05),
      age_kept: this.random.pick([0.1, 0.37, 0.5, 0.9]),
    }));
  }

  wear() {
    const { random, periods, length } = this;
    const unit = {
      pm_cost: this.cost(600),
      pm_time: this.time(0, 0.02, 0.1, 0.2),
      repair_cost: this.cost(300),
      repair_time: this.time(0, 0.02, 0.1, 0.25),
      lifetime: this.lifetime(),
    };
    // With rules on every unit, most plants would have no plan.
    if (random.chance(0.5)) addPmRules(random, unit, periods, length);
    if (random.chance(0.12)) unit.max_age = this.time(2, 3, 4.5);
    const wanted = ['free services', 'falling and bathtub hazards'].includes(this.kind);
    if (random.chance(wanted ? 0.9 : 0.25)) unit.services = this.services();
    return unit;
  }

  components(rate) {
    const { random } = this;
    return times(random.whole(1, this.machineCount > 1 ? 2 : 4), () => ({
      ...this.wear(),
      ...(random.chance(0.6) && { stage: random.pick(['pumps', 'pumps', 'ovens']) }),
      ...(random.chance(0.5) && { rate: this.series(() => rate * random.pick([0.5, 0.7, 1.2])) }),
    }));
  }

  machine() {
    const { random, length } = this;
    const load = (14 * this.productCount) / this.machineCount;
    const rate = Math.round((load * random.between(0.9, 2.8)) / length);
    return {
      rate: times(this.periods, () => (random.chance(0.05) ? 0 : rate)),
      ...(this.has('components', 0.15) ? { components: this.components(rate) } : this.wear()),
      ...(random.chance(0.3) && {
        running_time: this.series(() => this.time(1, 1, 0.8, 0.5, 0.3)),
      }),
      ...(random.chance(0.3) && { stop_cost: this.cost(300) }),
      ...(this.hasRule(0.2) && {
        overtime_limit: this.series(() => this.time(0, 0.1, 0.3)),
        overtime_cost: this.cost(900),
      }),
    };
  }

  machines() {
    const { random, kind } = this;
    const machines = times(this.machineCount, () => this.machine());
    if (kind === 'identical machines') machines.fill(machines[0]);
    const resting = random.pick(machines);
    if (kind === 'a machine that never runs') resting.running_time = 0;
    else if (random.chance(0.1)) resting.running_time = times(this.periods, () => this.time(0, 1));
    return machines.map((machine, index) => ({ ...structuredClone(machine), name: `M${index}` }));
  }

  /** The fields that a route may override. */
  making(chance) {
    const { random } = this;
    return {
      ...(random.chance(chance) && { setup_cost: this.cost(250) }),
      ...(random.chance(chance) && { unit_cost: this.cost(15) }),
      ...(random.chance(0.2) && { capacity_use: random.pick([0.75, 1.5, 2, 0.37]) }),
      ...(random.chance(0.2) && { setup_time: this.time(0.02, 0.05, 0.1) }),
      ...(this.hasRule(0.12) && { min_lot: this.quantity(20) }),
    };
  }

  routes(machines) {
    const sure = this.random.pick(machines);
    const others = this.kind === 'one route each' ? 0 : 0.6;
    return machines
      .filter((machine) => machine === sure || this.random.chance(others))
      .map(({ name }) => ({ machine: name, ...this.making(0.4) }));
  }

  product(machines) {
    const { random } = this;
    const routed = this.kind !== 'identical machines' && this.has('one route each', 0.4);
    return {
      demand: times(this.periods, () => (random.chance(0.15) ? 0 : this.quantity(30))),
      holding_cost: this.cost(9),
      backorder_cost: random.chance(0.12) ? null : this.cost(60),
      ...this.making(1),
      ...(random.chance(0.25) && { initial_inventory: this.quantity(40) }),
      ...(this.hasRule(0.12) && { initial_backlog: this.quantity(15) }),
      ...(this.hasRule(0.15) && { lot_multiple: this.quantity(8) }),
      ...(this.hasRule(0.2) && {
        safety_stock: this.series(() => (random.chance(0.25) ? 0 : this.quantity(10))),
        shortfall_cost: random.chance(0.25) ? null : this.cost(40),
      }),
      ...(routed && { routes: this.routes(machines) }),
    };
  }

  plant() {
    const { random } = this;
    const machines = this.machines();
    return {
      format: 2,
      period_length: this.length,
      whole_units: this.whole,
      final_backlog: random.chance(0.12) ? 'forbidden' : 'allowed',
      ...(this.has('few crews', 0.25) && { crews: this.series(() => random.pick([0, 1, 1, 2])) }),
      ...(this.hasRule(0.1) && { confidence: random.pick([0.5, 0.8, 0.95]) }),
      machines,
      products: times(this.productCount, () => this.product(machines)),
    };
  }
}

export const randomPlant = (seed) => new PlantMaker(seed).plant();
