import { once } from 'node:events';
import { createServer } from 'node:http';
import { freePorts } from '../free-ports.ts';
import type { DatabaseServer, DatabaseServers } from './database-servers.ts';

export interface DatabaseBroker {
  /** `GET url/SERVICE` answers with the superuser's URL of that service's server. */
  url: string;
  stop(): Promise<void>;
}

/**
 * Workers are separate processes, so they ask this one for their server. Each is started on first
 * use: no list of services is needed, and a run of unit tests starts nothing.
 */
export async function startDatabaseBroker(servers: DatabaseServers): Promise<DatabaseBroker> {
  const started = new Map<string, Promise<DatabaseServer>>();
  const secretPath = `/${crypto.randomUUID()}`;

  const http = createServer(({ url = '' }, response) => {
    if (!url.startsWith(`${secretPath}/`)) {
      response.writeHead(404).end();
      return;
    }
    const key = servers.keyOf(url.slice(secretPath.length + 1));
    const server = started.get(key) ?? servers.start(key);
    started.set(key, server);
    server.then(
      ({ superuserUrl }) => response.end(superuserUrl),
      (error: unknown) => response.writeHead(500).end(String(error)),
    );
  });
  const port = await freePorts();
  await once(http.listen(port, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${port}${secretPath}`,
    async stop() {
      http.close().closeAllConnections();
      const results = await Promise.allSettled(started.values());
      await Promise.all(
        results.filter((result) => result.status === 'fulfilled').map(({ value }) => value.stop()),
      );
    },
  };
}
