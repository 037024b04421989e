/** Does what docs/tutorials/student.md says. */

import { button, field, panel, solved, unfold } from '../../browser/support/calculator.js';

export async function student(page, { look, picture }) {
  const dialog = page.getByRole('dialog');
  async function sees(part, text) {
    await part.getByText(text).first().waitFor();
    await look();
  }

  await button(page, 'Examples').click();
  await sees(dialog, "The article's example");
  await page.keyboard.press('Escape');
  await picture('answer', panel(page, 'summary'), panel(page, 'timeline'));

  await panel(page, 'capacity').getByRole('img').waitFor();
  await picture('capacity', panel(page, 'capacity'));
  await panel(page, 'pm-table').getByText('44.38').first().click();
  await sees(dialog, 'Expected failures');
  await picture('working', dialog);
  await page.keyboard.press('Escape');

  await page.getByRole('radio', { name: 'Maintenance first' }).check();
  await sees(panel(page, 'summary'), 'months 1 and 5');
  await page.getByRole('radio', { name: 'Integrated' }).check();
  await unfold(page, 'Why this plan');
  for (const change of ['+3,590', '+2,100']) await sees(panel(page, 'why'), change);

  await field(page, '/machine/pm_cost').click();
  await button(page, 'Slider').click();
  // Only the picture waits for the strip, which a slow machine may leave out.
  await picture('slider', page.locator('.sliders:has(.stretches li)'), panel(page, 'summary'));
  await page.getByRole('slider', { name: 'PM cost' }).press('Home');
  await sees(panel(page, 'summary'), '49,950');
  await button(page, 'Undo').click();
  await solved(page);

  await unfold(page, 'Try your own plan');
  const own = panel(page, 'own-plan');
  await sees(own, 'Your plan costs 81,950');
  await own.getByLabel('PM in months').fill('1, 2, 4, 7');
  await sees(own, 'Your plan costs 68,450');
  await own.getByLabel('PM in months').fill('1, 4');
  for (const month of [2, 8]) await sees(own, `In period ${month} the plan needs a capacity`);
  for (const [month, lot] of Object.entries({ 2: '21', 7: '22', 8: '19' })) {
    await field(own, `/products/0/production/${month - 1}`).fill(lot);
  }
  await sees(own, 'Your plan costs 65,690');
}
