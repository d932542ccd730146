import { setMaxListeners } from 'node:events';
import type { ServerResponse } from 'node:http';

/** Aborts if the caller goes before its answer has been sent. */
export function hangUpSignal(response: ServerResponse): AbortSignal {
  const gone = new AbortController();
  response.once('close', () => response.writableEnded || gone.abort());
  setMaxListeners(0, gone.signal);
  return gone.signal;
}
