/** A plan as it is stored: its decisions, and whatever else the solver could not give back. */

import { unknownMembers } from '../document.ts';
import { isObject, type JsonObject } from '../json.ts';
import type { Evaluation, Plan, PlanResult, ProductPlan } from '../result.ts';
import { StoredFormat } from './format.ts';

const PLAN = new StoredFormat<Plan>({
  steps: [],
  newer: (found, known) =>
    `The plan is in format ${found}, which needs a newer version of lotmaint. This one reads format ${known}.`,
  damaged: (known) => `The plan's format must be a whole number from 1 to ${known}.`,
});

/** Whether it has the lists of a plan. The core checks what they hold. */
export const isPlan = (plan: unknown): plan is JsonObject =>
  isObject(plan) &&
  Array.isArray(plan.pm) &&
  Array.isArray(plan.products) &&
  plan.products.every((product) => isObject(product) && Array.isArray(product.production));

const formatOf = (plan: Plan) => ('format' in plan ? plan.format : undefined) ?? 1;

export const upgradePlan = (stored: Plan) => PLAN.upgradeFrom(formatOf(stored))(stored);

/** As a record, so that the compiler asks for each member that a result gains. */
const RESULT_MEMBERS: Record<keyof PlanResult | keyof Evaluation, true> = {
  format: true,
  status: true,
  policy: true,
  method: true,
  warnings: true,
  stats: true,
  cost: true,
  lower_bound: true,
  gap: true,
  saving: true,
  difference: true,
  pm: true,
  periods: true,
  products: true,
  totals: true,
  feasible: true,
  violations: true,
};

const PRODUCT_MEMBERS: Record<keyof ProductPlan, true> = {
  name: true,
  production: true,
  inventory: true,
  backorder: true,
  setup: true,
  totals: true,
};

/** Leaves out of a result what follows from its decisions. A member that it does not know stays. */
export function decisionsOf(plan: Plan): Plan {
  return {
    ...(formatOf(plan) !== 1 && { format: formatOf(plan) }),
    pm: plan.pm,
    products: plan.products.map((product) => ({
      production: product.production,
      ...unknownMembers(product, Object.keys(PRODUCT_MEMBERS)),
    })),
    ...unknownMembers(plan, Object.keys(RESULT_MEMBERS)),
  };
}
