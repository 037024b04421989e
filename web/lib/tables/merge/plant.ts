/** Puts tables of machines, services and routes, and calendars, into an instance. */

import type { Issue } from '../../errors.ts';
import { fieldNamed, fieldsOf, parametersOf, type Field, type Owner } from '../../fields.ts';
import type { PlantInstance, PlantMachine, Route } from '../../instance.ts';
import { isObject, type JsonObject } from '../../json.ts';
import { machinesOf, nameOf, unitsOf } from '../../plant.ts';
import { unitOf } from '../../time/convert.ts';
import { rounded, TIME_UNITS } from '../../time/units.ts';
import { groupBy, listOf, nameKey, quote } from '../cells.ts';
import { ask, refuse, type PlantKind } from '../options.ts';
import { PLANT_FIELDS } from '../plant/kinds.ts';
import type { PlantTable, Setting } from '../plant/read.ts';
import type { NamedUnit } from '../products/fields.ts';
import type { Reading } from '../reading.ts';
import { fieldLabel } from '../words.ts';
import { putSeries } from './calendar.ts';
import { unitFactor } from './time.ts';

/** A lifetime that a table gives by its mean. Only the core can work out its scale. */
export interface MeanLife {
  /** A JSON Pointer to the lifetime. */
  path: string;
  mean: number;
}

type Named = { name?: string };

const find = <Item extends Named>(items: Item[] = [], name: string) =>
  items.find((item, index) => nameKey(nameOf(item, index)) === nameKey(name));

function findOrAdd<Item extends Named>(items: Item[], name: string): Item {
  const item = find(items, name) ?? ({ name } as Item);
  if (!items.includes(item)) items.push(item);
  return item;
}

function need<Item extends Named>(
  items: Item[] = [],
  name: string | undefined,
  kind: string,
): Item {
  const names = items.map(nameOf);
  const item = name === undefined ? items.length === 1 && items[0] : find(items, name);
  const cause =
    name === undefined
      ? `The table does not say which ${kind} it is about.`
      : `There is no ${kind} ${quote(name)}.`;
  return item || refuse(names.length ? `${cause} The instance has ${listOf(names)}.` : cause);
}

const machinesIn = (instance: PlantInstance) => machinesOf(instance).map(({ fields }) => fields);

function unitIn(instance: PlantInstance, { machine, component }: Setting) {
  const whole = need(machinesIn(instance), machine, 'machine');
  return component === undefined ? whole : need(whole.components, component, 'component');
}

/** A setting with its field, and its value in the instance's unit of time. */
export type Resolved = Omit<Setting, 'field'> & { field?: Field };

/** Running times with no unit that are longer than a period count in some other than the instance's. */
function unitOfTimes(
  settings: Setting[],
  instance: PlantInstance,
  reading: Reading,
): NamedUnit | undefined {
  const { meter_unit } = reading.options;
  if (meter_unit) return { unit: meter_unit, by: 'cells' };
  const own = unitOf(instance);
  const long = settings.find(
    ({ field, value, time_unit }) =>
      field === 'running_time' && !time_unit && Number(value) > (instance.period_length ?? 1),
  );
  if (!long || !own) return undefined;
  return ask(
    'meter_unit',
    `The calendar has a running time of ${Number(long.value)}, which in ${own}s is longer than a period.`,
    TIME_UNITS.slice(0, TIME_UNITS.indexOf(own) + 1).map((unit) => [unit, `It counts in ${unit}s`]),
  );
}

function resolved(
  { kind, settings }: PlantTable,
  instance: PlantInstance,
  reading: Reading,
): Resolved[] {
  const factors = new Map<unknown, number>();
  const calendarUnit = kind === 'calendar' ? unitOfTimes(settings, instance, reading) : undefined;
  return settings.map(({ value, time_unit: named, ...rest }) => {
    const time_unit = named ?? (rest.field === 'running_time' ? calendarUnit : undefined);
    const field = PLANT_FIELDS[kind].find(({ name }) => name === rest.field);
    if (!field || !time_unit || typeof value !== 'number') return { ...rest, field, value };
    if (!factors.has(time_unit))
      factors.set(time_unit, unitFactor(field, time_unit, instance, reading));
    return { ...rest, field, value: rounded(value * (factors.get(time_unit) ?? 1)) };
  });
}

/** A machine that has no name is the table's only one, or gives way to the table's several. */
function listMachines(
  instance: PlantInstance,
  settings: Resolved[],
  reading: Reading,
): PlantMachine[] {
  const names = [
    ...new Map(
      settings.flatMap(({ machine }) => (machine ? [[nameKey(machine), machine]] : [])),
    ).values(),
  ];
  let machines = machinesIn(instance);
  const [first, second] = machines;
  if (first && !second && first.name === undefined && names.length && !names.includes('1')) {
    if (names.length === 1) first.name = names[0];
    else machines = [];
    if (names.length > 1)
      reading.note('machines', "The table's machines take the place of the one that had no name.");
  }
  const unlisted = machines
    .map(nameOf)
    .filter((name) => names.length && !names.map(nameKey).includes(nameKey(name)));
  if (unlisted.length)
    reading.note(
      'machines',
      `The table does not have ${listOf(unlisted)}, which stay as they are.`,
    );
  for (const name of names) findOrAdd(machines, name);
  if (!machines.length) machines.push({} as PlantMachine);
  if (machines.length > 1 || instance.machines) {
    instance.machines = machines;
    delete instance.machine;
  } else instance.machine = machines[0];
  return machines;
}

/** Parameters of another distribution go. A mean life with no shape says that failures do not rise with age. */
function putLifetime(unit: JsonObject, given: JsonObject, means: Map<object, number>): void {
  const old = isObject(unit.lifetime) ? unit.lifetime : {};
  const { mean_life, ...parameters } = given;
  const has = (distribution: unknown) =>
    Object.keys(parameters).every((name) =>
      parametersOf(String(distribution)).some((one) => one.name === name),
    );
  const usual =
    mean_life !== undefined && !('shape' in given || 'sigma' in given)
      ? ['exponential']
      : ['weibull', 'lognormal', 'exponential'];
  const kept = old.distribution === 'table' ? [] : [old.distribution];
  const distribution =
    given.distribution ?? [...kept, ...usual].find((one) => one && has(one)) ?? 'weibull';
  const lifetime: JsonObject = {
    ...(old.distribution === distribution && old),
    distribution,
    ...parameters,
  };
  unit.lifetime = lifetime;
  const scale =
    distribution === 'lognormal' ? 'mu' : distribution === 'exponential' ? 'mean' : 'scale';
  if (typeof mean_life !== 'number' || scale in given) return;
  delete lifetime[scale];
  if (scale === 'mean') lifetime.mean = mean_life;
  else means.set(lifetime, mean_life);
}

/** Without an age, each would open the plan with a PM that nobody asked for. */
function giveAges(units: ReturnType<typeof unitsOf>, reading: Reading): void {
  const ageless = units.filter(({ fields }) => fields.initial_age === undefined);
  for (const { fields } of ageless) fields.initial_age = 0;
  if (ageless.length)
    reading.note(
      'machines',
      `With no age at the start, took ${listOf(ageless.map(({ label }) => label))} to be as good as new.`,
    );
}

function putMachines(
  instance: PlantInstance,
  settings: Resolved[],
  means: Map<object, number>,
  reading: Reading,
): void {
  const described = unitsOf(instance).filter(({ fields }) => fields.pm_cost !== undefined);
  const names = new Map(described.map(({ fields }) => [fields, fields.name]));
  const machines = listMachines(instance, settings, reading);
  const lifetimes = new Map<object, JsonObject>();
  for (const { machine, component, field, value } of settings) {
    const whole = need(machines, machine, 'machine');
    const part =
      component === undefined ? undefined : findOrAdd((whole.components ??= []), component);
    if (part) for (const { name } of fieldsOf('unit')) Reflect.deleteProperty(whole, name);
    if (!field) continue;
    const holder =
      part && (field.owner === 'lifetime' || fieldNamed('component', field.name)) ? part : whole;
    if (field.owner === 'lifetime')
      lifetimes.set(holder, { ...lifetimes.get(holder), [field.name]: value });
    else Reflect.set(holder, field.name, value);
  }
  for (const [unit, given] of lifetimes) putLifetime(unit as JsonObject, given, means);
  // A machine that gets its name from the table is the user's own from now on.
  const added = unitsOf(instance).filter(
    ({ fields }) => !names.has(fields) || names.get(fields) !== fields.name,
  );
  giveAges(added, reading);
}

function putServices(instance: PlantInstance, settings: Resolved[]): void {
  for (const { service = '1', field, value, machine, component } of settings) {
    const own = findOrAdd((unitIn(instance, { machine, component }).services ??= []), service);
    if (field) Reflect.set(own, field.name, value);
  }
}

/** A unit that takes `time` uses what the machine could make in that time. */
function capacityUse(machine: PlantMachine, time: number, name: string): number {
  if (typeof machine.rate !== 'number')
    refuse(
      `The rate of ${quote(name)} varies by period, so its routes need a capacity use, and not a rate or a time.`,
    );
  return rounded(machine.rate * time);
}

/** A product of the table is made on the table's machines alone. */
function putRoutes(instance: PlantInstance, settings: Resolved[], reading: Reading): void {
  const machines = machinesIn(instance);
  const strangers = new Set<string>();
  let any = false;
  for (const [name, own] of groupBy(settings, ({ product = '' }) => product)) {
    const product = find(instance.products, name);
    const routes = new Map<string, Route>();
    // One cell may list several machines.
    const each = own.flatMap((one) =>
      one.machine && !find(machines, one.machine)
        ? one.machine.split(/ ?[,;] ?/).map((machine) => ({ ...one, machine }))
        : one,
    );
    for (const { machine: wanted, field, value } of product ? each : []) {
      const machine = wanted === undefined ? undefined : find(machines, wanted);
      if (!machine && wanted) strangers.add(wanted);
      if (!machine) continue;
      const key = nameOf(machine, machines.indexOf(machine));
      const route = routes.get(key) ??
        product?.routes?.find((one) => one.machine === key) ?? { machine: key };
      routes.set(key, route);
      if (field && fieldNamed('route', field.name)) Reflect.set(route, field.name, value);
      else if (field)
        route.capacity_use = capacityUse(
          machine,
          field.name === 'rate' ? 1 / Number(value) : Number(value),
          key,
        );
    }
    if (!product) strangers.add(name);
    else if (routes.size) [product.routes, any] = [[...routes.values()], true];
    // With no route, it could be made anywhere.
    else if (own.some(({ machine }) => machine))
      refuse(
        `${quote(name)} has routes only to ${listOf(own.flatMap(({ machine, field }) => (!field && machine) || []))}, which the instance does not have.`,
      );
  }
  const lacking = `the instance does not have ${listOf([...strangers])}`;
  if (!any) refuse(`No route fits: ${lacking}.`);
  if (strangers.size) reading.note('routes', `Left out some routes: ${lacking}.`);
}

function holderOf(
  instance: PlantInstance,
  { field, product, machine, component, service }: Resolved,
): object {
  if (field?.owner === 'instance') return instance;
  if (field?.owner === 'product') {
    const own = need(instance.products, product, 'product');
    if (machine === undefined) return own;
    return (
      own.routes?.find((route) => nameKey(route.machine) === nameKey(machine)) ??
      refuse(`${quote(product ?? '')} has no route to ${quote(machine)}.`)
    );
  }
  const unit = unitIn(instance, {
    machine,
    component: field?.owner === 'machine' && field.name !== 'rate' ? undefined : component,
  });
  return field?.owner === 'service' ? need(unit.services, service, 'service') : unit;
}

function putCalendar(instance: PlantInstance, settings: Resolved[], reading: Reading): void {
  // One calendar of running times with no column of machines holds for all of them.
  const all = machinesOf(instance).map(({ name }) => name);
  const spread = settings.flatMap((one) =>
    one.machine === undefined && one.field?.owner === 'machine'
      ? all.map((machine) => ({ ...one, machine }))
      : one,
  );
  const series = [...groupBy(spread, (one) => holderOf(instance, one))].flatMap(([holder, own]) =>
    [...groupBy(own, ({ field }) => field)].flatMap(([field, values]) =>
      field ? { holder, field, values } : [],
    ),
  );
  putSeries(instance, series, reading);
}

function missingIn(
  holder: object,
  owner: Owner,
  path: string,
  label: string,
  skip: Owner[] = [],
): Issue[] {
  return fieldsOf(owner)
    .filter(
      (field) =>
        field.required &&
        !skip.includes(field.owner) &&
        Reflect.get(holder, field.name) === undefined,
    )
    .map(({ name }) => ({
      path: `${path}/${name}`,
      message: `${quote(label)} has no ${fieldLabel(name).replace(/^(?!PM)./, (first) => first.toLowerCase())}.`,
    }));
}

const ORDER: PlantKind[] = ['machines', 'services', 'routes', 'calendar'];

/** Changes the instance in place. */
export function putPlant(
  instance: PlantInstance,
  tables: PlantTable[],
  reading: Reading,
): { missing: Issue[]; mean_lives: MeanLife[] } {
  const means = new Map<object, number>();
  for (const table of ORDER.flatMap((kind) => tables.filter((one) => one.kind === kind))) {
    const settings = resolved(table, instance, reading);
    if (table.kind === 'machines') putMachines(instance, settings, means, reading);
    else
      ({ services: putServices, routes: putRoutes, calendar: putCalendar })[table.kind](
        instance,
        settings,
        reading,
      );
  }
  const units = unitsOf(instance);
  return {
    missing: [
      ...machinesOf(instance).flatMap(({ fields, path, name }) =>
        missingIn(fields, 'machine', path, name, ['unit']),
      ),
      ...units.flatMap(({ fields, path, label }) => missingIn(fields, 'unit', path, label)),
    ],
    mean_lives: units.flatMap(({ fields, path }) => {
      const mean = fields.lifetime && means.get(fields.lifetime);
      return mean === undefined ? [] : { path: `${path}/lifetime`, mean };
    }),
  };
}
