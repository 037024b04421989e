/** Solves many instances, and prints one JSON line for each, in input order. */

import { messageOf } from '../lib/engine/engine.ts';
import { InputError, type AnyResult } from '../lib/node.ts';
import { badInput, EXIT, reportFailure } from './failure.ts';
import type { RawSource } from './input/source.ts';
import { watched } from './progress.ts';
import { exitStatus } from './search.ts';
import { printJson, warn } from './terminal.ts';

/** How many results may wait in memory behind a slow instance or a slow reader. */
const MAX_UNPRINTED = 1024;

export interface BatchItem {
  source: string;
  line?: number;
  read(): RawSource | Promise<RawSource>;
}

/** `signal` ends the input. */
export type BatchItems = (signal: AbortSignal) => AsyncIterable<BatchItem>;

type Outcome = { result: AnyResult } | { error: unknown };

/** Returns the worst exit status of all instances. */
export function solveBatch(
  items: BatchItems,
  jobs: number,
  solveOne: (source: RawSource, signal: AbortSignal) => Promise<AnyResult>,
): Promise<number> {
  return watched(async ({ signal, show }) => {
    // A second call for each worker hides the time that messages take.
    const maxRunning = jobs === 1 ? 1 : 2 * jobs;
    const running = new Set<Promise<Outcome>>();
    const prints: Promise<void>[] = [];
    let status: number = EXIT.plan;
    let count = 0;

    async function solve(item: BatchItem): Promise<Outcome> {
      try {
        return { result: await solveOne(await item.read(), signal) };
      } catch (error) {
        return { error };
      }
    }

    async function printInTurn(item: BatchItem, pending: Promise<Outcome>): Promise<void> {
      await prints.at(-1);
      const outcome = await pending;
      if ('error' in outcome) show?.('');
      status = Math.max(status, await printOutcome(item, outcome));
      count++;
      // Results on the terminal are progress enough.
      if (!process.stdout.isTTY) show?.(`${count} done. Ctrl-C stops.`);
    }

    for await (const item of items(signal)) {
      if (signal.aborted) break;
      const outcome = solve(item).finally(() => running.delete(outcome));
      running.add(outcome);
      prints.push(printInTurn(item, outcome));
      if (running.size >= maxRunning) await Promise.race(running);
      if (prints.length > MAX_UNPRINTED) await prints.shift();
    }
    await prints.at(-1);
    show?.('');
    if (signal.aborted) {
      warn(`Stopped. Instances printed: ${count}.`);
      return EXIT.interrupted;
    }
    if (count === 0) throw badInput('The input holds no instance.');
    return status;
  });
}

async function printOutcome({ source, line }: BatchItem, outcome: Outcome): Promise<number> {
  if ('result' in outcome) {
    await printJson(outcome.result);
    return exitStatus(outcome.result);
  }
  const error = line === undefined ? outcome.error : withinLine(outcome.error);
  const issues = error instanceof InputError ? error.issues : [];
  await printJson({ format: 1, status: 'error', source, line, error: messageOf(error), issues });
  return reportFailure(error, line === undefined ? source : `${source}:${line}`);
}

/** The core saw that line alone, so its "line 1" would mislead. */
function withinLine(error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  const shorten = (message: string) => message.replace('at line 1, column', 'at column');
  return new InputError(
    error.issues.map(({ path, message }) => ({ path, message: shorten(message) })),
  );
}
