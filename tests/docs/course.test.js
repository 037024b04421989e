/** Every number in the course's text, against the solver on the lesson's own instance. */

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createSolver } from '../../dist/lib/node.js';
import { article, optimalPlan } from '../lib/article.js';
import { claimsOn, inWords, rounded } from './claims.js';

const COURSE = 'docs/course';
const solver = await createSolver();

const periodsOf = ({ pm }) => pm.flatMap((isDone, period) => (isDone ? [period + 1] : []));
const percent = (share, digits) => `${rounded(100 * share, digits)}%`;
const each = (length, value) => Array.from({ length }, (_, period) => value(period));

function only(values) {
  expect(new Set(values).size).toBe(1);
  return values[0];
}

const intervalOf = (result) =>
  only(periodsOf(result).flatMap((period, n, all) => (n > 0 ? [period - all[n - 1]] : [])));
const lotOf = ({ periods }) => only(periods.production.filter(Boolean));

async function proved(instance, policy) {
  const result = await solver.solve(instance, { policy });
  expect(result.status).toBe('optimal');
  return result;
}

/** The lesson's instance, and `slid`, which gives it with a slider at a value that it can take. */
function calculatorOf(file) {
  const text = readFileSync(file, 'utf8');
  const path = join(COURSE, /<lotmaint-calculator.*\n<a href="(.*?)"/.exec(text)[1]);
  const instance = JSON.parse(readFileSync(path, 'utf8'));
  function slid(pointer, value) {
    const [, min, max, step] = new RegExp(`${pointer}:(.+?):(.+?):([\\d.]+)`).exec(text);
    expect([value >= min, value <= max, (value - min) % step]).toEqual([true, true, 0]);
    const changed = structuredClone(instance);
    const keys = pointer.split('/').slice(1);
    keys.slice(0, -1).reduce((parent, key) => parent[key], changed)[keys.at(-1)] = value;
    return changed;
  }
  return { instance, slid, machine: instance.machine, product: instance.products[0] };
}

const LESSONS = {
  async lots({ says, row, instance, product, slid }) {
    const { setup_cost: setup, holding_cost: holding } = product;
    const [demand, months] = [only(product.demand), product.demand.length];
    const best = await proved(instance);
    const [lot, stock, lots] = [lotOf(best), best.periods.inventory, best.totals.setup];
    const dearer = await proved(slid('/products/0/setup_cost', 4 * setup));
    says`take ${demand} units at the end of each of ${months} months`;
    says`A setup costs ${setup}, and holding a unit for a month costs ${holding}`;
    says`makes ${lot} units at a time`;
    says`a setup cost ${4 * setup}, which is ${inWords(4)} times`;
    says`A lot of ${lot} lasts for ${lot / demand} months, and leaves ${stock.slice(0, lot / demand)} units`;
    says`${setup} + ${holding} × (${stock[0]} + ${stock[1]}) = ${best.cost.total / lots}`;
    says`needs ${lots} such lots, so its total is ${lots} × ${best.cost.total / lots} = ${best.cost.total}`;
    for (const lasts of [1, 2, 3, 4, 6]) {
      const production = each(months, (month) => (month % lasts ? 0 : lasts * demand));
      const { cost } = await solver.evaluate(instance, { pm: best.pm, products: [{ production }] });
      row(lasts * demand, cost.setup, cost.holding, cost.total);
    }
    // The economic order quantity is a closed form, which the check of arithmetic works out.
    says`root of ${'twice'} the demand`;
    says`√(${2} × ${demand} × ${setup} / ${holding}) = ${lot}`;
    says`only ${{ 2: 'doubles' }[lotOf(dearer) / lot]} the lot`;
    says`√(${2} × ${demand} × ${4 * setup} / ${holding}) = ${lotOf(dearer)}`;
    says`The total is then ${dearer.cost.total}`;
  },

  async wear({ says, row, instance, machine, product, slid }) {
    const { pm_cost: pmCost, repair_cost: repair, lifetime } = machine;
    const { shape, scale } = lifetime;
    const months = product.demand.length;
    const best = await proved(instance);
    const [interval, pms, { failures }] = [intervalOf(best), periodsOf(best).length, best.periods];
    const [stretchFailures, stretch] = [best.totals.failures / pms, best.cost.total / pms];
    const [lowCost, flatShape] = [1000, 1];
    const cheap = await proved(slid('/machine/pm_cost', lowCost));
    const flat = await proved(slid('/machine/lifetime/shape', flatShape));
    const flatFailures = rounded(only(flat.periods.failures), 1);
    says`Its shape is ${shape} and its scale is ${scale} months, so it fails ${failures[0]} times`;
    says`${failures[1]} times in the next, and ${failures[2]} times`;
    says`A PM costs ${pmCost} and a repair costs ${repair}. The plan covers ${months} months`;
    says`a PM every ${interval} months`;
    says`a PM costs only ${lowCost}? And what happens if, at the old cost, the shape is ${flatShape}`;
    says`In the ${interval} months after a PM`;
    says`(${interval} / ${scale})${{ 2: '²' }[shape]} = ${stretchFailures} times`;
    says`${pmCost} + ${stretchFailures} × ${repair} = ${stretch}`;
    says`the year costs ${pms} × ${stretch} = ${best.cost.total}`;
    for (const gap of [2, 3, 4, 6, 12]) {
      const pm = each(months, (month) => Number(month % gap === 0));
      const { cost } = await solver.evaluate(instance, { pm, products: best.products });
      row(gap, cost.pm, cost.repair, cost.total);
    }
    says`${scale} × √(${pmCost} / ${repair}) = ${interval}`;
    says`${scale} × √(${lowCost} / ${repair}) = ${intervalOf(cheap)} months, and the year costs ${cheap.cost.total}`;
    says`With a shape of ${flatShape}, the machine fails ${flatFailures} times a month`;
    says`${flat.cost.pm} + ${months} × ${flatFailures} × ${repair} = ${flat.cost.total}`;
    expect(periodsOf(flat)).toEqual([1]);
  },

  async together({ says, row, instance, machine, product }) {
    const { rate, pm_time: pmTime, repair_time: repairTime } = machine;
    const [best, apart] = [await proved(instance), await proved(instance, 'sequential')];
    const { age, failures, capacity, backorder } = apart.periods;
    const worst = backorder.indexOf(Math.max(...backorder));
    says`makes ${rate} units a month while it runs`;
    says`for ${pmTime} months, and each repair for ${repairTime} months`;
    says`${rate} × (${1} − ${pmTime} − ${repairTime} × ${failures[0]}) = ${capacity[0]} units`;
    says`of ${product.backorder_cost} a month, whereas a unit in stock costs ${product.holding_cost}`;
    says`would do PM in months ${periodsOf(apart)}`;
    says`that costs ${apart.cost.total}`;
    says`Look at month ${worst + 1}`;
    says`${age[worst]} months old and is expected to fail ${failures[worst]} times`;
    says`${rate} × (${1} − ${repairTime} × ${failures[worst]}) = ${capacity[worst]}`;
    says`against a demand of ${product.demand[worst]}`;
    says`grows to ${backorder[worst]} units, and is not cleared until month ${backorder.indexOf(0, worst) + 1}`;
    says`has its PMs in months ${periodsOf(best)}`;
    row('Month', ...product.demand.map((_, month) => month + 1));
    row('Demand', ...product.demand);
    row('Lots, maintenance first', ...apart.periods.production);
    row('Lots, both planned together', ...best.periods.production);
    const costs = ({ cost }) => [cost.maintenance, cost.production, cost.total];
    row('Maintenance first', ...costs(apart));
    row('Both planned together', ...costs(best));
    const more = best.cost.repair - apart.cost.repair;
    const less = apart.cost.production - best.cost.production;
    says`cost ${more} more in repairs, and save ${less} in production`;
    says`gains ${less} − ${more} = ${apart.cost.total - best.cost.total}`;

    // With the products joined, both plans are still those of the article's Tables 4 and 7.
    const joined = ([a, b], key) => a[key].map((units, month) => units + b[key][month]);
    expect(machine).toEqual(article().machine);
    expect(product.demand).toEqual(joined(article().products, 'demand'));
    expect(best.periods.production).toEqual(joined(optimalPlan.products, 'production'));
    expect([best.pm, best.cost.total]).toEqual([optimalPlan.pm, 65690]);
    expect(costs(apart)).toEqual([16000, 51790, 67790]);
  },

  async 'fixed-interval'({ says, row, instance, machine, slid }) {
    const [best, fixed] = [await proved(instance), await proved(instance, 'cyclical')];
    says`is ${machine.rate} units a month`;
    says`is then ${intervalOf(fixed)} months, and costs ${fixed.cost.total}`;
    says`That is ${fixed.cost.total - best.cost.total} more`;
    let rate = machine.rate - 1;
    let faster;
    do {
      faster = await solver.compare(slid('/machine/rate', ++rate));
      const [least, regular] = [faster.integrated.cost.total, faster.cyclical.cost.total];
      row(rate, least, regular, regular - least);
    } while (faster.cyclical.cost.total > faster.integrated.cost.total);
    says`A rate of ${rate} is enough, which is only ${percent(rate / machine.rate - 1)} more`;

    const apart = faster.sequential;
    const pmPlans = each(2 ** 7, (bits) => each(8, (month) => ((2 * bits + 1) >> month) & 1));
    const upkeep = async (pm) =>
      (await solver.evaluate(instance, { ...best, pm })).cost.maintenance;
    const [least, next] = (await Promise.all(pmPlans.map(upkeep))).sort((a, b) => a - b);
    says`with a PM every ${intervalOf(apart)} months`;
    says`costs at least ${next - least} more in maintenance`;
    says`At a rate of ${rate}, keeping it costs only ${apart.cost.holding + apart.cost.backorder} in stock`;

    const quick = Object.values(await solver.compare(slid('/machine/repair_time', 0)));
    says`a repair time of ${0}`;
    says`Every policy costs ${only(quick.map(({ cost }) => cost.total))}`;
    says`with PMs in months ${only(quick.map((result) => periodsOf(result).join(' and ')))}`;

    const pm_required = best.pm.map((_, month) => month + 1);
    const { total } = (await proved({ ...instance, machine: { ...machine, pm_required } })).cost;
    says`every month costs ${total}, which is ${total - best.cost.total} more`;
    // The article's Table 4, for intervals of 3 and 1.
    expect([fixed.cost.total, total]).toEqual([17500 + 49150, 34000 + 47950]);
  },

  async risk({ says, row, instance, machine, product }) {
    const { rate, pm_time: pmTime, repair_time: repairTime } = machine;
    const { periods } = await proved(instance);
    const { runs, plans } = await solver.simulate(instance);
    const [best, fixed, , productionFirst] = plans;
    const [mean, chance] = [periods.failures[0], best.periods.shortfall_chance[0]];
    const afterFailure = rate * (1 - pmTime - repairTime);
    says`No real month has ${mean} failures`;
    says`makes ${runs} runs`;
    says`costs ${best.planned_cost} and the best fixed interval costs ${fixed.planned_cost}`;
    says`the lot of month ${1} does not fit`;
    says`Month ${1} has a lot of ${periods.production[0]}`;
    says`${rate} × (${1} − ${pmTime} − ${repairTime}) = ${afterFailure}`;
    says`${1} − exp(−${mean}) = ${rounded(chance, 2)}, and the simulation finds ${percent(chance)}`;
    says`costs ${product.backorder_cost} a unit`;
    const figures = ({ planned_cost, cost, fill_rate }) => [
      ...[planned_cost, rounded(cost.mean), cost.p95],
      percent(fill_rate, 1),
    ];
    says`| ${95}th percentile |`;
    row('Integrated', ...figures(best));
    row('Fixed interval', ...figures(fixed));
    row('Production first', ...figures(productionFirst));
    says`The ${95}th percentile is the cost that only ${100 - 95}% of the runs exceed`;
    says`by ${rounded(-fixed.difference.mean)} on average`;
    says`Its extra PM in month ${periodsOf(fixed).filter((month) => !best.pm[month - 1])}`;
    expect(plans.filter(({ excess }) => excess.amount <= 0)).toEqual([]);
  },

  async plant({ says, row, instance, product, slid }) {
    const { machines, products } = instance;
    const plans = await Promise.all([1, 2, 3].map((crews) => proved(slid('/crews', crews))));
    const [one, two, three] = plans.map(({ cost }) => cost);
    const quiet = product.demand.indexOf(Math.min(...product.demand));
    const ofLines = (field) => only(machines.map((line) => line[field]));
    const inPmWeek = plans[0].machines.map(({ pm, periods }) => periods.capacity[pm.indexOf(1)]);
    says`The ${inWords(machines.length)} lines each make their own product for ${product.demand.length} weeks`;
    says`a rate of ${ofLines('rate')} units a week. A PM stops a line for ${ofLines('pm_time')} weeks`;
    says`about ${only(inPmWeek.map(Math.round))} units of capacity`;
    says`week ${quiet + 1} is quiet`;
    says`more than ${Math.max(...products.map(({ demand }) => demand[quiet]))} units`;
    says`cost ${machines.map((line) => line.repair_cost)}, and holding`;
    says`for a week costs ${products.map((made) => made.holding_cost)}`;
    says`The plant has ${instance.crews} crew, and its best plan costs €${rounded(one.total)}`;
    says`${plans[0].machines.find(({ pm }) => pm[quiet]).name} gets the quiet week`;
    plans.forEach(({ machines, cost }, more) => {
      const weeks = machines.map((line) => `week ${periodsOf(line)}`);
      row(more + 1, ...weeks, rounded(cost.repair, 2), cost.holding, rounded(cost.total, 2));
    });
    says`Another crew saves ${rounded(one.total - two.total, 2)}`;
    says`${one.holding} − ${two.holding} = ${one.holding - two.holding} is stock`;
    says`The other ${rounded(one.repair - two.repair, 2)} is repairs`;
    says`the remaining stock, which is ${two.total - three.total}`;

    // Each line starts a week old and has Λ(x) = (x / 3)², so a PM in week w gives these failures.
    const failures = (week) => (week ** 2 - 1 + (9 - week) ** 2) / 9;
    expect(one.repair).toBeCloseTo(500 * failures(3) + 550 * failures(5) + 600 * failures(4));
    expect(three.repair).toBeCloseTo((500 + 550 + 600) * failures(4));
  },
};

test.each(readdirSync(COURSE))('every number in %s is checked, and right', async (name) => {
  const file = join(COURSE, name);
  const claims = claimsOn(file);
  await LESSONS[name.replace('.md', '')]({ ...claims, ...calculatorOf(file) });
  expect(claims.unchecked()).toEqual([]);
});
