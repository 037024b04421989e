/** Earlier releases kept one piece of work and the theme under one key. They move in from there. */

import { DOCUMENT_PREFIX, type Documents } from '../../state/documents.ts';
import { checksum, fingerprint } from '../../state/fingerprint.ts';
import { readSaved, type Saved } from '../../state/saved.ts';
import { newKey, readText, writeText } from '../../state/storage.ts';
import { keepTheme } from './theme.ts';

/** It stays as it is, since a page that was downloaded earlier still reads and writes it. */
const KEY = 'lotmaint';
const MOVED_KEY = 'lotmaint.moved';

const storage = () => localStorage;

/** Gives the work if it found no room, and the problem if it cannot be read. */
export function moveSingleWorkIn(documents: Documents): { unmoved?: Saved; problem?: string } {
  const text = readText(storage, KEY);
  if (text === undefined || readText(storage, MOVED_KEY) === checksum(text)) return {};
  const { work, theme, problem } = readSaved(text);
  const state = work && fingerprint(work);
  if (work && !documents.holding(state) && !documents.newerThan(state)) {
    // Its links held neither of these.
    const linked = { ...work, ownPlan: undefined, rulesBeforeWhatIf: undefined };
    const states = [linked, work].map(fingerprint);
    const edited = new Date().toISOString();
    if (!documents.put({ key: newKey(DOCUMENT_PREFIX), work, edited, states }))
      return { unmoved: { work, unstored: true } };
  }
  if (theme === 'light' || theme === 'dark') keepTheme(theme);
  writeText(storage, MOVED_KEY, checksum(text));
  return { problem };
}
