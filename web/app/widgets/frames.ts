/** Shares out the frames, so that pieces of heavy work do not add up to a stall. */

/** Cells a frame. It starts at the least, and grows for as long as frames stay short. */
export const LEAST_BUDGET = 120;
const SHORT_FRAME_MS = 25;
const LONG_FRAME_MS = 50;
/** Whatever the budget, scripts get no more of a frame. Styles, layout and paint come on top. */
const SCRIPT_MS = 8;
/** A hidden page has no frames, and its work must still be done. */
const UNSEEN_FRAME_MS = 500;

type Job = () => void;

/** Jobs that need a whole frame go first. Parts go before rows, since they may replace those. */
const wholes = new Set<Job>();
const shares = { part: new Set<Job>(), row: new Set<Job>() };
export type Share = keyof typeof shares;

const watchers = new Set<Job>();
let budget = LEAST_BUDGET;
let spent = 0;
let frameBegan: number | undefined;

export const frameHasRoom = () =>
  frameBegan === undefined || (spent < budget && performance.now() < frameBegan + SCRIPT_MS);

export function spendOnFrame(cells: number) {
  spent += cells;
  if (frameBegan !== undefined) return;
  frameBegan = performance.now();
  const unseen = setTimeout(() => {
    cancelAnimationFrame(request);
    nextFrame();
  }, UNSEEN_FRAME_MS);
  const request = requestAnimationFrame(() => {
    clearTimeout(unseen);
    setTimeout(nextFrame);
  });
}

/** Leaves no room in this frame for work that can wait. */
export function fillFrame() {
  budget = LEAST_BUDGET;
  spendOnFrame(Infinity);
}

/** At once if this frame is empty. A job that is asked for twice while it waits runs once. */
export function inOwnFrame(job: Job) {
  if (frameBegan !== undefined) return void wholes.add(job);
  fillFrame();
  job();
}

/** For a job that has found no room in this frame. It must spend what it takes. */
export const waitForRoom = (job: Job, share: Share) => void shares[share].add(job);

export const stopWaiting = (job: Job) => void (shares.part.delete(job) || shares.row.delete(job));

export const isWaiting = (job: Job) => shares.part.has(job) || shares.row.has(job);

/** Once the page has rendered, with the parts that have to wait. */
export function afterRender(job: Job) {
  setTimeout(() => (shares.part.size > 0 ? waitForRoom(() => setTimeout(job), 'part') : job()));
}

/** Calls `watcher` at each frame that a share has waited for. Returns the function that ends that. */
export function watchBacklog(watcher: Job) {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

/** Runs once the last share is painted. */
function nextFrame() {
  const took = performance.now() - (frameBegan ?? 0);
  if (took > LONG_FRAME_MS) budget = Math.max(LEAST_BUDGET, budget / 2);
  else if (took < SHORT_FRAME_MS && spent >= budget && spent < Infinity) budget *= 1.5;
  [spent, frameBegan] = [0, undefined];
  const jobs = shares.part.size > 0 ? shares.part : shares.row;
  if (jobs.size > 0) for (const watcher of watchers) watcher();

  const [whole] = wholes;
  if (whole && wholes.delete(whole)) return inOwnFrame(whole);
  for (const job of jobs) {
    if (!frameHasRoom()) break;
    jobs.delete(job);
    spendOnFrame(0);
    job();
  }
}
