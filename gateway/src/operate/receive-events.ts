import type { FormattedExecutionResult } from 'graphql';
import type { Subscription } from '../subscriptions/stream-hub.ts';
import { SubscriberQueue } from '../subscriptions/subscriber-queue.ts';
import type { GatewayContext } from './gateway-context.ts';

interface Subscriber {
  /** Who its quota is counted against. */
  readonly client: string;
  readonly gone: AbortSignal;
  readonly drop: () => void;
}

/** Takes a subscriber's places in the quotas and in a shared stream, for as long as its events are read. */
export async function* receiveEvents(
  gateway: GatewayContext,
  subscription: Subscription,
  { client, gone, drop }: Subscriber,
): AsyncGenerator<FormattedExecutionResult> {
  gone.throwIfAborted();
  using held = new DisposableStack();
  held.defer(gateway.quotas.all(''));
  held.defer(gateway.quotas.client(client));
  const queue = new SubscriberQueue(gateway.settings.ORRERY_STREAM_BUFFER_BYTES, drop);
  held.defer(gateway.streams.join(subscription, queue));
  // A stream whose reader is stuck in a write is not at its `take`, and still has to let go.
  gone.addEventListener('abort', () => {
    queue.abort(gone.reason);
    held.dispose();
  });
  for (let result = await queue.take(); result; result = await queue.take()) yield result;
}
