/** The packaged library in Chromium, on hosts that each forbid something. */

import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../browser/support/chromium.js';
import { NO_WORKERS_CSP, serve, STRICT_CSP } from '../browser/support/server.js';
import { article } from './article.js';
import { endless, hardInstance } from './cases.js';

const browser = useChromium();

async function host(html, csp) {
  const server = await serve({
    folder: resolve('dist/lib'),
    files: {
      'index.html': html,
      'main.js': "import * as library from './browser.js'; window.lotmaint = library;",
    },
    headers: { 'Access-Control-Allow-Origin': '*', 'Content-Security-Policy': csp ?? '' },
  });
  onTestFinished(server.close);
  return server.url;
}

async function open({ csp, crossOrigin, before } = {}) {
  const from = crossOrigin ? await host() : '';
  const url = await host(`<script type="module" src="${from}main.js"></script>`, csp);
  const page = await browser().newPage();
  onTestFinished(() => page.close());
  await before?.(page);
  await page.goto(url);
  return page;
}

const start = (page) =>
  page.evaluate(async () => {
    window.solver = await window.lotmaint.createSolver();
  });

const totalOf = (page) =>
  page.evaluate(async (instance) => (await window.solver.solve(instance)).cost.total, article());

const throwOnWorker = (page) =>
  page.addInitScript(() => {
    window.Worker = function () {
      throw new DOMException('No workers here.', 'SecurityError');
    };
  });

test.each([
  ['a plain sub-path', {}, 1],
  ['a strict policy', { csp: STRICT_CSP }, 1],
  ['a script on another origin', { crossOrigin: true }, 1],
  ['a sandbox with an opaque origin', { csp: 'sandbox allow-scripts' }, 1],
  ['a policy that forbids workers', { csp: NO_WORKERS_CSP }, 0],
  ['a Worker that throws', { before: throwOnWorker }, 0],
])('it solves and stops with %s', async (_, host, workers) => {
  const page = await open(host);
  await start(page);
  expect(await totalOf(page)).toBeCloseTo(65690);
  await expect.poll(() => page.workers().length).toBe(workers);

  // The stop comes from a timer, which fires only if the main thread stays free.
  const status = await page.evaluate(
    async ([instance, options]) => {
      const stopper = new AbortController();
      const onProgress = ({ cost }) => cost !== null && setTimeout(() => stopper.abort());
      const { signal } = stopper;
      return (await window.solver.solve(instance, { ...options, onProgress, signal })).status;
    },
    [hardInstance, endless],
  );
  expect(status).toBe('feasible');
});

test.each([
  ['throws', () => void setTimeout(() => null.crash)],
  ['is closed', () => void setTimeout(() => self.close())],
])('when the worker %s, the call rejects and the next one works', async (_, die) => {
  const page = await open();
  await start(page);
  await page.evaluate(
    ([instance, options]) => {
      window.outcome = window.solver.solve(instance, options).catch((error) => error.name);
    },
    [hardInstance, endless],
  );
  await page.workers()[0].evaluate(die);
  expect(await page.evaluate(() => window.outcome)).toBe('SolverError');
  expect(await totalOf(page)).toBeCloseTo(65690);
});

test.each([
  [/status 404/, (page) => page.route('**/*.wasm', (route) => route.fulfill({ status: 404 }))],
  [/could not start/, (page) => page.route('**/*.wasm', (route) => route.fulfill({ body: '<p>' }))],
])('a wasm file that does not arrive whole gives %s', async (message, before) => {
  await expect(start(await open({ before }))).rejects.toThrow(message);
});
