/** The worker that reads a table, so that a large one does not stall the page. */

import { Session, type Reply, type Request } from '../../../lib/tables/session.ts';

export type Message =
  | { kind: 'started' }
  | { kind: 'progress'; step: 'open' | 'read'; share: number }
  | { kind: 'reply'; reply: Reply }
  | { kind: 'failed' };

const post = (message: Message) => self.postMessage(message);
const session = new Session((step, share) => post({ kind: 'progress', step, share }));

self.onmessage = ({ data }: MessageEvent<Request>) =>
  session.run(data).then(
    (reply) => post({ kind: 'reply', reply }),
    () => post({ kind: 'failed' }),
  );
post({ kind: 'started' });
