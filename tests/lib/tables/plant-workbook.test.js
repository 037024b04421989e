import fc from 'fast-check';
import readXlsxFile from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { fieldsOf } from '../../../web/lib/fields.ts';
import { readWorkbook, writeWorkbook } from '../../../web/lib/tables/index.ts';
import { article, file, workbook } from './helpers.js';

const plant = () => JSON.parse(file('tests/data/workbooks/every-plant-field.json'));
const reopened = async (instance) => (await readWorkbook(await writeWorkbook(instance))).instance;

async function sheetsOf(instance) {
  const saved = await readXlsxFile(new Blob([await writeWorkbook(instance)]));
  return Object.fromEntries(saved.map(({ sheet, data }) => [sheet, data]));
}

test('every field of format 2 goes out and comes back in', async () => {
  const text = JSON.stringify(plant());
  const fields = ['instance', 'machine', 'component', 'service', 'product', 'route'].flatMap(
    (owner) => fieldsOf(owner),
  );
  expect(fields.filter(({ format, name }) => format === 2 && !text.includes(`"${name}"`))).toEqual(
    [],
  );
  expect(await readWorkbook(await writeWorkbook(plant()))).toStrictEqual({
    instance: plant(),
    notices: [],
  });
});

test('format-2.xlsx opens whole', async () => {
  expect(await readWorkbook(file('tests/data/workbooks/format-2.xlsx'))).toStrictEqual({
    instance: plant(),
    notices: [],
  });
});

test('the lowest version that holds the instance is written', async () => {
  const { machine, ...rest } = article();
  const plain = { ...rest, format: 2, machines: [{ ...machine, stop_cost: 0 }] };
  expect((await sheetsOf(plain)).Inputs[0].slice(0, 2)).toEqual(['lotmaint workbook', 1]);
  expect(await reopened(plain)).toEqual(article());
  const short = { ...rest, format: 2, machine: { ...machine, max_age: 3 } };
  expect((await sheetsOf(short)).Inputs[0].slice(0, 2)).toEqual(['lotmaint workbook', 2]);
  expect(await reopened(short)).toStrictEqual(short);
});

test('any names open again as they were', async () => {
  const name = fc.oneof(
    fc.constantFrom('Total', 'Machine', 'by period', '1', '2', '', ' ', 'a', 'A', '=1'),
    fc.string({ unit: 'binary', maxLength: 6 }),
  );
  const names = [
    fc.uniqueArray(name, { minLength: 2, maxLength: 2 }),
    fc.array(name, { minLength: 6, maxLength: 6 }),
  ];
  const property = fc.asyncProperty(...names, async (machines, others) => {
    const instance = plant();
    const [press, line] = instance.machines;
    machines.forEach(
      (text, index) =>
        (instance.machines[index].name = instance.products[1].routes[index].machine = text),
    );
    [...press.services, ...line.components, ...instance.products].forEach(
      (one, index) => (one.name = others[index]),
    );
    expect(await reopened(instance)).toStrictEqual(instance);
  });
  await fc.assert(property, { seed: 6, numRuns: 60 });
});

test('a machine and a route can be added by a row each', async () => {
  const sheets = await sheetsOf(plant());
  sheets.Machines.push(['Spare', 5]);
  sheets.Routes.push(['a', 'spare']);
  const { instance } = await readWorkbook(await workbook(sheets));
  expect(instance.machines[2]).toEqual({ name: 'Spare', rate: 5 });
  expect(instance.products[0].routes).toEqual([{ machine: 'Spare' }]);
});

test.each([
  [(sheets) => sheets.Routes.push(['A', 'Lathe']), /"Lathe" has no row in the sheet "Machines"/],
  [(sheets) => (sheets.Services[3][1] = 'Valve'), /"Valve" has no row in the sheet "Components"/],
  [(sheets) => delete sheets['By age'], /needs its row in the sheet "By age"/],
  [(sheets) => delete sheets.Components, /has no row in the sheet "Components"/],
  [(sheets) => delete sheets.Machines, /lost its sheet "Machines"/],
])('fault %# is named', async (edit, message) => {
  const sheets = await sheetsOf(plant());
  edit(sheets);
  await expect(readWorkbook(await workbook(sheets))).rejects.toThrow(message);
});
