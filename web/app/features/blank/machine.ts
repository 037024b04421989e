/** What a planner knows of a machine, in hours, and the fields that follow from it. */

import type { Solver } from '../../../lib/browser.ts';
import { InputError, type Issue } from '../../../lib/errors.ts';
import { inUnit, rounded, unitNamed } from '../../../lib/time/units.ts';
import { WEEK_HOURS } from '../../common/time.ts';
import type { Draft, DraftLifetime, DraftMachine } from '../../state/draft.ts';
import type { Typed } from '../../widgets/typed.ts';

/** Each under the name of the field that it gives, so that the core's faults find it. */
export type Answers = Partial<
  Record<
    | 'rate'
    | 'running_time'
    | 'pm_cost'
    | 'pm_time'
    | 'repair_cost'
    | 'repair_time'
    | 'initial_age'
    | 'lifetime/scale'
    | 'lifetime/shape',
    Typed
  >
>;

/** What is no number stays as it is, for the core to name. */
const converted = (value: Typed | undefined, convert: (number: number) => number) =>
  typeof value === 'number' ? convert(value) : value;

const short = (value: number) => Number(value.toPrecision(6));

async function lifetimeOf(solver: Solver, mean?: Typed, shape?: Typed): Promise<DraftLifetime> {
  const asked = { distribution: 'weibull', shape, scale: mean } as const;
  if (typeof mean !== 'number' || typeof shape !== 'number') return asked;
  try {
    const { lifetime } = await solver.meanLife({ distribution: 'weibull', shape }, mean);
    return 'scale' in lifetime ? { ...asked, scale: short(lifetime.scale) } : asked;
  } catch (error) {
    // The same fault is then found in the scale.
    if (error instanceof InputError) return asked;
    throw error;
  }
}

/** As with a calendar, the rate and all times count in running time. */
export async function machineOf(solver: Solver, draft: Draft, answers: Answers) {
  const unit = unitNamed(draft.time_unit) ?? 'week';
  const time = (hours?: Typed) =>
    converted(hours, (amount) => short(inUnit({ amount, unit: 'hour' }, unit)));
  const hours = answers.running_time;
  const length = Number(draft.period_length ?? 1);
  const machine: DraftMachine = {
    rate: converted(answers.rate, (amount) => inUnit({ amount, unit }, 'hour')),
    running_time: converted(hours, (worked) => rounded((length * worked) / WEEK_HOURS)),
    pm_cost: answers.pm_cost,
    pm_time: time(answers.pm_time),
    repair_cost: answers.repair_cost,
    repair_time: time(answers.repair_time),
    lifetime: await lifetimeOf(solver, time(answers['lifetime/scale']), answers['lifetime/shape']),
    initial_age: time(answers.initial_age ?? 0),
  };
  const isWeek = typeof hours === 'number' && hours > 0 && hours <= WEEK_HOURS;
  const message = `Must be above 0, and at most the week's ${WEEK_HOURS} hours.`;
  const issues: Issue[] = isWeek ? [] : [{ path: '/machine/running_time', message }];
  // Through JSON, which drops what was left empty.
  return { machine: JSON.parse(JSON.stringify(machine)) as DraftMachine, issues };
}
