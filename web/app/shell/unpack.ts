/** Opens what vite.bundle.config.ts has packed into the one script. */

import { workerFromText } from '../../lib/engine/browser-host.ts';

export function unpack(packed: string) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip')));
}

/** @public Only the code that the build writes calls it. */
export const unpackWorker = async (packed: string) => workerFromText(await unpack(packed).text());
