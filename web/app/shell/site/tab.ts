/** What a tab keeps for itself, so that a reload and Back find it as it was left. */

import { workWithPlan } from '../../state/kept-plan.ts';
import { readSaved, savedText } from '../../state/saved.ts';
import { readText, writeText, type Place } from '../../state/storage.ts';
import type { Store } from '../../state/store.ts';
import type { Work } from '../../state/work.ts';

const KEY = 'lotmaint';

const session = () => sessionStorage;

/** The tab's entry in the history. A sandbox has no other storage. */
const historyEntry: Place = () => ({
  getItem: (key) => (history.state as Record<string, string> | null)?.[key] ?? null,
  setItem: (key, text) => history.replaceState({ [key]: text }, ''),
  removeItem: () => history.replaceState(null, ''),
});

/** A plan that was handed in opens as it came in any new tab, whatever its reader tried with it. */
export const placesOfAttempts = (start: Work): Place[] =>
  start.ownPlan ? [session, historyEntry] : [session, () => localStorage, historyEntry];

/**
 * The address may be behind, and holds less than the work. `unaddressed` is work that is on show
 * for want of an intact link, which a reload must decide anew.
 */
export function keepForReload(store: Store, unaddressed?: Work) {
  addEventListener('pagehide', () => {
    const { work, origin, config } = store;
    writeText(session, KEY);
    if (work === unaddressed || config.restart) return;
    const unstored = config.documents?.standingOf(origin) === 'nowhere' || undefined;
    writeText(session, KEY, savedText({ work: workWithPlan(store), at: location.href, unstored }));
  });
}

/** This tab's work, if it is reloaded or comes back to the very address at which it was left. */
export function savedBeforeReload() {
  const saved = readSaved(readText(session, KEY) ?? '');
  // After a crash it would be out of date.
  writeText(session, KEY);
  // A reload takes the address as it was when the reload began, and the page may change it after.
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return saved.work && (arrival?.type === 'reload' || saved.at === location.href)
    ? saved
    : undefined;
}
