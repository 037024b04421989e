/** The cores that the searches leave to the screen of a large plant. */

const CLAIM_MS = 200;
/** Someone is there to notice a stall for this long after a key, a click or a move of the pointer. */
const ATTENDED_MS = 2500;

export class Room {
  /** A small plant's screen needs no core of its own, and its claims count for nothing. */
  isLarge = false;
  private readonly listeners = new Set<() => void>();
  private lapse?: ReturnType<typeof setTimeout>;
  private actedAt = -Infinity;

  /** Calls `listener` at each claim, and as the last one lapses. Returns the function that ends that. */
  subscribe(listener: () => void) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  claimToDraw() {
    if (!this.isLarge) return;
    clearTimeout(this.lapse);
    this.lapse = setTimeout(() => {
      this.lapse = undefined;
      this.tell();
    }, CLAIM_MS);
    this.tell();
  }

  claimForUser() {
    this.actedAt = performance.now();
    this.claimToDraw();
  }

  /** The page's thread keeps a core, if that leaves one. */
  usualCoresOf(cores: number) {
    return this.isLarge ? Math.max(1, cores - 1) : cores;
  }

  /** While it draws for a user, the browser's painting gets one too, even if that leaves none. */
  coresLeftOf(cores: number) {
    const isClaimed = this.lapse !== undefined && performance.now() < this.actedAt + ATTENDED_MS;
    return isClaimed ? Math.max(0, cores - 2) : this.usualCoresOf(cores);
  }

  private tell() {
    for (const listener of [...this.listeners]) listener();
  }
}
