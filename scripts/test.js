/** npm test [-- FILTER]: builds, then runs every test, or only the Vitest files that match. */

import { BROWSERS, howToGet } from './steps/browsers.js';
import { buildAll, buildPreset } from './steps/build.js';
import { installBrowsers, installTools, TEST_TOOLS } from './steps/install.js';
import { run, say } from './steps/shell.js';

const vitestArguments = process.argv.slice(2);

installTools(TEST_TOOLS);
const leftOut = installBrowsers(Object.keys(BROWSERS));
process.env.LOTMAINT_WITHOUT = leftOut.join();
if (leftOut.length > 0) {
  const report = () =>
    say(`the tests in these browsers are left out:\n  ${leftOut.map(howToGet).join('\n  ')}`);
  report();
  // Again below the results, where it is read.
  process.on('exit', report);
}
buildAll();
if (vitestArguments.length === 0) {
  buildPreset('native');
  run('ctest', ['--preset', 'native']);
}
run('vitest', ['run', ...vitestArguments]);
