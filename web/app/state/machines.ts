/** Adding, removing and renaming machines, components and services. What refers to them follows. */

import { fieldsOf } from '../../lib/fields.ts';
import { nameOf, type UnitPlace } from '../../lib/plant.ts';
import { valueAt, withValue, type Draft, type DraftMachine, type DraftUnit } from './draft.ts';
import { freeName, nextName } from './names.ts';
import { ownPlanOf, storedOwnPlan } from './own-plan.ts';
import { machineNames, machinePath, machinesOf, unitsOf, type PlacedUnit } from './plant.ts';
import { withRoutes } from './routes.ts';
import { rulesByUnit, storedRules } from './rules.ts';
import type { Store } from './store.ts';

const WEAR_FIELDS = new Set(fieldsOf('unit').map(({ name }) => name));

/** A copy of the last entry under a new name, or under none where its number will do. */
function withCopyOfLast<T extends { name?: string }>(list: T[]) {
  const name = nextName(list.map(nameOf));
  const isItsNumber = name === String(list.length + 1);
  return [...list, withValue(list.at(-1)!, '/name', isItsNumber ? undefined : name)];
}

/** An entry without a name goes by its number, which must not become another's name. */
function without<T extends { name?: string }>(list: T[], index: number) {
  const rest = list.toSpliced(index, 1);
  if (new Set(rest.map(nameOf)).size === rest.length) return rest;
  return list.map((entry, at) => ({ ...entry, name: nameOf(entry, at) })).toSpliced(index, 1);
}

/** `origins` has, for each new machine, the old one whose routes it takes. */
function withMachines(draft: Draft, machines: DraftMachine[], origins: number[]): Draft {
  const [before, names] = [machineNames(draft), machines.map(nameOf)];
  const successors = (name = '') =>
    before.includes(name) ? names.filter((_, at) => origins[at] === before.indexOf(name)) : [name];
  const products = draft.products.map((product) => {
    const routes = product.routes?.flatMap((route) =>
      successors(route.machine).map((machine) => ({ ...route, machine })),
    );
    return routes ? withRoutes(product, routes, names) : product;
  });
  const held = machines.length === 1 ? { machine: machines[0] } : { machines };
  // The machines keep their place among the keys, for whoever reads the saved file.
  const entries = Object.entries({ ...draft, products }).flatMap((entry): [string, unknown][] =>
    entry[0] === 'machine' || entry[0] === 'machines' ? Object.entries(held) : [entry],
  );
  return Object.fromEntries(entries) as unknown as Draft;
}

/** Where each unit and each machine of a new draft was in the old one. */
interface Origins {
  unit(place: PlacedUnit): UnitPlace;
  machines?: number[];
}

/** One step of undo, in which the what-ifs and the user's own plan stay with their units. */
function restructure(store: Store, draft: Draft, origins: Origins) {
  const { work } = store;
  const old = unitsOf(work.draft);
  const sources = unitsOf(draft)
    .map((place) => origins.unit(place))
    .map(
      ({ machine, component = 0 }) => old.findIndex((unit) => unit.machine === machine) + component,
    );
  const rules = work.rulesBeforeWhatIf && rulesByUnit(work.rulesBeforeWhatIf);
  const own = work.ownPlan && ownPlanOf(work.draft, work.ownPlan);
  const lots = origins.machines?.map((origin, at, all) =>
    all.indexOf(origin) === at ? (own?.lots[origin] ?? []) : [],
  );
  store.edit({
    draft,
    rulesBeforeWhatIf: rules && storedRules(sources.map((unit) => rules[unit] ?? {})),
    ownPlan:
      own &&
      storedOwnPlan({
        units: sources.map((unit) => own.units[unit] ?? { pm: [], services: [] }),
        lots: lots ?? own.lots,
      }),
  });
}

function setMachines(store: Store, machines: DraftMachine[], origins: number[]) {
  restructure(store, withMachines(store.work.draft, machines, origins), {
    unit: ({ machine, component }) => ({ machine: origins[machine] ?? 0, component }),
    machines: origins,
  });
}

/** Without an age, a new unit would open the plan with a PM that nobody asked for. */
const aged = <Unit extends DraftMachine>(unit: Unit): Unit =>
  unit.components
    ? { ...unit, components: unit.components.map(aged) }
    : { ...unit, initial_age: unit.initial_age ?? 0 };

export function addMachine(store: Store) {
  const machines = machinesOf(store.work.draft);
  const longer = withCopyOfLast(machines);
  setMachines(store, longer.with(-1, aged(longer.at(-1)!)), [
    ...machines.keys(),
    machines.length - 1,
  ]);
}

export function removeMachine(store: Store, index: number) {
  const machines = machinesOf(store.work.draft);
  setMachines(store, without(machines, index), [...machines.keys()].toSpliced(index, 1));
}

/** Routes could not tell two machines of one name apart. */
export const isNameTaken = (draft: Draft, machine: number, name: string | undefined) =>
  machineNames(draft).toSpliced(machine, 1).includes(nameOf({ name }, machine));

export function renameMachine(store: Store, index: number, name: string | undefined) {
  const { draft } = store.work;
  const path = `${machinePath(draft, index)}/name`;
  if (name === valueAt(draft, path)) return;
  const named = withValue(draft, path, name);
  const [old, next] = [draft, named].map((one) => machineNames(one)[index]);
  // A file may bring two machines of one name. Its routes stay with the one that keeps it.
  const products = machineNames(named).includes(old ?? '')
    ? draft.products
    : draft.products.map((product) =>
        withValue(
          product,
          '/routes',
          product.routes?.map((route) =>
            route.machine === old ? { ...route, machine: next } : route,
          ),
        ),
      );
  store.edit({ draft: { ...named, products } }, path);
}

/** `origin` gives the old component of each new one. */
function setMachine(
  store: Store,
  index: number,
  next: DraftMachine,
  origin: (at: number) => number,
) {
  const { draft } = store.work;
  restructure(store, withValue(draft, machinePath(draft, index), next), {
    unit: ({ machine, component = 0 }) => ({
      machine,
      component: machine === index ? origin(component) : component,
    }),
  });
}

function parted(fields: object): [wear: DraftUnit, rest: DraftMachine] {
  const entries = Object.entries(fields);
  const part = (isWear: boolean) =>
    Object.fromEntries(entries.filter(([key]) => WEAR_FIELDS.has(key) === isWear));
  return [part(true), part(false)];
}

/** The machine's wear becomes that of its one component, so that the plan stays as it is. */
export function splitMachine(store: Store, index: number) {
  const [wear, rest] = parted(machinesOf(store.work.draft)[index] ?? {});
  setMachine(store, index, { ...rest, components: [wear] }, () => 0);
}

/** The way back from `splitMachine`, for a machine with one component. */
export function joinMachine(store: Store, index: number) {
  const { components = [], ...rest } = machinesOf(store.work.draft)[index] ?? {};
  setMachine(store, index, { ...rest, ...parted(components[0] ?? {})[0] }, () => 0);
}

/** Copies a component, to work beside it or else in a stage of its own. */
export function addComponent(
  store: Store,
  { machine, component = 0 }: PlacedUnit,
  beside: boolean,
) {
  const fields = machinesOf(store.work.draft)[machine] ?? {};
  const list = fields.components ?? [];
  const model = list[component];
  if (!model) return;
  const names = list.map(nameOf);
  const stages = list.flatMap(({ stage }) => stage || []);
  const stage = beside ? model.stage || freeName(stages, (n) => `Stage ${n + 1}`) : undefined;
  const name = nextName([...names, nameOf(model, component)]);
  const copy = withValue(aged(model), '/name', name === String(list.length + 1) ? undefined : name);
  const components = [
    ...(beside ? list.with(component, { ...model, stage }) : list),
    withValue(copy, '/stage', stage),
  ];
  setMachine(store, machine, { ...fields, components }, (at) =>
    at < list.length ? at : component,
  );
}

export function removeComponent(store: Store, { machine, component = 0 }: PlacedUnit) {
  const fields = machinesOf(store.work.draft)[machine] ?? {};
  const components = without(fields.components ?? [], component);
  setMachine(store, machine, { ...fields, components }, (at) => (at < component ? at : at + 1));
}

/** A first service starts from the PM's own figures, which are the only ones at hand. */
export function addService(store: Store, { path, fields }: PlacedUnit) {
  const half = (value: unknown) => (typeof value === 'number' ? value / 2 : 0);
  const first = {
    cost: half([fields.pm_cost].flat()[0]),
    time: half(fields.pm_time),
    age_kept: 0.5,
  };
  const services = fields.services?.length ? withCopyOfLast(fields.services) : [first];
  store.edit({ draft: withValue(store.work.draft, `${path}/services`, services) });
}

export function removeService(store: Store, { path, fields }: PlacedUnit, index: number) {
  const { draft, ownPlan } = store.work;
  const services = without(fields.services ?? [], index);
  const own = ownPlan && ownPlanOf(draft, ownPlan);
  const at = unitsOf(draft).findIndex((unit) => unit.path === path);
  const kept = own?.units[at]?.services.toSpliced(index, 1);
  store.edit({
    draft: withValue(draft, `${path}/services`, services.length > 0 ? services : undefined),
    ownPlan: own && storedOwnPlan(withValue(own, `/units/${at}/services`, kept)),
  });
}
