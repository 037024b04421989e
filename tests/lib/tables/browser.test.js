import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../../browser/support/chromium.js';
import { NO_WORKERS_CSP, serve } from '../../browser/support/server.js';
import { article } from './helpers.js';

const browser = useChromium();

/** Runs as the page's own script, so that the policy binds it. */
const script = (instance) => `
  import { readDemand, readWorkbook, writeWorkbook } from './browser-tables.js';
  const loaded = () => performance.getEntriesByType('resource').map(({ name }) => name);
  window.outcome = (async () => {
    const { products } = await readDemand(new File(['Month;A\\nJan;1,5\\nFeb;2'], 'demand.csv'));
    const forText = loaded();
    const { instance } = await readWorkbook(await writeWorkbook(${JSON.stringify(instance)}));
    return { products, forText, forWorkbook: loaded(), instance };
  })();`;

test('works without eval or workers, and loads the XLSX code only for a workbook', async () => {
  // Past some size, both XLSX libraries would start a worker.
  const demand = Array.from({ length: 366 }, (_, t) => t);
  const products = Array.from({ length: 54 }, () => ({ demand, holding_cost: 1, setup_cost: 2 }));
  const instance = { ...article(), products };
  const server = await serve({
    folder: resolve('dist/lib'),
    files: {
      'index.html': '<script type="module" src="page.js"></script>',
      'page.js': script(instance),
    },
    headers: { 'Content-Security-Policy': NO_WORKERS_CSP },
  });
  onTestFinished(() => server.close());
  const page = await browser().newPage();
  await page.goto(server.url);
  const outcome = await page.evaluate('window.outcome');

  const xlsxCode = (urls) => urls.filter((url) => /-(read|write)-/.test(url));
  expect(outcome.products).toEqual([{ name: 'A', demand: [1.5, 2] }]);
  expect(outcome.instance).toEqual(instance);
  expect(xlsxCode(outcome.forText)).toEqual([]);
  expect(xlsxCode(outcome.forWorkbook)).toHaveLength(2);
});
