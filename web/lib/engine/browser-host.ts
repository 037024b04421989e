/** A browser as a host. An entry says where the wasm and the worker's script come from. */

import type { Host } from './host.ts';
import type { Reply, StartWorker } from './protocol.ts';

/** A worker's first message: the name of the lock that it holds for life. */
export interface LifeSign {
  kind: 'lock';
  name: string;
}

export function browserHost(
  loadWasm: () => Promise<BufferSource>,
  workerFactories: (() => Worker)[],
): Host {
  return {
    loadWasm,
    waysToStartWorker: workerFactories.map(startWith),
    prefersWorker: true,
    processors: navigator.hardwareConcurrency || 1,
  };
}

/** Reads the bytes whole, since streaming compilation would need the wasm MIME type. */
export async function fetchWasm(url: string | URL): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}.`);
  return response.arrayBuffer();
}

/** The ways to run the worker's script from an address, which may be on another origin. */
export function workersFromUrl(url: string | URL): (() => Worker)[] {
  const script = new URL(url, location.href);
  const throughBlob = () => workerFromText(`importScripts(${JSON.stringify(script.href)})`);
  return script.origin === self.origin ? [() => new Worker(script), throughBlob] : [throughBlob];
}

export function workerFromText(script: string): Worker {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const worker = new Worker(url);
  // Safari reads the address only after the constructor has returned.
  for (const event of ['message', 'error']) {
    worker.addEventListener(event, () => URL.revokeObjectURL(url), { once: true });
  }
  return worker;
}

function startWith(createWorker: () => Worker): StartWorker {
  return (onReply, onDeath) => {
    const worker = createWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply | LifeSign>) => {
      if (data.kind !== 'lock') return onReply(data);
      // No event tells of a worker that was closed or killed, but its lock comes free.
      navigator.locks.request(data.name, () => onDeath('it was closed')).catch(() => undefined);
    };
    worker.onmessageerror = () => onDeath('its answer could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message || 'its script did not load');
    };
    return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
  };
}
