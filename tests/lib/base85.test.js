import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBase85, toBase85 } from '../../web/app/shell/base85.ts';

test('any bytes come back from base 85, which needs no escapes', () => {
  const comesBack = (bytes) => {
    const text = toBase85(bytes);
    expect(JSON.stringify(text)).toBe(`"${text}"`);
    expect([...fromBase85(text)]).toEqual([...bytes]);
  };
  fc.assert(fc.property(fc.uint8Array({ maxLength: 50 }), comesBack));
});
