import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  awaitDatabase,
  cannotUse,
  connect,
  findDeniedFunctions,
  migrate,
  readMigrations,
  withSettledSchema,
  type ConnectOptions,
} from '@orrery/postgres';
import { Failure, settingName, type DatabaseUrls, type Log } from '@orrery/runtime';
import type { Transaction } from 'kysely';
import type { Batch } from '../batches.ts';
import type { SubgraphSettings } from '../settings.ts';
import { backfillAtStart } from './backfills.ts';

interface Stored<Tables> {
  readonly name: string;
  readonly directory: URL;
  readonly backfills?: readonly Batch<Tables>[];
  readonly insertDemoData?: (transaction: Transaction<Tables>) => Promise<void>;
}

/** Waits for a service's database and brings it up to date. Gives the options to connect to it with. */
export async function prepareDatabase<Tables>(
  service: Stored<Tables>,
  urls: DatabaseUrls,
  settings: SubgraphSettings,
  log: Log,
): Promise<ConnectOptions> {
  const given: ConnectOptions = {
    service: service.name,
    ...urls,
    log,
    poolSize: settings.ORRERY_DATABASE_POOL_SIZE,
    poolTimeoutMs: settings.ORRERY_DATABASE_POOL_TIMEOUT_MS,
    prepareStatements: settings.ORRERY_DATABASE_PREPARED_STATEMENTS,
    statementTimeoutMs: settings.ORRERY_DATABASE_STATEMENT_TIMEOUT_MS,
  };
  const folder = fileURLToPath(new URL('migrations', service.directory));
  if (!existsSync(folder))
    throw new Failure(
      `${folder} is missing. A service that stores nothing says "database: false" in its service.ts.`,
    );
  const migrations = readMigrations(folder, (message) => log.warn(message));
  const hasSession = await awaitDatabase(given, settings.ORRERY_DATABASE_START_TIMEOUT_MS);
  const { schema, ...settled } = await withSettledSchema(given, migrations).catch((error: unknown) =>
    Promise.reject(cannotUse(service.name, error)),
  );
  const options = { ...given, ...settled };

  await using db = connect<Tables>({ ...options, poolSize: 1, poolTimeoutMs: 30_000, statementTimeoutMs: 0 });
  const whenNew = settings.ORRERY_DEMO_DATA ? service.insertDemoData : undefined;
  const missingSetting = hasSession ? undefined : settingName(service.name, 'DATABASE_DIRECT_URL');
  try {
    for (const { name, lost } of await findDeniedFunctions(db))
      log.warn({ function: name, lost }, 'the database withholds a function');
    const applied = await migrate(db, migrations, { whenNew, missingSetting, schema, log });
    if (applied.length > 0) log.info({ applied }, 'database migrated');
    await backfillAtStart(db, service.backfills ?? []);
  } catch (error) {
    throw error instanceof Failure ? error : cannotUse(service.name, error);
  }
  return options;
}
