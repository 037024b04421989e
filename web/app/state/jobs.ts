/** Work that a view needs beside the answer. It runs when first asked for, and anew on a change. */

import { sameItems } from '../../lib/lists.ts';

export interface Job<T> {
  /** The latest value. While `running`, it may still be that of the inputs before. */
  value?: T;
  error?: unknown;
  running: boolean;
}

export type JobRunner<T> = (signal: AbortSignal, report: (partial: T) => void) => Promise<T>;

interface Entry extends Job<unknown> {
  inputs?: readonly unknown[];
  controller: AbortController;
}

const PAUSE_MS = 200;

/** Lets many solves wait for a pause in the editing, so that they take no core from the answer. */
export async function afterPause(signal: AbortSignal) {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  signal.throwIfAborted();
}

export class Jobs {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly changed: () => void) {}

  /** The job as it stands, without starting it. */
  peek<T>(id: string): Job<T> {
    return (this.entries.get(id) ?? { running: false }) as Job<T>;
  }

  /** Starts the job unless it has run on these very `inputs`. A late value is dropped. */
  need<T>(id: string, inputs: readonly unknown[], run: JobRunner<T>): Job<T> {
    const before = this.entries.get(id);
    if (sameItems(before?.inputs, inputs)) return before as Job<T>;
    before?.controller.abort();

    const controller = new AbortController();
    const entry: Entry = { inputs, controller, running: true, value: before?.value };
    this.entries.set(id, entry);
    const update = (change: Partial<Entry>) => {
      if (controller.signal.aborted) return;
      Object.assign(entry, change);
      this.changed();
    };
    run(controller.signal, (value) => update({ value })).then(
      (value) => update({ value, running: false }),
      (error: unknown) => update({ error, running: false }),
    );
    return entry as Job<T>;
  }

  /** Drops all unfinished jobs. Each starts again when it is next needed. */
  cancel() {
    for (const entry of this.entries.values()) {
      if (!entry.running) continue;
      entry.controller.abort();
      Object.assign(entry, { inputs: undefined, running: false });
    }
  }
}
