import { createClient as createSseClient } from 'graphql-sse';
import { createClient, type Client, type ClientOptions, type Sink, type SubscribePayload } from 'graphql-ws';
import { WebSocket } from 'ws';
import type { GraphqlResponse, RequestOptions, ResponseError } from './client.ts';

export interface StreamOptions extends RequestOptions {
  lastEventId?: string;
  extensions?: Record<string, unknown>;
}

/** A subscription through a real client library, with all that it has received so far. */
export interface Subscriber extends Disposable {
  readonly events: (Pick<GraphqlResponse, 'data' | 'errors'> & { extensions: { eventId: string } })[];
  /** Set when it has ended: no errors if it completed, or the close code, which is 1006 for a connection that just ended. */
  ending: { errors?: ResponseError[]; closeCode?: number } | undefined;
  /** Resolves once the gateway has taken the subscription, so that any later event reaches it. */
  readonly ready: Promise<unknown>;
}

function collect(subscribe: (sink: Sink<object>) => () => void, ready: () => Promise<unknown>): Subscriber {
  const state: Pick<Subscriber, 'events' | 'ending'> = { events: [], ending: undefined };
  const stop = subscribe({
    next(result): void {
      const copy: Subscriber['events'][number] = JSON.parse(JSON.stringify(result));
      // Server-sent events have no error message: a last result with only errors stands for one.
      if ('data' in copy) state.events.push(copy);
      else state.ending = { errors: copy.errors };
    },
    error: (reason) =>
      (state.ending ??= Array.isArray(reason)
        ? { errors: reason }
        : { closeCode: Object(reason).code ?? 1006 }),
    complete: () => (state.ending ??= {}),
  });
  return Object.assign(state, { ready: ready(), [Symbol.dispose]: stop });
}

export interface TestSocket extends Disposable {
  readonly client: Client;
  subscribe(this: void, query: string, options?: StreamOptions): Subscriber;
}

/** One `graphql-ws` connection, which does not reconnect. */
export function connectSocket(
  url: string,
  { token, headers }: RequestOptions = {},
  options: Partial<ClientOptions> = {},
): TestSocket {
  const client = createClient({
    url: url.replace(/^http/, 'ws'),
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers });
      }
    },
    connectionParams: token ? { authorization: `Bearer ${token}` } : {},
    retryAttempts: 0,
    ...options,
  });
  // The protocol has no acknowledgement, but a socket's messages are taken in order.
  const roundTrip = (): Promise<unknown> =>
    new Promise((resolve) =>
      client.subscribe({ query: '{ __typename }' }, { next: resolve, error: resolve, complete: () => {} }),
    );
  return {
    client,
    subscribe(query, { variables, lastEventId, extensions } = {}): Subscriber {
      const payload: SubscribePayload = { query, variables, extensions: { ...extensions, lastEventId } };
      return collect((sink) => client.subscribe(payload, sink), roundTrip);
    },
    [Symbol.dispose]: () => void Promise.resolve(client.dispose()).catch(() => {}),
  };
}

function overSse(
  url: string,
  query: string,
  { token, headers, variables, lastEventId, extensions }: StreamOptions = {},
): Subscriber {
  const { promise: ready, resolve } = Promise.withResolvers();
  const client = createSseClient({
    url,
    headers: {
      ...headers,
      ...(token && { authorization: `Bearer ${token}` }),
      ...(lastEventId && { 'last-event-id': lastEventId }),
    },
    retryAttempts: 0,
    fetchFn: (...request: Parameters<typeof fetch>) => fetch(...request).finally(() => resolve(true)),
  });
  return collect(
    (sink) => client.subscribe({ query, variables, extensions }, sink),
    () => ready,
  );
}

/** The two ways to subscribe, so that one test can run over both. Each subscriber has a connection of its own. */
export const transports = {
  WebSocket: (url: string, query: string, options?: StreamOptions): Subscriber =>
    connectSocket(url, options).subscribe(query, options),
  SSE: overSse,
};
