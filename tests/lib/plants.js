/** Plants for tests. */

import { readFileSync } from 'node:fs';
import { article } from './article.js';

export const twoLinesText = readFileSync(
  new URL('../data/instances/version-2-two-lines.json', import.meta.url),
  'utf8',
);

/** An old press with a service, and a new line of three components. A fresh copy, free to change. */
export const twoLines = () => JSON.parse(twoLinesText);

/** The reference value, to four decimals. The tests of exported models have HiGHS and CBC find it. */
export const TWO_LINES_OPTIMUM = 35663.1222;

/** A copy with `machines`, each with a name, whichever form the instance has. */
export function inLongForm(instance) {
  const { machine, machines = [machine], ...rest } = structuredClone(instance);
  const named = machines.map((one, index) => ({ name: String(index + 1), ...one }));
  return { ...rest, format: 2, machines: named };
}

export const unitsIn = ({ machines }) =>
  machines.flatMap((machine) => machine.components ?? machine);

/** `count` copies of the article's machine, each with its own copy of the products: 65,690 each. */
export function articleTimes(count) {
  const { machine, products, ...rest } = article();
  const names = Array.from({ length: count }, (_, index) => `Line ${index + 1}`);
  return {
    ...rest,
    format: 2,
    machines: names.map((name) => ({ ...structuredClone(machine), name })),
    products: names.flatMap((name, index) =>
      structuredClone(products).map((product) => ({
        ...product,
        name: `${product.name}${index + 1}`,
        routes: [{ machine: name }],
      })),
    ),
  };
}
