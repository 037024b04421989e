/** Two other solvers read the exported model, and must reach the reference cases' totals. */

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import loadHighs from 'highs';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { createSolver } from '../../web/lib/node.ts';
import { article } from './article.js';
import { casesOf } from './cases.js';
import { inLongForm, TWO_LINES_OPTIMUM, twoLines, twoLinesText, unitsIn } from './plants.js';

const solver = await createSolver({ workers: 1 });
const highs = await loadHighs();
const folder = mkdtempSync(join(tmpdir(), 'lotmaint-models-'));
afterAll(() => {
  solver.close();
  rmSync(folder, { recursive: true });
});

/** Each gives the optimum, or null if the model has no solution. */
const PEERS = {
  HiGHS(data, format) {
    const model = highs.createModel({ format, data });
    onTestFinished(() => model.dispose());
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    const { modelStatus } = model.run();
    const { optimal, infeasible } = highs.constants.modelStatus;
    expect([optimal, infeasible]).toContain(modelStatus);
    return modelStatus === optimal ? model.getObjectiveValue() : null;
  },
  CBC(text, format) {
    const [model, solution] = [`model.${format}`, 'solution.txt'].map((name) => join(folder, name));
    writeFileSync(model, text);
    rmSync(solution, { force: true });
    const log = execFileSync('cbc', [model, 'solve', 'solution', solution], { encoding: 'utf8' });
    // CBC goes on with names of its own when it cannot take those of the file.
    expect(log).not.toMatch(/illegal|invalid|default (row|column) names|[1-9]\d* errors/i);
    const [, status, value] = /^(.*) - objective value (\S+)/.exec(readFileSync(solution, 'utf8'));
    expect(status).toMatch(/^Optimal$|infeasible$/i);
    return status === 'Optimal' ? Number(value) : null;
  },
};

const inSomeProduct = (check) => (instance) => instance.products.some(check);
const FEATURES = {
  'opening stock': inSomeProduct((product) => product.initial_inventory > 0),
  'setup times': inSomeProduct((product) => product.setup_time > 0),
  'unequal capacity use': ({ products }) =>
    new Set(products.map((product) => product.capacity_use ?? 1)).size > 1,
  'no backorders': inSomeProduct((product) => product.backorder_cost === null),
  'costs by period': inSomeProduct((product) => Array.isArray(product.unit_cost)),
  'an initial age': ({ machine }) => machine.initial_age > 0,
  'a limit on PMs': ({ machine }) => machine.max_pm !== undefined,
  'required PMs': ({ machine }) => machine.pm_required?.length > 0,
  'forbidden PMs': ({ machine }) => machine.pm_forbidden?.length > 0,
  'a shutdown': ({ machine }) => [machine.rate].flat().includes(0),
  'fractions of a unit': (instance) => instance.whole_units === false,
  'no final backlog': (instance) => instance.final_backlog === 'forbidden',
};

const inSomeMachine = (check) => (plant) => plant.machines.some(check);
const inSomeUnit = (check) => (plant) => unitsIn(plant).some(check);
const isAbove0 = (series) => [series].flat().some((value) => value > 0);
const PLANT_FEATURES = {
  'routes of their own': inSomeProduct(({ routes }) =>
    routes?.some((route) => 'setup_cost' in route),
  ),
  crews: (plant) => plant.machines.length > 1 && 'crews' in plant,
  'a period off': inSomeMachine(({ running_time }) => [running_time].flat().includes(0)),
  'a greatest age': inSomeUnit((unit) => 'max_age' in unit),
  services: inSomeUnit(({ services }) => services?.length > 0),
  components: inSomeMachine(({ components }) => components?.length > 1),
  'a stop cost': inSomeMachine(({ stop_cost, components }) => isAbove0(stop_cost) && components),
  overtime: inSomeMachine(({ overtime_limit }) => isAbove0(overtime_limit)),
  'a priced safety stock': inSomeProduct(
    (one) => isAbove0(one.safety_stock) && isAbove0(one.shortfall_cost),
  ),
  'a hard safety stock': inSomeProduct(
    (one) => isAbove0(one.safety_stock) && one.shortfall_cost == null,
  ),
  'an opening backlog': inSomeProduct(({ initial_backlog }) => initial_backlog > 0),
  'minimum lots': inSomeProduct(({ min_lot }) => min_lot > 0),
  'lot multiples': inSomeProduct(({ lot_multiple }) => lot_multiple > 1),
  confidence: (plant) => 'confidence' in plant,
};

const options = new Set(casesOf('options'));

/** The smallest first, since the peers take minutes over some of the larger ones. */
const sizeOf = ({ instance }) =>
  instance.products.length *
  instance.products[0].demand.length *
  unitsIn(inLongForm(instance)).length;
const plants = new Set(
  ['machines', 'maintenance', 'rules']
    .flatMap(casesOf)
    .filter(({ instance }) => instance.products[0].demand.length >= 3)
    .sort((a, b) => sizeOf(a) - sizeOf(b)),
);
const isFeasible = ({ total }) => total.integrated !== null;

/** The first two cases of a kind that no earlier kind has taken. */
function twoCases(unused, kind, isOfKind) {
  const found = [...unused].filter(isOfKind).slice(0, 2);
  if (found.length < 2) throw new Error(`Too few reference cases have ${kind}.`);
  for (const one of found) unused.delete(one);
  return found.map(({ id, instance, total }) => [`${kind} (${id})`, instance, total.integrated]);
}

function renamed(names) {
  const instance = article();
  instance.name = 'Line 1\nEnd \\ * "ENDATA"';
  instance.period_names = ['Jan 27', 'Jan-27', 'e1', '-1', 'a:b', '<=', '三月', 'free'];
  instance.products.forEach((product, index) => (product.name = names[index]));
  return [`the names ${JSON.stringify(names).slice(0, 40)}`, instance, 65690];
}

const CASES = [
  ["the article's example", article(), 65690],
  renamed(['Größe 1/2"', 'Größe 1:2"']),
  renamed(['1e5 + x', '歯車']),
  renamed(['long '.repeat(30) + 'A', 'long '.repeat(30) + 'B']),
  ...Object.entries(FEATURES).flatMap(([kind, has]) =>
    twoCases(options, kind, (one) => isFeasible(one) && has(one.instance)),
  ),
  ...twoCases(options, 'no plan', (one) => !isFeasible(one)),
  ['two lines', twoLines(), TWO_LINES_OPTIMUM],
  [
    'machines and components with names that differ only in signs',
    twoLinesText
      .replaceAll('Old press', 'Line <1>')
      .replaceAll('New line', 'Line (1)')
      .replace('Pump A', '泵 +')
      .replace('Pump B', '泵 -'),
    TWO_LINES_OPTIMUM,
  ],
  ...Object.entries(PLANT_FEATURES).flatMap(([kind, has]) =>
    twoCases(plants, kind, (one) => isFeasible(one) && has(inLongForm(one.instance))),
  ),
  ...twoCases(plants, 'no plan for a plant', (one) => !isFeasible(one)),
];

describe.each(['lp', 'mps'])('the %s file', (format) => {
  describe.each(Object.keys(PEERS))('in %s', (peer) => {
    test.each(CASES)('%s', async (_, instance, total) => {
      const optimum = PEERS[peer](await solver.exportModel(instance, format), format);
      // The cases give four decimals.
      expect(optimum).toEqual(total === null ? null : expect.closeTo(total, 3));
    });
  });
});
