/** Names for what is added to a list. */

import type { Dated } from '../../lib/time/calendar.ts';
import { laterNames } from '../../lib/time/period-names.ts';

/** The first candidate that is not taken, whatever its case. */
export function freeName(taken: string[], candidate: (attempt: number) => string) {
  const keys = new Set(taken.map((name) => name.toLowerCase()));
  let attempt = 0;
  while (keys.has(candidate(attempt).toLowerCase())) attempt += 1;
  return candidate(attempt);
}

/** The name of a copy of the list's last entry. "Line 2" goes on as "Line 3". */
export function nextName(taken: string[]) {
  const last = taken.at(-1) ?? '';
  const [, stem, number] = /^(.*?)(\d{1,9})$/.exec(last) ?? [last, `${last} `, '1'];
  return freeName(taken, (attempt) => `${stem}${Number(number) + attempt + 1}`);
}

const COUNTED = /^(\D*)(\d{1,9})$/;

/** Whether the last names count up, as "Phase 1" and "Phase 2" do and "Okt 2027" does not. */
function areCounted(names: string[]) {
  const [before, last] = [names.at(-2), names.at(-1) ?? ''];
  if (!COUNTED.test(last)) return false;
  return before === undefined ? !/\D\d{4}$/.test(last) : nextName([before]) === last;
}

/** Goes on through the calendar, or on counting. Other names are followed by +1, +2, ... */
export function withLaterPeriods(instance: Dated, names: string[], count: number) {
  if (count <= 0) return names;
  const counts = areCounted(names);
  const later = laterNames(instance, names, count);
  const all = [...names, ...(later && (later.goOn || !counts) ? later.names : [])];
  while (all.length < names.length + count)
    all.push(counts ? nextName(all) : freeName(all, (attempt) => `+${attempt + 1}`));
  return all;
}
