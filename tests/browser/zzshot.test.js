import { test } from 'vitest';
import { button, example, unfold, solved, panel } from './support/calculator.js';
import { linkTo, tab } from './support/plant.js';
import { useSite } from './support/site.js';
import { twoLines } from '../lib/plants.js';
const visit = useSite();
const shot = async (p, n, w = 1440, h = 2000) => {
  await p.setViewportSize({ width: w, height: h });
  await p.waitForTimeout(1800);
  await p.screenshot({ path: `/tmp/pp/${n}.png` });
};

test('three', async () => {
  const p = await visit({ ...linkTo(example('one-crew')), viewport: { width: 390, height: 900 } });
  await panel(p, 'timeline').evaluate((e) => e.scrollIntoView());
  await shot(p, 'three', 390, 1100);
  await p.setViewportSize({ width: 1440, height: 900 });
  await button(p, 'Roll forward').click();
  await p.locator('[data-path="/rolled/machines/1/initial_age"]').fill('6');
  await button(p.locator('dialog'), 'Roll forward').click();
  await solved(p);
  await shot(p, 'moved', 1440, 1200);
}, 300000);
test('parts', async () => {
  const p = await visit(
    linkTo(twoLines(), {
      view: { study: { kind: 'simulate', runs: 1000 }, risk_confidence: '80% confidence' },
    }),
  );
  await tab(p, 'New line').click();
  await p
    .locator('.study-part .finding', { hasText: 'takes the planned' })
    .or(p.locator('.study-part .notice'))
    .waitFor();
  await p
    .locator('.study-part', { hasText: 'with a margin' })
    .screenshot({ path: '/tmp/pp/conf.png' });
  await p.setViewportSize({ width: 390, height: 1100 });
  await p.locator('[data-group=machine]').screenshot({ path: '/tmp/pp/parts.png' });
}, 300000);
