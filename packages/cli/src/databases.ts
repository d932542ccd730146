import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { resolve } from 'node:path';
import { prepareEmbeddedPostgres, stopOrphanedPostgres } from '@orrery/postgres/embedded';
import { databaseSettings, databaseUrlsOf } from '@orrery/runtime/database-url';
import { Failure } from '@orrery/runtime/failure';
import { readSettings, settingName } from '@orrery/runtime/settings';
import { dataPaths } from './data-directory/layout.ts';
import { isLocked, lockDataDirectory } from './data-directory/lock.ts';
import { createManifest, openDataDirectory } from './data-directory/manifest.ts';
import { readRunState } from './data-directory/run-state.ts';
import { isSet } from './environment.ts';
import { HOST } from './ports.ts';

export interface Databases extends AsyncDisposable {
  /** By service. */
  readonly urls: ReadonlyMap<string, string>;
}

async function sparePort(): Promise<number> {
  await using server = createServer();
  await once(server.listen(0, HOST), 'listening');
  const address = server.address();
  return typeof address === 'object' && address ? address.port : 0;
}

function runningPort(directory: string): number {
  const postgres = readRunState(directory)?.postgres;
  if (!postgres?.pid)
    throw new Failure(`${directory} is in use, and its PostgreSQL is not running. Try again shortly.`);
  return Number(postgres.url.split(':').at(-1));
}

/**
 * Finds the services' databases for an operator's command: in `<NAME>_DATABASE_URL`, or else in the data
 * directory, whose server is started for the time being unless `orrery up` is running it.
 */
export async function openDatabases(
  services: readonly string[],
  options: { dataDir: string; create?: boolean },
): Promise<Databases> {
  await using stack = new AsyncDisposableStack();
  const nameOf = (service: string): string => settingName(service, 'DATABASE_URL');
  const urls = new Map<string, string>();
  for (const service of services.filter((name) => isSet(nameOf(name)))) {
    const { url, directUrl } = databaseUrlsOf(service, readSettings(databaseSettings(service), process.env));
    urls.set(service, directUrl ?? url);
  }

  const embedded = services.filter((service) => !urls.has(service));
  if (embedded.length > 0) {
    const directory = resolve(options.dataDir);
    const paths = dataPaths(directory);
    if (!options.create && !existsSync(paths.manifest)) {
      throw new Failure(
        `${directory} has no Orrery data. Give --data-dir, or set ${embedded.map(nameOf).join(', ')}.`,
      );
    }
    await openDataDirectory(directory);
    const running = isLocked(directory);
    if (!running) {
      stack.use(lockDataDirectory(directory));
      await createManifest(directory, { demoData: false });
      await stopOrphanedPostgres(paths.postgres);
    }
    const postgres = await prepareEmbeddedPostgres({
      directory: paths.postgres,
      port: running ? runningPort(directory) : await sparePort(),
      fallbackDirectory: process.env.ORRERY_FALLBACK_DIR,
    });
    if (!running) {
      await stack.adopt(await postgres.spawn(), (postmaster) => postmaster.stop()).ready;
      await postgres.createServiceDatabases(embedded);
    }
    for (const service of embedded) urls.set(service, postgres.serviceUrl(service));
  }
  return Object.assign(stack.move(), { urls });
}
