import { setTimeout as sleep } from 'node:timers/promises';
import { Failure, reasonOf, settingName, type Log } from '@orrery/runtime';
import pg from 'pg';
import { isOutage } from './database-errors.ts';

const oldestVersion = 15;

async function describeServer(url: string): Promise<{ version: number; encoding: string } | undefined> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on('error', () => {});
  try {
    await client.connect();
    const { rows } = await client.query<{ version: number; encoding: string }>(
      `select current_setting('server_version_num')::int / 10000 as version,
              current_setting('server_encoding') as encoding`,
    );
    return rows[0];
  } finally {
    await client.end();
  }
}

/** Waits for a server that is still starting, and refuses one that could not hold the data as it is sent. */
export async function awaitDatabase(service: string, url: string, waitMs: number, log: Log): Promise<void> {
  const refuse = (reason: string): Failure =>
    new Failure(`Cannot use the database in ${settingName(service, 'DATABASE_URL')}: ${reason}.`);
  const deadline = Date.now() + waitMs;

  for (let attempt = 0; ; attempt++) {
    const server = await describeServer(url).catch((error: unknown) => {
      if (!isOutage(error) || Date.now() >= deadline) throw refuse(reasonOf(error));
      if (attempt === 0) log.warn({ reason: reasonOf(error) }, 'waiting for the database');
    });
    if (server) {
      if (server.version < oldestVersion) {
        throw refuse(`it runs PostgreSQL ${server.version}, and ${oldestVersion} or newer is needed`);
      }
      if (server.encoding !== 'UTF8') throw refuse(`its encoding is ${server.encoding}, and UTF8 is needed`);
      return;
    }
    await sleep(200);
  }
}
