import { once } from 'node:events';
import type { Job } from '@orrery/runtime';
import pg from 'pg';
import { eventChannel } from './event-log.ts';

/** Holds a LISTEN connection. Also wakes once after each connect, for what was committed while it was away. */
export function listenJob(service: string, url: string, wake: () => void): Job {
  return {
    name: 'event listener',
    everyMs: 250,
    retryMs: 250,
    async run(signal): Promise<void> {
      const client = new pg.Client({
        connectionString: url,
        application_name: `orrery-${service}-listener`,
        connectionTimeoutMillis: 5000,
        query_timeout: 5000,
        keepAlive: true,
      });
      client.on('error', () => {}).on('notification', wake);
      try {
        await client.connect();
        await client.query(`listen ${eventChannel}`);
        wake();
        await once(client, 'end', { signal });
      } finally {
        // Not awaited: a server that has stopped answering would hold up the shutdown.
        void client.end();
      }
    },
  };
}
