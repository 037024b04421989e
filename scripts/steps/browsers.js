/** Which of the three tested browsers this system has, and which packages would bring the rest. */

import { spawnSync } from 'node:child_process';
import { findCommand } from './path.js';

/** `setting` names a program that is not on PATH. Any one of `commands` or `packages` will do. */
export const BROWSERS = {
  Chromium: {
    setting: 'CHROMIUM',
    // The headless shell opens a page in under half the time.
    commands: [
      'chromium-headless-shell',
      'google-chrome',
      'chromium',
      'chromium-browser',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ],
    packages: ['chromium-headless-shell', 'chromium', 'google-chrome-stable'],
  },
  Firefox: {
    setting: 'FIREFOX',
    commands: ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
    packages: ['firefox-esr', 'firefox'],
  },
  WebKit: {
    setting: 'WEBKIT_DRIVER',
    commands: ['WebKitWebDriver'],
    packages: ['webkit2gtk-driver', 'webkitgtk-webdriver'],
    // It has no headless mode. Each command that it also needs, with its package.
    helpers: { 'xvfb-run': 'xvfb', xauth: 'xauth' },
  },
};

/** Ubuntu's `firefox` and `chromium-browser` may be stubs that only ask for a snap. */
function isStub(file) {
  const { status, stderr } = spawnSync(file, ['--version'], { encoding: 'utf8' });
  return status !== 0 && /\bsnap\b/.test(stderr);
}

const missingHelpers = ({ helpers = {} }) =>
  Object.keys(helpers)
    .filter((command) => !findCommand(command))
    .map((command) => helpers[command]);

function programOf({ setting, commands }) {
  const chosen = process.env[setting];
  if (!chosen) return commands.map(findCommand).find((file) => file && !isStub(file));
  const file = findCommand(chosen);
  if (!file) throw new Error(`${setting} is set to ${chosen}, and there is no such program.`);
  return file;
}

/** The path of its program, or undefined if it cannot run here. */
export function findBrowser(name) {
  const browser = BROWSERS[name];
  return missingHelpers(browser).length === 0 ? programOf(browser) : undefined;
}

function canInstall(name) {
  const env = { ...process.env, LC_ALL: 'C' };
  const { stdout } = spawnSync('apt-cache', ['policy', name], { encoding: 'utf8', env });
  const version = stdout?.match(/Candidate: (.+)/)?.[1];
  return version !== undefined && !/\(none\)|snap/.test(version);
}

/** What apt must install for this browser. Empty if its lists do not offer all of it. */
export function packagesFor(name) {
  const browser = BROWSERS[name];
  const own = programOf(browser) ? [] : [browser.packages.find(canInstall)];
  const helpers = missingHelpers(browser);
  return own.every(Boolean) && helpers.every(canInstall) ? [...own, ...helpers] : [];
}

export function howToGet(name) {
  const { setting, commands, helpers = {} } = BROWSERS[name];
  const others = Object.keys(helpers).map((command) => `, and put ${command} on PATH`);
  return `${name}: put ${commands[0]} on PATH or set ${setting} to its program${others.join('')}`;
}
