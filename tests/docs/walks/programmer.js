/** Opens the link that docs/tutorials/programmer.md ends with. */

import { createSolver, encodeLink } from '../../../dist/lib/node.js';
import { panel, solved } from '../../browser/support/calculator.js';
import { article } from '../../lib/article.js';

export async function programmer(page, { picture }) {
  const instance = article();
  instance.machine.pm_cost = 2000;
  const plan = await (await createSolver()).solve(instance);
  await page.goto(new URL(`#${encodeLink({ instance, plan })}`, page.url()).href);
  await page.locator('.figure', { hasText: plan.cost.total.toLocaleString('en') }).waitFor();
  await solved(page);
  await picture('link', panel(page, 'summary'), panel(page, 'timeline'));
}
