/**
 * The entry of lotmaint.js: one classic script with the solver inside, which requests nothing.
 * So it needs no CORS, and runs from a file, from another origin and in a sandbox. It defines
 * <lotmaint-calculator>, and is also the script of embed.html and of the one-file page.
 */

import './element/guard.ts';
import packedWasm from '../../../build/core/lotmaint-core.wasm?packed';
import { browserHost } from '../../lib/engine/browser-host.ts';
import InlineWorker from '../../lib/engine/browser-worker.ts?worker&inline';
import { createSolverOn } from '../../lib/solver.ts';
import { fetchPage, isOnline, savedInPage } from '../features/sharing/page-file.ts';
import { define } from '../widgets/define.ts';
import { LOCALE } from '../widgets/locale.ts';
import { Calculator } from './calculator.ts';
import { CalculatorElement } from './element/element.ts';
import siteStyles from './site/site.css?inline';
import { startSite } from './site/start.ts';
import { unpack } from './unpack.ts';

let wasm: Promise<ArrayBuffer> | undefined;

const unpackWasm = () => unpack(packedWasm).arrayBuffer();

function createSolver() {
  const host = browserHost(() => (wasm ??= unpackWasm()), [() => new InlineWorker()]);
  return createSolverOn(host, { locale: LOCALE });
}

function addSiteStyles() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(siteStyles);
  document.adoptedStyleSheets = [sheet];
}

/** A frame filled through `srcdoc` or a blob has no folder. */
const folderOf = (address: string) =>
  URL.canParse('.', address) ? new URL('.', address).href : './';

function startOneFilePage() {
  // Read before the calculator changes it. The script is the last thing in the page.
  const page = `<!doctype html>\n${document.documentElement.outerHTML}`;
  const saved = savedInPage('home');
  const home = isOnline(saved) ? saved : undefined;
  const config = {
    home: home ?? folderOf(location.href),
    calculator: home ?? location.href,
    // It is handed out alone, so only the site that it was saved from is sure to have one.
    manual: home && `${home}manual/`,
    holdsLicences: true,
  };
  startSite(createSolver, config, () => Promise.resolve(page));
}

// A script loaded as a module is not told which it is.
const script = document.currentScript ?? document.querySelector('script[src*="lotmaint.js"]');
const role = script?.getAttribute('data-page');
const home = folderOf((script as HTMLScriptElement | null)?.src || location.href);

if (role) addSiteStyles();
if (role === 'one-file') startOneFilePage();
else if (role === 'embed')
  startSite(
    createSolver,
    { home, calculator: `${home}index.html`, manual: `${home}manual/` },
    fetchPage,
  );
else {
  CalculatorElement.site = { createSolver, home };
  define('lotmaint-page', Calculator);
  define('lotmaint-calculator', CalculatorElement);
}
