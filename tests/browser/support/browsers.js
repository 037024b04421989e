/** Starts the installed browsers. */

import { findBrowser, howToGet } from '../../../scripts/steps/browsers.js';

export function programOf(name) {
  const program = findBrowser(name);
  if (!program) throw new Error(`This test needs ${howToGet(name)}.`);
  return program;
}

/** Set by `npm test`, which names them. Run in any other way, a test without its browser fails. */
export const isLeftOut = (name) => (process.env.LOTMAINT_WITHOUT ?? '').split(',').includes(name);

export const CHROMIUM_FLAGS = ['--disable-gpu', '--disable-quic'];

/** A Playwright browser. */
export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: programOf('Chromium'), args: CHROMIUM_FLAGS });
}
