/** The user's own plan, from what is typed to what the core reads. */

import { InputError } from '../../lib/errors.ts';
import type { Plan } from '../../lib/result.ts';
import { periodCount, type Draft } from './draft.ts';
import type { OwnPlan } from './work.ts';

export const lotsOf = (draft: Draft, own: OwnPlan, product: number) =>
  draft.products[product]?.demand.map((due, t) => own.lots[product]?.[t] ?? due) ?? [];

export function planOf(draft: Draft, own: OwnPlan): Plan {
  const length = periodCount(draft);
  const stray = own.pm.find((t) => typeof t !== 'number' || t < 1 || t > length);
  if (stray !== undefined) {
    throw new InputError([
      { path: '/pm', message: `"${stray}" is no period from 1 to ${length}.` },
    ]);
  }
  return {
    pm: Array.from({ length }, (_, t) => Number(own.pm.includes(t + 1))),
    // The core names each lot that is no number.
    products: draft.products.map((_, p) => ({ production: lotsOf(draft, own, p) as number[] })),
  };
}
