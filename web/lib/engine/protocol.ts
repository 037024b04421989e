/** The messages between a worker and its owner. */

import type { Issue } from '../errors.ts';

export type Request =
  // Bytes, because a compiled module cannot be sent to a worker on every kind of origin.
  | { kind: 'load'; wasm: BufferSource; locale?: string }
  | {
      kind: 'call';
      id: number;
      operation: string;
      documents: string[];
      wantsEvents: boolean;
      stopped: boolean;
    }
  | { kind: 'stop'; id: number }
  | { kind: 'brake'; id: number; held: boolean };

export type Reply =
  | { kind: 'ready' }
  | { kind: 'unable'; message: string }
  // As JSON text, which a page's thread reads faster than a clone of a large plan.
  | { kind: 'event'; id: number; event: string }
  | { kind: 'answer'; id: number; answer: string }
  | { kind: 'error'; id: number; message: string; issues?: Issue[] };

/** The owner's end of a worker, the same for Node's and a browser's. */
export interface WorkerPort {
  post(request: Request): void;
  terminate(): void;
  /** In Node, only a busy worker keeps the process alive. */
  setBusy?(busy: boolean): void;
}

/** One way to start a worker. It may throw, or report its failure through `onDeath`. */
export type StartWorker = (
  onReply: (reply: Reply) => void,
  onDeath: (reason: string) => void,
) => WorkerPort;
