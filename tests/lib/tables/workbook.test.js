import fc from 'fast-check';
import readXlsxFile from 'read-excel-file/universal';
import { describe, expect, test } from 'vitest';
import {
  importTable,
  readDemand,
  readWorkbook,
  writeWorkbook,
} from '../../../web/lib/tables/index.ts';
import { Session } from '../../../web/lib/tables/session.ts';
import { article, file, workbook } from './helpers.js';

const everyField = () => JSON.parse(file('tests/data/workbooks/every-field.json'));
const reopened = async (instance) => (await readWorkbook(await writeWorkbook(instance))).instance;

test.each(['format-1.xlsx', 'format-1-libreoffice.xlsx'])('%s opens whole', async (name) => {
  const read = await readWorkbook(file(`tests/data/workbooks/${name}`));
  expect(read).toStrictEqual({ instance: everyField(), notices: [] });
});

test.each([
  { distribution: 'gamma', shape: 2, scale: 1 / 3 },
  { distribution: 'lognormal', mu: -0.5, sigma: 1e-7 },
  { distribution: 'exponential', mean: 1e12 },
  { distribution: 'table', failures: [0] },
])('a $distribution lifetime opens again', async (lifetime) => {
  for (const instance of [article(), everyField()]) {
    instance.machine.lifetime = lifetime;
    expect(await reopened(instance)).toStrictEqual(instance);
  }
});

test.each(['every-field', 'every-plant-field'])(
  'the page opens %s again with a bad value in place of every number',
  async (name) => {
    for (const bad of ['soon', 'n/a', '-', '5 k', -1]) {
      const spoil = (key, value) => (typeof value === 'number' && key !== 'format' ? bad : value);
      const instance = JSON.parse(file(`tests/data/workbooks/${name}.json`), spoil);
      const request = { source: await writeWorkbook(instance), instance, said: { options: {} } };
      const { imported, faults } = await new Session().run(request);
      expect(faults).toBeUndefined();
      expect(imported.instance).toEqual(instance);
    }
  },
);

test('any names open again as they were', async () => {
  const awkward = [
    'Total',
    'Product',
    'Machine',
    'by period',
    'constructor',
    'Unit cost',
    '1',
    '',
    ' ',
    '_x0041_',
    'a\r\n\tb',
    'a',
    'A',
  ];
  const name = fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary', maxLength: 8 }));
  const names = (length) => fc.array(name, { minLength: length, maxLength: length });
  const property = fc.asyncProperty(names(4), names(3), name, async (periods, products, title) => {
    const instance = { ...everyField(), name: title, period_names: periods };
    products.forEach((text, index) => (instance.products[index].name = text));
    expect(await reopened(instance)).toStrictEqual(instance);
  });
  await fc.assert(property, { seed: 6, numRuns: 80 });
});

test('the largest instance opens again', async () => {
  const demand = Array.from({ length: 40 }, (_, t) => t);
  const products = Array.from({ length: 500 }, (_, p) => ({
    name: `P${p}`,
    demand,
    holding_cost: demand,
    setup_cost: p,
  }));
  expect(await reopened({ ...article(), products })).toEqual({ ...article(), products });
});

test('a saved workbook replaces the instance, or serves as a table of demand', async () => {
  const bytes = await writeWorkbook(article());
  expect(await importTable(bytes, everyField())).toMatchObject({
    kind: 'workbook',
    instance: article(),
  });
  expect((await readDemand(bytes)).products[0].demand).toEqual(article().products[0].demand);
});

describe('after an edit', () => {
  async function edited(edit, instance = article()) {
    const saved = await readXlsxFile(new Blob([await writeWorkbook(instance)]));
    const sheets = Object.fromEntries(saved.map(({ sheet, data }) => [sheet, data]));
    edit(sheets, (label) => sheets.Inputs.find((row) => row[0] === label));
    return (await readWorkbook(await workbook(sheets))).instance;
  }

  test('new values, periods, products, totals and notes are read', async () => {
    const instance = await edited(({ Inputs, Products, Demand }, input) => {
      input('PM time')[1] = '0,05';
      input('PM required')[1] = '2, 5';
      input('Whole units')[1] = false;
      Inputs.push([], ['Checked in May']);
      Products.push(['Nut', 1, 'Never late', 30]);
      Demand.splice(1, 0, ['nut', 1, 1, 1, 1, 1, 1, 1, 1]);
      Demand.forEach((row, index) => row.push(index ? 7 : 9, index ? 100 : 'Total'));
      Demand.unshift(['Forecast of May'], []);
    });
    const expected = { ...article(), whole_units: false };
    Object.assign(expected.machine, { pm_time: 0.05, pm_required: [2, 5] });
    expected.products.push({
      name: 'Nut',
      demand: Array(8).fill(1),
      holding_cost: 1,
      backorder_cost: null,
      setup_cost: 30,
    });
    for (const { demand } of expected.products) demand.push(7);
    expect(instance).toEqual(expected);
  });

  test.each([
    [({ Inputs }) => (Inputs[0][1] = 3), /newer version/],
    [
      (_, input) => (input('PM cost')[1] = 'lots'),
      /Sheet "Inputs", row 10, column 2 \(B10\): "lots"/,
    ],
    [(_, input) => (input('PM time')[0] = 'PM tim'), /"PM tim" is not one of the inputs/],
    [
      (_, input) => (input('Rate')[1] = 50),
      /row 2, .*"Rate" of "Machine" has no cell that says "by period"/,
    ],
    [(_, input) => (input('Repair cost')[1] = 'by period'), /needs its row/],
    [({ Demand }) => Demand.push(['Nut', 1, 1, 1, 1]), /"Nut" has no row in the sheet "Products"/],
    [({ Demand }) => Demand.splice(1, 1), /"=1\+1" has no row in the sheet "Demand"/],
    [({ Demand }) => Demand.forEach((row) => row.push(5)), /must have the same periods/],
    [(sheets) => (sheets['By period'][1][3] = null), /needs a number/],
    [(sheets) => delete sheets.Products, /lost its sheet "Products"/],
    [(sheets) => delete sheets.Inputs, /not a workbook that lotmaint saved/],
  ])('fault %# is named', (edit, message) =>
    expect(edited(edit, everyField())).rejects.toThrow(message),
  );
});
