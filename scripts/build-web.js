/** npm run build:web [-- lib | manual]: all but the C++, or only the library or the manual. */

import { buildLibrary, buildManual, buildSite } from './steps/build.js';
import { installNodeModules } from './steps/install.js';

const only = process.argv[2];

installNodeModules();
if (only === 'manual') buildManual();
else buildLibrary();
if (!only) buildSite();
