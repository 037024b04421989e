/** An instance while it is being edited. A number may be missing, or be text: the core names it. */

import { fieldsOf, PM_CALENDARS, runsByPeriod } from '../../lib/fields.ts';
import type { Field, Owner } from '../../lib/format/table.ts';
import type { Instance, Lifetime, Machine, Product } from '../../lib/instance.ts';
import type { Typed } from '../widgets/typed.ts';

type Editable<Value> = number extends Value ? Typed : Value extends number[] ? Typed[] : Value;
type EachEditable<Value> = Value extends unknown ? Editable<Value> : never;
type Editing<Fields> = { [Name in keyof Fields]?: EachEditable<Fields[Name]> };

export interface DraftProduct extends Editing<Product> {
  demand: Typed[];
}

export type DraftLifetime = Editing<Lifetime> & Pick<Lifetime, 'distribution'>;

interface DraftMachine extends Editing<Omit<Machine, 'lifetime'>> {
  lifetime: DraftLifetime;
}

export type PmRules = Pick<DraftMachine, (typeof PM_CALENDARS)[number]>;

export interface Draft extends Editing<Omit<Instance, 'machine' | 'products'>> {
  machine: DraftMachine;
  products: DraftProduct[];
}

/** The JSON Pointer of a field. */
export function pathOf({ owner, name }: Field, product = 0) {
  const owners: Record<Owner, string> = {
    instance: '',
    machine: '/machine',
    unit: '/machine',
    lifetime: '/machine/lifetime',
    component: '/machine/components/0',
    service: '/machine/services/0',
    product: `/products/${product}`,
    route: `/products/${product}/routes/0`,
  };
  return `${owners[owner]}/${name}`;
}

export const periodCount = (draft: Draft) => draft.products[0]?.demand.length ?? 0;
export const periodName = (draft: Draft, period: number) =>
  draft.period_names?.[period] || String(period + 1);
export const productName = (draft: Draft, product: number) =>
  draft.products[product]?.name || String(product + 1);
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

function resizeLists<T extends object>(object: T, owner: Owner, length: number): T {
  const copy = { ...object };
  for (const { name } of fieldsOf(owner).filter(runsByPeriod)) {
    const list: unknown = Reflect.get(object, name);
    if (!Array.isArray(list)) continue;
    const resized = Array.from({ length }, (_, t): unknown => list[Math.min(t, list.length - 1)]);
    Reflect.set(copy, name, resized);
  }
  return copy;
}

/** The draft over `length` periods. New periods repeat the last; cut ones take their PM rules. */
export function resize(draft: Draft, length: number): Draft {
  const before = periodCount(draft);
  if (length === before) return draft;
  const machine = resizeLists(draft.machine, 'machine', length);
  const isCut = (period: Typed) => Number(period) > length && Number(period) <= before;
  for (const rule of PM_CALENDARS) {
    if (machine[rule]) machine[rule] = machine[rule].filter((period) => !isCut(period));
  }
  return {
    ...resizeLists(draft, 'instance', length),
    ...(draft.period_names && {
      period_names: Array.from({ length }, (_, period) => periodName(draft, period)),
    }),
    machine,
    products: draft.products.map((product) => resizeLists(product, 'product', length)),
  };
}

/** The draft with these PM rules in place of its own. */
export function withRules(draft: Draft, rules: PmRules): Draft {
  const orNone = (periods?: Typed[]) => (periods?.length ? periods : undefined);
  return PM_CALENDARS.reduce(
    (changed, rule) => withValue(changed, `/machine/${rule}`, orNone(rules[rule])),
    draft,
  );
}
