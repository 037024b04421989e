/** What releases have stored, and the step that reads it. Add fixtures, and never change one. */

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import table from '../../format/fields.json';
import { createSolver, decodeLink, encodeLink, InputError } from '../../web/lib/node.ts';
import { StoredFormat } from '../../web/lib/stored/format.ts';
import { INSTANCE, upgradeInstance } from '../../web/lib/stored/instance.ts';
import { upgradePlan } from '../../web/lib/stored/plan.ts';
import { article, optimalPlan } from './article.js';
import { TWO_LINES_OPTIMUM, twoLines } from './plants.js';

const solver = await createSolver();

const fixtures = (kind) =>
  readdirSync(`tests/data/${kind}`).map((file) => ({
    file,
    text: readFileSync(`tests/data/${kind}/${file}`, 'utf8'),
  }));

// Each is the two lines or the article's example, which costs 65,690 in its Table 7, or its optimal plan.
const subjectOf = (file) =>
  file.includes('two-lines') ? [twoLines(), TWO_LINES_OPTIMUM] : [article(), 65690];

test.each(fixtures('instances'))('the instance $file opens whole', async ({ file, text }) => {
  expect(upgradeInstance(JSON.parse(text))).toEqual(JSON.parse(text));
  expect((await solver.solve(text, { time_limit: 100 })).cost.total).toBeCloseTo(
    subjectOf(file)[1],
  );
});

test.each(fixtures('plans'))('the plan $file opens whole', async ({ file, text }) => {
  const [instance, total] = subjectOf(file);
  for (const plan of [text, upgradePlan(JSON.parse(text))]) {
    const { cost, violations } = await solver.evaluate(instance, plan);
    expect(violations).toEqual([]);
    expect(cost.total).toBeCloseTo(total);
  }
});

test("each of the table's formats has its step", () => {
  expect(INSTANCE.version).toBe(table.format);
});

test('a newer instance or plan is refused as such', () => {
  expect(() => upgradeInstance({ ...article(), format: 99 })).toThrow(/format 99.*newer version/);
  expect(() => upgradePlan({ ...optimalPlan, format: 99 })).toThrow(/format 99.*newer version/);
});

test('the core refuses a newer plan too', async () => {
  const newer = { ...optimalPlan, format: 99 };
  await expect(solver.evaluate(article(), newer)).rejects.toThrow(/format 99.*newer version/);
});

describe('a format of three versions', () => {
  const format = new StoredFormat({
    steps: [(text) => `${text} 2`, (text) => `${text} 3`],
    newer: (found, known) => `${found} is past ${known}`,
    damaged: () => 'no version',
  });

  test('takes each version through the steps after it, in order', () => {
    const upgraded = [1, 2, 3].map((version) => format.upgradeFrom(version)(`${version}`));
    expect(upgraded).toEqual(['1 2 3', '2 3', '3']);
  });

  test('refuses a newer one before it sees the content', () => {
    expect(() => format.upgradeFrom(4)).toThrow(
      new InputError([{ path: '', message: '4 is past 3' }]),
    );
  });

  test.each([0, -1, 1.5, NaN, Infinity, '1', null, undefined])('refuses %s', (version) => {
    expect(() => format.upgradeFrom(version)).toThrow('no version');
  });
});

describe('a link', () => {
  const carried = (content) => decodeLink(encodeLink({ instance: article(), ...content }));

  test('keeps the members that it does not know', () => {
    const products = optimalPlan.products.map((product) => ({ ...product, shift: [1, 2] }));
    const content = {
      plan: { ...optimalPlan, format: 99, products, crew: ['Ana'] },
      note: 'draft',
    };
    expect(carried(content)).toEqual({ instance: article(), ...content });
  });

  test('leaves out all that follows from the decisions', async () => {
    const { integrated } = await solver.compare(article());
    const products = integrated.products.map(({ production }) => ({ production }));
    const { pm } = integrated;
    expect(carried({ plan: integrated }).plan).toEqual({ pm, products, optimal: true });
    const evaluation = await solver.evaluate(article(), optimalPlan);
    expect(carried({ plan: evaluation }).plan).toEqual(optimalPlan);
  });

  test("passes over a caller's own member that JSON cannot carry", () => {
    const plan = { ...optimalPlan, made: new Date(), show() {} };
    expect(carried({ plan }).plan).toEqual(optimalPlan);
  });
});
