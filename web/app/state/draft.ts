/** An instance while it is being edited. A number may be missing, or be text: the core names it. */

import { fieldsOf, PM_CALENDARS, runsByPeriod } from '../../lib/fields.ts';
import type { Field, Owner } from '../../lib/format/table.ts';
import type {
  Component,
  Lifetime,
  PlantInstance,
  PlantMachine,
  PlantProduct,
  Route,
  Service,
} from '../../lib/instance.ts';
import { datedName } from '../../lib/time/period-names.ts';
import type { Typed } from '../widgets/typed.ts';
import { withLaterPeriods } from './names.ts';

type Editable<Value> = number extends Value ? Typed : Value extends number[] ? Typed[] : Value;
type EachEditable<Value> = Value extends unknown ? Editable<Value> : never;
type Editing<Fields> = { [Name in keyof Fields]?: EachEditable<Fields[Name]> };

export type DraftRoute = Editing<Route>;

export interface DraftProduct extends Editing<Omit<PlantProduct, 'routes'>> {
  demand: Typed[];
  routes?: DraftRoute[];
}

export type DraftLifetime = Editing<Lifetime> & Pick<Lifetime, 'distribution'>;

export interface DraftUnit extends Editing<Omit<Component, 'lifetime' | 'services'>> {
  lifetime?: DraftLifetime;
  services?: Editing<Service>[];
}

export interface DraftMachine
  extends Editing<Omit<PlantMachine, keyof DraftUnit | 'components'>>, Omit<DraftUnit, 'stage'> {
  components?: DraftUnit[];
}

export type PmRules = Pick<DraftUnit, (typeof PM_CALENDARS)[number]>;

/** It has `machine` or `machines`, as the user's file had: see plant.ts. */
export interface Draft extends Editing<Omit<PlantInstance, 'machine' | 'machines' | 'products'>> {
  machine?: DraftMachine;
  machines?: DraftMachine[];
  products: DraftProduct[];
}

/** The JSON Pointer of a field of the object at `owner`. */
export const pathOf = ({ name }: Field, owner = '') => `${owner}/${name}`;

export const periodCount = (draft: Draft) => draft.products[0]?.demand.length ?? 0;
export const periodName = (draft: Draft, period: number) =>
  (draft.period_names ? draft.period_names[period] : datedName(draft, period)) ||
  String(period + 1);
export const productName = (draft: Draft, product: number) =>
  draft.products[product]?.name || String(product + 1);
export const productNames = (draft: Draft) =>
  draft.products.map((_, product) => productName(draft, product));
export const periodNames = (draft: Draft) =>
  Array.from({ length: periodCount(draft) }, (_, period) => periodName(draft, period));

/** The value at a JSON Pointer. */
export function valueAt(root: unknown, path: string): unknown {
  const step = (node: unknown, key: string) => (node as Record<string, unknown> | undefined)?.[key];
  return path.split('/').slice(1).reduce(step, root);
}

/** A copy with `value` at a JSON Pointer, sharing all else. `undefined` removes the field. */
export function withValue<T>(root: T, path: string, value: unknown): T {
  const [, key = '', ...rest] = path.split('/');
  const node = root as Record<string, unknown>;
  const child = rest.length > 0 ? withValue(node[key], `/${rest.join('/')}`, value) : value;
  if (Array.isArray(root)) return root.with(Number(key), child) as T;
  const entries = Object.entries({ ...node, [key]: child });
  return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined)) as T;
}

function resized<T extends object>(object: T, owner: Owner, length: number, before: number): T {
  const isCut = (period: unknown) => Number(period) > length && Number(period) <= before;
  const change = (field: Field, value: object) => {
    const inner = (entry: unknown) => resized(entry as object, field.of!, length, before);
    if (!Array.isArray(value)) return inner(value);
    if (field.of) return value.map(inner);
    if (field.type === 'periods') return (value as unknown[]).filter((period) => !isCut(period));
    if (!runsByPeriod(field)) return value as unknown[];
    return Array.from({ length }, (_, t): unknown => value[Math.min(t, value.length - 1)]);
  };
  const copy = { ...object };
  for (const field of fieldsOf(owner)) {
    const value: unknown = Reflect.get(object, field.name);
    if (value && typeof value === 'object') Reflect.set(copy, field.name, change(field, value));
  }
  return copy;
}

/** The draft over `length` periods. New periods repeat the last; cut ones take their PM rules. */
export function resize(draft: Draft, length: number): Draft {
  const before = periodCount(draft);
  if (length === before) return draft;
  return {
    ...resized(draft, 'instance', length, before),
    ...(draft.period_names && {
      period_names: withLaterPeriods(draft, periodNames(draft), length - before).slice(0, length),
    }),
  };
}
