import { once } from 'node:events';
import { createServer } from 'node:net';
import { reasonOf } from '@orrery/runtime/failure';
import { HOST } from './postmaster.ts';

async function sparePort(): Promise<number> {
  await using server = createServer();
  await once(server.listen(0, HOST), 'listening');
  const address = server.address();
  return typeof address === 'object' && address ? address.port : 0;
}

/** Starts a server on any free port. Another program can take that while `initdb` runs, and then it tries the next. */
export async function onSparePort<Started>(start: (port: number) => Promise<Started>): Promise<Started> {
  for (let triesLeft = 5; ; triesLeft--) {
    try {
      return await start(await sparePort());
    } catch (error) {
      if (triesLeft === 1 || !reasonOf(error).includes('could not create any TCP/IP sockets')) throw error;
    }
  }
}
