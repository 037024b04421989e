/** Runs the core in one worker, for as long as that worker lives. */

import { InputError, SolverError } from '../errors.ts';
import { closedError, messageOf, type Call, type Engine, type OpenCall } from './engine.ts';
import type { Reply, StartWorker, WorkerPort } from './protocol.ts';

/** Some hosts block a worker without any error. */
const START_TIMEOUT_MS = 10_000;

export class RemoteEngine implements Engine {
  /** Rejects if the worker cannot start or cannot load the core. */
  readonly ready: Promise<void>;
  /** Why the worker is gone, once it is. */
  failure: SolverError | undefined;

  private readonly port: WorkerPort;
  private readonly open = new Map<number, OpenCall>();
  private starting: { resolve: () => void; reject: (error: SolverError) => void } | undefined;
  private startTimer: ReturnType<typeof setTimeout> | undefined;
  private nextId = 0;

  /** `wasm` may still be on its way, so that it downloads while the worker starts. */
  constructor(start: StartWorker, wasm: Promise<BufferSource>, locale?: string) {
    this.port = start(
      (reply) => this.receive(reply),
      (reason) => this.die(reason),
    );
    this.ready = new Promise((resolve, reject) => {
      this.starting = { resolve, reject };
    });
    wasm.then(
      (bytes) => this.load(bytes, locale),
      (error: unknown) => this.die(messageOf(error)),
    );
  }

  run(call: Call): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    const { operation, documents, signal, brake } = call;
    const id = this.nextId++;
    const stop = () => this.port.post({ kind: 'stop', id });
    signal?.addEventListener('abort', stop);
    const passBrake = () => this.port.post({ kind: 'brake', id, held: brake?.held === true });
    const unsubscribe = brake?.subscribe(passBrake);
    return new Promise((resolve, reject) => {
      this.open.set(id, { call, resolve, reject });
      this.port.setBusy?.(true);
      const wantsEvents = call.onEvent !== undefined;
      const stopped = signal?.aborted === true;
      this.port.post({ kind: 'call', id, operation, documents, wantsEvents, stopped });
      if (brake?.held) passBrake();
    }).finally(() => {
      signal?.removeEventListener('abort', stop);
      unsubscribe?.();
      this.open.delete(id);
      this.port.setBusy?.(this.open.size > 0);
    });
  }

  close(): void {
    this.end(closedError());
  }

  private load(wasm: BufferSource, locale?: string): void {
    if (this.failure) return;
    this.startTimer = setTimeout(() => this.die('it did not start'), START_TIMEOUT_MS);
    this.port.post({ kind: 'load', wasm, locale });
  }

  private receive(reply: Reply): void {
    switch (reply.kind) {
      case 'ready':
        clearTimeout(this.startTimer);
        this.port.setBusy?.(false);
        return this.starting?.resolve();
      case 'unable':
        return this.die(reply.message);
      case 'event':
        return this.open.get(reply.id)?.call.onEvent?.(JSON.parse(reply.event));
      case 'answer':
        return this.open.get(reply.id)?.resolve(JSON.parse(reply.answer));
      case 'error':
        return this.open
          .get(reply.id)
          ?.reject(reply.issues ? new InputError(reply.issues) : new SolverError(reply.message));
    }
  }

  private die(reason: string): void {
    this.end(new SolverError(`The solver's worker stopped (${reason}). Try again.`));
  }

  private end(failure: SolverError): void {
    if (this.failure) return;
    this.failure = failure;
    clearTimeout(this.startTimer);
    this.port.terminate();
    this.starting?.reject(failure);
    for (const { reject } of this.open.values()) reject(failure);
  }
}
