import { STATUS_CODES, type IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { handleProtocols } from 'graphql-ws';
import type { WebSocket, WebSocketServer } from 'ws';
import { ApiError } from '../errors/api-error.ts';
import { presentError } from '../errors/present-error.ts';
import { checkValueCount } from '../http/check-value-count.ts';
import type { Upgrade } from '../http/route.ts';
import type { RequestScope } from '../logging/request-scope.ts';
import { socketProtocol, type ProtocolOptions, type Session } from './socket-protocol.ts';

export interface SocketOptions extends ProtocolOptions {
  readonly maxMessageBytes: number;
  readonly maxValues?: number;
  /** How long a socket that is held may stay open when the server closes. */
  readonly drainMs?: number;
  /** Throws an `ApiError` to refuse a handshake. It may give a function to call when the connection ends. */
  readonly accept?: (request: IncomingMessage) => Promise<() => void>;
}

const pingMs = 15_000;
/** How long a peer gets to answer a close before it is cut off. */
const closeMs = 1000;
/** Streams wait for their writes, so only a peer that sends pings and reads nothing gets this far. */
const maxUnsentBytes = 32 * 1024 * 1024;

function refuse(socket: Duplex, error: unknown, scope: RequestScope): void {
  const { status = 500, headers = {} } = (error instanceof ApiError && error.options.http) || {};
  const body = JSON.stringify({ errors: [presentError(error, scope)] });
  const all = {
    ...headers,
    connection: 'close',
    'content-type': 'application/json',
    'content-length': Buffer.byteLength(body),
  };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${lines.join('')}\r\n${body}`, () =>
    socket.destroy(),
  );
}

/** GraphQL over WebSocket. When the server closes, so does each socket, with 1001, on which clients reconnect. */
export function serveSockets({
  maxMessageBytes,
  maxValues = Infinity,
  drainMs = 0,
  accept,
  ...options
}: SocketOptions): Upgrade {
  let handshakes: WebSocketServer | undefined;
  const protocol = socketProtocol(options);
  const leavers = new Set<() => void>();
  let watched: AbortSignal | undefined;

  function serve(socket: WebSocket, request: IncomingMessage, scope: RequestScope): void {
    let holds = 0;
    let deadline: NodeJS.Timeout | undefined;
    let cutOff: NodeJS.Timeout | undefined;
    let answered = true;
    const close = (code: number, reason: string): void => {
      socket.close(code, reason);
      cutOff ??= setTimeout(() => socket.terminate(), closeMs);
    };
    const goAway = (): void => close(1001, 'Going away');
    /** A client that loses a mutation's answer sends it again, so those under way are answered first. */
    function leave(): void {
      deadline ??= setTimeout(goAway, drainMs);
      if (holds === 0) goAway();
    }
    function hold(): Disposable {
      holds++;
      // A turn later, so that the operation's `complete` has been sent.
      return { [Symbol.dispose]: () => void setImmediate(() => --holds === 0 && deadline && goAway()) };
    }
    const heartbeat = setInterval(() => {
      if (answered) socket.ping();
      else socket.terminate();
      answered = false;
    }, pingMs);
    const session: Session = {
      request,
      scope,
      close,
      hold,
      streams: new Set(),
      held: new DisposableStack(),
      drop: () => close(1013, 'Too slow'),
    };

    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        close: (code = 1000, reason = '') => close(code, reason.slice(0, 30)),
        send(data): Promise<void> {
          if (socket.bufferedAmount > maxUnsentBytes) socket.terminate();
          return new Promise((resolve) => socket.send(data, () => resolve()));
        },
        onMessage(handle): void {
          async function receive(text: string): Promise<void> {
            // What comes while it is leaving is not run, so the client can safely send it elsewhere.
            if (deadline) return;
            checkValueCount(text, maxValues);
            await handle(text);
          }
          socket.on('message', (data: Buffer) => {
            receive(data.toString()).catch((error: unknown) => {
              if (error instanceof ApiError && error.code === 'OPERATION_TOO_COMPLEX')
                return close(1009, 'Too many values');
              scope.log.error({ requestId: scope.id, err: error }, 'unexpected error');
              close(4500, 'Internal server error');
            });
          });
        },
      },
      session,
    );
    // ws has already closed the socket with the right code, such as 1009 for a message that is too large.
    socket.on('error', () => {}).on('pong', () => (answered = true));
    socket.once('close', (code) => {
      for (const timer of [heartbeat, cutOff, deadline]) clearTimeout(timer);
      session.held.dispose();
      for (const stream of session.streams) stream.abort();
      leavers.delete(leave);
      void closed(code, '');
      scope.log.debug({ requestId: scope.id, code }, 'socket closed');
    });
    leavers.add(leave);
    if (watched?.aborted) leave();
  }

  return async ({ request, socket, head, scope, closing }) => {
    if (watched !== closing) {
      watched = closing;
      closing.addEventListener('abort', () => leavers.forEach((leave) => leave()));
    }
    // Most processes never get a socket, and the library brings Node's TLS with it.
    const ws = await import('ws');
    handshakes ??= new ws.WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: maxMessageBytes,
      handleProtocols,
    });
    try {
      const release = await accept?.(request);
      if (release && socket.destroyed) release();
      else if (release) socket.once('close', release);
    } catch (error) {
      refuse(socket, error, scope);
      return;
    }
    handshakes.handleUpgrade(request, socket, head, (upgraded) => serve(upgraded, request, scope));
  };
}
