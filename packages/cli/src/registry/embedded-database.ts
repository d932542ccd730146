import { resolve } from 'node:path';
import { onSparePort, stopOrphanedPostgres } from '@orrery/postgres/embedded';
import { dataPaths } from '../data-directory/layout.ts';
import { lockDataDirectory } from '../data-directory/lock.ts';
import { createManifest, openDataDirectory } from '../data-directory/manifest.ts';
import { postgresIn } from '../data-directory/postgres.ts';
import { trackRunState } from '../data-directory/run-state.ts';
import { Supervisor } from '../graph/supervisor.ts';
import { HOST } from '../ports.ts';
import { REGISTRY, registryDataDir } from '../project/registry-place.ts';

/** Keeps a PostgreSQL running for the registry alone. */
export async function runEmbeddedDatabase(dataDir: string): Promise<AsyncDisposable & { url: string }> {
  const directory = resolve(registryDataDir(dataDir));
  await using stack = new AsyncDisposableStack();
  await openDataDirectory(directory);
  stack.use(lockDataDirectory(directory));
  const runState = stack.use(trackRunState(directory));
  await createManifest(directory, { demoData: false });
  await stopOrphanedPostgres(dataPaths(directory).postgres);

  return await onSparePort(async (port) => {
    const postgres = await postgresIn(directory, port);
    const supervisor: Supervisor = new Supervisor(
      'PostgreSQL',
      () => postgres.spawn(),
      () =>
        void runState.save({
          pid: process.pid,
          subgraphs: [],
          postgres: { url: `${HOST}:${port}`, pid: supervisor.pid },
        }),
    );
    stack.defer(() => supervisor.stop());
    await supervisor.start();
    await postgres.createServiceDatabases([REGISTRY]);
    return Object.assign(stack.move(), { url: postgres.serviceUrl(REGISTRY) });
  });
}
