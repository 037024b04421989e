/** Names for what is added to a list. */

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

const MONTHS = Array.from({ length: 12 }, (_, month) => new Date(2000, month));
const MONTH_NAMES = (['short', 'long'] as const).map((month) =>
  MONTHS.map((date) => date.toLocaleString('en', { month })),
);

const DAY_MS = 86_400_000;

function nextDate(before: string, last: string) {
  const dates = [new Date(before).getTime(), new Date(last).getTime()];
  // The end of a month is the day before the next one's start.
  const shift = dates.every((time) => new Date(time + DAY_MS).getUTCDate() === 1) ? DAY_MS : 0;
  const [from, to] = dates.map((time) => new Date(time + shift));
  if (!from || !to || !(to > from)) return undefined;
  const monthOf = (date: Date) => 12 * date.getUTCFullYear() + date.getUTCMonth();
  if (from.getUTCDate() === to.getUTCDate())
    to.setUTCMonth(to.getUTCMonth() + monthOf(to) - monthOf(from));
  else to.setTime(2 * to.getTime() - from.getTime());
  return new Date(to.getTime() - shift).toISOString().slice(0, last.length);
}

function nextPeriodName(names: string[]) {
  const [before = '', last = ''] = [names.at(-2), names.at(-1)];
  if (/^\d{4}-\d\d(-\d\d)?$/.test(last)) return nextDate(before, last);
  const months = MONTH_NAMES.find((list) => list.includes(last) && list.includes(before));
  if (months) return months[(2 * months.indexOf(last) - months.indexOf(before) + 12) % 12];
  // Where a year stands beside the number, counting on might pass the year's end.
  return /^\D*\d+$/.test(last) ? nextName(names) : undefined;
}

/** Goes on counting, or on through the calendar. Other names are followed by +1, +2, ... */
export function withLaterPeriods(names: string[], count: number) {
  const all = [...names];
  for (let added = 1; added <= count; added += 1) {
    all.push(nextPeriodName(all) ?? freeName(all, (attempt) => `+${attempt + 1}`));
  }
  return all;
}
