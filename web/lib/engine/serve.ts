/** The inside of a worker: answers its owner's requests. */

import { InputError } from '../errors.ts';
import { Brake } from './brake.ts';
import { messageOf, type Engine } from './engine.ts';
import { createLocalEngine } from './local.ts';
import type { Reply, Request } from './protocol.ts';

/** Returns the handler for the worker's incoming messages. */
export function serve(post: (reply: Reply) => void): (request: Request) => void {
  let engine: Engine | undefined;
  const controls = new Map<number, { stopper: AbortController; brake: Brake }>();

  async function load(wasm: BufferSource, locale?: string): Promise<void> {
    try {
      engine = await createLocalEngine(wasm, locale);
      post({ kind: 'ready' });
    } catch (error) {
      post({ kind: 'unable', message: messageOf(error) });
    }
  }

  async function answer(request: Extract<Request, { kind: 'call' }>): Promise<void> {
    const { id, operation, documents } = request;
    const stopper = new AbortController();
    if (request.stopped) stopper.abort();
    const brake = new Brake();
    controls.set(id, { stopper, brake });
    const onEvent = request.wantsEvents
      ? (event: unknown) => post({ kind: 'event', id, event: JSON.stringify(event) })
      : undefined;
    try {
      const { signal } = stopper;
      const answer = await engine?.run({ operation, documents, onEvent, signal, brake });
      post({ kind: 'answer', id, answer: JSON.stringify(answer ?? null) });
    } catch (error) {
      const issues = error instanceof InputError ? error.issues : undefined;
      post({ kind: 'error', id, message: messageOf(error), issues });
    } finally {
      controls.delete(id);
    }
  }

  return (request) => {
    if (request.kind === 'load') void load(request.wasm, request.locale);
    else if (request.kind === 'call') void answer(request);
    else if (request.kind === 'brake') controls.get(request.id)?.brake.set(request.held);
    else controls.get(request.id)?.stopper.abort();
  };
}
