/** What a visitor does with a plant. */

import { expect } from 'vitest';
import { encodeLink } from '../../../web/lib/link.ts';
import { button, saved, words } from './calculator.js';

export const linkTo = (instance, rest = {}) => ({
  address: `#${encodeLink({ instance, ...rest })}`,
});

export const reads = (locator) => expect.poll(() => words(locator), { timeout: 60_000 });

export const figure = (page) => reads(page.locator('.figure'));

export const tab = (page, name) => page.locator('.tab', { hasText: name });

export async function savedInstance(page) {
  await button(page, 'Save').click();
  const { bytes } = await saved(page, page.getByRole('button', { name: 'Instance (JSON)' }));
  return JSON.parse(bytes.toString());
}
