/** Runs calls in the wasm core, one at a time, and starts it afresh after a crash. */
import createModule, { type CoreModule } from '../../../build/core/lotmaint-core.js';
import { InputError, SolverError, type Issue } from '../errors';
import { numeralsOf } from './numerals.ts';

export interface CallHooks {
  onEvent?: (event: unknown) => void;
  stopped?: () => boolean;
  /** Asked between slices. The core and its clock stand still until the promise resolves. */
  held?: () => Promise<void> | undefined;
}

/** How long the core may keep its thread before the event loop gets a turn. */
const SLICE_MS = 12;
const DOCUMENTS = 3;

interface Answer {
  value?: unknown;
  issues?: Issue[];
}

interface RunningCall {
  hooks: CallHooks;
  sliceEnds: number;
  heldMs: number;
  stopped: boolean;
  answer?: Answer;
  /** Thrown by a hook. It cannot pass through the core, so it waits until the core has stopped. */
  hookFailure?: { error: unknown };
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Unlike a timer, neither of these is delayed or throttled. */
function afterOtherTasks(task: () => void): void {
  if (typeof setImmediate === 'function') {
    setImmediate(task);
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    task();
  };
  port2.postMessage(null);
}

function receive(call: RunningCall, utf8: Uint8Array): void {
  const message = JSON.parse(decoder.decode(utf8)) as Answer;
  if ('value' in message || 'issues' in message) {
    call.answer = message;
    return;
  }
  try {
    if (!call.hookFailure) call.hooks.onEvent?.(message);
  } catch (error) {
    call.hookFailure = { error };
    call.stopped = true;
  }
}

function pause(call: RunningCall, resume: (stop: number) => void): void {
  const poll = (): void => {
    call.stopped ||= call.hooks.stopped?.() ?? false;
    resume(Number(call.stopped));
  };
  if (performance.now() < call.sliceEnds) {
    poll();
    return;
  }
  const goOn = (): void => {
    call.sliceEnds = performance.now() + SLICE_MS;
    poll();
  };
  afterOtherTasks(() => {
    const release = call.hooks.held?.();
    if (!release) return goOn();
    const since = performance.now();
    void release.then(() => {
      call.heldMs += performance.now() - since;
      goOn();
    });
  });
}

async function enter(core: CoreModule, texts: string[], wantsEvents: boolean): Promise<void> {
  const parts = texts.map((text) => encoder.encode(text));
  const lengths = parts.map((part) => part.length);
  const address = core._malloc(lengths.reduce((sum, length) => sum + length));
  if (address === 0) throw new RangeError('No memory for the input.');
  let end = address;
  for (const part of parts) {
    core.HEAPU8.set(part, end);
    end += part.length;
  }
  const values = [address, ...lengths, Number(wantsEvents)];
  const types = values.map(() => 'number');
  await core.ccall('lotmaint_call', null, types, values, { async: true });
  core._free(address);
}

export class Core {
  #core: CoreModule | undefined;
  #running: RunningCall | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly locale = 'en',
  ) {}

  /** Wasm memory never shrinks, so this is also the peak. */
  get memoryBytes(): number {
    return this.#core?.HEAPU8.length ?? 0;
  }

  call(operation: string, documents: string[], hooks: CallHooks = {}): Promise<unknown> {
    const answer = this.#queue.then(() => this.#run(operation, documents, hooks));
    this.#queue = answer.catch(() => undefined);
    return answer;
  }

  #start(): Promise<CoreModule> {
    const numeral = numeralsOf(this.locale);
    return new Promise((resolve, reject) => {
      createModule({
        instantiateWasm: (imports, done) => {
          WebAssembly.instantiate(this.module, imports).then(done).catch(reject);
          return {};
        },
        onMessage: (utf8) => {
          if (this.#running) receive(this.#running, utf8);
        },
        onPause: (resume) => {
          if (this.#running) pause(this.#running, resume);
        },
        now: () => performance.now() - (this.#running?.heldMs ?? 0),
        numeral: (number, digits) => encoder.encode(numeral(number, digits)),
        // An abort also rejects the call, which is where users hear of it.
        printErr: () => undefined,
      }).then(resolve, reject);
    });
  }

  async #run(operation: string, documents: string[], hooks: CallHooks): Promise<unknown> {
    const call: RunningCall = { hooks, sliceEnds: 0, heldMs: 0, stopped: false };
    const texts = Array.from({ length: DOCUMENTS }, (_, index) => documents[index] ?? '');
    try {
      this.#core ??= await this.#start();
      this.#running = call;
      call.sliceEnds = performance.now() + SLICE_MS;
      await enter(this.#core, [operation, ...texts], hooks.onEvent !== undefined);
    } catch (cause) {
      this.#core = undefined;
      throw new SolverError(
        'The solver stopped, most likely for lack of memory. It is ready to try again.',
        { cause },
      );
    } finally {
      this.#running = undefined;
    }
    if (call.hookFailure) throw call.hookFailure.error;
    if (call.answer?.issues) throw new InputError(call.answer.issues);
    return call.answer?.value;
  }
}
