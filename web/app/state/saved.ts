/** The work as the browser stores it. tests/data/state holds a sample of each version. */

import { InputError } from '../../lib/errors.ts';
import { isObject, type JsonObject } from '../../lib/json.ts';
import { StoredFormat, unchanged } from '../../lib/stored/format.ts';
import { inLowestFormat, lowestFormat } from '../../lib/stored/lowest.ts';
import type { Theme } from './config.ts';
import { upgradeWork, type Work } from './work.ts';

export interface Saved {
  work?: Work;
  theme?: Theme;
  /** Why what was stored could not be used. */
  problem?: string;
}

const problem = (cause: string) =>
  `The work saved in this browser ${cause}, so the example is shown.`;
const DAMAGED = problem('is damaged');

const STATE = new StoredFormat<JsonObject>({
  steps: [unchanged],
  newer: () => problem('comes from a newer version of this page'),
  damaged: () => DAMAGED,
});

/** Version 1 wherever that holds the work, for an older page on the same site to open it. */
function inLowestVersion(work: Work) {
  const isPlain = lowestFormat(work.draft) === 1 && !(work.ownPlan && 'units' in work.ownPlan);
  return isPlain
    ? { version: 1, work: { ...work, draft: inLowestFormat(work.draft) } }
    : { version: STATE.version, work };
}

/** `at` is the address of the tab that the work was in. */
export const savedText = ({ work, ...rest }: { work: Work; theme?: Theme; at?: string }) =>
  JSON.stringify({ ...inLowestVersion(work), ...rest });

function read(stored: unknown): Saved {
  if (!isObject(stored)) return { problem: DAMAGED };
  const { version, at, theme, work, ...unknown } = STATE.upgradeFrom(stored.version)(stored);
  const upgraded = upgradeWork(work);
  if (!upgraded || Object.keys(unknown).length > 0) return { problem: DAMAGED };
  return { work: upgraded, theme: theme === 'light' || theme === 'dark' ? theme : 'auto' };
}

export function readSaved(text: string): Saved {
  try {
    return read(JSON.parse(text));
  } catch (error) {
    const [issue] = error instanceof InputError ? error.issues : [];
    return { problem: issue?.message ?? DAMAGED };
  }
}
