import { randomBytes } from 'node:crypto';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLog, withParameter } from '@orrery/runtime';
import { sql, type Kysely } from 'kysely';
import { cannotUse } from '../await-database.ts';
import { prepareEmbeddedPostgres } from '../embedded/server.ts';
import { onSparePort } from '../embedded/spare-port.ts';
import { kitMigrations } from '../migrations/kit-migrations.ts';
import { additiveLedger } from '../migrations/ledger.ts';
import { migrate } from '../migrations/migrate.ts';
import type { Migration } from '../migrations/read-migrations.ts';
import { connect } from '../pool/connect.ts';
import { readCatalog, type TableInfo } from './read-catalog.ts';

export interface ScratchServer extends AsyncDisposable {
  /** The tables that a service's migrations make, found by running them on a new database. */
  tablesAfter(migrations: readonly Migration[]): Promise<TableInfo[]>;
}

interface Options {
  /** A server to make the databases on. Without it an embedded one runs in a temporary folder. */
  readonly url?: string | undefined;
  readonly fallbackDirectory?: string | undefined;
}

async function startEmbedded(stack: AsyncDisposableStack, { fallbackDirectory }: Options): Promise<string> {
  const parent = await mkdtemp(join(tmpdir(), 'orrery-scratch-'));
  stack.defer(() => rm(parent, { recursive: true, force: true }));
  // Under root the server runs as another account.
  await chmod(parent, 0o711);
  const directory = join(parent, 'postgres');
  return onSparePort(async (port) => {
    const postgres = await prepareEmbeddedPostgres({ directory, port, fallbackDirectory, durable: false });
    stack.defer(() => rm(postgres.location, { recursive: true, force: true }));
    await stack.adopt(await postgres.spawn(), (postmaster) => postmaster.stop()).ready;
    return `${postgres.superuserUrl}?sslmode=disable&channel_binding=disable`;
  });
}

export async function scratchServer(options: Options): Promise<ScratchServer> {
  await using stack = new AsyncDisposableStack();
  const url = options.url ?? (await startEmbedded(stack, options));
  const log = await createLog('scratch', { ORRERY_LOG_LEVEL: 'silent', ORRERY_LOG_FORMAT: 'json' });
  const open = (address: string): Kysely<unknown> =>
    connect({
      service: 'scratch',
      url: address,
      log,
      poolSize: 1,
      poolTimeoutMs: 30_000,
      statementTimeoutMs: 0,
    });
  const admin = stack.use(open(url));

  async function tablesAfter(migrations: readonly Migration[]): Promise<TableInfo[]> {
    const name = `orrery_scratch_${randomBytes(8).toString('hex')}`;
    await sql`create database ${sql.id(name)}`
      .execute(admin)
      .catch((error: unknown) => Promise.reject(cannotUse('scratch', error)));
    await using made = new AsyncDisposableStack();
    made.defer(async () => void (await sql`drop database ${sql.id(name)} with (force)`.execute(admin)));
    const db = made.use(open(withParameter(url, `dbname=${name}`)));
    await migrate(db, kitMigrations);
    const kits = new Set([additiveLedger, ...(await readCatalog(db)).map((table) => table.name)]);
    await migrate(db, migrations);
    return (await readCatalog(db)).filter((table) => !kits.has(table.name));
  }

  return Object.assign(stack.move(), { tablesAfter });
}
