/** One changed demand at 25 x 52, in Chromium: how soon is a good plan on screen, and the page idle? */

import { createSolver, encodeLink } from '../dist/lib/node.js';
import { launchChromium } from '../tests/browser/support/browsers.js';
import { field, showInputs, solved } from '../tests/browser/support/calculator.js';
import { serve } from '../tests/browser/support/server.js';
import { percent, row, runSections, table, time } from './support/measure.js';
import { plant } from './support/plants.js';

const SEEDS = [1, 2, 3, 4];
const NEAR = 0.001;

/** Runs in the page. Types, and notes each total with the time when it is painted, until idle. */
function typeAndWatch(box, text) {
  const root = box.getRootNode();
  const start = performance.now();
  const totals = [];
  box.value = text;
  box.dispatchEvent(new Event('input'));
  return new Promise((resolve) => {
    const look = () => {
      const figure = root.querySelector('.answer:not(.stale) .figure')?.textContent;
      const isIdle = root.querySelector('[data-state="solved"]');
      // A task queued from a frame runs once that frame is painted.
      setTimeout(() => {
        const seconds = (performance.now() - start) / 1000;
        if (figure) totals.push({ seconds, total: Number(figure.replace(/[^\d.]/g, '')) });
        if (isIdle) resolve({ totals, idle: seconds });
        else requestAnimationFrame(look);
      });
    };
    requestAnimationFrame(look);
  });
}

/** Raises an early demand of one of the first products by half, and by ten units. */
async function measure(browser, url, seed) {
  const instance = plant(25, 52, seed);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-US' });
  await page.goto(`${url}#${encodeLink({ instance })}`);
  await solved(page);
  await showInputs(page);
  const { demand } = instance.products[seed];
  demand[seed] = Math.round(1.5 * demand[seed]) + 10;
  const box = field(page, `/products/${seed}/demand/${seed}`);
  const { totals, idle } = await box.evaluate(typeAndWatch, `${demand[seed]}`);
  await page.close();

  const cold = (await (await createSolver()).solve(instance, { time_limit: 10 })).cost.total;
  const near = totals.find(({ total }) => total <= (1 + NEAR) * cold);
  const against = ({ total }) => percent(total / cold - 1);
  const first = [time(totals[0].seconds), against(totals[0])];
  row(seed, ...first, near ? time(near.seconds) : 'never', time(idle), against(totals.at(-1)));
}

async function edits() {
  const title = 'One changed demand at 25 x 52 (targets: within 0.1% in 300 ms, idle in 10 s)';
  const against = 'against a cold 10 s solve';
  table(title, 'seed', 'first plan', against, 'within 0.1%', 'idle', `then, ${against}`);
  const [browser, server] = await Promise.all([launchChromium(), serve()]);
  try {
    for (const seed of SEEDS) await measure(browser, server.url, seed);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

await runSections({ edits });
