/** A reader at a calculator, in each of the three browsers. */

import { afterAll, beforeAll, describe, expect, onTestFinished, vi } from 'vitest';
import { isLeftOut } from './browsers.js';
import { DRIVERS } from './drivers.js';
import { documentedPolicy, serve } from './server.js';

const PATIENCE = { timeout: 60_000 };

/** Runs in the page. Looks into the calculator's shadow trees too. */
function query(selector, label, wanted) {
  const inside = (root) => [
    ...root.querySelectorAll(selector),
    ...[...root.querySelectorAll('lotmaint-calculator, lotmaint-page')].flatMap((host) =>
      host.shadowRoot ? inside(host.shadowRoot) : [],
    ),
  ];
  const textOf = (node) => node.textContent.replace(/\s+/g, ' ').trim();
  const nodes = inside(document).filter((node) => node.getClientRects().length > 0);
  if (wanted === 'texts') return nodes.map((node) => node.value || textOf(node));
  if (wanted === 'rows') return nodes.map((row) => [...row.cells].map(textOf));
  const nameOf = (node) => node.getAttribute('aria-label') ?? textOf(node);
  const node = nodes.find((each) => nameOf(each).startsWith(label));
  if (!node) throw new Error(`There is no ${selector} named "${label}".`);
  if (wanted === 'in view') node.scrollIntoView({ block: 'center', behavior: 'instant' });
  if (wanted === 'selected') {
    node.focus();
    node.select();
  }
  return node;
}

function readerOn(driver) {
  const texts = async (selector) => driver().run(query, selector, '', 'texts');
  const when = (action) => vi.waitFor(action, PATIENCE);
  const reader = {
    texts,
    open: (address) => driver().open(address),
    run: (code, ...values) => driver().run(code, ...values),
    type: (text) => driver().type(text),
    async press(...keys) {
      for (const key of keys) await driver().press(key);
    },
    rows: (selector) => driver().run(query, `${selector} tr`, '', 'rows'),
    /** Waits until such an element is on show, with this text in it. */
    sees: (selector, text = '') =>
      when(async () => expect(await texts(selector)).toContainEqual(expect.stringContaining(text))),
    /** Digits alone, since each browser takes its own locale. */
    seesTotal: (total) =>
      when(async () => {
        const [figure] = await texts('[data-state="solved"]:not(:has([aria-busy])) .figure');
        expect(figure?.replace(/\D/g, '')).toBe(String(total));
      }),
    click: (label, selector = 'button:not([aria-disabled="true"]), summary') =>
      when(() => driver().click(query, selector, label, 'in view')),
    async fill(selector, text) {
      await reader.click('', selector);
      await driver().run(query, selector, '', 'selected');
      await driver().type(text);
    },
    /** Calls `code(element, value)` in the page. */
    on: (selector, code, value = null) =>
      driver().run(
        new Function('selector', 'value', `return (${code})((${query})(selector, ''), value)`),
        selector,
        value,
      ),
    /** Opens a page of this HTML on an origin of its own. */
    async openCourse(html) {
      await reader.open(await publish({ files: { 'index.html': html }, headers: {} }));
    },
    async openFrame(address, height = 700) {
      await reader.openCourse(
        `<iframe sandbox="allow-scripts" width="1200" height="${height}" src="${address}"></iframe>`,
      );
      await driver().enterFrame();
    },
  };
  return reader;
}

/** Serves the site for this test, by default with the header of docs/hosting.md. */
export async function publish(settings = { headers: documentedPolicy }) {
  const server = await serve(settings);
  onTestFinished(server.close);
  return server.url;
}

/** `declare(reader, name)` declares the tests. */
export function inEachBrowser(declare) {
  for (const [name, start] of Object.entries(DRIVERS)) {
    describe.skipIf(isLeftOut(name))(name, () => {
      let driver;
      beforeAll(async () => {
        driver = await start();
      });
      afterAll(() => driver?.close());
      declare(
        readerOn(() => driver),
        name,
      );
    });
  }
}
