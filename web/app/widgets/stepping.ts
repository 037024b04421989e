/** How a number moves under an arrow key. */

/** What a number may be. `above` and `below` leave the end itself out. */
export interface Limits {
  min?: number;
  above?: number;
  max?: number;
  below?: number;
  whole?: boolean;
  /** What an empty box means. */
  usual?: number;
  /** A value of the usual size, which stands in where the number is 0. */
  typical?: number;
}

/** Drops the noise of binary fractions, so that 0.1 + 0.2 is 0.3. */
export const tidy = (value: number) => Number(value.toPrecision(14));

/** One unit of the second digit: 100 for 4,000, and 0.1 for 2. */
export function stepFor(value: number, { whole, typical = 10 }: Limits) {
  const step = Number(`1e${Math.floor(Math.log10(Math.abs(value) || typical)) - 1}`);
  return whole ? Math.max(1, step) : step;
}

/** The value moved `by` so much. It stops at a limit, or before one that is left out. */
export function stepped(value: number, by: number, limits: Limits) {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = limits;
  const next = Math.max(min, Math.min(max, tidy(value + by)));
  return next > above && next < below ? next : value;
}
