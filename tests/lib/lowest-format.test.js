/** What is written takes the lowest format that holds it. */

import { describe, expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../web/lib/link.ts';
import { inLowestFormat } from '../../web/lib/stored/lowest.ts';
import { article, optimalPlan } from './article.js';
import { inLongForm, twoLines } from './plants.js';

function articleWith({ machine, product, ...top }) {
  const plant = { ...inLongForm(article()), ...top };
  Object.assign(plant.machines[0], machine);
  Object.assign(plant.products[1], product);
  return plant;
}

test.each([
  {},
  { crews: undefined },
  { machine: { running_time: 1, stop_cost: [0, 0, 0, 0, 0, 0, 0, 0], services: [] } },
  { product: { safety_stock: 0, shortfall_cost: null, routes: [{ machine: '1' }] } },
])('format 1 holds one machine with %j', (fields) => {
  const instance = articleWith(fields);
  expect(inLowestFormat(instance)).toEqual(article());
  expect(encodeLink({ instance })).toMatch(/^v1-/);
  expect(decodeLink(encodeLink({ instance }))).toEqual({ instance: article() });
});

test.each([
  { crews: 0 },
  { confidence: 0.9 },
  { machine: { name: 'Press' } },
  { machine: { running_time: [1, 1, 1, 1, 1, 1, 1, 0.5] } },
  { machine: { overtime_cost: 5 } },
  { product: { lot_multiple: 1 } },
  { product: { shortfall_cost: 0 } },
  { product: { routes: [{ machine: '1', unit_cost: 5 }] } },
  { product: { min_lot: 'ten' } },
])('only format 2 holds %j', (fields) => {
  const instance = articleWith(fields);
  for (const format of [undefined, 1, 2])
    expect(inLowestFormat({ ...instance, format })).toEqual(instance);
  expect(encodeLink({ instance })).toMatch(/^v2-/);
  expect(decodeLink(encodeLink({ instance }))).toEqual({ instance });
});

test('an instance of format 1, or of an unknown one, keeps its very text', () => {
  const { format, ...unnamed } = article();
  for (const instance of [{ format, ...unnamed }, unnamed, { ...twoLines(), format: 99 }]) {
    expect(JSON.stringify(inLowestFormat(instance))).toBe(JSON.stringify(instance));
  }
});

describe("a link's plan", () => {
  const carried = (instance, plan) => decodeLink(encodeLink({ instance, plan })).plan;
  const none = [0, 0, 0, 0, 0, 0, 0, 0];

  test('takes the shape of format 1 for one unit', () => {
    const plan = { format: 2, machines: [{ ...optimalPlan, name: '1', service: none }] };
    expect(encodeLink({ instance: article(), plan })).toBe(
      encodeLink({ instance: article(), plan: optimalPlan }),
    );
  });

  test('keeps every action and lot of a plant, and the members that it does not know', () => {
    const products = [{ production: [1, 2, 3, 4], shift: 'late' }, { production: [0, 0, 0, 0.5] }];
    const serviced = { pm: [1, 0, 0, 0], service: [0, 2, 0, 1], by: 'Ana' };
    const plan = {
      machines: [
        { ...serviced, products },
        { components: [serviced, { pm: [1, 0, 0, 1] }], products },
      ],
    };
    expect(carried(twoLines(), plan)).toEqual(plan);
    expect(carried(article(), { ...serviced, products })).toEqual({ ...serviced, products });
  });

  test.each([[[{}]], [[{ pm: [1] }]], [[{ components: [{}], products: [] }]], [[null]], ['all']])(
    'is refused with the machines %j',
    (machines) => expect(() => carried(twoLines(), { machines })).toThrow(/^\/plan: /),
  );
});
