/** The seam between the library and the place where it runs, and the engines built on it. */

import { SolverError } from '../errors.ts';
import { closedError, messageOf, type Call, type Engine } from './engine.ts';
import { createLocalEngine } from './local.ts';
import type { StartWorker } from './protocol.ts';
import { RemoteEngine } from './remote.ts';

/** All that an entry point must supply. */
export interface Host {
  loadWasm(): Promise<BufferSource>;
  /** Tried in order. If none works, the core runs in the calling thread. */
  waysToStartWorker: StartWorker[];
  /** Whether a lone call goes to a worker too, to keep the calling thread free. */
  prefersWorker: boolean;
  processors: number;
}

/** One solver's use of a host: its wasm, loaded once, and its engine in the calling thread. */
export class Launcher {
  private readonly wasm: Promise<BufferSource>;
  private local: Promise<Engine> | undefined;

  constructor(
    private readonly host: Host,
    private readonly locale?: string,
  ) {
    this.wasm = host.loadWasm().catch((cause: unknown) => {
      throw new SolverError(`The solver could not load: ${messageOf(cause)}`, { cause });
    });
  }

  inThisThread(): Promise<Engine> {
    return (this.local ??= this.wasm.then((wasm) => createLocalEngine(wasm, this.locale)));
  }

  async inWorkerIfAllowed(): Promise<Engine> {
    for (const start of this.host.waysToStartWorker) {
      try {
        const engine = new RemoteEngine(start, this.wasm, this.locale);
        await engine.ready;
        return engine;
      } catch {
        // No other way helps if the wasm did not arrive. Its other faults recur below.
        await this.wasm;
      }
    }
    return this.inThisThread();
  }
}

/** Keeps one worker going: after its death, the next call starts another. */
export class WorkerEngine implements Engine {
  private launch: Promise<Engine> | undefined;
  private current: Engine | undefined;
  private closed = false;

  constructor(private readonly launcher: Launcher) {}

  async start(): Promise<Engine> {
    if (this.current instanceof RemoteEngine && this.current.failure) {
      this.current = this.launch = undefined;
    }
    this.current = await (this.launch ??= this.launcher.inWorkerIfAllowed());
    if (this.closed) this.current.close();
    return this.current;
  }

  async run(call: Call): Promise<unknown> {
    if (this.closed) throw closedError();
    // A call that leaves at once runs while its caller goes on, to draw a page for instance.
    const { current } = this;
    const isReady = current instanceof RemoteEngine && !current.failure;
    return (isReady ? current : await this.start()).run(call);
  }

  close(): void {
    this.closed = true;
    this.current?.close();
  }
}
