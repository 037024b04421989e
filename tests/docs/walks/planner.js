/** Does what docs/tutorials/planner.md says. */

import { button, field, openView, panel, solved } from '../../browser/support/calculator.js';

const ANSWERS = {
  'Units an hour': '0.15',
  'Hours a week': '80',
  'A PM costs': '4000',
  'A PM stops it for': '8',
  'Run since the last PM': '2000',
  'A repair costs': '1000',
  'A repair stops it for': '30',
  'First breakdown after': '600',
};
const COSTS = { setup_cost: '1000', holding_cost: '40', backorder_cost: '240' };

export async function planner(page, { look, picture }) {
  const dialog = page.getByRole('dialog');
  async function press(name) {
    const control = button(page, name).last();
    await control.waitFor();
    await look();
    await control.click();
  }
  async function choose(name, file) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(name)]);
    await chooser.setFiles(`examples/tables/${file}`);
  }

  await press('New');
  await choose('Take it from a file', 'demand.csv');
  await button(dialog, 'Import').waitFor();
  await picture('import', dialog);
  await press('Import');
  await press('Next');

  for (const [label, answer] of Object.entries(ANSWERS))
    await dialog.getByLabel(label).fill(answer);
  await dialog.getByLabel('As it wears, it fails').selectOption('Steadily more often');
  await press('Next');
  for (const [name, cost] of Object.entries(COSTS)) {
    for (const product of [0, 1]) await field(dialog, `/products/${product}/${name}`).fill(cost);
  }
  await press('Make the plan');
  await dialog.waitFor({ state: 'hidden' });
  await solved(page);

  await press('Fit to a failure log');
  await choose('Choose a file', 'failures.csv');
  await press('Use this lifetime');
  await solved(page);
  await picture('plan', panel(page, 'summary'), panel(page, 'timeline'));

  await button(page, 'May 2027: PM').click();
  await solved(page);
  await page.getByText('Your what-ifs cost').waitFor();
  await press('Clear what-ifs');
  await solved(page);

  await openView(page, 'Next month');
  await picture('next', panel(page, 'next'));
  await press('Save');
  await dialog.getByRole('button', { name: 'Workbook' }).waitFor();
  await look();
  await page.keyboard.press('Escape');

  await press('Roll forward');
  await field(dialog, '/rolled/products/0/initial_backlog').fill('4');
  await press('Roll forward');
  await openView(page, 'Plan');
  await panel(page, 'moved').waitFor();
  await look();
}
