/** Keeps the work in the browser, so that a reload loses nothing. Storage may throw at any call. */

import { isObject } from '../../lib/json.ts';
import type { Theme } from '../state/config.ts';
import type { Store } from '../state/store.ts';
import { isWork, type Work } from '../state/work.ts';

const KEY = 'lotmaint';
/** Every later release must open this version. tests/data/state holds a sample. */
const VERSION = 1;
const SAVE_DELAY_MS = 300;

export interface Saved {
  work?: Work;
  theme?: Theme;
  /** Why what was stored could not be used. */
  problem?: string;
}

function parse(text: string): Saved {
  let saved: unknown;
  try {
    saved = JSON.parse(text);
  } catch {
    saved = undefined;
  }
  if (isObject(saved) && saved.version === VERSION && isWork(saved.work)) {
    const theme = saved.theme === 'light' || saved.theme === 'dark' ? saved.theme : 'auto';
    return { work: saved.work, theme };
  }
  const isNewer = isObject(saved) && Number(saved.version) > VERSION;
  const cause = isNewer ? 'comes from a newer version of this page' : 'is damaged';
  return { problem: `The work saved in this browser ${cause}, so the example is shown.` };
}

export function restore(): Saved {
  try {
    const text = localStorage.getItem(KEY);
    if (text === null) return {};
    const saved = parse(text);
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
      const { work } = store;
      sessionStorage.setItem(KEY, JSON.stringify({ version: VERSION, work, at: location.href }));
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
      ? parse(text).work
      : undefined;
  } catch {
    return undefined;
  }
}

export function keepSaved(store: Store) {
  let saved = { work: store.work, theme: store.config.theme };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasWarned = false;

  const write = () => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    try {
      localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...saved }));
    } catch {
      if (!hasWarned)
        store.notify('This browser cannot keep your work. Save it as a file.', 'warning');
      hasWarned = true;
    }
  };

  store.subscribe(() => {
    // An embed is its author's, and must not replace the reader's own work.
    if (store.config.restart) return;
    if (store.work === saved.work && store.config.theme === saved.theme) return;
    saved = { work: store.work, theme: store.config.theme };
    timer ??= setTimeout(write, SAVE_DELAY_MS);
  });
  addEventListener('pagehide', write);
  document.addEventListener('visibilitychange', write);
}
