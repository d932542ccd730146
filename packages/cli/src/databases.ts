import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type EmbeddedPostgres, onSparePort, stopOrphanedPostgres } from '@orrery/postgres/embedded';
import { databaseSettings, databaseUrlsOf } from '@orrery/runtime/database-url';
import { Failure } from '@orrery/runtime/failure';
import { readSettings, settingName } from '@orrery/runtime/settings';
import { dataPaths } from './data-directory/layout.ts';
import { isLocked, lockDataDirectory } from './data-directory/lock.ts';
import { createManifest, openDataDirectory } from './data-directory/manifest.ts';
import { postgresIn } from './data-directory/postgres.ts';
import { readRunState } from './data-directory/run-state.ts';
import { isSet } from './environment.ts';
import { REGISTRY, registryDataDir } from './project/registry-place.ts';

export interface Databases extends AsyncDisposable {
  /** By service. */
  readonly urls: ReadonlyMap<string, string>;
}

function runningPort(directory: string): number {
  const postgres = readRunState(directory)?.postgres;
  if (!postgres?.pid)
    throw new Failure(`${directory} is in use, and its PostgreSQL is not running. Try again shortly.`);
  return Number(postgres.url.split(':').at(-1));
}

/** Locks a data directory that is not in use, and runs its server for the time being. */
export async function startOwnPostgres(directory: string): Promise<EmbeddedPostgres & AsyncDisposable> {
  await using stack = new AsyncDisposableStack();
  stack.use(lockDataDirectory(directory));
  await createManifest(directory, { demoData: false });
  await stopOrphanedPostgres(dataPaths(directory).postgres);
  return await onSparePort(async (port) => {
    const postgres = await postgresIn(directory, port);
    await stack.adopt(await postgres.spawn(), (postmaster) => postmaster.stop()).ready;
    return Object.assign(stack.move(), postgres);
  });
}

interface OpenOptions {
  dataDir: string;
  create?: boolean;
}

const nameOf = (service: string): string => settingName(service, 'DATABASE_URL');

const directoryOf = (service: string, dataDir: string): string =>
  service === REGISTRY ? registryDataDir(dataDir) : dataDir;

/** Whether there is a place to look for this service's database. */
export function isLocated(service: string, dataDir: string): boolean {
  return isSet(nameOf(service)) || existsSync(dataPaths(directoryOf(service, dataDir)).manifest);
}

/**
 * Finds databases for an operator's command: in `<NAME>_DATABASE_URL`, or else in the data directory, whose
 * server is started for the time being unless it is running.
 */
export async function openDatabases(services: readonly string[], options: OpenOptions): Promise<Databases> {
  await using stack = new AsyncDisposableStack();
  const urls = new Map<string, string>();
  for (const [dataDir, names] of Map.groupBy(services, (service) => directoryOf(service, options.dataDir)))
    for (const [name, url] of stack.use(await openIn(names, { ...options, dataDir })).urls)
      urls.set(name, url);
  return Object.assign(stack.move(), { urls });
}

async function openIn(services: readonly string[], options: OpenOptions): Promise<Databases> {
  await using stack = new AsyncDisposableStack();
  const urls = new Map<string, string>();
  for (const service of services.filter((name) => isSet(nameOf(name)))) {
    const { url, directUrl } = databaseUrlsOf(service, readSettings(databaseSettings(service), process.env));
    urls.set(service, directUrl ?? url);
  }

  const embedded = services.filter((service) => !urls.has(service));
  if (embedded.length > 0) {
    const directory = resolve(options.dataDir);
    if (!options.create && !existsSync(dataPaths(directory).manifest)) {
      throw new Failure(
        `${directory} has no Orrery data. Give --data-dir, or set ${embedded.map(nameOf).join(', ')}.`,
      );
    }
    await openDataDirectory(directory);
    const running = isLocked(directory);
    const postgres = running
      ? await postgresIn(directory, runningPort(directory))
      : stack.use(await startOwnPostgres(directory));
    if (!running) await postgres.createServiceDatabases(embedded);
    for (const service of embedded) urls.set(service, postgres.serviceUrl(service));
  }
  return Object.assign(stack.move(), { urls });
}
