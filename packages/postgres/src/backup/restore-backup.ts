import { text } from 'node:stream/consumers';
import { Failure, reasonOf } from '@orrery/runtime';
import { explain } from '../connection/permanent-errors.ts';
import { additiveLedger, type Entry } from '../migrations/ledger.ts';
import { checksumOf, type Migration } from '../migrations/read-migrations.ts';
import { openArchive, type DatabaseEntry, type Manifest } from './archive.ts';
import { loadDatabase, type Destination } from './load-database.ts';
import { listTables, openSession, type MigrationsOf, type Progress, type Session } from './session.ts';

/** The tables come from this installation's own migrations, so an archive brings data and never statements. */
function migrationsIn(
  { service, migrations, laterMigrations = [] }: DatabaseEntry,
  migrationsOf: MigrationsOf,
): Migration[] {
  const known = migrationsOf(service);
  if (!known) throw new Failure(`The backup has a service "${service}", and this Orrery does not.`);
  const isKnown = ({ name, checksum }: Entry): boolean =>
    known.some((own) => own.name === name && checksumOf(own) === checksum);
  const unknown = migrations.find((each) => !isKnown(each));
  if (unknown)
    throw new Failure(
      `The backup has the ${service} migration ${unknown.name}, and this Orrery does not. Restore it with the version that made it, or a later one.`,
    );
  const applied = [...migrations, ...laterMigrations.filter(isKnown)];
  return known.filter((own) => applied.some(({ name }) => name === own.name));
}

function entriesIn(copied: string): Entry[] {
  return Array.from(copied.matchAll(/^(.+?)\t(\w+)\t/gm), ([, name = '', checksum = '']) => ({
    name,
    checksum,
  }));
}

/** Reads a whole archive, and throws unless it is undamaged and this installation can restore it. */
export async function verifyBackup(file: string, migrationsOf: MigrationsOf): Promise<Manifest> {
  using archive = await openArchive(file);
  for (const entry of archive.manifest.databases)
    for (const { name } of entry.tables) {
      const rows = archive.nextTable();
      // Release e2ed19c copies that record as it does any table, and does not list what is in it.
      if (name === additiveLedger && !entry.laterMigrations)
        entry.laterMigrations = entriesIn(await text(rows));
      else while (!(await rows.next()).done);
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

/** Fills empty databases from an archive, whose manifest `verifyBackup` gave. No row is committed to any of them until all are loaded. */
export async function restoreBackup(
  file: string,
  { databases }: Manifest,
  urls: ReadonlyMap<string, string>,
  migrationsOf: MigrationsOf,
  progress: Progress,
): Promise<void> {
  await using stack = new AsyncDisposableStack();
  const archive = stack.use(await openArchive(file));
  const targets: (Destination & { entry: DatabaseEntry })[] = [];
  const begun = new Set<string>();
  for (const entry of databases) {
    const { service } = entry;
    const options = { onlyReads: false, migrations: migrationsIn(entry, migrationsOf), progress };
    const session = await openSession(stack, service, urls.get(service) ?? '', options);
    const schema = await emptySchemaOf(session, service);
    targets.push({ ...session, entry, schema, onCommit: () => void begun.add(service) });
  }

  for (const { entry, ...destination } of targets) {
    await loadDatabase(destination, entry, migrationsIn(entry, migrationsOf), archive, progress).catch(
      (error: unknown) => {
        const state =
          begun.size > 0 ? `empty ${[...begun].join(', ')} before you try again` : 'nothing was changed';
        throw new Failure(`Cannot restore ${entry.service}, so ${state}: ${explain(error)}`);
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
