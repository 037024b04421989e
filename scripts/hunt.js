/** npm run test:hunt [-- COUNT [FIRST SEED [SECONDS A SOLVE]]]: builds the hunt for false claims, and runs it. */

import { buildPreset } from './steps/build.js';
import { run, runAside } from './steps/shell.js';

runAside('./emsdk-setup.sh');
buildPreset('hunt');
run('build/hunt/tests/hunt/hunt', process.argv.slice(2));
