/** The built site in Chromium, for the tests of one file. */

import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { drawn, solved } from './calculator.js';
import { useChromium } from './chromium.js';
import { serve } from './server.js';

/**
 * Returns `visit`, which opens the site in a fresh profile. A test fails if its page throws, breaks
 * the CSP or asks for anything from a server that the test did not start.
 */
export function useSite(hosting) {
  const browser = useChromium();
  let server;
  const others = [];
  const faults = [];

  beforeAll(async () => {
    server = await serve(hosting);
  });
  afterEach(async () => {
    await Promise.all((browser()?.contexts() ?? []).map((context) => context.close()));
    await Promise.all(others.splice(0).map((other) => other.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => server?.close());

  /**
   * `prepare` gets the page before it loads, and `blocked` matches what the CSP is meant to block.
   * Other settings go to Playwright's context.
   */
  async function visit({ address = '', prepare, wait = solved, blocked, ...settings } = {}) {
    const profile = await browser().newContext({
      viewport: { width: 1440, height: 900 },
      locale: 'en-US',
      ...settings,
    });
    profile.setDefaultTimeout(60_000);
    profile.on('weberror', (thrown) => faults.push(thrown.error().stack));
    profile.on('console', (message) => {
      const text = message.text();
      if (/Content.Security.Policy/.test(text) && !blocked?.test(text)) faults.push(text);
    });
    profile.on('request', (request) => {
      const isOurs = [server, ...others].some(({ url }) => request.url().includes(url));
      if (!isOurs && /^http/.test(request.url())) faults.push(request.url());
    });
    const page = await profile.newPage();
    await prepare?.(page);
    await page.goto(new URL(address, server.url).href);
    await wait(page);
    return page;
  }

  return Object.assign(visit, {
    home: () => server.url,
    /** Starts a server on another origin for this test, and returns its address. */
    async otherOrigin(settings) {
      others.push(await serve(settings));
      return others.at(-1).url;
    },
  });
}

/** The page's violations of WCAG 2.2 AA, by axe-core. */
export async function accessibilityFaults(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'));
  await drawn(page);
  const { violations } = await page.evaluate(() =>
    window.axe.run({
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
      preload: false,
    }),
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
