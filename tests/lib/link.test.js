import { crc32, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeLink, encodeLink, isLink, quickFragment } from '../../web/lib/link.ts';
import { article, optimalPlan } from './article.js';

const content = { instance: article(), plan: { ...optimalPlan, optimal: true } };
const fragment = encodeLink(content);
const address = `https://example.org/course/#${fragment}`;

/** Builds a link from the layout in docs/format.md, with Node's own DEFLATE and CRC. */
function linkAround(text) {
  const digits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
  const packed = deflateRawSync(text);
  const bytes = Buffer.alloc(Math.ceil((packed.length + 7) / 5) * 5);
  bytes.writeUIntBE(packed.length, 4, 3);
  packed.copy(bytes, 7);
  bytes.writeUInt32BE(crc32(bytes.subarray(4)));
  let link = 'v1-';
  for (let at = 0; at < bytes.length; at += 5) {
    for (let power = 6; power >= 0; power--) {
      link += digits[Math.floor(bytes.readUIntBE(at, 5) / 62 ** power) % 62];
    }
  }
  return link;
}

test("the example's fragment, plan included, is at most 500 plain characters", () => {
  expect(fragment).toMatch(/^v1-[0-9A-Za-z]+$/);
  expect(fragment.length).toBeLessThanOrEqual(500);
});

test('a link built from the documented layout opens', () => {
  expect(decodeLink(linkAround(JSON.stringify(content)))).toEqual(content);
});

test('a base keeps its path and query and loses its fragment', () => {
  expect(encodeLink(content, 'https://example.org/a b/?x=1#old')).toBe(
    `https://example.org/a%20b/?x=1#${fragment}`,
  );
  expect(() => encodeLink(content, 'example.org')).toThrow(/not a full address/);
});

test('of a result, only the decisions and the claim are stored', () => {
  const result = { ...optimalPlan, status: 'feasible', cost: { total: 1 } };
  const { plan } = decodeLink(encodeLink({ instance: article(), plan: result }));
  expect(plan).toEqual({ ...optimalPlan, optimal: false });
});

test('NaN does not come back as null, which would mean "never late"', () => {
  const instance = article();
  instance.products[0].backorder_cost = NaN;
  instance.products[1].backorder_cost = -Infinity;
  expect(decodeLink(encodeLink({ instance })).instance).toEqual(instance);
});

test('an instance passed in place of the content is refused', () => {
  expect(() => encodeLink(article())).toThrow(/\{ instance/);
});

test.each([
  ['a full stop', `${address}.`],
  ['brackets', `(${address}).`],
  ['angle brackets', `<${address}>`],
  ['Markdown', `[the plan](${address})`],
  ['a tracking suffix', `${address}?utm_source=mail`],
  ['percent-encoding', encodeURIComponent(address)],
  ['percent-encoding twice', encodeURIComponent(encodeURIComponent(address))],
  ['every character encoded', address.replace(/./g, (c) => `%${c.charCodeAt(0).toString(16)}`)],
  ['a line wrap', address.replace(/.{29}/g, '$&\r\n')],
  ['a line wrap that a browser encoded', address.replace(/.{60}/g, '$&%20%0A')],
  ['a quoted mail', address.replace(/.{30}/g, '$&\n> ')],
  ['invisible break points', address.replace(/.{10}/g, '$&\u200b\u00ad')],
  ['the fragment alone', `#${fragment}`],
  ['a URL object', new URL(address)],
])('a link survives %s', (_, link) => {
  expect(decodeLink(link)).toEqual(content);
});

describe('a link that cannot be trusted says why', () => {
  test('cut at any place', () => {
    for (let length = 0; length < fragment.length; length++) {
      expect(() => decodeLink(`#${fragment.slice(0, length)}`)).toThrow(/cut/);
    }
  });

  test('any one character changed, dropped or doubled', () => {
    for (let at = 'v1-'.length; at < fragment.length - 1; at++) {
      const was = fragment[at];
      for (const now of [was === 'a' ? 'b' : 'a', '', `${was}${was}`]) {
        const link = fragment.slice(0, at) + now + fragment.slice(at + 1);
        if (!link.startsWith(fragment)) expect(() => decodeLink(link)).toThrow(/damaged/);
      }
    }
  });

  test('from a newer version', () => {
    expect(() => decodeLink(address.replace('#v1-', '#v3-'))).toThrow(/newer version/);
  });

  test('past the size limit when unpacked', () => {
    const link = linkAround(`{"instance":{"name":"${'x'.repeat(6e6)}"}}`);
    expect(() => decodeLink(link)).toThrow(/5 MB/);
    expect(() => encodeLink({ instance: { name: '製'.repeat(2e6) } })).toThrow(/5 MB/);
  });

  test.each(['', '{', '[]', '{"instance":1}', '{"instance":{},"plan":{"pm":[]}}'])(
    'intact, but holding %j',
    (text) => expect(() => decodeLink(linkAround(text))).toThrow(/damaged/),
  );
});

test("a page's own anchor is no link", () => {
  expect(['', '#', '#view', 'https://example.org/v1-docs/'].filter(isLink)).toEqual([]);
  expect(isLink(address.slice(0, 40))).toBe(true);
});

test('any content comes back unchanged, with names in any script', () => {
  const name = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ unit: 'binary' }));
  const number = fc.oneof(fc.nat(), fc.double({ min: 0, max: 1e12, noNaN: true }));
  const series = fc.array(number, { maxLength: 60, size: 'max' });
  const arbitrary = fc.record(
    {
      instance: fc.record({
        name,
        period_names: fc.array(name),
        products: fc.array(fc.record({ name, demand: series, backorder_cost: fc.option(number) })),
      }),
      options: fc.record({ policy: fc.constantFrom('integrated', 'cyclical'), gap: number }),
      plan: fc.record({
        pm: fc.array(fc.nat(1)),
        products: fc.array(fc.record({ production: series })),
        optimal: fc.boolean(),
      }),
      view: fc.dictionary(name, fc.oneof(name, series)),
    },
    { requiredKeys: ['instance'] },
  );
  fc.assert(
    fc.property(arbitrary, (sent) => {
      expect(decodeLink(encodeLink(sent, 'https://example.org/'))).toEqual(sent);
    }),
    { seed: 5, numRuns: 300 },
  );
});

test('an instance at the limit of 20,000 product-periods comes back unchanged', () => {
  const lists = fc.sample(fc.array(fc.nat(1e9), { minLength: 100, maxLength: 100 }), {
    seed: 1,
    numRuns: 200,
  });
  const instance = { products: lists.map((demand) => ({ demand })) };
  expect(decodeLink(encodeLink({ instance }))).toEqual({ instance });
});

test("a large plant's link is shorter than its address, and holds the same", () => {
  const demand = (p) => Array.from({ length: 100 }, (_, t) => (p * p + t * t * t) % 97);
  const products = Array.from({ length: 100 }, (_, p) => ({ demand: demand(p) }));
  const large = { instance: { ...article(), products } };
  expect(encodeLink(large).length).toBeLessThan(quickFragment(large).length);
  expect(decodeLink(quickFragment(large))).toEqual(large);
  expect(quickFragment(content)).toBe(fragment);
});
