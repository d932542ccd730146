import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import {
  badRequest,
  errorsOf,
  presentError,
  tokenExpired,
  whenTokenExpires,
  type Exchange,
  type StreamRequest,
} from '@orrery/runtime';
import type { FormattedExecutionResult } from 'graphql';
import Negotiator from 'negotiator';
import type { FrontDesk } from '../operate/front-desk.ts';
import { operate, resultsOf, type Client } from '../operate/operate.ts';
import { requireAllowedOrigin } from './cors.ts';
import { readRequest } from './read-request.ts';

const eventStream = 'text/event-stream';
const heartbeatMs = 15_000;

export function acceptsEventStream({ headers, method }: IncomingMessage): boolean {
  return (method === 'GET' || method === 'POST') && headers.accept?.includes(eventStream) === true;
}

/** Some clients list it after JSON on every request, and want it for subscriptions only. */
export function prefersEventStream(request: IncomingMessage): boolean {
  return (
    new Negotiator(request).mediaType([
      'application/json',
      'application/graphql-response+json',
      eventStream,
    ]) === eventStream
  );
}

function requireRequest(exchange: Exchange, body: unknown): StreamRequest {
  const given = readRequest(exchange, body);
  if (!given) {
    throw badRequest(400, {
      en: '"query" and "operationName" must be text, and "variables" and "extensions" must be JSON objects.',
      fr: '« query » et « operationName » doivent être du texte, et « variables » et « extensions » des objets JSON.',
    });
  }
  const lastEventId = exchange.request.headers['last-event-id'];
  return lastEventId ? { ...given, extensions: { ...given.extensions, lastEventId } } : given;
}

function nextEvent(result: FormattedExecutionResult): string {
  const id = result.extensions?.eventId;
  return `event: next\n${typeof id === 'string' ? `id: ${id}\n` : ''}data: ${JSON.stringify(result)}\n\n`;
}

/** `/graphql` over server-sent events, in graphql-sse's "distinct connections" mode. Its server cannot send ids. */
export async function serveEventStream(
  desk: FrontDesk,
  exchange: Exchange,
  client: Client,
  body: unknown,
): Promise<void> {
  const { request, response, scope, closing } = exchange;
  requireAllowedOrigin(request, desk.settings.ORRERY_CORS_ORIGINS);
  scope.notes.transport = 'sse';
  const given = requireRequest(exchange, body);
  const stop = new AbortController();
  const hangUp = (): void => stop.abort();

  using held = new DisposableStack();
  response.once('close', hangUp);
  if (request.socket.destroyed) return;
  held.adopt(
    whenTokenExpires(client.visitor.authorization, () => stop.abort(tokenExpired)),
    clearTimeout,
  );
  held.adopt(
    setInterval(() => response.writableNeedDrain || response.write(':\n\n'), heartbeatMs),
    clearInterval,
  );
  held.defer(() => closing.removeEventListener('abort', hangUp));

  function holdOpen(): void {
    if (closing.aborted) hangUp();
    closing.addEventListener('abort', hangUp);
    // Once the subscription has joined its stream, so that a client that has the headers misses nothing.
    setImmediate(() => response.writableEnded || response.write(':\n\n'));
  }

  response.setHeaders(
    new Map([
      ['content-type', `${eventStream}; charset=utf-8`],
      ['cache-control', 'no-store'],
      ['x-accel-buffering', 'no'],
    ]),
  );
  try {
    const operation = await operate(desk, { ...client, gone: stop.signal, takesParts: true }, given);
    if (operation.gives === 'events') holdOpen();
    for await (const result of resultsOf(operation)) {
      if (!response.write(nextEvent(result))) await once(response, 'drain', { signal: stop.signal });
    }
  } catch (error) {
    const expired = stop.signal.reason === tokenExpired;
    // An end with no `complete` is what makes a client connect again, to another replica.
    if (stop.signal.aborted && !expired) return void response.end();
    response.write(
      nextEvent({
        errors: errorsOf(expired ? tokenExpired : error).map((each) => presentError(each, scope)),
      }),
    );
  }
  response.end('event: complete\ndata:\n\n');
}
