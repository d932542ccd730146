import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { Failure } from '@orrery/runtime';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { frame, signature, type DatabaseEntry, type Manifest } from './archive.ts';
import { copyTarget, listTables, openSession, withProgress, type Progress } from './session.ts';

async function describe(client: pg.Client, service: string): Promise<DatabaseEntry> {
  const tables = await listTables(client);
  if (!tables.some(({ name }) => name === 'migrations')) {
    throw new Failure(
      `The ${service} database has no Orrery tables. Start that service once, or check its URL.`,
    );
  }
  const migrations = await client.query<DatabaseEntry['migrations'][number]>(
    'select name, checksum from migrations order by name',
  );
  const sequences = await client.query<DatabaseEntry['sequences'][number]>(
    "select format('%I.%I', schemaname, sequencename) as name, last_value::text as value from pg_sequences where last_value is not null order by 1",
  );
  return { service, tables, migrations: migrations.rows, sequences: sequences.rows };
}

/**
 * Streams one snapshot of each database, while its service runs. The snapshots are taken in the order given, a
 * moment apart, so list each service before those that it refers to: whatever it then refers to is in the archive.
 */
export async function writeBackup(
  urls: ReadonlyMap<string, string>,
  output: Writable,
  progress: Progress,
): Promise<void> {
  await using stack = new AsyncDisposableStack();
  const snapshots: { client: pg.Client; entry: DatabaseEntry }[] = [];
  for (const [service, url] of urls) {
    const client = await openSession(stack, service, url);
    await client.query('begin isolation level repeatable read read only');
    snapshots.push({ client, entry: await describe(client, service) });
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
