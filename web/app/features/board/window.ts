/** Which rows or columns to draw, of more than fit on a screen. */

/** An index, with the pixels of those that are left out before it. */
type Placed = [index: number, gap: number];

/** Those that reach into `from` to `to`, and `kept` wherever it lies. `rest` is the gap after them. */
export function windowOver(sizes: number[], from: number, to: number, kept: number) {
  const shown: Placed[] = [];
  let [start, rest] = [0, 0];
  for (const [index, size] of sizes.entries()) {
    if (index === kept || (start + size > from && start < to)) {
      shown.push([index, rest]);
      rest = 0;
    } else rest += size;
    start += size;
  }
  return { shown, rest };
}
