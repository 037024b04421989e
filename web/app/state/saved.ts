/** The work as the browser stores it. tests/data/state and tests/data/storage hold samples. */

import { InputError } from '../../lib/errors.ts';
import { isObject, type JsonObject } from '../../lib/json.ts';
import { StoredFormat, unchanged } from '../../lib/stored/format.ts';
import { isText, listOf, objectOf, oneOf } from './shape.ts';
import { upgradeWork, type Work } from './work.ts';

export interface Saved {
  work: Work;
  /** Up to version 2, where the browser held one piece of work. */
  theme?: string;
  /** The address of the tab that the work was in. */
  at?: string;
  /** Whether the tab's work had found no room among the documents. */
  unstored?: true;
  /** When a document was last edited, in ISO 8601. */
  edited?: string;
  /** The fingerprints that it has had. The last is today's. */
  states?: string[];
  /** The fingerprint that it had when it was last saved to a file. */
  filed?: string;
  /** The cost of its plan, by which the user tells it from others of the same title. */
  total?: number;
}

const problem = (cause: string) =>
  `The work saved in this browser ${cause}, and was left as it is.`;
const DAMAGED = problem('is damaged');

const STATE = new StoredFormat<JsonObject>({
  steps: [unchanged, unchanged],
  newer: () => problem('comes from a newer version of this page'),
  damaged: () => DAMAGED,
});

const hasKnownMembers = objectOf({
  theme: isText,
  at: isText,
  unstored: oneOf(true),
  edited: isText,
  states: listOf(isText),
  filed: isText,
  total: Number.isFinite,
});

export const savedText = ({ work, ...rest }: Saved) =>
  JSON.stringify({ version: STATE.version, work, ...rest });

type Reading = (Saved & { problem?: never }) | (Partial<Record<keyof Saved, never>> & Problem);

interface Problem {
  /** Why what was stored cannot be used. */
  problem: string;
}

function read(stored: unknown): Reading {
  if (!isObject(stored)) return { problem: DAMAGED };
  const { version, work, ...rest } = STATE.upgradeFrom(stored.version)(stored);
  const upgraded = upgradeWork(work);
  return upgraded && hasKnownMembers(rest) ? { ...rest, work: upgraded } : { problem: DAMAGED };
}

export function readSaved(text: string): Reading {
  try {
    return read(JSON.parse(text));
  } catch (error) {
    const [issue] = error instanceof InputError ? error.issues : [];
    return { problem: issue?.message ?? DAMAGED };
  }
}
