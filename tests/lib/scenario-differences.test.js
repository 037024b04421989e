/** What the comparison of two scenarios finds, on changes whose effect is plain. */

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { movesBetween } from '../../web/app/common/moves.ts';
import { differencesOf } from '../../web/app/features/scenarios/differences.ts';
import { valueAt, withValue } from '../../web/app/state/draft.ts';
import { readScenarios } from '../../web/app/state/scenario.ts';
import { article, cyclicalPlan, optimalPlan } from './article.js';
import { articleTimes, inLongForm } from './plants.js';

const stored = (path) => JSON.parse(readFileSync(`tests/data/${path}`, 'utf8'));
const between = (before, now) =>
  differencesOf({ instance: before, options: {} }, { instance: now, options: {} });

function changed(instance, change) {
  const copy = structuredClone(instance);
  change(copy);
  return between(instance, copy);
}

const leavesOf = (value, path = '') =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, `${path}/${key}`))
    : [path];

test.each(readdirSync('tests/data/scenarios'))('%s opens whole', (file) => {
  const content = stored(`scenarios/${file}`);
  expect(readScenarios(content)).toEqual(stored(`scenarios/${file}`).scenarios);
  expect(() => readScenarios({ ...content, version: 99 })).toThrow(/newer version/);
  expect(() => readScenarios({ ...content, note: '' })).toThrow(/damaged/);
  const [first] = content.scenarios;
  for (const [change, path] of [
    [{ options: undefined }, '/scenarios/1/options'],
    [{ colour: 'red' }, '/scenarios/1/colour'],
    [{ instance: { ...first.instance, products: 3 } }, '/scenarios/1/instance'],
  ]) {
    const damaged = { ...content, scenarios: [first, { ...first, ...change }] };
    expect(() => readScenarios(damaged)).toThrow(path);
  }
});

test.each([1, 2])('a change of any one value in format %i is found', (format) => {
  const instance = stored(`instances/version-${format}-every-field.json`);
  expect(between(instance, structuredClone(instance))).toEqual([]);
  const paths = leavesOf(instance).filter((path) => !['/format', '/$schema'].includes(path));
  const missed = paths.filter((path) => {
    const value = valueAt(instance, path);
    const other = typeof value === 'boolean' ? !value : value + 1;
    return between(instance, withValue(instance, path, other)).length === 0;
  });
  expect(missed).toEqual([]);
});

test('another way to write the same inputs is no difference', () => {
  const same = inLongForm(article());
  same.whole_units = true;
  same.products.reverse()[0].holding_cost = Array(8).fill(40);
  expect(between(article(), same)).toEqual([]);
});

test('single values come before those by period', () => {
  const found = changed(article(), ({ products, machine }) => {
    products[0].demand[2] = 30;
    delete products[1].backorder_cost;
    machine.pm_forbidden = [4, 2];
  });
  expect(found).toEqual([
    ['Backorder cost', 'B', 240, 'never late'],
    ['PM forbidden in', '', 'none', 'months 2 and 4'],
    ['Demand', 'A, month 3', 22, 30],
  ]);
});

test('what is removed, renamed or rerouted takes one row', () => {
  const found = changed(articleTimes(2), ({ products, machines }) => {
    products.shift();
    machines[1].name = 'Press';
    products[1].routes = [{ machine: 'Press', unit_cost: 95 }];
    products[2].routes = [{ machine: 'Press' }, { machine: 'Line 1' }];
  });
  expect(found).toEqual([
    ['Unit cost', 'A2, on Press', 90, 95],
    ['Made on Line 1', 'B2', 'no', 'yes'],
    ['Product', '', 'A1', '–'],
    ['Name of the machine', 'Press', 'Line 2', 'Press'],
  ]);
});

test("the article's two plans differ by the PM in month 7, and eight lots", () => {
  const side = (plan) => ({ instance: article(), plan });
  const { actions, lots } = movesBetween(side(optimalPlan), side(cyclicalPlan));
  expect(actions).toEqual([{ what: 'Machine 1', period: 6, before: 'nothing', now: 'PM' }]);
  expect(lots.map(({ what, period }) => `${what.at(-1)}${period + 1}`).join(' ')).toBe(
    'A4 A5 A6 A7 B4 B5 B6 B8',
  );
});

test('periods line up by name', () => {
  const later = { ...article(), period_names: ['3', '4', '5', '6', '7', '8', '9', '10'] };
  const shift = (list) => [...list.slice(2), 0, 0];
  later.products.forEach((product) => (product.demand = shift(product.demand)));
  const plan = {
    pm: shift(optimalPlan.pm),
    products: optimalPlan.products.map(({ production }) => ({ production: shift(production) })),
  };
  expect(between(article(), later)).toEqual([['Horizon', '', '1 to 8', '3 to 10']]);
  const moves = movesBetween({ instance: article(), plan: optimalPlan }, { instance: later, plan });
  expect(moves.changes).toBe('');
});
