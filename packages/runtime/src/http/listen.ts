import { once } from 'node:events';
import type { Server } from 'node:http';
import { codeOf, Failure, reasonOf } from '../failures/failure.ts';

/** Binds a server and gives its origin, with the real port when 0 was asked for. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen({ host, port, backlog: 4096 }), 'listening');
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') throw new Failure(`Port ${port} is already in use.`);
    throw new Failure(`Cannot listen on ${host} port ${port}: ${reasonOf(error)}.`);
  }
  const address = server.address();
  const bound = typeof address === 'object' && address ? address.port : port;
  return `http://${host.includes(':') ? `[${host}]` : host}:${bound}`;
}
