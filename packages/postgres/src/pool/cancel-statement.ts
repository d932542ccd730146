import { connect } from 'node:net';
import type pg from 'pg';

const cancelRequestCode = 80_877_102;
const timeoutMs = 2000;

/**
 * Asks the server to stop what a connection is running. It gives true once the server has acted: until then the
 * request could hit that connection's next statement. pg's own `cancel` tells neither of the end nor of an error.
 */
export function cancelStatement(client: pg.Client): Promise<boolean> {
  const { host, port } = client;
  const message = Buffer.alloc(16);
  const words = [16, cancelRequestCode, Reflect.get(client, 'processID'), Reflect.get(client, 'secretKey')];
  for (const [index, word] of words.entries()) message.writeInt32BE(Number(word), 4 * index);

  return new Promise((resolve) => {
    const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
    socket
      .setTimeout(timeoutMs, () => socket.destroy(new Error('The server did not take the cancellation')))
      .on('error', () => {})
      .on('close', (hadError) => resolve(!hadError))
      .resume()
      .write(message);
  });
}
