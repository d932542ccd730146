import { Failure, reasonOf } from '@orrery/runtime';
import { explain } from '../connection/lasting-faults.ts';
import { checksumOf, type Migration } from '../migrations/read-migrations.ts';
import { openArchive, type DatabaseEntry, type Manifest } from './archive.ts';
import { loadDatabase, type Destination } from './load-database.ts';
import { listTables, openSession, type MigrationsOf, type Progress, type Session } from './session.ts';

/** The tables come from this installation's own migrations, so an archive brings data and never statements. */
function migrationsIn({ service, migrations }: DatabaseEntry, migrationsOf: MigrationsOf): Migration[] {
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
  for (const entry of archive.manifest.databases) migrationsIn(entry, migrationsOf);
  return archive.manifest;
}

/** The schema in which the role makes its tables. Others in the database are left alone. */
async function emptySchemaOf({ client }: Session, service: string): Promise<string> {
  const schema = (await client.query<{ schema: string | null }>('select current_schema() as schema')).rows[0]
    ?.schema;
  if (!schema)
    throw new Failure(`The ${service} role has no schema. Create one for it, or set its search_path.`);
  const table = (await listTables(client)).find((each) => each.schema === schema);
  if (table)
    throw new Failure(
      `The ${service} database is not empty: it has the table ${table.name}. Nothing was changed.`,
    );
  return schema;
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
  const targets: (Destination & { entry: DatabaseEntry })[] = [];
  for (const entry of archive.manifest.databases) {
    const session = await openSession(stack, entry.service, urls.get(entry.service) ?? '', 'read committed');
    targets.push({ ...session, entry, schema: await emptySchemaOf(session, entry.service) });
  }

  for (const { entry, ...destination } of targets) {
    await loadDatabase(destination, entry, migrationsIn(entry, migrationsOf), archive, progress).catch(
      (error: unknown) => {
        throw new Failure(`Cannot restore ${entry.service}, so nothing was changed: ${explain(error)}`);
      },
    );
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
