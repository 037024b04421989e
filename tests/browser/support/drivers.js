/**
 * The same few moves in each of the three browsers. Playwright drives only its own builds of
 * Firefox and WebKit, so Puppeteer drives two, and WebKitGTK is driven over plain WebDriver.
 *
 * A driver has `open(address)`, `enterFrame()`, `run(code, ...values)`, `click(code, ...values)`
 * on the element that the code returns, `type(text)`, where "\n" is Enter, `press(key)` for
 * one of KEYS, and `close()`.
 */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { CHROMIUM_FLAGS, programOf } from './browsers.js';

const WINDOW = { width: 1280, height: 900 };
/** With their codes in WebDriver. */
const KEYS = {
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};
const START_MS = 90_000;

async function puppeteerDriver(settings) {
  const { launch } = await import('puppeteer-core');
  const browser = await launch({ ...settings, defaultViewport: WINDOW, timeout: START_MS });
  let page;
  let place;
  return {
    async open(address) {
      await page?.close();
      place = page = await browser.newPage();
      await page.goto(address);
    },
    enterFrame: async () => (place = await (await page.$('iframe')).contentFrame()),
    run: (code, ...values) => place.evaluate(code, ...values),
    click: async (code, ...values) => (await place.evaluateHandle(code, ...values)).click(),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function webKitDriver() {
  const port = await freePort();
  const screen = `-screen 0 ${WINDOW.width}x${WINDOW.height}x24`;
  const command = ['xvfb-run', '-a', '-s', screen, programOf('WebKit'), `--port=${port}`];
  // The display and the browser end when this pipe closes, so also after an interrupted run.
  const group = spawn('sh', ['-c', '"$@" & read -r _; kill 0', 'sh', ...command], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    // With no GPU, compositing takes most of the time.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const end = () => group.stdin.end();

  async function send(path, body, method = 'POST') {
    const address = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(address, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  let session;
  try {
    await vi.waitFor(() => send('/status', undefined, 'GET'), { timeout: START_MS });
    session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await send(`${session}/window/rect`, WINDOW);
  } catch (error) {
    end();
    throw error;
  }
  const run = (code, ...args) =>
    send(`${session}/execute/sync`, { script: `return (${code})(...arguments)`, args });
  function type(text) {
    const press = (value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));
    const actions = [...text.replaceAll('\n', KEYS.Enter)].flatMap(press);
    return send(`${session}/actions`, { actions: [{ type: 'key', id: 'keys', actions }] });
  }
  return {
    async open(url) {
      // A change of the fragment alone would not load the page.
      await send(`${session}/url`, { url: 'about:blank' });
      await send(`${session}/url`, { url });
    },
    enterFrame: () => send(`${session}/frame`, { id: 0 }),
    run,
    async click(code, ...values) {
      // Its own click command takes a shadow tree's host for something in the way.
      const move = { type: 'pointerMove', origin: await run(code, ...values), x: 0, y: 0 };
      const actions = [move, ...['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))];
      await send(`${session}/actions`, { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    type,
    press: (key) => type(KEYS[key]),
    close: () => send(session, undefined, 'DELETE').finally(end),
  };
}

export const DRIVERS = {
  Chromium() {
    const executablePath = programOf('Chromium');
    const headless = executablePath.includes('headless') ? 'shell' : true;
    // As in Playwright. Chromium's own sandbox does not start for root.
    return puppeteerDriver({ executablePath, headless, args: [...CHROMIUM_FLAGS, '--no-sandbox'] });
  },
  Firefox: () => puppeteerDriver({ browser: 'firefox', executablePath: programOf('Firefox') }),
  WebKit: webKitDriver,
};
