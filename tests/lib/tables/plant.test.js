import readXlsxFile from 'read-excel-file/universal';
import { describe, expect, test } from 'vitest';
import {
  formatTable,
  importTable,
  mergeTables,
  readPlant,
  writeWorkbook,
} from '../../../web/lib/tables/index.ts';
import { article, failure, file, workbook } from './helpers.js';

const into = async (source, instance, options) =>
  (await importTable(source, instance, options)).instance;
const WEAR = { pm_cost: 100, pm_time: 0.25, repair_cost: 50, repair_time: 0.125 };

/** Two machines, in days, over three weeks. */
function shop() {
  const { machine, ...rest } = article();
  const products = rest.products.map((product) => ({ ...product, demand: [1, 2, 3] }));
  const machines = ['Press', 'Lathe'].map((name) => ({ ...structuredClone(machine), name }));
  return {
    ...rest,
    format: 2,
    time_unit: 'day',
    period_length: 7,
    period_names: ['2027-W09', '2027-W10', '2027-W11'],
    machines,
    products,
  };
}

describe('machines', () => {
  const TABLE = `Work center;Description;Output per hour;Maintenance cost;PM duration (h);Repair cost;MTTR;Beta;Eta
Press;Old one;2,5;100;6;50;3 h;2;30
Lathe;New one;5;100;6;50;180 min;3;40`;

  test('take the place of one that has no name, with their times converted', async () => {
    const { instance, kind } = await importTable(TABLE, { ...article(), time_unit: 'day' });
    expect(kind).toBe('plant');
    expect(instance).toMatchObject({ format: 2 });
    expect(instance.machine).toBeUndefined();
    expect(instance.machines).toEqual([
      {
        name: 'Press',
        rate: 60,
        initial_age: 0,
        ...WEAR,
        lifetime: { distribution: 'weibull', shape: 2, scale: 30 },
      },
      {
        name: 'Lathe',
        rate: 120,
        initial_age: 0,
        ...WEAR,
        lifetime: { distribution: 'weibull', shape: 3, scale: 40 },
      },
    ]);
  });

  test('change only what they give, and a new one must be whole', async () => {
    const expected = shop();
    Object.assign(expected.machines[1], { pm_cost: 7, pm_forbidden: [1, 2, 3] });
    expect(await into('Machine,PM cost,PM forbidden\nlathe,7,1-3', shop())).toEqual(expected);
    await expect(into('Machine,PM cost\nSaw,7', shop())).rejects.toThrow(/"Saw" has no rate/);
  });

  test('may be made of components', async () => {
    const table =
      'Machine,Component,Stage,Rate,PM cost,PM time,Repair cost,Repair time,MTBF\nPress,Pump A,Pumps,15,100,0.25,50,0.125,9\n,Pump B,Pumps,15,100,0.25,50,0.125,8';
    const pump = (name, mean) => ({
      name,
      stage: 'Pumps',
      rate: 15,
      initial_age: 0,
      ...WEAR,
      lifetime: { distribution: 'exponential', mean },
    });
    expect((await into(table, shop())).machines[0]).toEqual({
      name: 'Press',
      rate: 50,
      components: [pump('Pump A', 9), pump('Pump B', 8)],
    });
  });

  test('leave the scale of a mean life to the core', async () => {
    const table = await readPlant('Machine,MTBF (h),Shape\nLathe,48,2', 'machines');
    expect(mergeTables(shop(), { plant: [table] }).mean_lives).toEqual([
      { path: '/machines/1/lifetime', mean: 2 },
    ]);
    await expect(into('Machine,MTBF (h),Shape\nLathe,48,2', shop())).rejects.toThrow(
      /option solver/,
    );
  });
});

describe('routes', () => {
  const routesOf = async (source) =>
    (await into(source, shop())).products.map(({ routes }) => routes);

  test('come from a list, with a time or a rate in place of the capacity use', async () => {
    const table =
      'Material,Work center,Setup time (h),Run time (min)\nA,press,6,57.6\nA,Packing,1,1\nB,Lathe,12,28.8';
    expect(await routesOf(table)).toEqual([
      [{ machine: 'Press', setup_time: 0.25, capacity_use: 2 }],
      [{ machine: 'Lathe', setup_time: 0.5, capacity_use: 1 }],
    ]);
    expect(await routesOf('Item,Machine,Rate\nB,Press,25')).toEqual([
      undefined,
      [{ machine: 'Press', capacity_use: 2 }],
    ]);
  });

  test('never leave a product free to be made anywhere', () =>
    expect(routesOf('Item,Machine\nA,Press\nB,Saw')).rejects.toThrow(
      /"B" has routes only to "Saw"/,
    ));

  test('come from a grid of marks', async () => {
    expect(await routesOf('Product,Press,Lathe\nA,x,\nB,yes,yes')).toEqual([
      [{ machine: 'Press' }],
      [{ machine: 'Press' }, { machine: 'Lathe' }],
    ]);
  });

  test('are not seen in a table of costs that names some line', async () => {
    expect((await importTable('Product,Line,Setup cost\nA,Basic,5', article())).kind).toBe(
      'products',
    );
  });
});

describe('a calendar', () => {
  const timesOf = async (source, options) =>
    (await into(source, shop(), options)).machines.map(({ running_time }) => running_time);
  const days = (line) =>
    Array.from({ length: 21 }, (_, day) =>
      line(`2027-03-${String(day + 1).padStart(2, '0')}`, day),
    ).join('\n');

  test.each([
    'Machine,2027-W09,2027-W10,2027-W11\nPress,5,4,5\nLathe,7,7,0',
    'Week,Press,Lathe\n1,5,7\n2,4,7\n3,5,0',
    'Resource,Week,Available hours\nPress,09.2027,120\nPress,10.2027,96\nPress,11.2027,120\nLathe,11.2027,0\nLathe,12.2027,0',
    `Date,Machine,Hours\n${days((date, day) => `${date},Press,${day % 7 < 5 && day !== 8 ? 24 : 0}\n${date},Lathe,${day < 14 ? 24 : 0}`)}`,
  ])('%# gives the running times', async (source) => {
    expect(await timesOf(source)).toEqual([
      [5, 4, 5],
      [7, 7, 0],
    ]);
  });

  test('with no machine holds for all, and may give the crews', async () => {
    const { machines, crews } = await into(
      'Week,Working hours,Crews\n1,48,1\n2,24,2\n3,48,1',
      shop(),
    );
    expect([crews, ...machines.map(({ running_time }) => running_time)]).toEqual([
      [1, 2, 1],
      [2, 1, 2],
      [2, 1, 2],
    ]);
  });

  test.each([
    ['Machine,Jan 2027,Feb 2027\nPress,1,1', /longer than the instance's/],
    ['Machine,2026-W09,2026-W10\nPress,1,1', /none of the instance's periods/],
    ['Machine,Date,Hours\nPress,2027-03-02,0\nPress,2027-03-03,0', /too few of the days/],
    ['Machine,1,2,3\nSaw,1,1,1', /no machine "Saw"/],
    ['Machine,2027-W09,n/a,2027-W11\nPress,1,2,1', /"n\/a" is not a period/],
  ])('%j is refused', async (source, message) =>
    expect((await failure(timesOf(source))).message).toMatch(message),
  );
});

test('a workbook of plain tables builds a plant', async () => {
  const bytes = await workbook({
    Assets: [
      ['Machine', 'Rate', 'PM cost', 'PM time', 'Repair cost', 'Repair time', 'MTBF'],
      ['M1', 9, 100, 0.25, 50, 0.125, 3],
      ['M2', 8, 100, 0.25, 50, 0.125, 4],
    ],
    Forecast: [
      ['Item', 'Jan', 'Feb'],
      ['A', 1, 2],
      ['B', 3, 4],
    ],
    Routing: [
      ['Item', 'M1', 'M2'],
      ['A', 'x', null],
    ],
    Shifts: [
      ['Month', 'M1', 'M2'],
      ['January', 1, 0.5],
      ['February', 0.25, 1],
    ],
    Rules: [
      ['Item', 'Safety stock', 'MOQ'],
      ['B', 2, 5],
    ],
  });
  const { instance, mapping } = await importTable(bytes, article());
  expect(instance).toMatchObject({
    machines: [
      { name: 'M1', running_time: [1, 0.25] },
      { name: 'M2', running_time: [0.5, 1] },
    ],
    products: [
      { demand: [1, 2], routes: [{ machine: 'M1' }] },
      { safety_stock: 2, min_lot: 5 },
    ],
  });
  expect(await into(bytes, article(), { mapping })).toEqual(instance);
});

test("a saved workbook's sheets come back in as CSV files", async () => {
  const plant = JSON.parse(file('tests/data/workbooks/every-plant-field.json'));
  const [press, line] = plant.machines;
  press.lifetime = { distribution: 'gamma', shape: 2, scale: 1 };
  [
    press.services[1].name,
    line.name,
    line.components[1].name,
    line.components[1].services[0].name,
  ] = ['Oil', 'Line', 'Fan', 'Dust'];
  plant.products[1].routes[1].machine = 'Line';
  const sheets = await readXlsxFile(new Blob([await writeWorkbook(plant)]));
  const { format, name, time_unit, confidence } = plant;
  let instance = { format, name, time_unit, confidence, products: [] };
  for (const wanted of [
    'Demand',
    'Products',
    'Machines',
    'Components',
    'Services',
    'Routes',
    'By period',
  ]) {
    const [head, ...rows] = sheets.find(({ sheet }) => sheet === wanted).data;
    instance = await into(formatTable({ head, rows }, 'csv'), instance, { allow_missing: true });
  }
  // Unlike a workbook, a table gives each new unit an age.
  for (const component of plant.machines[1].components) component.initial_age ??= 0;
  expect(instance).toEqual(plant);
});
