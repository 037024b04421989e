/** When the events of a log took place: dates and times of day, or the readings of a meter. */

import { about, at, type Cell, type Sheet } from '../cells.ts';
import {
  askDateOrder,
  isDate,
  parseDate,
  possibleOrders,
  serialDate,
  splitClock,
} from '../dates.ts';
import { readNumbers, splitUnit } from '../numbers.ts';
import { refuse } from '../options.ts';
import type { Reading } from '../reading.ts';

/** A workbook holds a bare time of day as a date at the end of 1899, and SAP writes 083000. */
const timeOfDay = (text: string) =>
  text
    .replace(/^1899-12-3[01]$/, '0:00')
    .replace(/^1899-12-3[01] /, '')
    .replace(/^(\d\d)(\d\d)(\d\d)$/, '$1:$2:$3');

export const isClock = ({ text }: Cell) => text !== '' && splitClock(timeOfDay(text)).rest === '';
export const mayBeDate = (cell: Cell) => isDate(cell) || serialDate(cell.text) !== undefined;

/** In milliseconds since 1970. */
export function readDates(dates: Cell[], clocks: (Cell | undefined)[], reading: Reading): number[] {
  const orders = possibleOrders(dates, reading.options);
  const order = orders.length > 1 ? askDateOrder(dates, orders) : at(orders, 0);
  const faults: string[] = [];
  const times = dates.map((cell, index) => {
    const serial = serialDate(cell.text);
    if (serial !== undefined)
      reading.note('serial_dates', "Read the numbers in the dates' column as dates.");
    const day = serial ?? parseDate(cell.text, order);
    if (day === undefined) faults.push(about(cell, 'is not a date with day, month and year.'));
    const clock = clocks[index];
    if (!clock?.text || splitClock(cell.text).clock) return day ?? NaN;
    const time = isClock(clock) ? (splitClock(timeOfDay(clock.text)).clock ?? NaN) : NaN;
    if (Number.isNaN(time)) faults.push(about(clock, 'is not a time of day.'));
    return (day ?? NaN) + time;
  });
  return faults.length ? refuse(faults) : times;
}

export function readMeter(cells: Cell[], sheet: Sheet, reading: Reading): number[] {
  const split = cells.map(splitUnit);
  const odd = split.findIndex(({ unit }) => unit !== split[0]?.unit);
  if (odd >= 0) refuse(about(at(cells, odd), 'is in another unit than the first reading.'));
  const valueOf = readNumbers(
    split.map(({ bare }) => bare),
    sheet,
    reading,
  );
  return split.map(({ bare }) => valueOf(bare) ?? refuse(about(bare, 'is not a reading.')));
}
