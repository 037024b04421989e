/** Retakes the pictures of the README and the tutorials from the built site. */

import { launchChromium } from '../tests/browser/support/browsers.js';
import { panel, solved } from '../tests/browser/support/calculator.js';
import { serve } from '../tests/browser/support/server.js';
import { planner } from '../tests/docs/walks/planner.js';
import { programmer } from '../tests/docs/walks/programmer.js';
import { student } from '../tests/docs/walks/student.js';
// It goes to the project's folder, from which the paths below start.
import './steps/shell.js';

const MARGIN = 12;

const [browser, server] = await Promise.all([launchChromium(), serve()]);

async function open(width, height) {
  const page = await browser.newPage({ viewport: { width, height }, locale: 'en-US' });
  await page.goto(server.url);
  await solved(page);
  return page;
}

/** From the top of one part of the page to the bottom of another. */
async function crop(page, path, first, last = first) {
  await page.mouse.move(0, 0);
  await first.scrollIntoViewIfNeeded();
  const [top, bottom] = [await first.boundingBox(), await last.boundingBox()];
  // A dialog has a margin of its own.
  const margin = (await first.evaluate((part) => part.matches('dialog'))) ? 0 : MARGIN;
  const [x, y] = [top.x - margin, top.y - margin];
  const clip = { x, y, width: top.width + 2 * margin, height: bottom.y + bottom.height - y };
  await page.screenshot({ path, clip });
}

try {
  const page = await open(1440, 906);
  await panel(page, 'capacity').getByRole('img').waitFor();
  await page.locator('[data-group="lifetime"]').getByRole('img').waitFor();
  await page.screenshot({ path: 'docs/screenshot.png' });

  for (const walk of [student, planner, programmer]) {
    const page = await open(1280, 1100);
    const picture = (name, ...parts) =>
      crop(page, `docs/pictures/${walk.name}-${name}.png`, ...parts);
    await walk(page, { look() {}, picture });
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
