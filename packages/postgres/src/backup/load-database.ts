import { pipeline } from 'node:stream/promises';
import { escapeIdentifier } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { queueSchemaOf, withoutTransaction } from '../jobs/queue-schema.ts';
import { ledgersFor } from '../migrations/ledger.ts';
import type { Migration } from '../migrations/read-migrations.ts';
import type { ArchiveReader, DatabaseEntry, TableEntry } from './archive.ts';
import { homeInArchive } from './own-schemas.ts';
import { replayMigrations, type Replaying } from './replay-migrations.ts';
import { copyTarget, listTables, quotedName, withProgress, type Progress } from './session.ts';

export interface Destination extends Replaying {
  /** Where the role makes its tables. */
  readonly schema: string;
}

interface Made {
  readonly tables: readonly TableEntry[];
  readonly sequences: readonly Named[];
  readonly keys: readonly { drop: string; add: string }[];
}

type Named = Pick<TableEntry, 'schema' | 'name'>;

async function makeQueue({ client, settings, schema: home }: Destination): Promise<void> {
  const { getConstructionPlans } = await import('pg-boss');
  const schema = queueSchemaOf(home);
  const { rowCount } = await client.query('select from pg_namespace where nspname = $1', [schema]);
  await client.query(
    `${withoutTransaction(getConstructionPlans(schema, { createSchema: !rowCount }))}; ${settings}`,
  );
}

/** Runs the migrations, and gives what they made. The database may hold other people's tables too. */
async function makeTables(
  session: Destination,
  migrations: readonly Migration[],
  hasQueue: boolean,
): Promise<Made> {
  const { client } = session;
  const { rows } = await client.query<{ oids: string }>('select array_agg(oid)::text as oids from pg_class');
  const before = [rows[0]?.oids];
  const others = new Set((await listTables(client)).map(quotedName));
  await replayMigrations(session, migrations);
  if (hasQueue) await makeQueue(session);

  const sequences = await client.query<Named>(
    `select nspname as schema, relname as name from pg_class c join pg_namespace n on n.oid = relnamespace
     where relkind = 'S' and c.oid <> all($1::oid[])`,
    before,
  );
  const keys = await client.query<Made['keys'][number]>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
            format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where contype = 'f' and conparentid = 0 and conrelid <> all($1::oid[])`,
    before,
  );
  const tables = (await listTables(client)).filter((table) => !others.has(quotedName(table)));
  return { tables, sequences: sequences.rows, keys: keys.rows };
}

/** Loads one service's part of an archive, in the destination's open transaction. */
export async function loadDatabase(
  destination: Destination,
  entry: DatabaseEntry,
  migrations: readonly Migration[],
  archive: ArchiveReader,
  progress: Progress,
): Promise<void> {
  const { client, schema } = destination;
  const isOfQueue = (thing: Named): boolean =>
    entry.schema !== undefined && thing.schema === queueSchemaOf(entry.schema);
  const { tables, sequences, keys } = await makeTables(destination, migrations, entry.tables.some(isOfQueue));
  const home = homeInArchive(entry, tables, schema);
  const names = migrations.map(({ name }) => name);
  const lacksLater = entry.laterMigrations?.some(({ name }) => !names.includes(name));

  /** Where something of the archive belongs, if anywhere. What a migration puts in a schema by name stays there. */
  function placeOf<Thing extends Named>(thing: Thing, made: readonly Named[]): Thing | undefined {
    if (isOfQueue(thing)) return { ...thing, schema: queueSchemaOf(schema) };
    const places = [thing.schema === home && { ...thing, schema }, thing.schema !== schema && thing];
    return places
      .filter((place) => place !== false)
      .find((place) => made.some((own) => quotedName(own) === quotedName(place)));
  }

  // Foreign keys are checked at the end, so that the order of tables and rows does not matter.
  for (const { drop } of keys) await client.query(drop);

  for (const archived of entry.tables) {
    const [table, rows] = [placeOf(archived, tables), archive.nextTable()];
    if (!table) {
      progress.warn(
        `${entry.service}: leaving out ${archived.schema}.${archived.name}, which its migrations do not make`,
      );
      while (!(await rows.next()).done);
      continue;
    }
    const { rows: triggers } = await client.query<{ restore: string }>(
      `select format('%s trigger %I', case tgenabled when 'O' then 'enable' when 'A' then 'enable always' else 'enable replica' end, tgname) as restore
       from pg_trigger where tgrelid = $1::regclass and not tgisinternal and tgenabled <> 'D'`,
      [quotedName(table)],
    );
    // A migration may have put rows in.
    await client.query(
      `alter table ${quotedName(table)} disable trigger user; truncate only ${quotedName(table)}`,
    );
    // What a later migration has added goes into columns that are dropped again.
    const made = tables.find((each) => quotedName(each) === quotedName(table))?.columns ?? [];
    const extras = lacksLater ? table.columns.filter((column) => !made.includes(column)) : [];
    for (const column of extras) {
      progress.warn(
        `${entry.service}: leaving out ${table.name}.${column}, which its migrations do not make`,
      );
      await client.query(`alter table ${quotedName(table)} add ${escapeIdentifier(column)} text`);
    }
    await pipeline(
      withProgress(rows, entry.service, table, progress),
      client.query(copyFrom(`copy ${copyTarget(table)} from stdin`)),
    );
    for (const column of extras)
      await client.query(`alter table ${quotedName(table)} drop ${escapeIdentifier(column)}`);
    for (const { restore } of triggers) await client.query(`alter table ${quotedName(table)} ${restore}`);
    await client.query(`analyze ${quotedName(table)}`);
  }
  for (const ledger of ledgersFor(migrations))
    await client.query(`delete from ${ledger} where name <> all($1)`, [names]);
  // Positions after the backup's will be used again, so an id from the old log must not pass for one of this.
  await client.query('update event_log_head set log_id = default');
  for (const { add } of keys) await client.query(add);
  for (const { name, value } of entry.sequences) {
    const named = await client.query<Named>(
      'select parts[1] as schema, parts[2] as name from parse_ident($1) as parts',
      [name],
    );
    const sequence = named.rows[0] && placeOf(named.rows[0], sequences);
    if (sequence) await client.query('select setval($1, $2)', [quotedName(sequence), value]);
  }
}
