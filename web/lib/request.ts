/** One call of the core on a caller's own arguments: checks them, and routes events to callbacks. */

import { toDocument } from './document.ts';
import type { Brake } from './engine/brake.ts';
import type { Call, Engine } from './engine/engine.ts';
import { InputError, type Issue } from './errors.ts';
import { withNamedPeriods } from './named-periods.ts';

type Listener = (payload: unknown) => void;

/**
 * `inputs` become the call's documents. Where the operation takes options, `options` follows them
 * without its `signal` and its callbacks. `callbacks` maps an event to the option that receives
 * it, as in `{ progress: 'onProgress' }`.
 */
export async function request<Answer>(
  engine: Engine,
  operation: string,
  inputs: unknown[],
  options?: { values: unknown; callbacks: Record<string, string>; brake?: Brake },
): Promise<Answer> {
  const faults: Issue[] = [];
  const documents = inputs.map((input) => withNamedPeriods(toDocument(input, faults)));
  const call: Call = { operation, documents };
  let listeners: Map<string, Listener> | undefined;
  if (options) {
    const parts = splitOptions(options.values, options.callbacks, faults);
    documents.push(toDocument(parts.settings, faults));
    call.signal = parts.signal;
    call.brake = options.brake;
    listeners = parts.listeners;
  }
  if (faults.length > 0) throw await withCoreIssues(engine, call, faults);
  return (await (listeners?.size ? listen(engine, call, listeners) : engine.run(call))) as Answer;
}

/** Parts a caller's options into what the core reads and what stays in this thread. */
export function splitOptions(options: unknown, callbacks: Record<string, string>, faults: Issue[]) {
  const listeners = new Map<string, Listener>();
  if (options != null && (typeof options !== 'object' || Array.isArray(options))) {
    const message = "The options must be an object, such as { policy: 'cyclical' }.";
    faults.push({ path: '', message });
    return { settings: {}, listeners };
  }
  const { signal, ...settings } = (options ?? {}) as Record<string, unknown>;
  for (const [event, name] of Object.entries(callbacks)) {
    const callback = settings[name];
    if (typeof callback === 'function') listeners.set(event, callback as Listener);
    else if (callback != null) faults.push({ path: `/${name}`, message: 'Must be a function.' });
    settings[name] = undefined;
  }
  if (isSignal(signal)) return { settings, listeners, signal };
  if (signal != null) {
    faults.push({ path: '/signal', message: 'Must be an AbortSignal, such as controller.signal.' });
  }
  return { settings, listeners };
}

/** By shape, since a signal from another frame is no instance of this frame's class. */
function isSignal(value: unknown): value is AbortSignal {
  return (
    typeof value === 'object' && value !== null && 'aborted' in value && 'addEventListener' in value
  );
}

/** Asks the core about the rest of the input, so that the caller hears of all faults at once. */
async function withCoreIssues(engine: Engine, call: Call, faults: Issue[]): Promise<InputError> {
  const coreIssues = await engine.run({ ...call, signal: AbortSignal.abort() }).then(
    () => [],
    (error: unknown) => (error instanceof InputError ? error.issues : []),
  );
  const isNew = ({ path }: Issue) =>
    !faults.some((fault) => path === fault.path || path === `${fault.path}/$nonfinite`);
  return new InputError([...faults, ...coreIssues.filter(isNew)]);
}

/** A callback that throws stops the call, which then rejects with that error. */
async function listen(engine: Engine, call: Call, listeners: Map<string, Listener>) {
  const stopper = new AbortController();
  const stop = () => stopper.abort();
  const thrown: unknown[] = [];
  const onEvent = (event: unknown) => {
    if (thrown.length > 0) return;
    try {
      for (const [name, payload] of Object.entries(event as object)) listeners.get(name)?.(payload);
    } catch (error) {
      thrown.push(error);
      stop();
    }
  };
  if (call.signal?.aborted) stop();
  call.signal?.addEventListener('abort', stop);
  try {
    const answer = await engine.run({ ...call, onEvent, signal: stopper.signal });
    if (thrown.length > 0) throw thrown[0];
    return answer;
  } finally {
    call.signal?.removeEventListener('abort', stop);
  }
}
