/** Reads one source in a worker, or in the page where its host forbids workers. */

import type { Reply, Request, Session } from '../../../lib/tables/session.ts';
import type { TableSource } from '../../../lib/tables/source.ts';
import type { Message } from './reader-worker.ts';
import ReaderWorker from './reader-worker.ts?worker&inline';

/** Opening a file takes about as long as the first reading of it. */
const OPENING = 0.5;

async function startWorker(): Promise<Worker | undefined> {
  try {
    // In the one script it must first be unpacked, and is a promise.
    const worker = await Promise.resolve(new ReaderWorker());
    return await new Promise<Worker>((resolve, reject) => {
      worker.onmessage = () => resolve(worker);
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error('The worker did not start.'));
      };
    });
  } catch {
    return undefined;
  }
}

/** It takes one request at a time. */
export class TableReader {
  private readonly worker = startWorker();
  private session?: Session;
  private isOpen = false;

  constructor(
    private readonly source: TableSource,
    private readonly onProgress: (share: number) => void,
  ) {}

  async read(given: Request): Promise<Reply> {
    const before = this.isOpen ? 0 : OPENING;
    const request = this.isOpen ? given : { ...given, source: this.source };
    this.isOpen = true;
    const worker = await this.worker;
    if (!worker) {
      this.session ??= new (await import('../../../lib/tables/session.ts')).Session(undefined);
      return this.session.run(request);
    }
    return new Promise((resolve, reject) => {
      const fail = () => reject(new Error('It could not be read.'));
      worker.onerror = fail;
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        if (data.kind === 'reply') resolve(data.reply);
        else if (data.kind !== 'progress') fail();
        else
          this.onProgress(
            data.step === 'open' ? data.share * OPENING : before + data.share * (1 - before),
          );
      };
      worker.postMessage(request);
    });
  }

  /** An open request is never answered. */
  close(): void {
    void this.worker.then((worker) => worker?.terminate());
  }
}
