// A student's plan outlasts Back and a reload. PMs in months 1, 4 and 7 are the article's Table 5.

import { expect, test } from 'vitest';
import { button, example, field } from './support/calculator.js';
import { comeBack, storedDocuments } from './support/documents.js';
import { linkTo } from './support/plant.js';
import { useSite } from './support/site.js';

const visit = useSite();
const exercise = (view) =>
  `${visit.home()}embed.html${linkTo(example('article'), { view: { embed: { exercise: true }, ...view } }).address}`;
const pms = (place) => expect.poll(() => field(place, '/pm').inputValue());

async function makePlan(place) {
  await place.getByText('Your plan costs').waitFor();
  await field(place, '/pm').fill('1, 4, 7');
}

async function awayAndBack(page) {
  await page.goto(`${visit.home()}manual/index.html`);
  await page.goBack();
}

async function course(body) {
  const address = await visit.otherOrigin({ files: { 'index.html': body }, headers: {} });
  return visit({ address, wait: (page) => page.waitForLoadState() });
}

test('in a tab of its own, also after it was closed, until Start again', async () => {
  let page = await visit({ address: exercise() });
  await makePlan(page);
  for (const leave of [
    () => page.reload(),
    () => awayAndBack(page),
    async () => (page = await comeBack(page, exercise())),
  ]) {
    await leave();
    await pms(page).toBe('1, 4, 7');
  }
  expect(await storedDocuments(page)).toEqual([]);
  await button(page, 'Start again').click();
  await page.reload();
  await page.getByText('Your plan costs 81,950').waitFor();
});

test('a plan that was handed in opens as it came in a new tab', async () => {
  const address = exercise({ own_plan: { pm: [1, 5], lots: [] } });
  const page = await visit({ address });
  await makePlan(page);
  await page.reload();
  await pms(page).toBe('1, 4, 7');
  await pms(await comeBack(page, address)).toBe('1, 5');
});

test.each(['frame', 'element'])("in the dialog's %s", async (form) => {
  const author = await visit();
  await button(author, 'Embed').click();
  await author.getByLabel('Exercise mode').check();
  await author.getByLabel('Embed as').selectOption(form);
  const page = await course(await author.getByLabel('The snippet', { exact: true }).inputValue());
  const place = form === 'frame' ? page.frameLocator('iframe') : page;
  await makePlan(place);
  for (const leave of [() => page.reload(), () => awayAndBack(page)]) {
    await leave();
    await pms(place).toBe('1, 4, 7');
  }
});

test('in a bare sandbox, which has no storage, it outlasts Back', async () => {
  const page = await course(`<iframe sandbox="allow-scripts" src="${exercise()}"></iframe>`);
  const frame = page.frameLocator('iframe');
  await makePlan(frame);
  await awayAndBack(page);
  await pms(frame).toBe('1, 4, 7');
});
