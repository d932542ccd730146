import { sql, type Kysely, type QueryExecutorProvider } from 'kysely';
import { createRecord, namePrefix, recordTables, type Installable } from './record-objects.ts';
import { readerFor } from './record-reader.ts';
import {
  findTrackedTables,
  type TrackedTable,
  type TrackedTables,
  type TrackingHints,
} from './tracked-tables.ts';
import { triggersFor } from './triggers.ts';

/** What is in place, for reading the record and for analysing statements by. */
export interface Tracking extends TrackedTables {
  readonly schema: string;
  readonly reader: string;
}

/** No table can be tracked. */
export class Untrackable extends Error {}

/** A trigger needs a lock on its table. It must not make requests queue behind a long transaction. */
function inShortTransaction<Tables, Result>(
  db: Kysely<Tables>,
  work: (transaction: Kysely<Tables>) => Promise<Result>,
): Promise<Result> {
  return db.transaction().execute(async (transaction) => {
    await sql`select pg_advisory_xact_lock(hashtext('orrery changes')), set_config('lock_timeout', '500ms', true)`.execute(
      transaction,
    );
    return work(transaction);
  });
}

interface Installed {
  readonly name: string;
  /** By `table trigger`, its `tgenabled`. */
  readonly states: Readonly<Record<string, string>> | null;
}

async function installed(db: QueryExecutorProvider): Promise<Installed[]> {
  const { rows } = await sql<Installed>`
    select proname as name, (select json_object_agg(relname || ' ' || tgname, tgenabled) from pg_trigger join pg_class as c on c.oid = tgrelid
                              where relnamespace = pronamespace and tgfoid = p.oid) as states
    from pg_proc as p where starts_with(proname, ${namePrefix}) and pronamespace = (select oid from pg_namespace where nspname = current_schema())`.execute(
    db,
  );
  return rows;
}

/** Puts in what is missing. With `alone`, it also takes out what other versions have put in. A trigger that is only switched off stays so. */
export function installTracking<Tables>(
  db: Kysely<Tables>,
  hints: TrackingHints,
  { alone }: { alone: boolean },
): Promise<Tracking> {
  return inShortTransaction(db, async (transaction) => {
    const tracked = await findTrackedTables(transaction, hints);
    const tables = [...tracked.tables.values()];
    if (tables.length === 0)
      throw new Untrackable(
        tracked.leftOut.join('; ') ||
          (hints.tables ? 'cache.tables lists no table' : 'the service has no plain table of its own'),
      );
    const { rows } = await sql<{ schema: string; hasRecord: boolean }>`
      select current_schema() as schema, to_regclass('orrery_changes') is not null
        and exists (select from pg_attribute where attrelid = to_regclass('orrery_changes_head') and attname = 'began') as "hasRecord"`.execute(
      transaction,
    );
    const { schema = '', hasRecord } = rows[0] ?? {};
    const recorders = tables.map((table) => triggersFor(schema, table));
    const reader = readerFor(
      schema,
      tables,
      recorders.flatMap(({ triggers }) => triggers),
    );
    const wanted = [...recorders, reader];
    const present = await installed(transaction);
    const isThere = ({ name, triggers }: Installable): boolean =>
      present.some(
        (each) =>
          each.name === name &&
          triggers.every((trigger) =>
            [trigger.state, 'D'].includes(each.states?.[`${trigger.table} ${trigger.name}`] ?? ''),
          ),
      );
    const strays = alone ? present.filter(({ name }) => !wanted.some((own) => own.name === name)) : [];

    // The record comes after the tables, as it does for a writer, which could otherwise deadlock with this.
    const statements = [
      ...strays.map(({ name }) => `drop function "${name}" cascade`),
      ...wanted.filter((each) => !isThere(each)).flatMap((each) => each.statements),
      ...(hasRecord ? [] : [createRecord]),
      'insert into orrery_changes_head select where not exists (select from orrery_changes_head)',
      // A trigger that calls a function which the server withholds would fail every write.
      `select pg_current_xact_id(), * from ${reader.name}(null, null, null)`,
    ];
    await sql.raw(statements.join(';\n')).execute(transaction);
    return { ...tracked, schema, reader: reader.name };
  });
}

/** For a service that has stopped using the cache, whose record nobody would prune. */
export async function removeTracking<Tables>(db: Kysely<Tables>): Promise<void> {
  if ((await installed(db)).length === 0) return;
  await inShortTransaction(db, async (transaction) => {
    const drops = (await installed(transaction)).map(({ name }) => `drop function "${name}" cascade;`);
    await sql.raw(`${drops.join('')} drop table if exists ${recordTables.join(', ')}`).execute(transaction);
  });
}

/** The tables as they are now, after any DDL, as far as the triggers that were installed record them. */
export async function refreshTracking(
  db: QueryExecutorProvider,
  hints: TrackingHints,
  tracking: Tracking,
): Promise<Tracking> {
  const tables = new Map<string, TrackedTable>();
  for (const [name, table] of (await findTrackedTables(db, hints)).tables) {
    const recorded = tracking.tables.get(name);
    if (!recorded) continue;
    const both = (part: 'keys' | 'clock'): string[] =>
      table[part].filter((each) => recorded[part].includes(each));
    tables.set(name, { ...table, keys: both('keys'), clock: both('clock'), counters: recorded.counters });
  }
  return { ...tracking, tables };
}
