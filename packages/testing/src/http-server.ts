import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';

export interface TestServer extends AsyncDisposable {
  readonly server: Server;
  readonly port: number;
  readonly origin: string;
}

/** A plain HTTP server on loopback. Disposing it cuts its connections. */
export async function startHttpServer(
  handle: (request: IncomingMessage, response: ServerResponse) => unknown,
  port = 0,
): Promise<TestServer> {
  const server = createServer((request, response) => void handle(request, response));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const address = server.address();
  const bound = typeof address === 'object' && address ? address.port : port;
  return {
    server,
    port: bound,
    origin: `http://127.0.0.1:${bound}`,
    async [Symbol.asyncDispose](): Promise<void> {
      if (!server.listening) return;
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
