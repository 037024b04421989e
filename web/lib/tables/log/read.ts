/** Turns a log of failures and PMs into the cycles that a lifetime is fitted to. */

import type { Instance, PlantInstance } from '../../instance.ts';
import { MINUTES, type TimeUnit } from '../../time/units.ts';
import { at, groupBy, isoDate, nameKey, type Sheet } from '../cells.ts';
import { settled } from '../mapping/draft.ts';
import { ofSheets, Tally, type Mapped } from '../mapping/rows.ts';
import { chooseSheets } from '../mapping/sheets.ts';
import { ask, flagName, refuse, type CallOptions, type Notice } from '../options.ts';
import type { PlainTable } from '../plain.ts';
import { Reading } from '../reading.ts';
import { openSheets, type TableSource } from '../source.ts';
import { cyclesOf } from './cycles.ts';
import { eventsIn, ofMachine } from './events.ts';
import { proposeLog } from './propose.ts';
import { LOG_SHEET } from './sheets.ts';
import { chooseTimeUnit, runningPerUnit } from './unit.ts';

export interface LogOptions<Held extends PlantInstance = Instance> extends CallOptions {
  /** Gives the time unit, unless `time_unit` does. */
  instance?: Held;
}

export interface FailureLog {
  /** Ages since the cycle's PM, in `time_unit`. Those of all machines that were read. */
  cycles: { failures: number[]; end: number }[];
  time_unit: TimeUnit;
  notices: Notice[];
  /** One row for each cycle. */
  preview: PlainTable;
}

export interface ReadLog extends FailureLog, Mapped {
  /** The cycles of each machine, to fit one by one. The name is empty if the log has none. */
  machines: { name: string; cycles: FailureLog['cycles'] }[];
  /** The share of those ages for which the machine ran. A log of dates does not tell. */
  running_share?: number;
}

export function logIn(
  sheets: Sheet[],
  instance: PlantInstance | undefined,
  reading: Reading,
): ReadLog {
  const proposals = chooseSheets(sheets, LOG_SHEET, reading).map((sheet) =>
    settled(proposeLog(sheet, reading)),
  );
  reading.watcher.progress?.('read', 0.4);
  const isMetered = proposals.map(({ mapping }) =>
    Object.values(mapping.columns ?? {}).some((role) => /meter|age|interval/.test(role)),
  );
  const units = proposals.map(({ mapping }, index) =>
    isMetered[index] ? mapping.meter_unit : undefined,
  );
  const [own] = units;
  if (units.some((unit) => unit !== own)) refuse('The sheets do not count time in the same way.');
  const tally = new Tally();
  const alone = proposals.length === 1;
  const all = proposals.flatMap((proposal) => eventsIn(proposal, alone, tally, reading));
  const events = alone ? all : ofMachine(all, ({ machine }) => machine, reading);
  const machines = [...groupBy(events, ({ machine }) => nameKey(machine))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, some]) => ({ name: some[0].machine, cycles: cyclesOf(some, !own, reading) }));
  if (!machines.some(({ cycles }) => cycles.length)) {
    const cause =
      "The log has no time after a PM, so the machine's age is never known. Add a PM row, or give " +
      `the start (${flagName('start')}): the ${own ? 'reading' : 'date'} when the machine was last as new.`;
    const first = events.reduce((least, { time }) => Math.min(least, time), Infinity);
    if (reading.options.start !== undefined || events.every(({ time }) => time === first))
      refuse(cause);
    ask('start', cause, [
      own
        ? ['0', 'It was as new at the reading 0']
        : [isoDate(first), 'It was as new after the first failure'],
    ]);
  }
  const unit = chooseTimeUnit(instance, own, reading);
  const perUnit = own ? runningPerUnit(own, unit, reading) : MINUTES[unit] * 60_000;
  const aged = machines.map(({ name, cycles }) => ({
    name,
    cycles: cycles.map(({ from, to, failures }) => ({
      failures: failures.map((time) => (time - from) / perUnit),
      end: (to - from) / perUnit,
    })),
  }));
  const named = machines.length > 1;
  const shown = (time: number) => (own ? time : isoDate(time));
  const rows = machines.flatMap(({ name, cycles }, machine) =>
    cycles.map(({ from, to, failures }, index) => [
      ...(named ? [name] : []),
      shown(from),
      shown(to),
      at(at(aged, machine).cycles, index).end,
      failures.length,
    ]),
  );
  return {
    cycles: aged.flatMap(({ cycles }) => cycles),
    machines: aged,
    time_unit: unit,
    ...(own && { running_share: perUnit / (MINUTES[unit] / MINUTES[own]) }),
    mapping: ofSheets(proposals),
    counts: tally.close(reading),
    notices: reading.notices,
    preview: {
      head: [...(named ? ['Machine'] : []), 'From', 'To', `Length (${unit}s)`, 'Failures'],
      rows,
    },
  };
}

export async function readLog(
  source: TableSource,
  options: LogOptions<PlantInstance> = {},
): Promise<ReadLog> {
  const reading = new Reading(options);
  return logIn(await openSheets(source, reading), options.instance, reading);
}
