/** What a report needs that an answer does not hold. */

import type { Description, PlantInstance, Solver } from '../../lib/node.ts';
import { amount } from './numbers.ts';

export interface Labels {
  instance: PlantInstance;
  description: Description;
  periods: string[];
}

export async function labelsOf(instance: string, solver: Solver): Promise<Labels> {
  const description = await solver.describe(instance);
  const parsed = JSON.parse(instance) as PlantInstance;
  return { instance: parsed, description, periods: description.period_names };
}

export function money(value: number, { instance }: Labels): string {
  return [amount(value), instance.currency].filter(Boolean).join(' ');
}
