/** Retakes docs/screenshot.png from the built site. */

import { fileURLToPath } from 'node:url';
import { launchChromium } from '../tests/browser/support/browsers.js';
import { panel, solved } from '../tests/browser/support/calculator.js';
import { serve } from '../tests/browser/support/server.js';

const [browser, server] = await Promise.all([launchChromium(), serve()]);
try {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 906 },
    deviceScaleFactor: 1.5,
    locale: 'en-US',
  });
  await page.goto(server.url);
  await solved(page);
  await panel(page, 'capacity').getByRole('img').waitFor();
  await page.locator('[data-group="lifetime"]').getByRole('img').waitFor();
  await page.screenshot({
    path: fileURLToPath(new URL('../docs/screenshot.png', import.meta.url)),
  });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
