/** The decisions in a saved workbook's sheets of results. The evaluator checks them. */

import { InputError } from '../../errors.ts';
import type { PlantInstance } from '../../instance.ts';
import type { AnyLinkedPlan } from '../../link.ts';
import type { MachinePlan, UnitActions } from '../../plant-result.ts';
import { machinesOf, nameOf, type UnitView } from '../../plant.ts';
import { decisionsOf } from '../../stored/plan.ts';
import { about, at, groupBy, nameKey, quote, type Cell, type Sheet } from '../cells.ts';
import { periodNames, productNames } from '../merge/horizon.ts';
import { refuse } from '../options.ts';
import type { Reading } from '../reading.ts';
import { PLAN_SHEETS } from './layout.ts';
import { findSheet, sheetNamed } from './sheets.ts';

export interface SavedPlan {
  plan: AnyLinkedPlan;
  /** As the workbook names it, if it does. */
  policy?: string;
}

const keyOf = (names: string[]) => names.map(nameKey).join('\n');

/** A sheet with a row for each subject and period, in any order. */
class Stacked {
  private readonly head: string[];
  private readonly left: Map<string, Cell[][]>;
  private readonly keys: string[];

  constructor(
    private readonly sheet: Sheet,
    keys: string[],
    private readonly periods: string[],
  ) {
    const header = sheet.rows.findIndex((row) => row.some(({ text }) => text === 'Period'));
    this.head = (sheet.rows[header] ?? []).map(({ text }) => text);
    this.keys = keys.filter((key) => this.has(key));
    const period = this.column('Period');
    const columns = [...this.keys.map((key) => this.column(key)), period];
    // A total or a remark has no period.
    const rows = sheet.rows.slice(header + 1).filter((row) => at(row, period).text);
    this.left = groupBy(rows, (row) => keyOf(columns.map((column) => at(row, column).text)));
  }

  has(heading: string) {
    return this.head.includes(heading);
  }

  private column(heading: string) {
    return this.has(heading)
      ? this.head.indexOf(heading)
      : refuse(`The sheet "${this.sheet.name}" has lost its heading "${heading}".`);
  }

  /** A subject's cells under any heading, by period. One that `mayLack` all its rows has none. */
  take(subject: Record<string, string>, mayLack = false) {
    const names = this.keys.map((key) => subject[key] ?? '');
    const rows = this.periods.map((period) => this.left.get(keyOf([...names, period]))?.shift());
    const lacking = rows.indexOf(undefined);
    if (lacking >= 0 && !(mayLack && rows.every((row) => !row))) {
      const which = [...names.filter(Boolean), at(this.periods, lacking)].map(quote).join(', ');
      refuse(`The sheet "${this.sheet.name}" has no row for ${which}.`);
    }
    return (heading: string) => {
      const column = this.column(heading);
      return rows.map((row) => row?.[column]);
    };
  }

  refuseStrayRows() {
    const [stray] = [...this.left.values()].flat();
    if (stray) refuse(about(at(stray, 0), 'starts a row that the inputs have no place for.'));
  }
}

function numberIn(cell: Cell | undefined) {
  if (!cell?.text) return 0;
  return typeof cell.value === 'number' ? cell.value : refuse(about(cell, 'is not a number.'));
}

function actionsIn(sheet: Stacked, machine: string, unit: UnitView): UnitActions {
  const component = unit.component === undefined ? '' : unit.name;
  const cells = sheet.take({ Machine: machine, Component: component });
  const services = (unit.fields.services ?? []).map(nameOf);
  const serviceIn = (cell?: Cell) => {
    if (!cell || (!cell.text && !services.includes(String(cell.value)))) return 0;
    const exact = services.indexOf(String(cell.value));
    const index = exact >= 0 ? exact : services.map(nameKey).indexOf(nameKey(cell.text));
    return index >= 0 ? index + 1 : refuse(about(cell, 'is no service of this unit.'));
  };
  return {
    pm: cells('PM').map(numberIn),
    ...(sheet.has('Service') && { service: cells('Service').map(serviceIn) }),
  };
}

/** LibreOffice keeps 15 digits. */
const isSame = (a: number, b: number) => Math.abs(a - b) <= 1e-12 * Math.abs(a);

function machinesIn(sheets: Sheet[], instance: PlantInstance): MachinePlan[] {
  const [periods, products] = [periodNames(instance), productNames(instance)];
  const open = (name: string, ...keys: string[]) =>
    new Stacked(sheetNamed(sheets, name), keys, periods);
  const actions = open(PLAN_SHEETS.pm, 'Machine', 'Component');
  const production = open(PLAN_SHEETS.production, 'Product');
  const lots = actions.has('Machine') ? open(PLAN_SHEETS.lots, 'Machine', 'Product') : undefined;

  const made = products.map((name, index) => {
    const cells = production.take({ Product: name });
    const { demand } = at(instance.products, index);
    if (cells('Demand').some((cell, period) => !isSame(numberIn(cell), at(demand, period))))
      refuse(`It was made for another demand of ${quote(name)}.`);
    return cells;
  });
  const machines = machinesOf(instance).map(({ name, fields, units }) => {
    const done = units.map((unit) => actionsIn(actions, name, unit));
    return {
      ...(fields.components ? { components: done } : at(done, 0)),
      products: products.map((product, index) => {
        const cells = lots?.take({ Machine: name, Product: product }, true) ?? at(made, index);
        return { production: cells('Production').map(numberIn) };
      }),
    };
  });
  for (const sheet of [actions, production, lots]) sheet?.refuseStrayRows();
  return machines;
}

/** A plan that no longer fits the inputs is left out with a notice. They open all the same. */
export function planIn(
  sheets: Sheet[],
  instance: PlantInstance,
  reading: Reading,
): SavedPlan | undefined {
  if (!findSheet(sheets, PLAN_SHEETS.pm) && !findSheet(sheets, PLAN_SHEETS.production)) {
    return undefined;
  }
  const costs = findSheet(sheets, PLAN_SHEETS.costs)?.rows ?? [];
  const beside = (label: string) => costs.find(([first]) => first?.text === label)?.[1]?.text;
  try {
    const decisions = decisionsOf({ machines: machinesIn(sheets, instance) });
    const plan = { ...decisions, optimal: beside('Status') === 'optimal' };
    return { plan, policy: beside('Policy') };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.note('left_out', `The saved plan was left out. ${error.issues[0]?.message}`);
    return undefined;
  }
}
