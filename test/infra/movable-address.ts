import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** An address that can be pointed elsewhere, as a provider's host name is. Connections that are open stay where they are. */
export async function startMovableAddress(first) {
  let target = first.port;
  const pairs = new Set();
  const server = createServer((client) => {
    const pair = [client, connect(target, '127.0.0.1')];
    pairs.add(pair);
    for (const [index, socket] of pair.entries()) {
      const other = pair[1 - index];
      socket.on('error', () => {}).on('data', (chunk) => pair.isSilent || other.write(chunk));
      socket.on('close', () => pair.isSilent || (pairs.delete(pair), other.destroy()));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: server.address().port,
    pointAt: ({ port }) => void (target = port),
    /** The connections that are open lose all that is sent on them, and are never closed. */
    silence() {
      for (const pair of pairs) pair.isSilent = true;
    },
    async [Symbol.asyncDispose]() {
      for (const socket of [...pairs].flat()) socket.destroy();
      await server[Symbol.asyncDispose]();
    },
  };
}
