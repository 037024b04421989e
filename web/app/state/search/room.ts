/** The cores that the searches leave to the screen, for a moment after it has asked for them. */

const CLAIM_MS = 400;
/** Drawing counts as the user's doing for this long after a key, a click or a turn of the wheel. */
const ACT_MS = 1500;

export class Room {
  /** Called at each claim. */
  listener?: () => void;
  private claimedAt = -Infinity;
  private actedAt = -Infinity;
  private pointedAt = -Infinity;

  /** Whether someone is there to notice a stall. */
  get isAttended() {
    return performance.now() < Math.max(this.actedAt, this.pointedAt) + ACT_MS;
  }

  /** The screen gets a core, if that leaves one. */
  claimToDraw() {
    this.claimedAt = performance.now();
    this.listener?.();
  }

  claimToPoint() {
    this.pointedAt = performance.now();
    this.claimToDraw();
  }

  /** The page's thread and the browser's painting get a core each, even if that leaves none. */
  claimForUser() {
    this.actedAt = performance.now();
    this.claimToDraw();
  }

  coresLeftOf(cores: number) {
    const now = performance.now();
    if (now > this.claimedAt + CLAIM_MS) return cores;
    return now > this.actedAt + ACT_MS ? Math.max(1, cores - 1) : Math.max(0, cores - 2);
  }
}
