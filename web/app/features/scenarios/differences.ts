/** The inputs in which two scenarios differ. It walks the field table, so no field is missed. */

import { fieldsOf, runsByPeriod, type Field, type Owner } from '../../../lib/fields.ts';
import { DEFAULTS } from '../../../lib/format/table.generated.ts';
import type { JsonObject } from '../../../lib/json.ts';
import { nameOf, titled } from '../../../lib/plant.ts';
import { fieldLabel } from '../../../lib/tables/words.ts';
import { wordsAt } from '../../common/labels.ts';
import { inBoth, pairsOf, sharedPeriods } from '../../state/pairing.ts';
import { capitalised, inWords, POLICY_WORDS } from '../../common/words.ts';
import { periodName, periodNames, type Draft, type DraftProduct } from '../../state/draft.ts';
import { machineNames, machinesOf, machineTitle, routesOf } from '../../state/plant.ts';
import type { Scenario } from '../../state/scenario.ts';
import { exact } from '../../widgets/format.ts';
import type { Cell } from '../../widgets/table/model.ts';

export type Difference = [input: string, where: string, before: Cell, now: Cell];

type Inputs = Pick<Scenario, 'instance' | 'options'>;
type Two<Value> = [before: Value, now: Value];

const NONE = '–';
/** They change no plan, or are compared as the horizon and as the list of machines. */
const SKIPPED = ['format', '$schema', 'period_names', 'machine'];
const OVERRIDES = fieldsOf('product').filter((field) => field.by_route);

const each = <From, To>([before, now]: Two<From>, change: (one: From, side: 0 | 1) => To) =>
  [change(before, 0), change(now, 1)] as Two<To>;

function labelOf({ owner, name, label }: Field) {
  if (owner === 'lifetime') return `Lifetime ${label.toLowerCase()}`;
  if (name === 'name' && owner !== 'instance') return `Name of the ${owner}`;
  return owner === 'product' && name.endsWith('_cost') ? fieldLabel(name) : label;
}

function shown(field: Field, value: unknown, draft: Draft): Cell {
  if (value === undefined || value === null) return field.form?.empty ?? NONE;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (!Array.isArray(value)) return value as Cell;
  const numbers = value.map(Number);
  if (field.type !== 'periods') return numbers.map(exact).join('; ');
  const periods = numbers.sort((a, b) => a - b).map((period) => period - 1);
  return periods.length > 0 ? inWords(draft, periods) : shown(field, undefined, draft);
}

class Walk {
  readonly single: Difference[] = [];
  /** They come last, since there may be thousands. */
  readonly byPeriod: Difference[] = [];
  private readonly periods: Two<number>[];

  constructor(private readonly drafts: Two<Draft>) {
    this.periods = sharedPeriods(...drafts);
  }

  note(input: string, where: string[], [before, now]: Two<Cell>, list = this.single) {
    if (before !== now) list.push([input, where.join(', '), before, now]);
  }

  object(owner: Owner, objects: Two<object | undefined>, where: string[]) {
    for (const field of fieldsOf(owner).filter(({ name }) => !SKIPPED.includes(name))) {
      const values = each(objects, (one) => (one as JsonObject | undefined)?.[field.name]);
      if (field.of === 'route') this.routes(objects as Two<DraftProduct>, where);
      else if (field.of === 'machine') this.list('machine', each(this.drafts, machinesOf), where);
      else if (field.of && field.type === 'list')
        this.list(field.of, values as Two<object[] | undefined>, where);
      else if (field.of) this.object(field.of, values as Two<object | undefined>, where);
      else
        this.value(
          field,
          each(values, (value) => value ?? field.default),
          where,
        );
    }
  }

  private value(field: Field, values: Two<unknown>, where: string[]) {
    const label = labelOf(field);
    const cells = (some: Two<unknown>) =>
      each(some, (value, side) => shown(field, value, this.drafts[side]));
    if (!runsByPeriod(field) || !values.some(Array.isArray))
      return this.note(label, where, cells(values));
    for (const period of this.periods) {
      const own = each(values, (one, side): unknown =>
        Array.isArray(one) ? one[period[side]] : one,
      );
      if (own[0] === own[1]) continue;
      this.note(label, [...where, inWords(this.drafts[1], [period[1]])], cells(own), this.byPeriod);
    }
  }

  private list(owner: Owner, lists: Two<object[] | undefined>, where: string[]) {
    const kind = capitalised(owner);
    const names = each(lists, (list = []) => list.map(nameOf));
    const pairs = pairsOf(...names);
    for (const pair of pairs) {
      const [before, now] = each(pair, (index = -1, side) => {
        const entry = lists[side]?.[index];
        return entry && { ...entry, name: names[side][index] };
      });
      const title = titled(kind, names[1][pair[1] ?? -1] ?? names[0][pair[0] ?? -1] ?? '');
      const isOnlyMachine = owner === 'machine' && pairs.length === 1;
      if (before && now) this.object(owner, [before, now], isOnlyMachine ? [] : [...where, title]);
      else this.note(kind, where, before ? [title, NONE] : [NONE, title]);
    }
  }

  private routes(products: Two<DraftProduct>, where: string[]) {
    if (products.every(({ routes }) => !routes)) return;
    const names = each(this.drafts, machineNames);
    for (const pair of inBoth(pairsOf(...names))) {
      const routes = each(products, (product, side) =>
        routesOf(this.drafts[side], product).find((one) => one.machine === names[side][pair[side]]),
      );
      const title = machineTitle(this.drafts[1], pair[1]);
      this.note(
        `Made on ${title}`,
        where,
        each(routes, (route) => (route ? 'yes' : 'no')),
      );
      if (routes.includes(undefined)) continue;
      for (const field of OVERRIDES) {
        const own = each(routes, (route) => (route as JsonObject)[field.name]);
        if (own.every((value) => value === undefined)) continue;
        const used = each(
          products as Two<object>,
          (product, side) => own[side] ?? (product as JsonObject)[field.name] ?? field.default,
        );
        this.value(field, used, [...where, `on ${title}`]);
      }
    }
  }
}

export function differencesOf(before: Inputs, now: Inputs): Difference[] {
  const drafts: Two<Draft> = [before.instance, now.instance];
  const options: Two<Inputs['options']> = [before.options, now.options];
  const walk = new Walk(drafts);
  walk.note(
    'Policy',
    [],
    each(options, ({ policy = 'integrated' }) => POLICY_WORDS[policy].name),
  );
  const spans = each(each(drafts, periodNames), (all) => `${all[0]} to ${all.at(-1)}`);
  walk.note('Horizon', [], spans);
  if (spans[0] === spans[1]) {
    for (const [period, name] of periodNames(now.instance).entries())
      walk.note('Period name', [], [periodName(before.instance, period), name], walk.byPeriod);
  }
  walk.object('instance', drafts, []);
  const usual = { method: 'auto', ...DEFAULTS };
  for (const key of ['method', 'time_limit', 'gap'] as const) {
    const values = each(options, (own) => own[key] ?? usual[key]);
    walk.note(wordsAt(`/${key}`).label, [], values);
  }
  return [...walk.single, ...walk.byPeriod];
}
