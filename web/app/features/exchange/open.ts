/** Tells what a file holds, and hands it to its reader. */

import { looksLikeLog } from '../../../lib/tables/log/read.ts';
import { decodeText } from '../../../lib/text.ts';
import { openInstanceFile } from '../../common/instance-file.ts';
import type { Store } from '../../state/store.ts';
import { logReader } from './fit.ts';
import { tableReader } from './preview.ts';
import { readInSteps, type Reader } from './steps.ts';

async function isJson(file: File) {
  if (/\.json$/i.test(file.name)) return true;
  const start = await file
    .slice(0, 1024)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return /^\s*\{\s*"/.test(decodeText(new Uint8Array(start)).text);
}

export async function openAnyFile(store: Store, file: File) {
  if (await isJson(file)) return openInstanceFile(store, file);
  const table = tableReader(store, file, file.name);
  const log = logReader(store, file, file.name);
  const switchTo = (reader: Reader, label: string) => ({
    label,
    run: () => readInSteps(store, reader),
  });
  table.otherwise = switchTo(log, 'Read as a failure log');
  log.otherwise = switchTo(table, 'Read as demand or costs');
  return readInSteps(store, (await looksLikeLog(file)) ? log : table);
}
