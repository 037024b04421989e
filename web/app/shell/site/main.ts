/** The entry of the static site. */

import { createSolver } from '../../../lib/browser.ts';
import { fetchPage } from '../../features/sharing/page-file.ts';
import { refusal } from './needs.ts';
import { startSite } from './start.ts';

const home = new URL('.', location.href).href;
const calculator = location.origin + location.pathname;
// boot.js has shown the refusal.
if (!refusal()) startSite(createSolver, { home, calculator, manual: `${home}manual/` }, fetchPage);
