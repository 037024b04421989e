/**
 * The two usual MILPs, as LP text for peers. They are written apart from the core, as lean as the
 * benchmark's cases allow: constant costs, no starting stock, and a capacity use of 1.
 */
import { times } from '../../tests/support/random.js';

function hazard({ distribution, shape, scale, mean }, age) {
  return distribution === 'weibull' ? (age / scale) ** shape : age / mean;
}

const term = (factor, name) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`;

/** A path of runs from PM to PM. Their capacities go into `load`. */
function addMachine(model, { machine, period_length: length = 1 }, load) {
  const periods = load.length;
  const atNode = times(periods + 1, () => []);
  for (let start = 0; start < (machine.max_pm === 1 ? 1 : periods); start++) {
    const leaving = [];
    const capacities = [];
    let cost = machine.pm_cost;
    for (let t = start; t < periods; t++) {
      const age = (t - start) * length;
      const failures = hazard(machine.lifetime, age + length) - hazard(machine.lifetime, age);
      const uptime = length - (t === start ? machine.pm_time : 0) - machine.repair_time * failures;
      capacities.push(Math.floor(machine.rate * Math.max(0, uptime) + 1e-6));
      cost += machine.repair_cost * failures;
      if (machine.max_pm === 1 && t + 1 < periods) continue;
      const run = `r${start}_${t + 1}`;
      model.objective.push(term(cost, run));
      leaving.push(term(1, run));
      atNode[t + 1].push(term(-1, run));
      capacities.forEach((units, i) => units > 0 && load[start + i].push(term(-units, run)));
    }
    model.rows.push([...leaving, ...atNode[start], `= ${Number(start === 0)}`]);
    model.rows.push([...leaving, `- z${start} = 0`]);
    model.binaries.push(`z${start}`);
  }
  if (machine.max_pm > 1) {
    model.rows.push([...times(periods, (t) => term(1, `z${t}`)), `<= ${machine.max_pm}`]);
  }
}

function addBalances(model, product, p, load, fullCapacity) {
  const mayBeLate = product.backorder_cost != null;
  const largest = Math.min(
    fullCapacity,
    product.demand.reduce((sum, units) => sum + units),
  );
  const stock = (t, sign) => [term(sign, `i${p}_${t}`), mayBeLate ? term(-sign, `b${p}_${t}`) : ''];
  product.demand.forEach((demand, t) => {
    const lot = `x${p}_${t}`;
    model.objective.push(
      term(product.unit_cost ?? 0, lot),
      term(product.holding_cost, `i${p}_${t}`),
    );
    if (mayBeLate) model.objective.push(term(product.backorder_cost, `b${p}_${t}`));
    model.rows.push([lot, ...(t > 0 ? stock(t - 1, 1) : []), ...stock(t, -1), `= ${demand}`]);
    model.rows.push([lot, term(-largest, `y${p}_${t}`), '<= 0']);
    load[t].push(term(1, lot));
  });
}

function addShares(model, product, p, load) {
  const periods = load.length;
  product.demand.forEach((demand, t) => {
    if (demand === 0) return;
    // The source after the last period is "never made".
    const sources = times(product.backorder_cost == null ? t + 1 : periods + 1, (s) => {
      const share = `w${p}_${s}_${t}`;
      const waiting = s <= t ? (t - s) * product.holding_cost : (s - t) * product.backorder_cost;
      const making = s < periods ? (product.unit_cost ?? 0) : 0;
      model.objective.push(term(demand * (making + waiting), share));
      if (s < periods) {
        model.rows.push([share, `- y${p}_${s} <= 0`]);
        load[s].push(term(demand, share));
      }
      return term(1, share);
    });
    model.rows.push([...sources, '= 1']);
  });
}

export const FORMS = { 'facility location': addShares, 'inventory balance': addBalances };

export function peerModel(instance, form) {
  const { machine, products, period_length: length = 1 } = instance;
  const model = { objective: [], rows: [], binaries: [] };
  const load = products[0].demand.map(() => []);
  addMachine(model, instance, load);
  products.forEach((product, p) => {
    load.forEach((terms, t) => {
      const setup = `y${p}_${t}`;
      model.binaries.push(setup);
      model.objective.push(term(product.setup_cost, setup));
      if (product.setup_time) terms.push(term(machine.rate * product.setup_time, setup));
    });
    FORMS[form](model, product, p, load, machine.rate * length);
  });
  const rows = [...model.rows, ...load.map((terms) => [...terms, '<= 0'])];
  return [
    'Minimize',
    `cost: ${model.objective.join('\n')}`,
    'Subject To',
    ...rows.map((row, index) => `c${index}: ${row.join('\n ')}`),
    'Binaries',
    ...model.binaries,
    'End\n',
  ].join('\n');
}
