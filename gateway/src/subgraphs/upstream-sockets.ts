import type { StreamRequest } from '@orrery/runtime';
import { createClient, type Client } from 'graphql-ws';
import { WebSocket } from 'ws';
import type { GatewaySettings } from '../settings.ts';

export interface UpstreamTarget {
  readonly url: URL;
  readonly authorization: string | undefined;
  readonly language: string;
}

export interface UpstreamSink {
  connected(): void;
  next(result: unknown): void;
  /** The subgraph's GraphQL errors as an array, or else why the socket failed. */
  error(reason: unknown): void;
  complete(): void;
}

/** Subscribes at a subgraph, and gives the function that unsubscribes. The sink hears nothing after that. */
export type SubscribeUpstream = (
  target: UpstreamTarget,
  request: StreamRequest,
  sink: UpstreamSink,
) => () => void;

interface SharedSocket {
  readonly client: Client;
  /** Each with the function that takes it off this socket. */
  readonly sinks: Map<UpstreamSink, () => void>;
  isConnected: boolean;
}

const pingMs = 10_000;
/** Room for the message around a result. */
const envelopeBytes = 1024;

function connect({ url, authorization, language }: UpstreamTarget, settings: GatewaySettings): SharedSocket {
  const { ORRERY_SUBGRAPH_TIMEOUT_MS: timeoutMs, ORRERY_MAX_RESPONSE_BYTES: maxBytes } = settings;
  const maxPayload = maxBytes + envelopeBytes;
  const credentials = authorization ? { authorization } : {};
  const headers = { ...credentials, 'accept-language': language };
  let pongDeadline: NodeJS.Timeout | undefined;

  const client = createClient({
    url: url.href.replace(/^http/, 'ws'),
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers, maxPayload, handshakeTimeout: timeoutMs });
      }
    },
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
        for (const [sink, leave] of socket.sinks) {
          leave();
          sink.error(reason);
        }
      },
    },
  });
  const socket: SharedSocket = { client, sinks: new Map(), isConnected: false };
  return socket;
}

/** One `graphql-ws` connection for each subgraph, token and language in use. It closes with its last subscription. */
export function upstreamSockets(settings: GatewaySettings): SubscribeUpstream {
  const sockets = new Map<string, SharedSocket>();

  return (target, request, sink) => {
    const key = JSON.stringify([target.url, target.authorization, target.language]);
    const socket = sockets.get(key) ?? connect(target, settings);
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
      error: (reason) => end(() => sink.error(reason)),
      complete: () => end(() => sink.complete()),
    });
    return leave;
  };
}
