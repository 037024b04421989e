/** What runs a call of the core: this thread, a worker or a pool of workers. */

import { SolverError } from '../errors.ts';
import type { Brake } from './brake.ts';

export interface Call {
  operation: string;
  /** JSON texts. */
  documents: string[];
  /** Must not throw. */
  onEvent?: (event: unknown) => void;
  /** Ends the call early; it then resolves with the best so far. */
  signal?: AbortSignal;
  /** A held call keeps its engine, but uses no processor. `signal` still ends it. */
  brake?: Brake;
}

export interface Engine {
  run(call: Call): Promise<unknown>;
  /** Rejects every open and later call. */
  close(): void;
}

/** A call and the two ends of its promise. */
export interface OpenCall {
  call: Call;
  resolve: (answer: unknown) => void;
  reject: (error: unknown) => void;
}

export function closedError(): SolverError {
  return new SolverError('The solver is closed.');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
