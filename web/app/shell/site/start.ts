/** The calculator as a page of its own. Only this folder touches storage and the document. */

import { ARTICLE } from '../../common/examples.ts';
import { loadOrExplain } from '../../common/lazy.ts';
import { keepMappingsIn } from '../../features/exchange/memory.ts';
import { copyLink } from '../../features/sharing/link-dialog.ts';
import { savedInPage, type PageSource } from '../../features/sharing/page-file.ts';
import { keepAttempts } from '../../state/attempt.ts';
import type { Config } from '../../state/config.ts';
import { originOf } from '../../state/documents.ts';
import type { Step } from '../../state/history.ts';
import type { Saved } from '../../state/saved.ts';
import type { SolverFactory } from '../../state/solvers.ts';
import { Store } from '../../state/store.ts';
import { newWork, type Origin } from '../../state/work.ts';
import { define } from '../../widgets/define.ts';
import type { Action } from '../actions.ts';
import { Calculator } from '../calculator.ts';
import { openManual } from '../help.ts';
import { OUTLINE } from '../outline.ts';
import { printOrExplain } from '../printer.ts';
import { sheetButtons } from '../sheets.ts';
import { arrivalOf, keepInAddress, openPastedLinks, readLink, writeAddress } from './address.ts';
import { Autosave } from './autosave.ts';
import {
  explainDownloads,
  followEmbedSettings,
  isFramed,
  keepNoticesInView,
  reportHeight,
} from './frame.ts';
import { handleKeys } from './keys.ts';
import { moveSingleWorkIn } from './single-work.ts';
import { keepForReload, placesOfAttempts, savedBeforeReload } from './tab.ts';
import { keptTheme, switchTheme } from './theme.ts';

async function showEmbedDialog(store: Store, source: PageSource) {
  const feature = await loadOrExplain(store, import('../../features/sharing/embed-dialog.ts'));
  feature?.showEmbedDialog(store, { outline: OUTLINE, source, sheetButtons });
}

const siteActions = (source: PageSource): Action[] => [
  { id: 'link', label: 'Copy link', icon: 'link', run: (store) => copyLink(store, source) },
  {
    id: 'embed',
    label: 'Embed',
    icon: 'embed',
    run: (store) => showEmbedDialog(store, source),
  },
  { id: 'print', label: 'Print', icon: 'print', look: 'icon', run: printOrExplain },
  { id: 'theme', label: 'Light or dark', icon: 'theme', look: 'icon', run: switchTheme },
];

const MANUAL: Action = {
  id: 'manual',
  label: 'Manual',
  icon: 'help',
  look: 'icon',
  run: openManual,
};

/** The document that was edited last, or else the example. */
function latestWork({ config }: Store): Step {
  const [last] = config.documents?.list ?? [];
  return last
    ? { work: last.work, origin: originOf(last) }
    : { work: newWork(ARTICLE), origin: {} };
}

/** Undo goes back from a link to the latest work. Says whether the address should hold the work. */
function openFirstWork(store: Store, reloaded?: Saved) {
  const { documents } = store.config;
  const link = location.hash || savedInPage('link');
  const linked = reloaded?.work ?? (link ? readLink(store, link) : undefined);
  const latest = latestWork(store);
  const first = linked ? arrivalOf(linked, documents) : latest;
  const origin: Origin = reloaded?.unstored ? { kind: 'new' } : first.origin;
  store.goTo({ work: reloaded?.work ?? first.work, origin });
  if (!reloaded && latest.origin.key && latest.origin.key !== first.origin.key) {
    store.history.record(latest);
  }
  // A bookmark of the bare address must go on leading to the latest work.
  return link ? linked !== undefined : Boolean(reloaded ?? first.origin.key);
}

/** A tab of its own, and no frame, has the user's documents. */
function startInTab(store: Store, page: PageSource) {
  const autosave = new Autosave(store);
  const { unmoved, problem } = moveSingleWorkIn(autosave.documents);
  store.configure({
    theme: keptTheme(),
    storage: () => localStorage,
    documents: autosave.documents,
    share: (shared) => copyLink(store, page, shared),
  });
  const reloaded = savedBeforeReload() ?? (location.hash ? undefined : unmoved);
  const isAddressed = openFirstWork(store, reloaded);
  followEmbedSettings(store);
  if (problem) store.notify(problem, 'warning');
  if (isAddressed) writeAddress(store);
  keepMappingsIn(() => localStorage);
  keepInAddress(store);
  autosave.start();
  keepForReload(store, isAddressed ? undefined : store.work);
}

function startInFrame(store: Store) {
  document.documentElement.classList.add('framed');
  openFirstWork(store);
  followEmbedSettings(store);
  reportHeight();
  keepNoticesInView(store);
  explainDownloads(store);
}

export function startSite(createSolver: SolverFactory, config: Partial<Config>, page: PageSource) {
  const store = new Store(newWork(ARTICLE), createSolver, { ...config, offersSliders: true });
  if (isFramed) startInFrame(store);
  else startInTab(store, page);
  keepAttempts(store, placesOfAttempts);
  openPastedLinks(store, () => latestWork(store));
  handleKeys(store);
  const root = document.documentElement;
  store.subscribe(() => {
    if (root.dataset.theme !== store.config.theme) root.dataset.theme = store.config.theme;
  });

  define('lotmaint-page', Calculator);
  const actions = [...siteActions(page), ...(config.manual ? [MANUAL] : [])];
  const calculator = Object.assign(new Calculator(), { store, actions });
  document.querySelector('main')?.replaceChildren(calculator);
}
