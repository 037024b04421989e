/** An instance as the sheets of a workbook, in the lowest version that holds it. */

import type { Owner } from '../../fields.ts';
import type { PlantInstance } from '../../instance.ts';
import { isObject } from '../../json.ts';
import { machinesOf } from '../../plant.ts';
import { inLowestFormat, lowestFormat } from '../../stored/lowest.ts';
import { tidy } from '../cells.ts';
import type { PlainCell } from '../plain.ts';
import { isTotalWord, NEVER_LATE } from '../words.ts';
import type { NamedTable } from '../xlsx/write.ts';
import {
  BY_AGE,
  BY_PERIOD,
  EMPTY_LIST,
  firstSheetInputs,
  inputsOf,
  KEY_NAMES,
  KEYS,
  LITERAL,
  MARKER,
  SHEETS,
  type Input,
  type Key,
} from './layout.ts';

type Keys = Partial<Record<Key, PlainCell>>;

/** One object of the instance, and whose it is. */
interface Line {
  keys: Keys;
  holder: object;
}

function literal(text: string): string {
  return !text || isTotalWord(tidy(text)) || text.startsWith(LITERAL) ? LITERAL + text : text;
}

/** Text in a number's place is marked, so that it is not read back as some number, or as none. */
const typedCell = (value: unknown) =>
  typeof value === 'string' ? LITERAL + value : (value as number);

function valueOf(holder: object | undefined, { field }: Input): unknown {
  const own: unknown =
    holder && field.owner === 'lifetime' ? Reflect.get(holder, 'lifetime') : holder;
  return isObject(own) ? own[field.name] : undefined;
}

/** A list runs along its row, where the row is its own. */
function cellsOf(value: unknown, { field }: Input, ownRow: boolean): PlainCell[] {
  if (value === undefined) return [null];
  if (value === null) return [field.name === 'backorder_cost' ? NEVER_LATE : 'never'];
  if (typeof value === 'boolean') return [value ? 'yes' : 'no'];
  if (!Array.isArray(value))
    return [['text', 'choice'].includes(field.type) ? literal(value as string) : typedCell(value)];
  if (field.type === 'series') return [BY_PERIOD];
  if (!value.length) return [EMPTY_LIST];
  return ownRow
    ? value.map(typedCell)
    : [field.type === 'numbers' ? BY_AGE : value.map(typedCell).join('; ')];
}

/** Whatever has no name shows its position, as a number and not as text. */
const label = (name: string | undefined, index: number) =>
  name === undefined ? index + 1 : literal(name);

/** How another sheet points to it: by position too where its name is blank or not its own. */
function reference(siblings: { name?: string }[], index: number): PlainCell {
  const name = siblings[index]?.name;
  const isOwn = tidy(name ?? '') && siblings.filter((one) => one.name === name).length === 1;
  return label(isOwn ? name : undefined, index);
}

function plantLines(
  instance: PlantInstance,
): Record<'machine' | 'component' | 'service' | 'route', Line[]> {
  const machines = machinesOf(instance).map(({ fields }) => fields);
  const named = (items: { name?: string }[] = [], key: Key, keys: Keys = {}) =>
    items.map((holder, index) => ({ keys: { ...keys, [key]: label(holder.name, index) }, holder }));
  const inMachine = (index: number) => ({ machine: reference(machines, index) });
  return {
    machine: named(machines, 'machine'),
    component: machines.flatMap(({ components }, index) =>
      named(components, 'component', inMachine(index)),
    ),
    service: machines.flatMap(({ services, components = [] }, index) => [
      ...named(services, 'service', inMachine(index)),
      ...components.flatMap((part, place) =>
        named(part.services, 'service', {
          ...inMachine(index),
          component: reference(components, place),
        }),
      ),
    ]),
    route: instance.products.flatMap(({ routes = [] }, index) => {
      const product = routes.length ? reference(instance.products, index) : null;
      return routes.map((holder) => ({
        keys: { product, machine: literal(holder.machine) },
        holder,
      }));
    }),
  };
}

const keyCells = (names: Key[], { keys }: Line) => names.map((name) => keys[name] ?? null);
const headings = (names: Key[]) => names.map((name) => KEYS[name]);

/** A row for each list of this type. */
function listRows(
  lines: Line[],
  inputs: Input[],
  type: 'series' | 'numbers',
  keys: Key[],
): PlainCell[][] {
  return lines.flatMap((line) =>
    inputs.flatMap((input) => {
      const values = valueOf(line.holder, input);
      return input.field.type === type && Array.isArray(values)
        ? [[...keyCells(keys, line), input.label, ...values.map(typedCell)]]
        : [];
    }),
  );
}

export function instanceSheets(given: PlantInstance): NamedTable[] {
  const [instance, version] = [inLowestFormat(given), lowestFormat(given)];
  const { machine, products, period_names } = instance;
  const periods = (products[0]?.demand ?? []).map((_, index) =>
    label(period_names?.[index], index),
  );
  const lines = {
    instance: [{ keys: {}, holder: instance }],
    ...(version > 1
      ? plantLines(instance)
      : {
          machine: [{ keys: { product: 'Machine' }, holder: machine ?? {} }],
          component: [],
          service: [],
          route: [],
        }),
    product: products.map((holder, index): Line => ({
      keys: { product: label(holder.name, index) },
      holder,
    })),
  };
  type Listed = keyof typeof lines & Owner;
  const sheet = (name: string, owner: Listed, keys: Key[]): NamedTable => {
    const inputs = inputsOf(owner, version);
    const rows = lines[owner].map((line) => [
      ...keyCells(keys, line),
      ...inputs.flatMap((input) => cellsOf(valueOf(line.holder, input), input, false)),
    ]);
    return { name, head: [...headings(keys), ...inputs.map((input) => input.label)], rows };
  };
  const lists = (type: 'series' | 'numbers', keys: Key[]) =>
    (Object.keys(lines) as Listed[]).flatMap((owner) =>
      listRows(lines[owner], inputsOf(owner, version), type, keys),
    );
  const seriesKeys = version > 1 ? KEY_NAMES : (['product'] satisfies Key[]);
  const sheets = [
    {
      name: SHEETS.inputs,
      head: [MARKER, version],
      rows: firstSheetInputs(version).map((input) => [
        input.label,
        ...cellsOf(
          valueOf(input.field.owner === 'instance' ? instance : machine, input),
          input,
          true,
        ),
      ]),
    },
    sheet(SHEETS.products, 'product', ['product']),
    {
      name: SHEETS.demand,
      head: [KEYS.product, ...periods],
      rows: products.map((product, index) => [
        label(product.name, index),
        ...product.demand.map(typedCell),
      ]),
    },
    {
      name: SHEETS.series,
      head: [...headings(seriesKeys), 'Input', ...periods],
      rows: lists('series', seriesKeys),
    },
  ];
  if (version === 1) return sheets;
  const ages = lists('numbers', ['machine', 'component']);
  return sheets
    .toSpliced(
      1,
      0,
      sheet(machine ? SHEETS.machine : SHEETS.machines, 'machine', ['machine']),
      sheet(SHEETS.components, 'component', ['machine', 'component']),
      sheet(SHEETS.services, 'service', ['machine', 'component', 'service']),
      sheet(SHEETS.routes, 'route', ['product', 'machine']),
    )
    .concat(
      ages.length
        ? {
            name: SHEETS.ages,
            head: [KEYS.machine, KEYS.component, 'Input', 'From age 0'],
            rows: ages,
          }
        : [],
    );
}
