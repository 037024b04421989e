/** What a visitor does with a plant. */

import { expect } from 'vitest';
import { encodeLink } from '../../../web/lib/link.ts';
import { button, saved, words } from './calculator.js';

export const linkTo = (instance, rest = {}) => ({
  address: `#${encodeLink({ instance, ...rest })}`,
});

export const reads = (locator) => expect.poll(() => words(locator), { timeout: 60_000 });

export const figure = (page) => reads(page.locator('.figure'));

export const tab = (page, name) => page.locator('.tab', { hasText: name });

export async function savedInstance(page) {
  await button(page, 'Save').click();
  const { bytes } = await saved(page, page.getByRole('button', { name: 'Instance (JSON)' }));
  return JSON.parse(bytes.toString());
}

const PARTS = ['Bracket', 'Hinge', 'Flange', 'Housing', 'Cover plate'];
const LINES = ['Press line', 'Lathe cell', 'Mill'];

/** An invented planner's instance, whose weeks are named by their Mondays from 4 January 2027. */
export function yearOfOrders({ products = 25, weeks = 52, machines = 1, rate } = {}) {
  const isPlant = machines > 1;
  const lines = Array.from({ length: machines }, (_, m) => ({
    name: LINES[m] ?? `Line ${m + 1}`,
    rate: rate ?? Math.round((78 * products) / machines),
    pm_cost: 3000 + 500 * m,
    pm_time: 0.15,
    repair_cost: 1500,
    repair_time: 0.08,
    initial_age: 3 + 2 * (m % 3),
    lifetime: { distribution: 'weibull', shape: 2.2, scale: 7 + (m % 3) },
    ...(isPlant && { overtime_limit: 0.1, overtime_cost: 2000 }),
  }));
  const demand = (p, t) =>
    (20 + ((37 * p) % 90)) * (1 + 0.3 * Math.sin(t / 6)) * (0.6 + ((7 * p + 13 * t) % 9) / 10);
  const routes = (p) =>
    (p % 4 ? [p] : [p, p + 1]).map((m) => ({ machine: lines[m % machines].name }));
  return {
    name: 'Orders 2027',
    currency: '€',
    time_unit: 'week',
    period_names: Array.from({ length: weeks }, (_, t) =>
      new Date(Date.UTC(2027, 0, 4 + 7 * t)).toISOString().slice(0, 10),
    ),
    ...(isPlant ? { format: 2, machines: lines } : { machine: lines[0] }),
    products: Array.from({ length: products }, (_, p) => ({
      name: `${PARTS[p % 5]} ${100 + 5 * p}`,
      demand: Array.from({ length: weeks }, (_, t) => Math.round(demand(p, t))),
      holding_cost: 0.5 + (p % 3) / 2,
      backorder_cost: 4 + (p % 5),
      setup_cost: 150 + 20 * (p % 7),
      ...(isPlant && { routes: routes(p) }),
      ...(isPlant && p % 6 === 0 && { safety_stock: 40, shortfall_cost: 1 }),
    })),
  };
}
