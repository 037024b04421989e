import { test } from 'vitest';
import { button, example, unfold, solved, panel } from './support/calculator.js';
import { linkTo, wholePlant, separateLines, tab } from './support/plant.js';
import { useSite } from './support/site.js';
const visit = useSite();
const shot = async (p, n, w = 1440, h = 2000) => {
  await p.setViewportSize({ width: w, height: h });
  await p.waitForTimeout(1800);
  await p.screenshot({ path: `/tmp/pp/${n}.png` });
};
test('one', async () => {
  const p = await visit();
  await shot(p, 'one', 1440, 1000);
  await button(p, 'Roll forward').click();
  await shot(p, 'roll', 1000, 700);
}, 300000);
test('whole', async () => {
  const p = await visit(linkTo(wholePlant()));
  await shot(p, 'whole', 1440, 2000);
  await tab(p, 'New line').click();
  await unfold(p, 'States of a');
  await unfold(p, 'Costs and times that');
  await unfold(p, 'Try your own');
  await shot(p, 'whole2', 1440, 4000);
  await shot(p, 'narrow', 390, 5200);
}, 300000);
test('twenty', async () => {
  const p = await visit(linkTo(separateLines(20), { options: { time_limit: 1 } }));
  await shot(p, 'twenty', 1440, 1900);
}, 300000);
