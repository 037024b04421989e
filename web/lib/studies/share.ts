/** Shares a study's items among workers. An item depends on its index alone, so any split will do. */

import type { Engine } from '../engine/engine.ts';
import type { Pool } from '../engine/pool.ts';
import type { StudyProgress } from './types.ts';

/** Long enough that messages cost little, short enough for smooth progress and an even finish. */
const PART_MS = 100;

/** A small study ends before new workers would have started and warmed up. */
const ALONE_MS = 400;
const MOST_ITEMS_ALONE = 200;

const SUMMARY_MS = 2000;

export interface Outline {
  count: number;
}

export interface SharedStudy<O extends Outline = Outline> {
  /** What the names of its operations begin with. */
  name: string;
  documents: string[];
  outline: O;
  engine: Engine;
  pool: Pool;
  signal?: AbortSignal;
  onProgress?: (progress: StudyProgress) => void;
}

/** The items that were solved before any stop, in the order of their indices. */
export async function solveItems<Item extends { index: number }>(
  study: SharedStudy,
): Promise<Item[]> {
  const { name, documents, pool, signal, onProgress } = study;
  const total = study.outline.count;
  const items: Item[] = [];
  const failures: unknown[] = [];
  const lanes: Promise<void>[] = [];
  // One for each lane, as Node warns of a signal with many listeners.
  const stoppers: AbortController[] = [];
  let engine = study.engine;
  let next = 0;

  const goesOn = () => next < total && !signal?.aborted && failures.length === 0;
  const stop = () => stoppers.forEach((stopper) => stopper.abort());

  async function solveParts(stopper: AbortController): Promise<void> {
    for (let size = 1; goesOn();) {
      const part = { from: next, to: (next = Math.min(total, next + size)) };
      const started = performance.now();
      const solved = await engine.run({
        operation: `${name}_part`,
        documents: [...documents, JSON.stringify(part)],
        signal: stopper.signal,
      });
      items.push(...(solved as Item[]));
      if (failures.length === 0) onProgress?.({ done: items.length, total });
      const fitting = (size * PART_MS) / (performance.now() - started);
      size = Math.ceil(Math.min(fitting, 4 * size, (total - next) / lanes.length));
    }
  }

  function addLane(): void {
    const stopper = new AbortController();
    stoppers.push(stopper);
    const lane = solveParts(stopper).catch((error: unknown) => {
      failures.push(error);
      stop();
    });
    lanes.push(lane);
  }

  function spread(): void {
    if (pool.size > 1) engine = pool;
    while (lanes.length < pool.size && goesOn()) addLane();
  }

  onProgress?.({ done: 0, total });
  signal?.addEventListener('abort', stop);
  if (total > MOST_ITEMS_ALONE) spread();
  else addLane();
  const timer = setTimeout(spread, ALONE_MS);
  // This also waits for lanes that are added meanwhile.
  for (const lane of lanes) await lane;
  clearTimeout(timer);
  signal?.removeEventListener('abort', stop);
  if (failures.length > 0) throw failures[0];
  return items.sort((a, b) => a.index - b.index);
}

/** A summary that needs solves of its own may go on for a moment after a stop. */
export async function summarise(
  { name, documents, engine, signal }: SharedStudy,
  items: unknown[],
) {
  const stopper = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stopSoon = () => (timer = setTimeout(() => stopper.abort(), SUMMARY_MS));
  if (signal?.aborted) stopSoon();
  signal?.addEventListener('abort', stopSoon);
  try {
    const all = [...documents, JSON.stringify(items)];
    return await engine.run({
      operation: `${name}_summary`,
      documents: all,
      signal: stopper.signal,
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stopSoon);
  }
}
