import type { AnyEvaluation, AnyPlanResult } from '../plant-result.ts';

/** The units still owed after the last period, where the instance allows that. */
export const unmetOf = ({ warnings, periods }: AnyPlanResult | AnyEvaluation): number =>
  warnings.some(({ code }) => code === 'unmet_demand') ? (periods.backorder.at(-1) ?? 0) : 0;
