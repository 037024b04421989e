import type { Evaluation, PlanResult } from '../result.ts';

/** The units still owed after the last period, where the instance allows that. */
export const unmetOf = ({ warnings, periods }: PlanResult | Evaluation): number =>
  warnings.some(({ code }) => code === 'unmet_demand') ? (periods.backorder.at(-1) ?? 0) : 0;
