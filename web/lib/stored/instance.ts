/** An instance that the page opens. The library hands instances to the core as they are. */

import { isObject, type JsonObject } from '../json.ts';
import { StoredFormat, unchanged } from './format.ts';

export const INSTANCE = new StoredFormat<JsonObject>({
  steps: [unchanged],
  path: '/format',
  newer: (found, known) =>
    `This instance is in format ${found}, which needs a newer version of lotmaint. This one reads up to format ${known}.`,
  damaged: (known) => `The instance's format must be a whole number from 1 to ${known}.`,
});

/** What is no object passes, for the check of its shape to refuse. */
export const upgradeInstance = (stored: unknown): unknown =>
  isObject(stored) ? INSTANCE.upgradeFrom(stored.format ?? 1)(stored) : stored;
