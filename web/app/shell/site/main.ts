/** The entry of the static site. The solver starts first, and downloads while the page does. */

import { createSolver } from '../../../lib/browser.ts';
import { LOCALE } from '../../widgets/locale.ts';
import { alertOf, NOT_STARTED, refusal } from './needs.ts';

const home = new URL('.', location.href).href;
const calculator = location.origin + location.pathname;

const newSolver = () => createSolver({ locale: LOCALE });

async function start() {
  const early = newSolver();
  // The page tells of a failure when it first asks for the solver.
  early.catch(() => undefined);
  const unused = [early];
  const { startHosted } = await import('./hosted.ts');
  startHosted(() => unused.pop() ?? newSolver(), { home, calculator, manual: `${home}manual/` });
}

// boot.js has shown the refusal.
if (!refusal()) {
  // Or boot.js would give up at the load event, which does not wait for the import.
  const loading = document.getElementById('loading');
  loading?.removeAttribute('id');
  start().catch((error: unknown) => {
    loading?.replaceWith(alertOf(NOT_STARTED));
    throw error;
  });
}
