import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { Failure } from '@orrery/runtime';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { recordTables } from '../changes/record-objects.ts';
import { queueSchemaOf, queueTables } from '../jobs/queue-schema.ts';
import { additiveLedger, selectEntries, type Entry } from '../migrations/ledger.ts';
import { frame, signature, type DatabaseEntry, type Manifest, type TableEntry } from './archive.ts';
import { ownership } from './own-schemas.ts';
import {
  copyTarget,
  listTables,
  openSession,
  withProgress,
  type MigrationsOf,
  type Progress,
} from './session.ts';

async function describe(
  client: pg.Client,
  service: string,
  migrationsOf: MigrationsOf,
  progress: Progress,
): Promise<DatabaseEntry> {
  const found = await client.query<{ schema: string }>(`
    select nspname as schema from pg_class c join pg_namespace n on n.oid = relnamespace where c.oid = to_regclass('event_log_head')`);
  const schema = found.rows[0]?.schema;
  if (schema === undefined)
    throw new Failure(
      `The ${service} database has no Orrery tables. Start that service once, or check its URL.`,
    );
  const known = migrationsOf(service) ?? [];
  const isMade = ownership(schema, known);
  const isOwn = (table: TableEntry): boolean =>
    isMade(table) || (table.schema === queueSchemaOf(schema) && queueTables.includes(table.name));

  const tables: DatabaseEntry['tables'] = [];
  for (const { isReadable, ...table } of (await listTables(client)).filter(isOwn)) {
    if (recordTables.includes(table.name)) continue;
    // One that the migrations name is needed, and copying it then fails with the reason.
    if (isReadable || known.some(({ sql }) => sql.toLowerCase().includes(table.name.toLowerCase())))
      tables.push(table);
    else progress.warn(`${service}: leaving out ${table.schema}.${table.name}, which this role may not read`);
  }
  const ledgers = ['migrations', additiveLedger].filter((name) =>
    tables.some((table) => table.schema === schema && table.name === name),
  );
  const applied = (await client.query<Entry>(selectEntries(ledgers))).rows;
  const migrations = applied.filter(({ name }) => known.some((own) => own.name === name));
  const laterMigrations = applied.filter((entry) => !migrations.includes(entry));
  // A serial column's sequence is in the schema of its table, under a name that no migration gives.
  const schemas = [...new Set(tables.map((table) => table.schema))];
  const sequences = await client.query<DatabaseEntry['sequences'][number]>(
    `select format('%I.%I', schemaname, sequencename) as name, last_value::text as value from pg_sequences
     where last_value is not null and schemaname = any($1) order by 1`,
    [schemas],
  );
  return { service, schema, tables, migrations, laterMigrations, sequences: sequences.rows };
}

/**
 * Streams one snapshot of each database, while its service runs. The snapshots are taken in the order given, a
 * moment apart, so list each service before those that it refers to: whatever it then refers to is in the archive.
 */
export async function writeBackup(
  urls: ReadonlyMap<string, string>,
  migrationsOf: MigrationsOf,
  output: Writable,
  progress: Progress,
): Promise<void> {
  await using stack = new AsyncDisposableStack();
  const snapshots: { client: pg.Client; entry: DatabaseEntry }[] = [];
  for (const [service, url] of urls) {
    const { client } = await openSession(stack, service, url, {
      onlyReads: true,
      migrations: migrationsOf(service) ?? [],
      progress,
    });
    snapshots.push({ client, entry: await describe(client, service, migrationsOf, progress) });
  }

  async function* content(): AsyncGenerator<Buffer> {
    const manifest: Manifest = {
      createdAt: new Date().toISOString(),
      databases: snapshots.map(({ entry }) => entry),
    };
    yield signature;
    yield frame(Buffer.from(JSON.stringify(manifest)));
    for (const { client, entry } of snapshots) {
      for (const table of entry.tables) {
        const rows = client.query(copyTo(`copy ${copyTarget(table)} to stdout`));
        for await (const chunk of withProgress(rows, entry.service, table, progress)) yield frame(chunk);
        yield frame(Buffer.alloc(0));
      }
    }
  }
  await pipeline(content, createGzip({ level: 3 }), output);
}
