/** The working of one machine's capacity, load and overtime, and of the demand. */

import type { MachineStates } from '../../../../lib/plant-result.ts';
import { overtimeWords } from '../../../common/time.ts';
import { machinesOf, pricedMachines } from '../../../../lib/plant.ts';
import { fieldsOf } from '../../../../lib/fields.ts';
import {
  bracketed,
  equals,
  fraction,
  minus,
  op,
  plus,
  sub,
  sumOver,
  symbol,
  times,
} from '../../../widgets/math.ts';
import { added, at, figure, inPeriod, runningTime, type Moment, type Step } from './terms.ts';

/** The number that a formula's letter stands for, by the field table's symbols. */
function valueOf(letter: string, product: object) {
  const field = fieldsOf('product').find((one) => one.symbol?.[0] === letter)!;
  return Number((product as Record<string, unknown>)[field.name] ?? field.default);
}

const g = symbol('g');

function machineAt({ answer, plan, t }: Moment, machine: number) {
  const { name, fields } = machinesOf(answer.instance)[machine]!;
  const { periods, products } = pricedMachines(plan)[machine]!;
  return { ...periods, name, products, fields, rate: figure(inPeriod(fields.rate, t)) };
}

/** A machine with components needs its `states`. */
export function capacityStep(moment: Moment, machine: number, states?: MachineStates): Step {
  const { t } = moment;
  const { fields, rate, availability, capacity } = machineAt(moment, machine);
  const running = runningTime(moment, machine, t);
  const result = [equals, figure(capacity[t])];
  if (!fields.components) {
    const numbers = [equals, rate, times, running.number, times, figure(availability?.[t])];
    return {
      formulas: [[[at('C', t), equals, g, running.name, at('A', t)], numbers, result]],
      note: 'This is the production rate g, times the time in which the machine is up.',
    };
  }
  const working = states?.states.filter((state) => state.rate > 0) ?? [];
  const terms = working.map((state) => [figure(state.rate), times, figure(state.probability)]);
  const mean = figure(states?.mean_rate);
  return {
    formulas: states
      ? [
          [
            [symbol('r'), equals, sumOver('s'), sub('g', 's'), sub('P', 's')],
            ...added(terms),
            [equals, mean],
          ],
          [
            [at('C', t), equals, symbol('r'), running.name],
            [equals, mean, times, running.number],
            result,
          ],
        ]
      : [],
    note: 'Each way s in which the components can be up or down has a rate g and a chance P, which follows from their availabilities. The mean rate is r.',
  };
}

export function usedStep(moment: Moment, machine: number): Step {
  const { answer, t } = moment;
  const { name, rate, products, used } = machineAt(moment, machine);
  const lots = answer.instance.products.flatMap((product, p) => {
    const lot = products[p]?.production[t];
    const route = { ...product, ...product.routes?.find((one) => one.machine === name) };
    return lot ? { lot, use: valueOf('u', route), setup: valueOf('τ', route) } : [];
  });
  const hasSetups = lots.some(({ setup }) => setup > 0);
  const making = [sub('u', 'p'), sub('x', `p,${t + 1}`)];
  const each = hasSetups
    ? bracketed(making, plus, g, sub('τ', 'p'), sub('y', `p,${t + 1}`))
    : making;
  const terms = lots.flatMap(({ lot, use, setup }) => [
    [figure(use), times, figure(lot)],
    ...(hasSetups ? [[rate, times, figure(setup)]] : []),
  ]);
  return {
    formulas: [[[sumOver('p'), each], ...added(terms), [equals, figure(used[t])]]],
    note: `Each unit of a lot x takes the capacity u${hasSetups ? ', and each setup (y = 1) the time τ' : ''}.`,
  };
}

export function overtimeStep(moment: Moment, machine: number): Step {
  const { t } = moment;
  const { rate, used, capacity, overtime } = machineAt(moment, machine);
  const excess = (load: unknown, room: unknown, perTime: unknown) =>
    fraction([symbol('max'), bracketed(figure(0), op(';'), load, minus, room)], perTime);
  return {
    formulas: [
      [
        [at('O', t), equals, excess(symbol('used'), at('C', t), g)],
        [equals, excess(figure(used[t]), figure(capacity[t]), rate)],
        [equals, figure(overtime[t])],
      ],
    ],
    note: `The load beyond the capacity takes this time: ${overtimeWords(overtime[t] ?? 0, moment.answer.instance)}.`,
  };
}

export function demandStep({ answer: { instance, description }, t }: Moment): Step {
  const terms = instance.products
    .filter(({ demand }) => demand[t])
    .map((product) => [figure(valueOf('u', product)), times, figure(product.demand[t])]);
  const sum = [sumOver('p'), sub('u', 'p'), sub('d', `p,${t + 1}`)];
  return {
    formulas: [[sum, ...added(terms), [equals, figure(description.demand_load[t])]]],
    note: 'This is the capacity that the demand d would take, with no setups.',
  };
}
