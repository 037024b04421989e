/** The day on which a table's first period starts, where its labels leave no doubt. */

import {
  dateOf,
  firstDay,
  isoDay,
  startAround,
  stepOf,
  weekdayOf,
  type Step,
} from '../../time/calendar.ts';
import { at } from '../cells.ts';
import type { Line } from './line.ts';

/** A fiscal year's months, quarters and weeks are not the calendar's. */
const FISCAL = /fisc|geschäftsj|(?<!\p{L})(fy|gj|fw|p(?=\d))(?!\p{L})/iu;
const ENDING = /(?<!\p{L})(w\/?e|end(s|ed|ing)?|ende|wochenende)(?!\p{L})/iu;
const BEGINNING = /(?<!\p{L})(w\/?[cb]|of|du)(?!\p{L})|start|begin|commenc/iu;

/** A date may stand for the start of its period or for the end. */
function startByDate(day: number, step: Step, words: string) {
  const ending = firstDay({ start: day + 1, step }, -1);
  if (step.of === 'month') return [day, ending].find((one) => dateOf(one).getUTCDate() === 1);
  if (step.count === 1) return day;
  if (ENDING.test(words)) return ending;
  return BEGINNING.test(words) || weekdayOf(day) === 0 ? day : undefined;
}

/** `line` is `own`, or its sums. `headings` are the texts around the labels. */
export function startDateOf(own: Line, line: Line, headings: string): string | undefined {
  const first = own.steps.indexOf(0);
  const { text, name } = at(own.labels, first);
  const day = own.calendar.day?.(at(own.indexes, first));
  const step = line.length && stepOf(line.length);
  if (day === undefined || !step) return undefined;
  const words = `${headings} ${text}`;
  const areDates = /date|serial/.test(own.calendar.kind);
  // A label with a name of its own has been moved into the calendar's year.
  if (!areDates && !name && FISCAL.test(words)) return undefined;
  const start = areDates && line === own ? startByDate(day, step, words) : startAround(day, step);
  return start === undefined ? undefined : isoDay(start);
}
