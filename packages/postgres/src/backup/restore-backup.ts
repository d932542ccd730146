import { pipeline } from 'node:stream/promises';
import { Failure, reasonOf } from '@orrery/runtime';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { checksumOf, migrationsTable, type Migration } from '../migrate.ts';
import { openArchive, type ArchiveReader, type DatabaseEntry, type Manifest } from './archive.ts';
import { copyTarget, listTables, openSession, quotedName, withProgress, type Progress } from './session.ts';

/** This installation's migrations for a service, or undefined if it has no such service. */
export type MigrationsOf = (service: string) => readonly Migration[] | undefined;

/** The tables come from this installation's own migrations, so an archive brings data and never statements. */
function schemaOf({ service, migrations }: DatabaseEntry, migrationsOf: MigrationsOf): Migration[] {
  const known = migrationsOf(service);
  if (!known) throw new Failure(`The backup has a service "${service}", and this Orrery does not.`);
  const unknown = migrations.find(
    ({ name, checksum }) => !known.some((own) => own.name === name && checksumOf(own) === checksum),
  );
  if (unknown)
    throw new Failure(
      `The backup has the ${service} migration ${unknown.name}, and this Orrery does not. Restore it with the version that made it, or a later one.`,
    );
  return known.filter((own) => migrations.some(({ name }) => name === own.name));
}

/** Reads a whole archive, and throws unless it is undamaged and this installation can restore it. */
export async function verifyBackup(file: string, migrationsOf: MigrationsOf): Promise<Manifest> {
  using archive = await openArchive(file);
  for (const _ of archive.manifest.databases.flatMap(({ tables }) => tables)) {
    const rows = archive.nextTable();
    while (!(await rows.next()).done);
  }
  await archive.finish();
  for (const entry of archive.manifest.databases) schemaOf(entry, migrationsOf);
  return archive.manifest;
}

async function load(
  client: pg.Client,
  entry: DatabaseEntry,
  schema: readonly Migration[],
  archive: ArchiveReader,
  progress: Progress,
): Promise<void> {
  for (const statements of [migrationsTable, ...schema.map(({ sql }) => sql)]) await client.query(statements);
  // Foreign keys are checked at the end, so that the order of tables and rows does not matter.
  const { rows: keys } = await client.query<{ drop: string; add: string }>(`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
           format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint where contype = 'f' and conparentid = 0`);
  for (const { drop } of keys) await client.query(drop);
  for (const table of entry.tables) {
    // A migration may have put rows in.
    await client.query(
      `alter table ${quotedName(table)} disable trigger user; truncate only ${quotedName(table)}`,
    );
    await pipeline(
      withProgress(archive.nextTable(), entry.service, table, progress),
      client.query(copyFrom(`copy ${copyTarget(table)} from stdin`)),
    );
    await client.query(`alter table ${quotedName(table)} enable trigger user; analyze ${quotedName(table)}`);
  }
  // Positions after the backup's will be used again, so an id from the old log must not pass for one of this.
  await client.query('update event_log_head set log_id = default');
  for (const { add } of keys) await client.query(add);
  for (const { name, value } of entry.sequences) await client.query('select setval($1, $2)', [name, value]);
}

/** Fills empty databases from an archive. Nothing is committed to any of them until all are loaded. */
export async function restoreBackup(
  file: string,
  urls: ReadonlyMap<string, string>,
  migrationsOf: MigrationsOf,
  progress: Progress,
): Promise<void> {
  await using stack = new AsyncDisposableStack();
  const archive = stack.use(await openArchive(file));
  const targets: { client: pg.Client; entry: DatabaseEntry }[] = [];
  for (const entry of archive.manifest.databases) {
    const client = await openSession(stack, entry.service, urls.get(entry.service) ?? '');
    await client.query('begin');
    const [table] = await listTables(client);
    if (table)
      throw new Failure(
        `The ${entry.service} database is not empty: it has the table ${table.name}. Nothing was changed.`,
      );
    targets.push({ client, entry });
  }

  for (const { client, entry } of targets) {
    await load(client, entry, schemaOf(entry, migrationsOf), archive, progress).catch((error: unknown) => {
      throw new Failure(`Cannot restore ${entry.service}, so nothing was changed: ${reasonOf(error)}`);
    });
  }
  await archive.finish();
  for (const [index, { client, entry }] of targets.entries()) {
    await client.query('commit').catch((error: unknown) => {
      const done = targets.slice(0, index + 1).map((target) => target.entry.service);
      throw new Failure(
        `The commit to ${entry.service} failed: ${reasonOf(error)}. Empty ${done.join(', ')} and restore again.`,
      );
    });
  }
}
