import { afterAll, beforeAll, beforeEach } from 'vitest';
import { isLeftOut, launchChromium } from './browsers.js';

/** One Chromium for the tests of a file, which are skipped if it is left out. Returns a getter. */
export function useChromium() {
  let browser;
  if (isLeftOut('Chromium')) beforeEach(({ skip }) => skip());
  else beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  return () => browser;
}
