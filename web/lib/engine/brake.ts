/** Holds a call at its next pause, with all that it has in memory, and lets it go on. */

export class Brake {
  held = false;
  private readonly listeners = new Set<() => void>();

  set(held: boolean): void {
    if (held === this.held) return;
    this.held = held;
    for (const listener of [...this.listeners]) listener();
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}
