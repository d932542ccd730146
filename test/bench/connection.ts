import { connect } from 'node:net';

/** JSON has no raw line break, so every second line of a chunked body is data. */
function withoutChunking(body: Buffer) {
  const lines = body.toString('latin1').split('\r\n');
  return Buffer.from(lines.filter((_, index) => index % 2 === 1).join(''), 'latin1');
}

/** The response in these bytes, if it is all there. */
function responseIn(bytes: Buffer) {
  const headEnd = bytes.indexOf('\r\n\r\n');
  if (headEnd < 0) return undefined;
  const [head, body] = [bytes.toString('latin1', 0, headEnd), bytes.subarray(headEnd + 4)];
  const length = /\ncontent-length: *(\d+)/i.exec(head)?.[1];
  const isWhole = length ? body.length >= Number(length) : body.subarray(-7).includes('\r\n0\r\n\r\n');
  if (!isWhole) return undefined;
  return { status: Number(head.slice(9, 12)), answer: length ? body : withoutChunking(body) };
}

/**
 * One kept-alive connection, for one request at a time. The load shares its cores with what it measures, and an HTTP
 * library takes a fifteenth of them, mostly for new buffers. This has one, so an answer lasts only until the next request.
 */
export function openConnection(url: string) {
  const { hostname, host, port, pathname } = new URL(url);
  let [received, size] = [Buffer.alloc(64 * 1024), 0];
  let socket, waiting;

  function onBytes(count, bytes) {
    if (size + count > received.length) received = Buffer.concat([received], 2 * (size + count));
    size += bytes.copy(received, size, 0, count);
    const response = responseIn(received.subarray(0, size));
    if (response) waiting.resolve(response);
    return true;
  }

  function open() {
    const onread = { buffer: Buffer.alloc(64 * 1024), callback: onBytes };
    return connect({ host: hostname, port: Number(port), noDelay: true, onread })
      .on('error', () => {})
      .on('close', () => {
        socket = undefined;
        waiting.reject(new Error('The connection has closed.'));
      });
  }

  return {
    post(body: string, token?: string): Promise<{ status: number; answer: Buffer }> {
      [waiting, size] = [Promise.withResolvers(), 0];
      const authorization = token ? `authorization: Bearer ${token}\r\n` : '';
      (socket ??= open()).write(
        `POST ${pathname} HTTP/1.1\r\nhost: ${host}\r\ncontent-type: application/json\r\n${authorization}` +
          `content-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
      );
      return waiting.promise;
    },
    [Symbol.dispose]: () => void socket?.destroy(),
  };
}
