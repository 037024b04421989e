/** A plain new field takes an entry in the table, and no edit under web/. */

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { placeOf, whenEmpty } from '../../web/app/common/labels.ts';
import { groupOf } from '../../web/app/state/config.ts';
import { resize } from '../../web/app/state/draft.ts';
import { isDraft } from '../../web/app/state/shape.ts';
import { fieldsIn } from '../../web/lib/fields.ts';
import { DEFAULTS } from '../../web/lib/format/table.generated.ts';
import { readWorkbook, writeWorkbook } from '../../web/lib/tables/index.ts';
import { article } from './article.js';

vi.mock('../../web/lib/format/table.generated.ts', async (original) => {
  const table = await original();
  const added = [
    { name: 'scrap_cost', owner: 'product', type: 'series', label: 'Scrap', default: 0 },
    { name: 'warm_up', owner: 'unit', type: 'number', label: 'Warm-up' },
  ].map((field, index) => ({ ...field, format: 1, form: { section: ['extras', 'rules'][index] } }));
  return { ...table, FIELDS: [...table.FIELDS, ...added] };
});

test('only the synonyms and the frozen dictionary of links name setup_time', () => {
  const naming = readdirSync('web', { recursive: true })
    .filter((file) => /\.(ts|js|css|html)$/.test(file) && !file.includes('.generated.'))
    .filter((file) => readFileSync(`web/${file}`, 'utf8').includes('setup_time'));
  expect(naming.sort()).toEqual(['lib/link/compression.ts', 'lib/tables/synonyms.ts']);
});

describe('a field that only the table knows', () => {
  const instance = article();
  instance.machine.warm_up = 0.5;
  instance.products[1].scrap_cost = [1, 2, 3, 4, 5, 6, 7, 8];

  test('has its place in the form', () => {
    expect(fieldsIn('rules').at(-1).name).toBe('warm_up');
    expect(groupOf('/machine/warm_up')).toBe('rules');
    expect(whenEmpty(fieldsIn('extras').at(-1))).toBe('0');
  });

  test('opens on the page, where a stray one does not', () => {
    expect(isDraft(instance)).toBe(true);
    expect(isDraft({ ...instance, warm_up: 0.5 })).toBe(false);
  });

  test('follows the horizon', () => {
    expect(resize(instance, 3).products[1].scrap_cost).toEqual([1, 2, 3]);
  });

  test('is named in a fault', () => {
    expect(placeOf('/products/1/scrap_cost/3', instance)).toBe('Scrap, product B, month 4');
  });

  test('goes through a workbook', async () => {
    expect((await readWorkbook(await writeWorkbook(instance))).instance).toEqual(instance);
  });
});

// No answer of the core shows them, so this reads its source.
test.each(Object.entries(DEFAULTS))("the table's default %s is the core's", (name, value) => {
  const files = ['src/model/rounding.hpp', 'src/solve/common/options.hpp'];
  const source = files.map((file) => readFileSync(file, 'utf8')).join('');
  expect(Number(new RegExp(`double (?:default_)?${name} = (.+);`).exec(source)[1])).toBe(value);
});
