/** Passes a slider's values to the store, no faster than answers come back. */

import type { Store } from '../../state/store.ts';

class Drag {
  /** Each edit stops the solve before it, so a quick drag would else show no result until it ends. */
  private waiting?: { path: string; value: number };

  constructor(private readonly store: Store) {
    store.subscribe(() => this.waiting && queueMicrotask(() => this.passWhenFree()));
  }

  /** Where the slider stands, if that is ahead of the instance. */
  aheadAt(path: string) {
    return this.waiting?.path === path ? this.waiting.value : undefined;
  }

  move(path: string, value: number) {
    this.waiting = { path, value };
    this.passWhenFree();
    this.store.changed();
  }

  /** All values since the last end make one step of undo. */
  end() {
    this.pass();
    this.store.history.closeGroup();
  }

  private passWhenFree() {
    const { running, slow } = this.store.solving;
    if (!running || slow) this.pass();
  }

  private pass() {
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting) this.store.setField(waiting.path, waiting.value);
  }
}

const drags = new WeakMap<Store, Drag>();

export function dragOf(store: Store) {
  const drag = drags.get(store) ?? new Drag(store);
  drags.set(store, drag);
  return drag;
}
