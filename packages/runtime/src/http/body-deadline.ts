import type { IncomingMessage, ServerResponse } from 'node:http';

/** How long a client has for its headers, and then for its body. */
export const requestTimeoutMs = 30_000;

const deadlines = new WeakMap<IncomingMessage, NodeJS.Timeout>();

function cutOff({ complete, socket }: IncomingMessage, response: ServerResponse): void {
  if (complete) return;
  if (socket.writable && !response.headersSent)
    socket.write('HTTP/1.1 408 Request Timeout\r\nconnection: close\r\n\r\n');
  socket.destroy();
}

/** Does what Node's `requestTimeout` does, which cannot be lifted for one request. */
export function startBodyDeadline(request: IncomingMessage, response: ServerResponse): void {
  const { 'content-length': length, 'transfer-encoding': chunked } = request.headers;
  if (request.complete || !(length ?? chunked)) return;
  const timer = setTimeout(cutOff, requestTimeoutMs, request, response).unref();
  deadlines.set(request, timer);
  request.once('close', () => clearTimeout(timer));
}

/** For a reader that watches the body's pace itself. */
export function liftBodyDeadline(request: IncomingMessage): void {
  clearTimeout(deadlines.get(request));
}
