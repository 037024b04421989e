// The introduction, why the plan wins, the working, and a chart as a picture.

import { expect, test } from 'vitest';
import { twoLines } from '../lib/plants.js';
import {
  button,
  example,
  panel,
  saved,
  solved,
  tableIn,
  unfold,
  words,
} from './support/calculator.js';
import { linkTo } from './support/plant.js';
import { accessibilityFaults, useSite } from './support/site.js';

const visit = useSite();
const article = example('article');
const open = ({ instance = article, ...rest }) => visit(linkTo(instance, rest));

/** Each step's formulas as plain signs, by its title. */
const workingOn = (page) =>
  page.locator('.step').evaluateAll((steps) => {
    const textOf = (step) => [...step.querySelectorAll('math')].map(plain).join('');
    function plain(node) {
      const parts = [...node.children].map(plain);
      if (node.tagName === 'mfrac') return `[${parts.join(']/[')}]`;
      return parts.length > 0 ? parts.join(node.tagName === 'msup' ? '^' : '') : node.textContent;
    }
    return Object.fromEntries(
      steps.map((step) => [step.firstElementChild.textContent, textOf(step)]),
    );
  });

test('the introduction stays dismissed, and an embed has none', async () => {
  const page = await visit();
  const intro = page.getByRole('region', { name: 'Introduction' });
  await intro.getByRole('img').waitFor();
  await button(page, 'Dismiss the introduction').click();
  await intro.waitFor({ state: 'detached' });
  await page.reload();
  await solved(page);
  expect(await intro.count()).toBe(0);

  const embedded = await open({ view: { embed: {} } });
  expect(await embedded.locator('.intro, [data-panel="why"]').count()).toBe(0);
});

test("why the plan wins, by the article's tables", async () => {
  const page = await visit({ colorScheme: 'dark' });
  await unfold(page, 'Why this plan');
  const why = () => words(panel(page, 'why'));
  await expect
    .poll(why)
    .toMatch(
      /fixed interval, .* pays 3,000 more for repairs .* saves 4,000 on PMs. In all, it saves 960/,
    );
  // Table 4: PMs in months 1 and 5 cost 67,790, and one PM 86,150.
  await expect
    .poll(async () => (await tableIn(panel(page, 'why'))).at(-1))
    .toEqual(['Month 4', expect.stringMatching(/^\+/), '+2,100', '+20,460']);
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole('radio', { name: 'Production first' }).check();
  await expect.poll(why).toMatch(/production first, .* saves 8,000 on PMs. In all, it saves 2,760/);
  expect(await why()).not.toContain('fixed interval');
});

test('a move that the rules bar has no price, and poor lots change no price', async () => {
  const machine = { ...article.machine, pm_required: [4], pm_forbidden: [3] };
  const barred = await open({ instance: { ...article, machine } });
  await unfold(barred, 'Why this plan');
  await expect
    .poll(async () => (await tableIn(panel(barred, 'why'))).at(-1))
    .toEqual(['Month 4', ...Array(3).fill('against the PM rules')]);

  // The optimum's PMs with poor lots. Better lots are no gain of a move, so Table 4 holds again.
  const products = Array(2).fill({ production: Array(8).fill(15) });
  const poor = await open({ plan: { pm: [1, 0, 0, 1, 0, 0, 0, 0], products } });
  await unfold(poor, 'Why this plan');
  await panel(poor, 'why').getByText('not both proved best').first().waitFor();
  await expect
    .poll(async () => (await tableIn(panel(poor, 'why'))).at(-1)?.slice(2))
    .toEqual(['+2,100', '+20,460']);
});

test('a figure opens its working', async () => {
  const page = await visit();
  await panel(page, 'pm-table').getByText('88.8%').first().click();
  await expect
    .poll(() => page.locator('.step.marked h3').allInnerTexts())
    .toEqual(['Availability']);
  expect(await workingOn(page)).toMatchObject({
    Age: 'a3=(1−z3)(a2+L)=(1−0)×(1+1)=2',
    'Expected failures': 'M3=Λ(a3+L)−Λ(a3)=([2+1]/[2])^2−([2]/[2])^2=1.25',
    Availability: 'A3=[L−TPRz3−TMRM3]/[L]=[1−0.02×0−0.09×1.25]/[1]=0.8875',
    Capacity: 'C3=gLA3=50×1×0.8875=44.375',
    Demand: '∑pupdp,3=1×22+1×22=44',
  });
  await page.evaluate(() => scrollTo(0, 0));
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(page, 'Close').click();
  await panel(page, 'pm-table').getByText('8.50').click();
  await expect
    .poll(async () => (await workingOn(page))['Expected failures'])
    .toBe('0.25+0.75+1.25+0.25+0.75+1.25+1.75+2.25=8.5');
});

test('the working of a plant is that of the period by hand in docs/model.md', async () => {
  const page = await open({ instance: twoLines(), view: { machine: 'New line' } });
  await button(page, 'Show the working').click();
  await expect
    .poll(async () => (await workingOn(page)).Capacity)
    .toMatch(/=25×0\.91552\d\+15×0\.02468\d*\+15×0\.02468\d*=23\.628\d/);
  expect((await workingOn(page))['Pump A: availability']).toMatch(
    /0.02×1−0.05×0.125]\/\[1]=0.97375$/,
  );
});

test("a chart's PNG looks as the browser draws its SVG", async () => {
  const page = await visit({ colorScheme: 'dark' });
  const file = (kind) =>
    saved(page, panel(page, 'capacity').getByRole('button', { name: `Save as ${kind}` }));
  const [svg, png] = [await file('SVG'), await file('PNG')];
  expect(png.name).toBe('capacity-demand-and-production.png');

  // The site's policy allows no such images.
  await page.goto('about:blank');
  const { inked, unlike } = await page.evaluate(
    async (addresses) => {
      const images = addresses.map((src) => Object.assign(new Image(), { src }));
      await Promise.all(images.map((image) => image.decode()));
      const [{ width, height }, drawing] = images;
      const [ours, theirs] = images.map((image) => {
        const pen = new OffscreenCanvas(width, height).getContext('2d');
        pen.drawImage(
          image,
          0,
          0,
          width,
          image === drawing ? (width * image.height) / image.width : height,
        );
        return pen.getImageData(0, 0, width, height).data;
      });
      const count = (other) =>
        theirs.filter((value, at) => Math.abs(value - other(at)) > 60).length;
      return { inked: count((at) => theirs[at % 4]), unlike: count((at) => ours[at]) };
    },
    [
      `data:image/png;base64,${png.bytes.toString('base64')}`,
      `data:image/svg+xml;base64,${svg.bytes.toString('base64')}`,
    ],
  );
  expect(unlike).toBeLessThan(0.05 * inked);
});
