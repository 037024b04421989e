import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import schema from '../../schema/instance.schema.json';
import { createSolver, InputError } from '../../web/lib/node.ts';
import { article } from './article.js';
import { casesOf } from './cases.js';

const schemaAccepts = new Ajv({ strict: true }).compile(schema);
const solver = await createSolver();

async function verdicts(instance) {
  const core = await solver.describe(instance).then(
    () => true,
    (error) => (error instanceof InputError ? false : error),
  );
  return { schema: schemaAccepts(instance), core };
}

function changed(instance, path, value) {
  const copy = structuredClone(instance);
  const parent = path.slice(0, -1).reduce((node, key) => node[key], copy);
  if (value === undefined) delete parent[path.at(-1)];
  else parent[path.at(-1)] = value;
  return copy;
}

function pathsIn(node) {
  if (typeof node !== 'object' || node === null) return [];
  return Object.keys(node).flatMap((key) => [
    [key],
    ...pathsIn(node[key]).map((path) => [key, ...path]),
  ]);
}

/** Every field is set, and loosely, so that no rule between fields comes into play. */
const full = (lifetime) => ({
  $schema: 'instance.schema.json',
  format: 1,
  name: 'All fields',
  time_unit: 'week',
  currency: 'EUR',
  period_names: ['May', 'June'],
  period_length: 1,
  whole_units: true,
  final_backlog: 'allowed',
  machine: {
    ...article().machine,
    rate: [50, 50],
    lifetime,
    initial_age: 1,
    pm_required: [],
    pm_forbidden: [2],
    max_pm: 1,
  },
  products: [
    {
      ...article().products[0],
      demand: [1, 2],
      initial_inventory: 1,
      capacity_use: 1,
      setup_time: 0,
    },
  ],
});

test('both accept every example and reference case', async () => {
  const examples = readdirSync('examples', { recursive: true })
    .filter((file) => file.endsWith('.json'))
    .map((file) => JSON.parse(readFileSync(`examples/${file}`, 'utf8')));
  const cases = ['textbook', 'options', 'scale', 'machines', 'maintenance', 'rules']
    .flatMap(casesOf)
    .map(({ instance }) => instance);
  for (const instance of [...examples, ...cases]) {
    expect(await verdicts(instance)).toEqual({ schema: true, core: true });
  }
});

/** The changes of one value's shape that the schema and the core judge differently. */
async function disagreements(instance, skips = () => false) {
  expect(await verdicts(instance)).toEqual({ schema: true, core: true });
  const found = [];
  for (const path of pathsIn(instance)) {
    for (const value of [undefined, null, true, 'text', -1, 0, 1, [], [[]], {}]) {
      if (skips(path.join('/'), value)) continue;
      const { schema, core } = await verdicts(changed(instance, path, value));
      if (schema !== core) found.push({ path: path.join('/'), value, schema, core });
    }
  }
  return found;
}

test('both judge each change of shape alike in a plant', async () => {
  const plant = JSON.parse(readFileSync('tests/data/instances/version-2-every-field.json', 'utf8'));
  // That a route names a machine is a rule between fields.
  const skips = (path, value) =>
    /^machines\/\d\/name$|routes\/\d\/machine$/.test(path) && [undefined, 'text'].includes(value);
  expect(await disagreements(plant, skips)).toEqual([]);
});

test.each([
  { distribution: 'weibull', shape: 2, scale: 2 },
  { distribution: 'gamma', shape: 2, scale: 2 },
  { distribution: 'lognormal', mu: -1, sigma: 1 },
  { distribution: 'exponential', mean: 2 },
  { distribution: 'table', failures: [0.1, 0.2] },
])('both judge each change of shape alike, with a $distribution lifetime', async (lifetime) => {
  expect(await disagreements(full(lifetime))).toEqual([]);
});

test.each([
  ['colour', 'red'],
  ['format', 3],
  ['crews', 1],
  ['machine/max_age', 5],
  ['products/0/min_lot', 5],
  ['machine/colour', 'red'],
  ['machine/lifetime/mean', 2],
  ['machine/max_pm', 1.5],
  ['machine/pm_required', [1.5]],
  ['machine/pm_cost', 1.1e12],
  ['machine/rate', 1.1e9],
  ['products/0/colour', 'red'],
  ['products/0/demand/0', 1.1e9],
  ['products/0/demand', new Array(367).fill(1)],
  ['products', new Array(501).fill(article().products[0])],
])('both refuse a bad %s', async (path, value) => {
  const instance = changed(article(), path.split('/'), value);
  expect(await verdicts(instance)).toEqual({ schema: false, core: false });
});
