import { reviveExact } from '@orrery/runtime';
import { createClient, type Client } from 'graphql-ws';
import { WebSocket } from 'ws';
import { maxRedirects } from './exchange.ts';
import { refusalBy } from './refusals.ts';
import type { Headers } from './request-headers.ts';
import { toSubgraphAnswer } from './subgraph-answer.ts';
import type { Endpoint } from './subgraph-calls.ts';
import type { SubscribeUpstream, UpstreamFailure, UpstreamSink } from './upstream-sink.ts';

interface SharedSocket {
  readonly client: Client;
  /** Each with the function that takes it off this socket. */
  readonly sinks: Map<UpstreamSink, () => void>;
  isConnected: boolean;
}

const pingMs = 10_000;
/** Room for the message around a result. */
const envelopeBytes = 1024;

/** graphql-ws's own, for a slow handshake and a socket that it gave up on. */
const timeoutCodes = new Set([4408, 4499, 4504]);

/** From GraphQL errors, a close event, or the error of a handshake. */
function failureOf({ name, options }: Endpoint, reason: unknown): UpstreamFailure {
  if (Array.isArray(reason))
    return { kind: 'errors', errors: toSubgraphAnswer({ errors: reason }, options)?.errors ?? [] };
  const { code = 0, message = '' }: { code?: number; message?: string } = Object(reason);
  const status = Number(/^Unexpected server response: (\d+)/.exec(message)?.[1] ?? code - 4000);
  const error = refusalBy(name, status);
  if (error) return { kind: 'refused', error };
  const isDeliberate =
    code >= 4000
      ? !timeoutCodes.has(code)
      : [1000, 1002, 1003, 1008, 1009, 1011].includes(code) || message.startsWith('Max payload');
  return isDeliberate
    ? { kind: 'rejected', cause: new Error(`The socket was closed: ${code || message}`) }
    : { kind: 'lost' };
}

function connect(endpoint: Endpoint, headers: Headers): SharedSocket {
  const { url, options, maxBytes } = endpoint;
  const { timeoutMs } = options;
  const maxPayload = maxBytes + envelopeBytes;
  // Servers look in either place.
  const { 'user-agent': _, 'accept-language': __, ...credentials } = headers;
  let pongDeadline: NodeJS.Timeout | undefined;
  let lastError: Error | undefined;

  const client = createClient({
    url: url.origin.replace(/^http/, 'ws') + url.pathname + url.search,
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, {
          ...options.tls,
          headers,
          maxPayload,
          handshakeTimeout: timeoutMs,
          followRedirects: true,
          maxRedirects,
        });
        this.on('error', (error) => (lastError = error));
        this.on('redirect', (to, request) =>
          to.replace(/^ws/, 'http').startsWith(`${url.origin}/`) ? request.end() : this.terminate(),
        );
      }
    },
    jsonMessageReviver: reviveExact,
    connectionParams: credentials,
    connectionAckWaitTimeout: timeoutMs,
    keepAlive: pingMs,
    retryAttempts: 0,
    on: {
      connected(): void {
        socket.isConnected = true;
        for (const sink of socket.sinks.keys()) sink.connected();
      },
      ping(received): void {
        if (!received) pongDeadline ??= setTimeout(() => client.terminate(), timeoutMs).unref();
      },
      pong(received): void {
        if (!received) return;
        clearTimeout(pongDeadline);
        pongDeadline = undefined;
      },
      // Each stream reconnects by itself. The client would send its first message again, and so repeat events.
      closed(reason): void {
        const failure = failureOf(endpoint, lastError ?? reason);
        // A close does not say whose subscription was refused, so each tries again on a socket of its own.
        const isUnclear = failure.kind === 'refused' && socket.sinks.size > 1;
        for (const [sink, leave] of socket.sinks) {
          leave();
          sink.fail(isUnclear ? { kind: 'rejected', cause: failure.error } : failure);
        }
      },
    },
  });
  const socket: SharedSocket = { client, sinks: new Map(), isConnected: false };
  return socket;
}

/** One `graphql-ws` connection for each set of credentials in use. It closes with its last subscription. */
export function upstreamSockets(endpoint: Endpoint): SubscribeUpstream {
  const sockets = new Map<unknown, SharedSocket>();

  return (request, { headers, isAlone }, sink) => {
    const key = isAlone ? sink : JSON.stringify(headers);
    const socket = sockets.get(key) ?? connect(endpoint, headers);
    const { client, sinks } = socket;

    function leave(): void {
      if (!sinks.delete(sink)) return;
      // Not at once: if a `complete` is already in the same packet, the client would count this one out twice.
      setImmediate(unsubscribe);
      if (sinks.size > 0) return;
      sockets.delete(key);
      Promise.resolve(client.dispose()).catch(() => {});
    }
    function end(tell: () => void): void {
      if (!sinks.has(sink)) return;
      leave();
      tell();
    }

    sockets.set(key, socket);
    sinks.set(sink, leave);
    if (socket.isConnected) sink.connected();
    const unsubscribe = client.subscribe(request, {
      next(result): void {
        if (sinks.has(sink)) sink.next(result);
      },
      error: (reason) => end(() => sink.fail(failureOf(endpoint, reason))),
      complete: () => end(() => sink.complete()),
    });
    return leave;
  };
}
