/** Keeps the work in the browser, so that a reload loses nothing. Storage may throw at any call. */

import { readSaved, savedText, type Saved } from '../../state/saved.ts';
import type { Store } from '../../state/store.ts';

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
      const { work } = store;
      sessionStorage.setItem(KEY, savedText({ work, at: location.href }));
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

export function keepSaved(store: Store) {
  let saved = { work: store.work, theme: store.config.theme };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasWarned = false;

  const write = () => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    try {
      localStorage.setItem(KEY, savedText(saved));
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
