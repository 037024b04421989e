import { expect, test } from 'vitest';
import { periodList } from '../../web/app/widgets/periods.ts';
import { NUMBER, NUMBER_LIST, readNumber } from '../../web/app/widgets/typed.ts';

test.each([
  ['0,09', 0.09, 0.09],
  ['0.125', 0.125, 0.125],
  ['0,125', 0.125, 0.125],
  [' 12, ', 12, 12],
  ['1e-7', 1e-7, 1e-7],
  ['−0,5', -0.5, -0.5],
  ['1 234,5', 1234.5, 1234.5],
  ["1'234.5", 1234.5, 1234.5],
  ['1,234.5', 1234.5, 1234.5],
  ['1.234,5', 1234.5, 1234.5],
  ['1,234,567', 1234567, 1234567],
  ['４２', 42, 42],
  ['4,000', 4000, 4],
  ['4.000', 4, 4000],
])(
  '"%s" is %d where the decimal mark is a point, and %d where it is a comma',
  (text, point, comma) => {
    expect([readNumber(text, '.'), readNumber(text, ',')]).toEqual([point, comma]);
  },
);

test.each(['many', '1,2,3', '0x10', '1e999', 'Infinity', '1 2', '22\t250', '-'])(
  '"%s" stays text',
  (text) => {
    expect(readNumber(text)).toBe(text);
  },
);

test('lists of periods and of numbers', () => {
  expect(periodList([]).read('1, 4;7 – 9 4,')).toEqual([1, 4, 7, 8, 9]);
  expect(periodList([]).read('9-7 May')).toEqual(['9-7', 'May']);
  expect(NUMBER_LIST.read('0,25; 0,75')).toEqual([0.25, 0.75]);
  expect(NUMBER_LIST.read('0.25, 0.75,1.25')).toEqual([0.25, 0.75, 1.25]);
});

test('only a text with two readings raises a doubt', () => {
  for (const text of ['4,000', '4.000', '12.345']) expect(NUMBER.doubt(text)).toContain(text);
  for (const text of ['0,5', '0.125', '4000', '4 000', '1,234.5', '1,1250', 'many'])
    expect(NUMBER.doubt(text)).toBeUndefined();
  for (const text of ['1,2', '0,5,1,5', '1; 1,250']) expect(NUMBER_LIST.doubt(text)).toBeDefined();
  expect(NUMBER_LIST.doubt('0,25; 0,75')).toBeUndefined();
});
