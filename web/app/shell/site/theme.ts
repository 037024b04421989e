/** The user's theme, which belongs to the browser and to no piece of work. */

import type { Theme } from '../../state/config.ts';
import { readText, writeText } from '../../state/storage.ts';
import type { Store } from '../../state/store.ts';

const KEY = 'lotmaint.theme';

export const keepTheme = (theme: Theme) => writeText(() => localStorage, KEY, theme);

export function keptTheme(): Theme {
  const theme = readText(() => localStorage, KEY);
  return theme === 'light' || theme === 'dark' ? theme : 'auto';
}

/** Switches to the other theme. Back at the system's own, the page follows the system again. */
export function switchTheme(store: Store) {
  const other = matchMedia('(prefers-color-scheme: dark)').matches ? 'light' : 'dark';
  store.configure({ theme: store.config.theme === other ? 'auto' : other });
  if (store.config.storage) keepTheme(store.config.theme);
}
