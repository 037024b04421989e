/** The sheets of a saved workbook that have a row for each product, machine, component, service or route. */

import type { Owner } from '../../fields.ts';
import type { JsonObject } from '../../json.ts';
import { about, at, filled, groupBy, nameKey, type Cell, type Sheet } from '../cells.ts';
import { isRemark } from '../numbers.ts';
import { refuse } from '../options.ts';
import { productField } from '../synonyms.ts';
import { isTotalWord, wordKey } from '../words.ts';
import { inputsOf, KEYS, SHEETS, type Key } from './layout.ts';
import { findSheet, nameIn, sheetNamed, textIn } from './sheets.ts';
import type { Keys, Values } from './values.ts';

export interface Entry {
  keys: Keys;
  /** The last of them. */
  name: Cell;
  fields: JsonObject;
}

/** `counts` says whether a row that looks like a total or a remark is one of the entries. */
export function entriesIn(
  sheet: Sheet,
  owner: Owner,
  names: Key[],
  values: Values,
  counts: (name: Cell) => boolean = () => false,
): Entry[] {
  const inputs = inputsOf(owner);
  const inputOf = ({ text }: Cell) =>
    inputs.find(
      ({ label, field }) =>
        wordKey(label) === wordKey(text) ||
        (owner === 'product' && field.name === productField(text)),
    );
  const header = sheet.rows.findIndex((row) => row.some(inputOf));
  if (header < 0) refuse(`The sheet "${sheet.name}" has lost its header.`);
  const head = at(sheet.rows, header);
  const places = names.map((name) => {
    const index = head.findIndex(({ text }) => nameKey(text) === name);
    return index >= 0 || names.length === 1
      ? Math.max(index, 0)
      : refuse(`The sheet "${sheet.name}" has lost its heading "${KEYS[name]}".`);
  });
  const columns = head.map((title, index) => (places.includes(index) ? undefined : inputOf(title)));
  for (const title of filled(
    head.filter((_, index) => !columns[index] && !places.includes(index)),
  )) {
    values.reading.note('left_out', about(title, `was left out: not a field of a ${owner}.`));
  }
  return sheet.rows.slice(header + 1).flatMap((row) => {
    const name = at(row, at(places, -1));
    const isExtra =
      (isRemark(row) && owner !== 'route') ||
      (isTotalWord(name.text) && textIn(name) === name.value);
    if (isExtra && !counts(name)) return [];
    const keys = Object.fromEntries(names.map((key, index) => [key, at(row, at(places, index))]));
    const fields = {};
    columns.forEach(
      (input, index) => input && values.put(fields, input, [at(row, index)], keys, sheet),
    );
    return { keys, name, fields };
  });
}

/** Gives each its name, unless that is its position. */
export function named(entries: Entry[]): JsonObject[] {
  return entries.map((entry, index) => {
    const name = nameIn(entry.name, index);
    return (entry.fields = { ...(name !== undefined && { name }), ...entry.fields });
  });
}

/** The entry that a cell points to: by its exact name, by its position, or by its name in any case. */
function pointedTo(cell: Cell, entries: Entry[], sheet: string): Entry {
  return (
    entries.find(({ name }) => name.value === cell.value) ??
    (typeof cell.value === 'number' ? entries[cell.value - 1] : undefined) ??
    entries.find(({ name }) => nameKey(name.text) === nameKey(cell.text)) ??
    refuse(about(cell, `has no row in the sheet "${sheet}".`))
  );
}

/** Adds the routes to the products, and returns the instance's field for the machines. */
export function plantIn(sheets: Sheet[], products: Entry[], values: Values): JsonObject {
  const short = findSheet(sheets, SHEETS.machine);
  const main = short ?? sheetNamed(sheets, SHEETS.machines);
  const optional = (name: string, owner: Owner, keys: Key[]) => {
    const sheet = findSheet(sheets, name);
    return sheet ? entriesIn(sheet, owner, keys, values) : [];
  };
  const machines = entriesIn(main, 'machine', ['machine'], values);
  const list = named(machines);
  const machineOf = ({ keys, name }: Entry) => pointedTo(keys.machine ?? name, machines, main.name);
  const components = groupBy(
    optional(SHEETS.components, 'component', ['machine', 'component']),
    machineOf,
  );
  for (const [{ fields }, parts] of components) fields.components = named(parts);
  const unitOf = (service: Entry) => {
    const [machine, { component }] = [machineOf(service), service.keys];
    return component?.value == null
      ? machine
      : pointedTo(component, components.get(machine) ?? [], SHEETS.components);
  };
  const services = optional(SHEETS.services, 'service', ['machine', 'component', 'service']);
  for (const [{ fields }, own] of groupBy(services, unitOf)) fields.services = named(own);
  const routes = optional(SHEETS.routes, 'route', ['product', 'machine']);
  for (const [{ fields }, own] of groupBy(routes, ({ keys, name }) =>
    pointedTo(keys.product ?? name, products, SHEETS.products),
  )) {
    fields.routes = own.map((route) => {
      const machine =
        machines.find(({ name }) => textIn(name) === textIn(route.name)) ?? machineOf(route);
      return { machine: textIn(machine.name), ...route.fields };
    });
  }
  return short && list.length === 1 ? { machine: list[0] } : { machines: list };
}
