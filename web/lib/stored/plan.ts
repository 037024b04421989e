/** A plan as it is stored: its decisions, and whatever else the solver could not give back. */

import { unknownMembers } from '../document.ts';
import { isObject, type JsonObject } from '../json.ts';
import type {
  AnyPlan,
  MachinePlan,
  PlantEvaluation,
  PlantPlanResult,
  PlantProductPlan,
  PricedMachine,
  UnitActions,
} from '../plant-result.ts';
import type { Plan } from '../result.ts';
import { StoredFormat, unchanged } from './format.ts';

const PLAN = new StoredFormat<AnyPlan>({
  steps: [unchanged],
  newer: (found, known) =>
    `The plan is in format ${found}, which needs a newer version of lotmaint. This one reads up to format ${known}.`,
  damaged: (known) => `The plan's format must be a whole number from 1 to ${known}.`,
});

const isListOf = (list: unknown, fits: (entry: JsonObject) => boolean) =>
  Array.isArray(list) && list.every((entry) => isObject(entry) && fits(entry));

const hasActions = ({ pm, service }: JsonObject) =>
  Array.isArray(pm) && (service === undefined || Array.isArray(service));

const hasLots = ({ products }: JsonObject) =>
  isListOf(products, ({ production }) => Array.isArray(production));

const isMachinePlan = (machine: JsonObject) =>
  hasLots(machine) &&
  (machine.components === undefined
    ? hasActions(machine)
    : isListOf(machine.components, hasActions));

/** Whether it has the lists of a plan, in either shape. The core checks what they hold. */
export const isPlan = (plan: unknown): plan is JsonObject =>
  isObject(plan) &&
  (plan.machines === undefined
    ? hasActions(plan) && hasLots(plan)
    : isListOf(plan.machines, isMachinePlan));

const formatOf = (plan: AnyPlan) => ('format' in plan ? plan.format : undefined) ?? 1;

export const upgradePlan = <Stored extends AnyPlan>(stored: Stored) =>
  PLAN.upgradeFrom(formatOf(stored))(stored) as Stored;

/** As a record, so that the compiler asks for each member that a result gains. */
const RESULT_MEMBERS: Record<keyof PlantPlanResult | keyof PlantEvaluation, true> = {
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
  service: true,
  machines: true,
  periods: true,
  products: true,
  totals: true,
  feasible: true,
  violations: true,
};

const PRODUCT_MEMBERS: Record<keyof PlantProductPlan, true> = {
  name: true,
  production: true,
  inventory: true,
  backorder: true,
  setup: true,
  shortfall: true,
  totals: true,
};

const MACHINE_MEMBERS: Record<keyof PricedMachine, true> = {
  name: true,
  pm: true,
  service: true,
  periods: true,
  totals: true,
  products: true,
  components: true,
};

const actionsIn = ({ pm = [], service }: Partial<UnitActions>) => ({
  pm,
  ...(service?.some((number) => number !== 0) && { service }),
});

const lotsIn = ({ products }: Plan | MachinePlan) =>
  products.map((product) => ({
    production: product.production,
    ...unknownMembers(product, Object.keys(PRODUCT_MEMBERS)),
  }));

const othersIn = (part: object) => unknownMembers(part, Object.keys(MACHINE_MEMBERS));

function machineDecisions(machine: MachinePlan): MachinePlan {
  const components = machine.components?.map((part) => ({ ...actionsIn(part), ...othersIn(part) }));
  return {
    ...(components ? { components } : actionsIn(machine)),
    products: lotsIn(machine),
    ...othersIn(machine),
  };
}

/** A plant of one unit has the short shape, which format 1 reads. */
function shortestShape(plan: AnyPlan): AnyPlan {
  if (!('machines' in plan && plan.machines)) {
    return { ...actionsIn(plan as Plan), products: lotsIn(plan as Plan) };
  }
  const machines = plan.machines.map(machineDecisions);
  const [first] = machines;
  return machines.length === 1 && first?.pm ? { ...first, pm: first.pm } : { machines };
}

/** Leaves out of a result what follows from its decisions. A member that it does not know stays. */
export function decisionsOf(plan: Plan): Plan;
export function decisionsOf(plan: AnyPlan): AnyPlan;
export function decisionsOf(plan: AnyPlan): AnyPlan {
  return {
    // The shape tells the known formats apart. Any other must still be refused when it is read.
    ...(!PLAN.reads(formatOf(plan)) && { format: formatOf(plan) }),
    ...shortestShape(plan),
    ...unknownMembers(plan, Object.keys(RESULT_MEMBERS)),
  };
}
