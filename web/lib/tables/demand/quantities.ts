/** Reads the quantities of a table of demand: their units, and what returns leave below 0. */

import { about, at, groupBy, listOf, nameKey, quote, type Sheet } from '../cells.ts';
import type { Column } from '../mapping/table.ts';
import { isBlank, PIECES, readNumbers, splitUnit } from '../numbers.ts';
import type { Answer } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { Fact } from './facts.ts';

/** Each in the smallest unit of its kind. A bare "ton" is left out, since it has three sizes. */
const SIZES = [
  new Map(
    Object.entries({ g: 1, kg: 1e3, kgs: 1e3, t: 1e6, to: 1e6, mt: 1e6, tonne: 1e6, tonnes: 1e6 }),
  ),
  new Map(Object.entries({ ml: 1, cl: 10, l: 1e3, ltr: 1e3, hl: 1e5, m3: 1e6 })),
  new Map(Object.entries({ mm: 1, cm: 10, m: 1e3, km: 1e6 })),
  new Map(Object.entries({ '': 1, dozen: 12, dozens: 12, dz: 12, doz: 12 })),
];

/** Single letters may as well be sizes or classes, so they count only beside a longer one. */
export function areQuantityUnits(texts: string[]): boolean {
  const isUnit = (text: string) =>
    PIECES.test(text) || SIZES.some((kind) => kind.has(nameKey(text)));
  return texts.every(isUnit) && texts.some(({ length }) => length > 1);
}

/** For each unit of one product, the factor to the smallest of them. */
function factors(
  lines: { fact: Fact; unit: string }[],
  column: Column | undefined,
  reading: Reading,
): Map<string, number> {
  const byUnit = groupBy(lines, ({ unit }) => unit);
  const units = [...byUnit.keys()];
  const sizes = SIZES.find((kind) => units.every((unit) => kind.has(unit)));
  const smallest = units.toSorted((a, b) => (sizes?.get(a) ?? 0) - (sizes?.get(b) ?? 0))[0] ?? '';
  const names = units.map((unit) => unit || 'pieces');
  const rule = reading.options.mixed_units;
  if (units.length < 2 || rule === 'add') return new Map();
  const { product, quantity } =
    (byUnit.get(units.findLast(Boolean) ?? '') ?? lines)[0]?.fact ?? at(lines, 0).fact;
  if (rule === 'convert' && sizes) {
    reading.note(
      'unit',
      `Converted the demand of ${quote(product.text)} to ${smallest || 'pieces'}.`,
    );
    return new Map(
      units.map((unit) => [unit, (sizes.get(unit) ?? 1) / (sizes.get(smallest) ?? 1)]),
    );
  }
  const leaveOut = ([{ fact }]: [{ fact: Fact }, ...unknown[]]): Answer[] => {
    if (!column) return [];
    const { text } = at(fact.row, column.index);
    const dropped = new Map(Object.entries(reading.options.drop ?? {})).get(column.name) ?? [];
    return [
      [`Leave out the rows in ${quote(text)}`, { drop: { [column.name]: [...dropped, text] } }],
    ];
  };
  return reading.ask(
    'mixed_units',
    about(
      quantity,
      `is in another unit than other rows of ${quote(product.text)}, which has ${listOf(names)}.`,
    ),
    [
      ...(sizes
        ? [[`Convert them to ${smallest || 'pieces'}`, { mixed_units: 'convert' }] satisfies Answer]
        : []),
      ...[...byUnit.values()].slice(0, 10).flatMap(leaveOut),
      ['Take the numbers as they are', { mixed_units: 'add' }],
    ],
  );
}

/** The quantity of each fact. A product's rows must share a unit, in `column` or after the number. */
export function quantitiesOf(
  facts: Fact[],
  sheet: Sheet,
  column: Column | undefined,
  reading: Reading,
): number[] {
  const bare = facts.map(({ quantity }) => splitUnit(quantity).bare);
  const valueOf = readNumbers(bare, sheet, reading, true);
  const values = bare.map((cell) => valueOf(cell) ?? 0);
  if (!column && facts.every(({ quantity }, index) => quantity === bare[index])) return values;

  const lines = facts.map((fact, index) => {
    const unit = splitUnit(fact.quantity).unit || (column ? at(fact.row, column.index).text : '');
    return { fact, unit: PIECES.test(unit) ? '' : nameKey(unit), value: values[index] ?? 0 };
  });
  const products = groupBy(
    lines.filter(({ fact, value }) => value && !isBlank(fact.quantity)),
    ({ fact }) => nameKey(fact.product.text),
  );
  for (const some of products.values()) {
    const scale = factors(some, column, reading);
    for (const line of some) line.value *= scale.get(line.unit) ?? 1;
  }
  return lines.map(({ value }) => value);
}
