import { readFileSync } from 'node:fs';
import { subset } from 'semver';
import { expect, test } from 'vitest';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));

test('every dependency accepts each version of Node that we accept', () => {
  const ours = read('package.json').engines.node;
  const refusing = Object.entries(read('package-lock.json').packages)
    .filter(([, { engines }]) => engines?.node && !subset(ours, engines.node))
    .map(([name, { engines }]) => `${name}: ${engines.node}`);
  expect(refusing).toEqual([]);
});
