// The controls in a frame that allows scripts and nothing else, in Chromium, Firefox and WebKit.
// Each either works or says why it cannot.

import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../web/lib/link.ts';
import { dragFile, dragOf } from './exchange.js';
import { example } from './support/calculator.js';
import { inEachBrowser, publish } from './support/reader.js';

const field = (path) => `input[data-path="${path}"]`;
const LOG = 'Date,Event\n2025-01-01,PM\n2025-01-15,failure\n2025-01-22,failure\n';

inEachBrowser((reader) => {
  async function open({ height, ...content } = {}) {
    const link = encodeLink({ instance: example('article'), ...content });
    await reader.openFrame(`${await publish()}embed.html#${link}`, height);
    await reader.sees('[data-state="solved"]');
  }

  async function choose(...labels) {
    for (const label of labels) await reader.click(label);
  }

  test('edits, undo, policies, what-ifs, an own plan and the examples work', async () => {
    await open();
    // The optimum has two PMs.
    await reader.fill(field('/machine/pm_cost'), '4001');
    await reader.seesTotal(65692);
    await choose('Undo');
    await reader.seesTotal(65690);
    await choose('Redo');
    await reader.seesTotal(65692);
    await choose('Start again', 'Month 7: no PM');
    await reader.seesTotal(66650);
    await choose('Clear what-ifs');
    await reader.click('', '[data-policy="sequential"]');
    await reader.seesTotal(67790);
    await choose('Compare', 'Try your own plan', 'Copy the plan on show');
    await reader.sees('.own-verdict', 'Your plan costs');
    await choose('Examples', 'A seasonal peak');
    await reader.sees(field('/products/0/name'), example('seasonal-peak').products[0].name);
    await choose('Light or dark');
    await reader.sees('.calculator:is([data-theme="dark"], [data-theme="light"])');
  });

  test('a dropped table is imported, and a log is fitted again by click and by Enter', async () => {
    await open();
    await choose('Fit to a failure log');
    await reader.fill('dialog textarea', LOG);
    await reader.click('', 'dialog .primary');
    // One cycle, observed until day `end`, with failures on days 14 and 21.
    const shape = (end) => (2 / (Math.log(end / 14) + Math.log(end / 21))).toFixed(2);
    const observeUntil = async (date) => {
      await reader.sees('.observation');
      const set = (box, value) => void Object.assign(box, { value }).focus();
      await reader.on('.observation label:last-of-type input', set, date);
    };
    await observeUntil('2025-01-29');
    await choose('Fit again');
    await reader.sees('dialog td', shape(28));
    await observeUntil('2025-02-12');
    await reader.type('\n');
    await reader.sees('dialog td', shape(42));
    await choose('Use this lifetime');
    await reader.sees('.toast', 'fitted lifetime');

    await reader.on('.figure', dragFile, dragOf('demand.csv', 'Month,A,B\n1,11,21\n2,12,22\n'));
    await choose('Import');
    await reader.sees(field('/products/1/demand/1'), '22');
  });

  test('a plant is built and rolled forward, and a calendar is typed', async () => {
    // Only a proved plan is sure to stay.
    await open({ options: { time_limit: 600 } });
    await choose('Add a service', 'Split into components', 'Add a machine');
    await reader.sees('[data-state="solved"] .answer', 'Machine 2');
    await choose('Roll forward');
    await reader.sees(field('/rolled/products/0/initial_inventory'));
    await reader.click('', 'dialog .primary');
    await reader.sees('[data-panel="moved"]', 'Nothing moved');
    await choose('Working calendar', 'Type it as days and shifts', 'Use this calendar');
    // Two shifts of eight hours on five days, in a week of 168.
    await reader.sees(field('/machines/1/running_time'), '0.476');
  });

  test('the studies run', async () => {
    await open({ view: { study: { kind: 'sweep', input: 'pm_cost', points: 3 } } });
    await reader.sees('.study-status', '3 points, every plan proved');
    await choose('Risk');
    await reader.sees('.study .sentence', 'standard error');
    await choose("The article's experiment", 'Stop the study');
    await reader.sees('.study', 'Stopped after');
  });

  test('what the sandbox forbids is explained, and a link is handed out', async () => {
    await open();
    await choose('Print');
    await reader.sees('.toast', 'may not print');
    await choose('Save', 'Workbook');
    await reader.sees('.toast', 'may not save files');
    await choose('Copy table', 'As Markdown');
    await reader.sees('.copy-menu textarea, lotmaint-copy [aria-label^="Copied"]');
    await choose('Copy link', 'Download as a page');
    await reader.sees('.toast', 'Open the full calculator, and save it there');
    await choose('Embed');
    // The calculator's own answer, and that of the preview.
    await expect.poll(() => reader.texts('[data-state="solved"] .figure')).toHaveLength(2);
    await choose('Close', 'Open in the full calculator');
    await reader.sees('dialog', 'may not open a new tab');
    const [link] = await reader.texts('dialog textarea');
    expect(decodeLink(link).instance).toEqual(example('article'));
  });

  test('a notice shows in the part of a tall frame that the reader sees', async () => {
    await open({ height: 4000 });
    await choose('Print');
    await reader.sees('.toast', 'may not print');
    const bottom = () => reader.on('.toast .notice', (node) => node.getBoundingClientRect().bottom);
    // No window here is taller than this.
    await expect.poll(bottom).toBeLessThan(900);
  });
});
