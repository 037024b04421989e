// Which browsers the set-up installs, on systems that offer different ones.

import { expect, test } from 'vitest';
import { systemWith } from './system.js';

const INSTALL = new URL('../../scripts/steps/install.js', import.meta.url);
const ALL = ['Chromium', 'Firefox', 'WebKit'];

const WEBKIT = { 'webkit2gtk-driver': '2.50.1', xvfb: '2:21.1', xauth: '1:1.1' };
const DEBIAN = { ...WEBKIT, 'chromium-headless-shell': '140.0', 'firefox-esr': '140.3' };
const UBUNTU = { ...WEBKIT, chromium: '(none)', firefox: '1:1snap1-0ubuntu5' };

/** An apt with these candidates, whose packages each bring their program. */
const apt = (candidates) => ({
  'apt-cache': `case $2 in ${Object.entries(candidates)
    .map(([name, version]) => `${name}) echo "  Candidate: ${version}";;`)
    .join(' ')} esac`,
  'apt-get': `[ "$1" != indextargets ] || echo Packages
    [ "$2" = install ] || exit 0
    shift 4
    for name; do
      case $name in xvfb) name=xvfb-run;; webkit2gtk-driver) name=WebKitWebDriver;; esac
      ln -s true "$HOME/bin/$name"
    done`,
});

function setUp(programs) {
  const system = systemWith(programs, ['env', 'ln', 'true']);
  const call = (step) => {
    const code = `console.log(JSON.stringify((await import('${INSTALL}')).${step}(${JSON.stringify(ALL)})))`;
    return system.run(process.execPath, '--input-type=module', '-e', code);
  };
  return { ...system, call, leftOut: () => JSON.parse(call('installBrowsers').stdout) };
}

test('Debian installs all three', () => {
  expect(setUp(apt(DEBIAN)).leftOut()).toEqual([]);
});

test('Ubuntu leaves its snaps out, and a second run needs no root', () => {
  const stub = 'echo "This command requires the firefox snap to be installed." >&2; exit 1';
  const system = setUp({ ...apt(UBUNTU), firefox: stub });
  expect(system.leftOut()).toEqual(['Chromium', 'Firefox']);
  expect(system.leftOut()).toEqual(['Chromium', 'Firefox']);
  expect(system.calls().match(/^apt-get -qq .*/gm)).toEqual([
    'apt-get -qq update',
    'apt-get -qq install -y --no-install-recommends webkit2gtk-driver xvfb xauth',
  ]);
});

test('a system without apt uses what it has, and CI names what it lacks', () => {
  const system = setUp({ 'google-chrome': '', firefox: '' });
  expect(system.leftOut()).toEqual(['WebKit']);
  const { status, stderr } = system.call('requireBrowsers');
  expect(status).toBe(1);
  expect(stderr).toContain('WebKit: put WebKitWebDriver on PATH');
});
