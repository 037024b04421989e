import { describe, expect, test } from 'vitest';
import { importTable, readBlock, readProducts } from '../../../web/lib/tables/index.ts';
import { article, codes, failure, file, flagsAsked, workbook } from './helpers.js';

const THREE = 'Month, b ,a\nJan,1,4\nFeb,2,5\nMar,3,6';

describe('a table of products', () => {
  const products = [
    { name: 'A', holding_cost: 1.5, setup_cost: 1200, backorder_cost: null },
    { name: 'B', holding_cost: 2, setup_cost: 900, backorder_cost: 7 },
  ];

  test.each([
    'name,holding_cost,setup_cost,backorder_cost\nA,1.5,1200,null\nB,2,900,7',
    'Costs 2027\nItem;Holding cost (€/unit);Set-up cost;Backlog\nA;1,50 €;1.200 €;never\nB;2 €;900,-;7\nTotal;3,5;2100;7',
    'Setup cost,Holding cost per unit per month,Supplier,Product,Backorder cost\n"$1,200",$1.50,X,A,none\n$900,$2,Y,B,$7',
    ',A,B\nHolding cost,1.5,2\nSetup cost,1200,900\nBackorder cost,never late,7',
  ])('reads %j', async (source) => {
    expect((await readProducts(source)).products).toEqual(products);
  });

  test.each([
    ['Product,Colour\nA,red', /at least one of the headings/],
    ['Product,Unit cost\nA,1\na,2', /"a" appears twice/],
    ['Product,Unit cost\nA,€1\nB,$2', /"\$2" is in another currency/],
    ['Product,Holding cost (%)\nA,2', /not a percentage/],
    ['Product,Unit cost\nA,(5)', /below 0/],
    ['Product,Unit cost\nA,ca. 5', /Row 2, column 2 \(B2\): "ca. 5" is not a number/],
  ])('refuses %j', (source, message) => expect(readProducts(source)).rejects.toThrow(message));

  test('changes only the cells that it fills', async () => {
    const imported = await importTable('Product,Unit cost,Setup cost\nb,,5', article());
    const expected = article();
    expected.products[1].setup_cost = 5;
    expect(imported).toMatchObject({ kind: 'products', updated: ['B'] });
    expect(imported.instance).toEqual(expected);
    expect(codes(imported)).toEqual(['empty_cells']);
  });

  test('finds the column whose names the instance has, and converts the unit of a heading', async () => {
    const imported = await importTable('SKU,Name,Setup time (min)\n71,A,5', article());
    expect(imported.instance.products[0].setup_time).toBeCloseTo(5 / 60 / 730.5, 15);
    expect(codes(imported)).toContain('unit');
  });

  test('says when it replaces a cost that varied', async () => {
    const instance = article();
    instance.products[0].unit_cost = [1, 2, 3, 4, 5, 6, 7, 8];
    expect(codes(await importTable('Product,Unit cost\nA,3', instance))).toEqual([
      'series_replaced',
    ]);
  });
});

describe('demand into an instance', () => {
  test('matches names, sets the horizon and leaves the original alone', async () => {
    const original = article();
    const { instance, preview } = await importTable(THREE, original);
    expect(instance.period_names).toEqual(['Jan', 'Feb', 'Mar']);
    expect(instance.products).toEqual([
      { ...original.products[0], demand: [4, 5, 6] },
      { ...original.products[1], demand: [1, 2, 3] },
    ]);
    expect(preview[0].table.rows).toEqual([
      ['b', 1, 2, 3],
      ['a', 4, 5, 6],
    ]);
    expect(original).toEqual(article());
  });

  test('a new product is an error that names it, or is added with its costs missing', async () => {
    const source = 'Month,A,B,Nut\nJan,1,2,3\nFeb,1,2,4';
    await expect(importTable(source, article())).rejects.toThrow(/"Nut"/);
    const { instance, missing, added } = await importTable(source, article(), {
      allow_missing: true,
    });
    expect(instance.products[2]).toEqual({ name: 'Nut', demand: [3, 4] });
    expect(added).toEqual(['Nut']);
    expect(missing.map(({ path }) => path)).toEqual([
      '/products/2/holding_cost',
      '/products/2/setup_cost',
    ]);
  });

  test('costs and demand may share a table or a workbook', async () => {
    const sheets = {
      Costs: [
        ['Product', 'Holding cost', 'Setup cost'],
        ['Nut', 1, 50],
      ],
      Sheet2: [
        ['Product', 'Jan', 'Feb'],
        ['Nut', 3, 4],
      ],
    };
    for (const source of [
      'Product,Holding cost,Setup cost,Jan,Feb\nNut,1,50,3,4',
      await workbook(sheets),
    ]) {
      const { instance, kind } = await importTable(source, article(), { unlisted: 'remove' });
      expect(kind).toBe('both');
      expect(instance.products).toEqual([
        { name: 'Nut', holding_cost: 1, setup_cost: 50, demand: [3, 4] },
      ]);
    }
  });

  test('a product that the table lacks is a question when the horizon changes', async () => {
    const source = 'Month,A\nJan,1\nFeb,2';
    expect(await flagsAsked(importTable(source, article()))).toEqual([
      '--unlisted remove',
      '--unlisted zero',
      '--unlisted keep',
    ]);
    const demandOfB = async (unlisted) =>
      (await importTable(source, article(), { unlisted })).instance.products[1]?.demand;
    expect(await demandOfB('remove')).toBeUndefined();
    expect(await demandOfB('zero')).toEqual([0, 0]);
    expect(await demandOfB('keep')).toEqual([25, 25]);
  });

  test('over the same horizon it keeps its demand, with a notice', async () => {
    const imported = await importTable('Product,1,2,3,4,5,6,7,8\nA,1,1,1,1,1,1,1,1', article());
    expect(imported.instance.products[1]).toEqual(article().products[1]);
    expect(codes(imported)).toEqual(['unlisted']);
  });

  test('a column "Demand" goes to the only product', async () => {
    const single = { ...article(), products: article().products.slice(1) };
    const { instance } = await importTable('Week,Demand\n1,5\n2,6', single);
    expect(instance.products).toMatchObject([{ name: 'B', demand: [5, 6] }]);
  });

  test('the examples fit the article', async () => {
    const { instance } = await importTable(file('examples/tables/demand.csv'), article());
    const priced = await importTable(file('examples/tables/products.csv'), instance);
    expect(priced.instance.products[1]).toMatchObject({ holding_cost: 42.5, backorder_cost: null });
    expect(priced.instance.products[0].demand).toEqual([18, 19, 22, 26, 27, 24, 17, 15, 21, 23]);
  });
});

describe('values by period', () => {
  const withMachine = (fields, rest) => ({
    ...article(),
    ...rest,
    machine: { ...article().machine, ...fields },
  });
  const rate = [1, 2, 3, 4, 5, 6, 7, 8];

  test.each([{ rate }, { pm_required: [2, 5] }])('%j is not cut unasked', async (fields) => {
    expect(await flagsAsked(importTable(THREE, withMachine(fields)))).toEqual(['--align position']);
  });

  test('PM rules that still fit stay, with a notice', async () => {
    const rules = { pm_forbidden: [2], max_pm: 3 };
    const { instance, notices } = await importTable(THREE, withMachine(rules));
    expect(instance.machine).toMatchObject(rules);
    expect(notices[0].message).toContain('"PM forbidden", "Max PM"');
  });

  test('they are cut or stretched when asked', async () => {
    const instance = withMachine({ rate, pm_required: [2, 5] });
    const cut = await importTable(THREE, instance, { align: 'position' });
    expect(cut.instance.machine).toMatchObject({ rate: [1, 2, 3], pm_required: [2] });
    const stretched = await importTable(file('examples/tables/demand.csv'), instance, {
      align: 'position',
    });
    expect(stretched.instance.machine.rate).toEqual([...rate, 8, 8]);
  });

  test('a horizon that rolls on does not shift a shutdown unasked', async () => {
    const { instance } = await importTable(THREE, article());
    Object.assign(instance.machine, { rate: [50, 0, 40], pm_required: [1, 2] });
    const rolled = 'Month,A,B\nFeb,1,1\nMar,1,1\nApr,1,1';
    const { question } = await failure(importTable(rolled, instance));
    expect(question.choices.map(({ options }) => options)).toEqual([
      { align: 'position' },
      { align: 'name' },
    ]);
    const moved = await importTable(rolled, instance, question.choices[1].options);
    expect(moved.instance.machine).toMatchObject({ rate: [0, 40, 40], pm_required: [1] });
  });
});

describe('a pasted block', () => {
  test.each([
    [
      '1\t2,5\r\n\t1 200\r\n',
      [
        [1, 2.5],
        [null, 1200],
      ],
    ],
    ['1,5\n\n3\n', [[1.5], [null], [3]]],
    ['22, 23, 24', [[22, 23, 24]]],
    ['22 23  24', [[22, 23, 24]]],
    ['€ 40.50', [[40.5]]],
    ['Month\tA\nJan\t1', undefined],
  ])('%j', (text, block) => expect(readBlock(text)).toEqual(block));

  test('asks about 1,234', async () => {
    expect(await flagsAsked(() => readBlock('1,234\t5'))).toEqual([
      '--decimal point',
      '--decimal comma',
    ]);
    expect(readBlock('1,234\t5', { decimal: 'point' })).toEqual([[1234, 5]]);
  });
});
