/** `lotmaint mapping`: prints how a table is read, also when that ends in a question. */

import { columnOf, count, listOf, textsOf, type Sheet } from '../../lib/tables/cells.ts';
import { demandIn } from '../../lib/tables/demand/read.ts';
import { logIn } from '../../lib/tables/log/read.ts';
import type { Proposal } from '../../lib/tables/mapping/table.ts';
import { countsText } from '../../lib/tables/mapping/counts.ts';
import { flagsOf, type TableKind } from '../../lib/tables/options.ts';
import { plantIn } from '../../lib/tables/plant/read.ts';
import { productsIn } from '../../lib/tables/products/read.ts';
import { kindOf } from '../../lib/tables/propose.ts';
import { Reading } from '../../lib/tables/reading.ts';
import { openSheets } from '../../lib/tables/source.ts';
import { durationText } from '../../lib/time/units.ts';
import { tableLines, textColumn } from '../report/table.ts';
import { printLines, warn } from '../terminal.ts';
import { readTableFile } from './files.ts';
import type { MappingFlags } from './flags.ts';
import { optionsOf, step } from './read.ts';

export interface ShowFlags extends MappingFlags {
  kind?: TableKind;
  json?: boolean;
}

function read(sheets: Sheet[], kind: TableKind, reading: Reading) {
  if (kind === 'log') {
    const log = logIn(sheets, undefined, reading);
    const failures = log.cycles.reduce((sum, cycle) => sum + cycle.failures.length, 0);
    return {
      ...log,
      result: `${count(failures, 'failure')} in ${count(log.cycles.length, 'cycle')}, in ${log.time_unit}s.`,
    };
  }
  if (kind === 'products') {
    const table = productsIn(sheets, [], reading);
    return { ...table, result: `${count(table.products.length, 'product')}.` };
  }
  if (kind !== 'demand') {
    const table = plantIn(kind, sheets, { products: [], machines: [] }, reading);
    return {
      ...table,
      result: `${count(table.settings.filter(({ field }) => field).length, 'value')}.`,
    };
  }
  const demand = demandIn(sheets, [], reading);
  const { products, period_names: names, period, total } = demand;
  const periods = `${count(names.length, 'period')}${period ? ` of ${durationText(period)}` : ''}, ${names[0]} to ${names.at(-1)}`;
  return {
    ...demand,
    result: `${count(products.length, 'product')} over ${periods}. Total quantity: ${total.toLocaleString('en')}.`,
  };
}

function columnLines({ table: { columns, body }, mapping }: Proposal): string[] {
  const roles = new Map(Object.entries(mapping.columns ?? {}));
  const values = (index: number) =>
    textsOf(columnOf(body.slice(0, 20), index))
      .filter(Boolean)
      .slice(0, 3);
  return tableLines([
    textColumn(
      'Column',
      columns.map(({ letter }) => letter),
    ),
    textColumn(
      'Heading',
      columns.map(({ heading }) => heading.slice(0, 40)),
    ),
    textColumn(
      'Read as',
      columns.map(({ name }) => roles.get(name) ?? ''),
    ),
    textColumn(
      'First values',
      columns.map(({ index }) => listOf(values(index))),
    ),
  ]);
}

export async function showMapping(path: string, flags: ShowFlags): Promise<void> {
  const proposals: Proposal[] = [];
  const reading = new Reading(await optionsOf(flags), { propose: (one) => proposals.push(one) });
  const { mapping, counts, result } = await step(path, warn, async () => {
    const sheets = await openSheets(await readTableFile(path), reading);
    try {
      return read(sheets, flags.kind ?? reading.options.kind ?? kindOf(sheets), reading);
    } finally {
      if (!flags.json) await printLines(proposals.flatMap((one) => [...columnLines(one), '']));
    }
  });
  if (flags.json) return printLines(JSON.stringify(mapping, null, 2).split('\n'));
  return printLines([result, countsText(counts), '', `As flags: ${flagsOf(mapping).join(' ')}`]);
}
