/** Lists of periods, typed by number or by name: "1, 4, 7-9" or "Jan, Apr, Jul-Sep". */

import { listed } from './format.ts';
import type { Codec, Typed } from './typed.ts';

const SEPARATORS = /^[,;\s]+/;
const WORD = /^[^,;\s]+/;
const DASH = /^\s*[-–]\s*/;
const BOUNDARY = /^($|[,;\s–-])/;
/** With "#", a number is a position even where another period has it as its name. */
const POSITION = /^#?(\d{1,3})(?=$|[,;\s–-])/;

const keyOf = (name: string) => name.trim().toLowerCase();

interface Match {
  /** More than one where periods share a name. They count from 1. */
  periods: number[];
  text: string;
}

class PeriodNames {
  private readonly byName = new Map<string, number[]>();

  constructor(private readonly names: readonly string[]) {
    names.forEach((name, t) => this.byName.set(keyOf(name), [...this.named(name), t + 1]));
  }

  private named(name: string) {
    return this.byName.get(keyOf(name)) ?? [];
  }

  /** What `text` starts with. The longest name wins, since a name may hold spaces and dashes. */
  private match(text: string): Match | undefined {
    const [name] = [...this.byName.keys()]
      .filter((key) => key && keyOf(text.slice(0, key.length)) === key)
      .filter((key) => BOUNDARY.test(text.slice(key.length)))
      .sort((a, b) => b.length - a.length);
    if (name) return { periods: this.named(name), text: text.slice(0, name.length) };
    const position = POSITION.exec(text);
    return position ? { periods: [Number(position[1])], text: position[0] } : undefined;
  }

  /** The period or range that `text` starts with, or else its first word, for the core to name. */
  private entry(text: string): { periods: Typed[]; length: number; ends: Match[] } {
    const first = this.match(text);
    const dash = (first && DASH.exec(text.slice(first.text.length))?.[0]) ?? '';
    const rest = text.slice((first?.text.length ?? 0) + dash.length);
    // A dash with nothing after it is a range that is still being typed.
    const last = dash && !/^($|[,;])/.test(rest) ? this.match(rest) : first;
    if (!first || !last) {
      const word = text.slice(0, text.length - rest.length) + (WORD.exec(rest)?.[0] ?? '');
      return { periods: [word], length: word.length, ends: [] };
    }
    const ends = last === first ? [first] : [first, last];
    const length = ends.reduce((sum, end) => sum + end.text.length, dash.length);
    const [from = 0, to = from] = ends.map(({ periods }) => periods[0]);
    const periods =
      from <= to && ends.every((end) => end.periods.length === 1)
        ? Array.from({ length: to - from + 1 }, (_, step) => from + step)
        : [text.slice(0, length)];
    return { periods, length, ends };
  }

  entries(text: string) {
    const found = [];
    for (let rest = text.replace(SEPARATORS, ''); rest;) {
      const entry = this.entry(rest);
      found.push(entry);
      rest = rest.slice(entry.length).replace(SEPARATORS, '');
    }
    return found;
  }

  /** The name, if that reads back as this period. */
  write(period: Typed) {
    if (typeof period !== 'number') return period;
    const name = this.names[period - 1]?.trim();
    if (name && this.named(name).length === 1) return name;
    return this.named(String(period)).length > 0 ? `#${period}` : String(period);
  }

  doubt({ periods, text }: Match) {
    if (periods.length > 1) {
      const numbers = listed(periods.map((period) => `#${period}`));
      return `“${text}” is the name of periods ${numbers}. Type the number in its place.`;
    }
    const isOtherPosition = /^\d+$/.test(text) && Number(text) !== periods[0];
    return isOtherPosition && this.names[Number(text) - 1] !== undefined
      ? `“${text}” was read as the period of that name. For period number ${text}, type #${text}.`
      : undefined;
  }
}

export function periodList(names: readonly string[]): Codec {
  const known = new PeriodNames(names);
  return {
    read(text) {
      const periods = [...new Set(known.entries(text).flatMap((entry) => entry.periods))];
      return periods.length > 0 ? periods : undefined;
    },
    write: (value) =>
      Array.isArray(value)
        ? (value as Typed[]).map((period) => known.write(period)).join(', ')
        : '',
    doubt: (text) =>
      known
        .entries(text)
        .flatMap(({ ends }) => ends.map((end) => known.doubt(end)))
        .find(Boolean),
    inputMode: 'text',
  };
}
