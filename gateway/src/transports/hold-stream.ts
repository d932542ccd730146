import { once } from 'node:events';
import { presentErrors, tokenExpired, whenTokenEnds, type Exchange } from '@orrery/runtime';
import type { GraphQLFormattedError } from 'graphql';
import type { Payload } from '../execution/deliver-parts.ts';
import type { GatewayContext, Visitor } from '../operate/gateway-context.ts';
import { resultsOf, type Operation } from '../operate/operate.ts';
import { returnHeaders } from './returned-headers.ts';

/** How one format writes a stream of results into an HTTP response. */
export interface Framing {
  readonly transport: string;
  readonly contentType: string;
  readonly opening: string;
  readonly heartbeat: string;
  readonly heartbeatMs: number;
  result(result: Payload): string;
  failure(errors: GraphQLFormattedError[]): string;
  readonly completion: string;
  /** The end when this replica stops, on which a client is to connect again. */
  goingAway(exchange: Exchange): string;
}

/** Keeps a response open for an operation's results, until they end, the client goes, or its token ends. */
export async function holdStream(
  { watchToken }: GatewayContext,
  exchange: Exchange,
  visitor: Visitor,
  framing: Framing,
  admit: () => Operation | Promise<Operation>,
): Promise<void> {
  const { request, response, scope, closing } = exchange;
  scope.notes.transport = framing.transport;
  const stop = new AbortController();
  const hangUp = (): void => stop.abort();
  const framed = (text: string): string => (response.headersSent ? text : framing.opening + text);
  const beat = (): unknown =>
    response.writableEnded || response.writableNeedDrain || response.write(framed(framing.heartbeat));

  using held = new DisposableStack();
  response.once('close', hangUp);
  if (request.socket.destroyed) return;
  held.use(await whenTokenEnds(visitor.headers.authorization, watchToken, () => stop.abort(tokenExpired)));
  held.adopt(setInterval(beat, framing.heartbeatMs), clearInterval);
  held.defer(() => closing.removeEventListener('abort', hangUp));
  response
    .setHeader('content-type', framing.contentType)
    .setHeader('cache-control', 'no-store')
    .setHeader('x-accel-buffering', 'no');

  try {
    const operation = await admit();
    if (operation.gives === 'events') {
      if (closing.aborted) hangUp();
      closing.addEventListener('abort', hangUp);
      // Once the subscription has joined its stream, so that a client that has the headers misses nothing.
      setImmediate(beat);
    }
    for await (const result of resultsOf(operation, stop.signal)) {
      if (!response.headersSent) returnHeaders(response, operation.tally);
      if (!response.write(framed(framing.result(result))))
        await once(response, 'drain', { signal: stop.signal });
    }
  } catch (error) {
    const expired = stop.signal.reason === tokenExpired;
    if (stop.signal.aborted && !expired)
      return void response.end(request.socket.destroyed ? '' : framed(framing.goingAway(exchange)));
    response.write(framed(framing.failure(presentErrors(expired ? tokenExpired : error, scope))));
  }
  response.end(framed(framing.completion));
}
