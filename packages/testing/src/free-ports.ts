import { randomInt } from 'node:crypto';
import { createServer, type Server } from 'node:net';

const BLOCK_SIZE = 20;
// Above the ports that fetch refuses, and below those that the system gives to outgoing connections.
const FIRST_PORT = 11_000;
const BLOCKS = 1000;

/**
 * The first of 20 free ports in a row. The port after them is held until this process ends, which
 * tells parallel workers and other test runs that the block is taken, even while nothing listens.
 */
export async function freePorts(): Promise<number> {
  const start = randomInt(BLOCKS);
  for (let tried = 0; tried < BLOCKS; tried++) {
    const first = FIRST_PORT + ((start + tried) % BLOCKS) * (BLOCK_SIZE + 1);
    const claim = await listen(first + BLOCK_SIZE);
    if (!claim) continue;
    claim.unref();
    const probes = await Promise.all(Array.from({ length: BLOCK_SIZE }, (_, i) => listen(first + i)));
    await Promise.all(
      probes.filter((probe) => probe !== undefined).map((probe) => probe[Symbol.asyncDispose]()),
    );
    if (!probes.includes(undefined)) return first;
  }
  throw new Error(`Found no ${BLOCK_SIZE} free ports in a row.`);
}

function listen(port: number): Promise<Server | undefined> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', () => resolve(undefined));
    server.listen(port, '127.0.0.1', () => resolve(server));
  });
}
