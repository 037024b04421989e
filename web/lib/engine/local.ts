/** Runs the core in the calling thread. */

import { Core } from '../core/runtime.ts';
import { SolverError } from '../errors.ts';
import type { Brake } from './brake.ts';
import { closedError, messageOf, type Call, type Engine } from './engine.ts';
import { Pool } from './pool.ts';

function released(brake: Brake, signals: AbortSignal[]): Promise<void> {
  return new Promise((resolve) => {
    const release = () => {
      unsubscribe();
      for (const signal of signals) signal.removeEventListener('abort', release);
      resolve();
    };
    const unsubscribe = brake.subscribe(release);
    for (const signal of signals) signal.addEventListener('abort', release);
  });
}

class CoreEngine implements Engine {
  private core: Core | undefined;
  private readonly closing = new AbortController();

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly locale?: string,
  ) {}

  async run({ operation, documents, onEvent, signal, brake }: Call): Promise<unknown> {
    this.core ??= new Core(this.module, this.locale);
    const signals = signal ? [this.closing.signal, signal] : [this.closing.signal];
    const stopped = () => signals.some(({ aborted }) => aborted);
    const held = () => (brake?.held && !stopped() ? released(brake, signals) : undefined);
    const answer = await this.core.call(operation, documents, { onEvent, stopped, held });
    if (this.closing.signal.aborted) throw closedError();
    return answer;
  }

  close(): void {
    this.closing.abort();
    this.core = undefined;
  }
}

export async function createLocalEngine(wasm: BufferSource, locale?: string): Promise<Engine> {
  if (typeof WebAssembly !== 'object') {
    throw new SolverError('The solver needs WebAssembly, which is missing or switched off here.');
  }
  const module = await WebAssembly.compile(wasm).catch((cause: unknown) => {
    throw new SolverError(`The solver could not start: ${messageOf(cause)}`, { cause });
  });
  // A core in mid-call cannot be entered again, so aborted calls pass the queue on a second one.
  const start = () => new CoreEngine(module, locale);
  return new Pool(1, start, start());
}
