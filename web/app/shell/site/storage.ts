/** Keeps the work in the browser, so that a reload loses nothing. Storage may throw at any call. */

import { sameItems } from '../../../lib/lists.ts';
import { workWithPlan } from '../../state/kept-plan.ts';
import { readSaved, savedText, type Saved } from '../../state/saved.ts';
import type { Store } from '../../state/store.ts';
import { inOwnFrame } from '../../widgets/frames.ts';

const KEY = 'lotmaint';
const SAVE_DELAY_MS = 300;

export function restore(): Saved {
  try {
    const text = localStorage.getItem(KEY);
    if (text === null) return {};
    const saved = readSaved(text);
    // The next edit overwrites the key, so what could not be read is set aside.
    if (saved.problem) localStorage.setItem(`${KEY}.unread`, text);
    return saved;
  } catch {
    return {};
  }
}

/** A reload may come before the address has caught up, and the work holds more than a link does. */
export function keepForReload(store: Store, isInAddress: boolean) {
  // While a damaged link is still in the address, a reload must tell of it again.
  const unrelated = isInAddress ? undefined : store.work;
  addEventListener('pagehide', () => {
    if (store.work === unrelated || store.config.restart) return;
    try {
      sessionStorage.setItem(KEY, savedText({ work: workWithPlan(store), at: location.href }));
    } catch {
      // The address still holds the instance.
    }
  });
}

/** This tab's work, if the tab was left at this very address. */
export function workBeforeReload() {
  try {
    const text = sessionStorage.getItem(KEY) ?? '{}';
    return (JSON.parse(text) as { at?: string }).at === location.href
      ? readSaved(text).work
      : undefined;
  } catch {
    return undefined;
  }
}

/** A plan alone never displaces the work of another tab: it is written only beside its own. */
export function keepSaved(store: Store, isStored: boolean) {
  const now = () => ({
    edits: [store.work, store.config.theme],
    plan: [store.plan, store.solving.stale, store.solving.running],
  });
  let seen = now();
  let [own, theme] = [store.work, store.config.theme];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasWarned = false;

  const write = () => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    // An embed is its author's, and must not replace the reader's own work.
    const work = store.config.restart ? own : workWithPlan(store);
    try {
      localStorage.setItem(KEY, savedText({ work, theme }));
    } catch {
      if (!hasWarned)
        store.notify('This browser cannot keep your work. Save it as a file.', 'warning');
      hasWarned = true;
    }
  };

  store.subscribe(() => {
    if (store.config.restart) return;
    const before = seen;
    seen = now();
    [own, theme] = [store.work, store.config.theme];
    const isEdited = !sameItems(before.edits, seen.edits);
    isStored ||= isEdited;
    if (isEdited || (isStored && !sameItems(before.plan, seen.plan)))
      timer ??= setTimeout(() => inOwnFrame(write), SAVE_DELAY_MS);
  });
  addEventListener('storage', ({ key }) => (isStored &&= key !== KEY));
  addEventListener('pagehide', write);
  document.addEventListener('visibilitychange', write);
}
