import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { Server as Listener, type Socket } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

/**
 * HTTP/1.1's way to say that a request in transit was not read, and may be repeated (RFC 9110, 15.5.9). The header
 * tells it from a proxy's 408.
 */
export const unreadHeader = 'x-orrery-unread';
const farewell = `HTTP/1.1 408 Request Timeout\r\nconnection: close\r\n${unreadHeader}: 1\r\ncontent-length: 0\r\n\r\n`;

export interface Drain {
  /** False for a request that came after its connection was dismissed, and must not run. */
  admit(request: IncomingMessage, response: ServerResponse): boolean;
  /** Resolves once every connection has ended. `quietMs` is how long idle ones stay after the last request. */
  close(limits: { quietMs: number; timeoutMs: number }): Promise<void>;
}

/**
 * Node's own `close` cuts idle keep-alive connections at once, and with them any request that is on its way. Here
 * they stay while requests still come, each of which is answered with `connection: close`.
 */
export function drainOf(server: Server): Drain {
  /** With how many requests each has under way. */
  const open = new Map<Socket, number>();
  let accepted = 0;
  let activeAt = -Infinity;

  server.on('connection', (socket) => {
    accepted++;
    open.set(socket, 0);
    socket.once('close', () => open.delete(socket));
  });
  server.on('upgrade', ({ socket }) => open.delete(socket));

  function count(socket: Socket, change: number): void {
    activeAt = performance.now();
    const requests = open.get(socket);
    if (requests !== undefined) open.set(socket, requests + change);
  }

  /** Closing resets the connections that the kernel has completed and Node has yet to take, one in each turn. */
  async function stopListening(): Promise<void> {
    const deadline = performance.now() + 500;
    await nextTurn();
    for (let isClear = false; !isClear && performance.now() < deadline;) {
      const [before, start] = [accepted, performance.now()];
      await nextTurn();
      isClear = accepted === before && performance.now() - start < 0.5;
    }
    Listener.prototype.close.call(server);
  }

  function dismiss(socket: Socket): void {
    open.delete(socket);
    socket.end(farewell);
    // Destroying it with a request unread would reset it, and the client might never see the answer.
    setTimeout(() => socket.destroy(), 250).unref();
  }

  return {
    admit({ socket }, response): boolean {
      if (socket.writableEnded) return false;
      count(socket, 1);
      response.once('close', () => count(socket, -1));
      return true;
    },
    async close({ quietMs, timeoutMs }): Promise<void> {
      const closed = once(server, 'close');
      await stopListening();
      const start = performance.now();
      using _deadline = setTimeout(() => server.closeAllConnections(), timeoutMs);
      // The server closes before its last socket says so. Waiting for that in this loop would starve the event loop.
      for (let isClosed = false; !isClosed && open.size > 0;) {
        const now = performance.now();
        if (now - activeAt >= quietMs || now - start >= timeoutMs / 2)
          for (const [socket, requests] of open) if (requests === 0) dismiss(socket);
        isClosed = await Promise.race([sleep(10, false), closed.then(() => true)]);
      }
      await closed;
      // This stops its timer too.
      server.close(() => {});
    },
  };
}
