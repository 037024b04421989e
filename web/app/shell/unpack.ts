/** Opens what vite.bundle.config.ts has packed into the one script. */

import { workerFromText } from '../../lib/engine/browser-host.ts';
import { fromBase85 } from './base85.ts';

export function unpack(packed: string) {
  const bytes = fromBase85(packed);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip')));
}

/** @public Only the code that the build writes calls it. */
export const unpackWorker = async (packed: string) => workerFromText(await unpack(packed).text());
