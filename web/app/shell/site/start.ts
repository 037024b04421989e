/** The calculator as a page of its own. Only this folder touches storage and the document. */

import { inLowestFormat } from '../../../lib/stored/lowest.ts';
import { ARTICLE } from '../../common/examples.ts';
import { loadOrExplain } from '../../common/lazy.ts';
import { keepMappingsIn } from '../../features/exchange/memory.ts';
import { copyLink } from '../../features/sharing/link-dialog.ts';
import { savedInPage, type PageSource } from '../../features/sharing/page-file.ts';
import type { Config } from '../../state/config.ts';
import type { SolverFactory } from '../../state/solvers.ts';
import { instanceOf, Store } from '../../state/store.ts';
import { newWork, type Work } from '../../state/work.ts';
import { define } from '../../widgets/define.ts';
import type { Action } from '../actions.ts';
import { Calculator } from '../calculator.ts';
import { openManual } from '../help.ts';
import { OUTLINE } from '../outline.ts';
import { printOrExplain } from '../printer.ts';
import { sheetButtons } from '../sheets.ts';
import { keepInAddress, openLink, openPastedLinks, writeAddress } from './address.ts';
import {
  explainDownloads,
  followEmbedSettings,
  isFramed,
  keepNoticesInView,
  reportHeight,
} from './frame.ts';
import { handleKeys } from './keys.ts';
import { keepForReload, keepSaved, restore, workBeforeReload } from './storage.ts';

/** Switches to the other theme. Back at the system's own, the page follows the system again. */
function switchTheme(store: Store) {
  const other = matchMedia('(prefers-color-scheme: dark)').matches ? 'light' : 'dark';
  store.configure({ theme: store.config.theme === other ? 'auto' : other });
}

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

/** A link comes before the stored work, which undo then brings back. A frame uses no storage. */
function openStore(createSolver: SolverFactory, config: Partial<Config>) {
  const { work, theme = 'auto', problem } = isFramed ? {} : restore();
  const reloaded = isFramed ? undefined : workBeforeReload();
  const settings = { ...config, theme, offersSliders: true };
  const store = new Store(reloaded ?? work ?? newWork(ARTICLE), createSolver, settings);
  const link = reloaded ? '' : location.hash || savedInPage('link');
  const isIntact = !link || openLink(store, link);
  // There is nothing to go back to.
  if (!work || sameInputs(work, store.work)) store.history.clear();
  if (work && link) bringPlanBack(store, work);
  if (problem && !link) store.notify(problem, 'warning');
  followEmbedSettings(store);
  if (isIntact) writeAddress(store);
  if (!isFramed) keepForReload(store, isIntact);
  return { store, isStored: store.work === work };
}

/** The address holds no plan of ours. One from the browser's history gets that of the stored work. */
function bringPlanBack(store: Store, stored: Work) {
  const { linkedPlan } = stored;
  const isSame =
    JSON.stringify(inLowestFormat(instanceOf(stored))) ===
    JSON.stringify(inLowestFormat(store.instance));
  const isPlain = !store.work.linkedPlan && !store.work.view.embed;
  if (linkedPlan?.kept && isSame && isPlain) store.work = { ...store.work, linkedPlan };
}

const sameInputs = (a: Work, b: Work) => JSON.stringify(a.draft) === JSON.stringify(b.draft);

export function startSite(createSolver: SolverFactory, config: Partial<Config>, page: PageSource) {
  const { store, isStored } = openStore(createSolver, config);
  const root = document.documentElement;
  if (isFramed) {
    root.classList.add('framed');
    reportHeight();
    keepNoticesInView(store);
    explainDownloads(store);
  } else {
    keepSaved(store, isStored);
    keepMappingsIn(() => localStorage);
    keepInAddress(store);
    store.configure({
      storage: () => localStorage,
      share: (shared) => copyLink(store, page, shared),
    });
  }
  openPastedLinks(store);
  handleKeys(store);
  store.subscribe(() => {
    if (root.dataset.theme !== store.config.theme) root.dataset.theme = store.config.theme;
  });

  define('lotmaint-page', Calculator);
  const actions = [...siteActions(page), ...(config.manual ? [MANUAL] : [])];
  const calculator = Object.assign(new Calculator(), { store, actions });
  document.querySelector('main')?.replaceChildren(calculator);
}
