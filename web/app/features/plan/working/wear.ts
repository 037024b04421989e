/** The working of one unit's action, age, failures and availability. */

import type { Lifetime } from '../../../../lib/instance.ts';
import { pricedUnits, unitsOf } from '../../../../lib/plant.ts';
import { serviceTitle } from '../../../state/plant.ts';
import { exact } from '../../../widgets/format.ts';
import {
  bracketed,
  equals,
  fraction,
  minus,
  op,
  plus,
  power,
  symbol,
  times,
  word,
} from '../../../widgets/math.ts';
import { at, figure, runningTime, type Moment, type Step } from './terms.ts';

function unitAt(moment: Moment, unit: number) {
  const { answer, plan, t } = moment;
  const { fields, machine } = unitsOf(answer.instance)[unit]!;
  const { pm, service, periods } = pricedUnits(plan)[unit]!;
  const kind = (service[t] ?? 0) - 1;
  return {
    ...periods,
    fields,
    machine,
    z: pm[t] ?? 0,
    service: fields.services?.[kind],
    serviceName: serviceTitle(fields, kind),
    running: runningTime(moment, machine, t),
  };
}

export function actionStep(moment: Moment, unit: number): Step {
  const { z, service, serviceName } = unitAt(moment, unit);
  const choice = service ? `no PM, but “${serviceName}”` : z ? 'a PM' : 'no PM';
  return {
    formulas: [[[at('z', moment.t), equals, figure(z)]]],
    note: `This is a decision: the plan has ${choice} at the start of this period.`,
  };
}

export function ageStep(moment: Moment, unit: number): Step {
  const { t } = moment;
  const { fields, machine, z, service, serviceName, age } = unitAt(moment, unit);
  const result = [equals, figure(age[t])];
  if (t === 0 && !service) {
    const note = z
      ? 'A PM takes the age back to zero.'
      : 'This is the age at the start, from the inputs.';
    return { formulas: [[[at('a', t), result]]], note };
  }
  const ran = t > 0 ? runningTime(moment, machine, t - 1) : undefined;
  const before = ran ? bracketed(at('a', t - 1), plus, ran.name) : at('a', -1);
  const numbers = ran
    ? bracketed(figure(age[t - 1]), plus, ran.number)
    : figure(fields.initial_age);
  const [kept, share] = service
    ? [symbol('k'), figure(service.age_kept)]
    : [bracketed(figure(1), minus, at('z', t)), bracketed(figure(1), minus, figure(z))];
  return {
    formulas: [[[at('a', t), equals, kept, before], [equals, share, times, numbers], result]],
    note: service
      ? `“${serviceName}” keeps the share k of the age.`
      : 'The age grows with the running time, and a PM takes it back to zero.',
  };
}

const HAZARD = symbol('Λ');
const ln = (...argument: unknown[]) => [word(symbol('ln')), argument];

/** The cumulative hazard at the age `x`, with the lifetime's own numbers, and words for it. */
function hazardOf(life: Lifetime): { of?: (x: unknown) => unknown; note: string } {
  switch (life.distribution) {
    case 'weibull':
      return {
        of: (x) => power(fraction(x, figure(life.scale)), figure(life.shape)),
        note: 'For a Weibull lifetime, it is the age over the scale, to the power of the shape.',
      };
    case 'exponential':
      return {
        of: (x) => fraction(x, figure(life.mean)),
        note: 'For an exponential lifetime, it is the age over the mean life.',
      };
    case 'gamma':
      return {
        of: (x) => [
          minus,
          ln(symbol('Q'), bracketed(figure(life.shape), op(';'), x, op('/'), figure(life.scale))),
        ],
        note: 'Q is the regularised upper incomplete gamma function, of the shape and the age over the scale.',
      };
    case 'lognormal':
      return {
        of: (x) => [
          minus,
          ln(
            symbol('Φ'),
            bracketed(bracketed(figure(life.mu), minus, ln(x)), op('/'), figure(life.sigma)),
          ),
        ],
        note: 'Φ is the standard normal distribution function, and the two numbers in it are μ and σ.',
      };
    case 'table':
      return {
        note: `It adds up the table of failures (${life.failures.slice(0, 8).map(exact).join('; ')}${life.failures.length > 8 ? '; …' : ''}), one entry for each period of age. The last entry repeats.`,
      };
  }
}

export function failureStep(moment: Moment, unit: number): Step {
  const { t } = moment;
  const { fields, age, failures, running } = unitAt(moment, unit);
  const life = fields.lifetime!;
  const { of, note } = hazardOf(life);
  const [start, end] = [figure(age[t]), [figure(age[t]), plus, running.number]];
  const hazard = (x: unknown) => [HAZARD, bracketed(x)];
  // The others are too long to write out twice.
  const isShort = life.distribution === 'weibull' || life.distribution === 'exponential';
  const filled = isShort && of ? of : hazard;
  const x = symbol('x');
  return {
    formulas: [
      [
        [at('M', t), equals, hazard([at('a', t), plus, running.name]), minus, hazard(at('a', t))],
        [equals, filled(end), minus, filled(start)],
        [equals, figure(failures[t])],
      ],
      ...(of && !isShort ? [[[hazard(x), equals, of(x)]]] : []),
    ],
    note: `Λ counts the failures expected from new up to an age. ${note}`,
  };
}

export function availabilityStep(moment: Moment, unit: number): Step {
  const { t, answer } = moment;
  const { fields, z, service, serviceName, failures, availability, running } = unitAt(moment, unit);
  const result = [equals, figure(availability[t])];
  if (running.value === 0) {
    return { formulas: [[[at('A', t), result]]], note: 'The machine does not run in this period.' };
  }
  const { confidence } = answer.instance;
  const planned = (count: unknown) => (confidence ? [symbol('n'), bracketed(count)] : count);
  const [action, actionTime] = service
    ? [symbol('TS'), figure(service.time)]
    : [
        [word(symbol('TPR')), at('z', t)],
        [figure(fields.pm_time), times, figure(z)],
      ];
  const share = (time: unknown, stop: unknown, repairs: unknown) => {
    const left = [time, minus, stop, minus, repairs];
    const isUsedUp = availability[t] === 0;
    return fraction(isUsedUp ? [symbol('max'), bracketed(figure(0), op(';'), left)] : left, time);
  };
  const repairs = [figure(fields.repair_time), times, planned(figure(failures[t]))];
  const notes = [
    service
      ? `This is the share of the time that is left after “${serviceName}” (TS) and the repairs (TMR each).`
      : 'This is the share of the time that is left after any PM (TPR) and the repairs (TMR each).',
    confidence &&
      `n(M) is the least whole number of failures that is not passed with a chance of ${exact(100 * confidence)}%.`,
  ];
  return {
    formulas: [
      [
        [
          at('A', t),
          equals,
          share(running.name, action, [word(symbol('TMR')), planned(at('M', t))]),
        ],
        [equals, share(running.number, actionTime, repairs)],
        result,
      ],
    ],
    note: notes.filter(Boolean).join(' '),
  };
}
