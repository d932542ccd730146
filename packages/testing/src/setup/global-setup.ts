import { globSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stopOrphanedPostgres } from '@orrery/postgres/embedded';
import { tempDir } from '../temp-dir.ts';
import { startDatabaseBroker } from './database-broker.ts';
import { chooseDatabaseServers } from './database-servers.ts';

/** Runs once in vitest's main process. Workers inherit the variables that it sets. */
export default async function setUp(): Promise<() => Promise<void>> {
  const servers = await chooseDatabaseServers(process.env.ORRERY_TEST_DATABASE);
  process.stderr.write(`Test databases: ${servers.description}\n`);

  const temp = await tempDir();
  process.env.ORRERY_TEST_TEMP_DIR = temp;
  process.env.ORRERY_FALLBACK_DIR = join(temp, 'fallback');
  const broker = await startDatabaseBroker(servers);
  process.env.ORRERY_TEST_BROKER_URL = broker.url;

  const removeTemp = (): void => rmSync(temp, { recursive: true, force: true, maxRetries: 3 });
  // Ctrl-C skips the teardown. A postmaster whose files are gone stops by itself within a minute.
  process.once('exit', removeTemp);

  return async () => {
    await broker.stop();
    // A test that kills `orrery up` and then fails leaves its postmaster behind.
    for (const pidFile of globSync('**/cluster/postmaster.pid', { cwd: temp })) {
      await stopOrphanedPostgres(join(temp, pidFile, '..', '..'));
    }
    removeTemp();
    delete process.env.ORRERY_TEST_TEMP_DIR;
  };
}
