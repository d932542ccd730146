import { setMaxListeners } from 'node:events';
import type { Payload } from '../execution/deliver-parts.ts';
import { SubscriberQueue } from '../subscriptions/subscriber-queue.ts';

type Produce = (send: (payload: Payload) => void, stop: AbortSignal) => Promise<void>;

/**
 * The payloads of a deferred response. They wait in a queue, within the limit on a response's size, so a slow
 * reader holds no place among the running requests. Calls that are still under way at the end are cancelled.
 */
export async function* receiveParts(produce: Produce, gone: AbortSignal): AsyncGenerator<Payload> {
  gone.throwIfAborted();
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const abort = (): void => stop.abort(gone.reason);
  gone.addEventListener('abort', abort);
  const queue = new SubscriberQueue(Infinity, abort);
  produce((result) => queue.put({ result, bytes: 0 }), stop.signal).then(
    () => queue.end(),
    (error: unknown) => queue.end(error),
  );
  try {
    for (let payload = await queue.take(); payload; payload = await queue.take()) yield payload;
  } finally {
    gone.removeEventListener('abort', abort);
    abort();
  }
}
