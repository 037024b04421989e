/** The planner's words for policies and periods. */

import type { Policy } from '../../lib/result.ts';
import { MINUTES, TIME_UNITS, unitNamed } from '../../lib/time/units.ts';
import { periodName, type Draft } from '../state/draft.ts';
import { listed } from '../widgets/format.ts';

export const POLICY_WORDS: Record<Policy, { name: string; help: string; against: string }> = {
  integrated: {
    name: 'Integrated',
    help: 'PM and lots chosen together',
    against: 'the integrated plan',
  },
  cyclical: {
    name: 'Fixed interval',
    help: 'PM at the best regular interval',
    against: 'the best fixed interval',
  },
  sequential: {
    name: 'Maintenance first',
    help: 'Cheapest upkeep, then the lots',
    against: 'planning maintenance first',
  },
  production_first: {
    name: 'Production first',
    help: 'Cheapest lots, then the upkeep',
    against: 'planning production first',
  },
};

/** The author's task, or else that of any exercise. */
export const taskOf = (task?: string) =>
  task?.trim() ?? 'Choose the PMs and the lots that keep every rule at the least total cost.';

const CALENDAR_UNIT = /^(minute|hour|shift|day|week|month|quarter|year)s?$/i;
const calendarUnit = (draft: Draft) =>
  CALENDAR_UNIT.exec(draft.time_unit?.trim() ?? '')?.[1]?.toLowerCase();

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** "month" where a period is one month, else "period". */
export const periodWord = (draft: Draft) =>
  ((draft.period_length ?? 1) === 1 && calendarUnit(draft)) || 'period';

/** Also "week" for a period of 7 days, or of 0.23 months as an import leaves it. */
export function lengthWord(draft: Draft) {
  const unit = unitNamed(draft.time_unit);
  const minutes = unit ? Number(draft.period_length ?? 1) * MINUTES[unit] : NaN;
  const same = TIME_UNITS.find((other) => Math.abs(minutes / MINUTES[other] - 1) < 1e-3);
  return same ?? periodWord(draft);
}

export const timeUnit = (draft: Draft) => calendarUnit(draft) ?? (draft.time_unit || 'time unit');

/** A user's own word stays as it is, since its plural is unknown. */
export const timeUnits = (draft: Draft) =>
  calendarUnit(draft) || !draft.time_unit ? `${timeUnit(draft)}s` : draft.time_unit;

/** "months 1 and 4", or "Jan and Apr". Periods count from 0. */
export function inWords(draft: Draft, periods: number[]) {
  const names = periods.map((period) => periodName(draft, period));
  if (!names.every((name) => /^\d+$/.test(name))) return listed(names);
  return `${periodWord(draft)}${names.length > 1 ? 's' : ''} ${listed(names)}`;
}

/** The periods with a PM, counted from 0. */
export const pmPeriods = (pm: number[]) => pm.flatMap((done, period) => (done ? [period] : []));
