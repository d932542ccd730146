import { sql, type Kysely, type QueryExecutorProvider } from 'kysely';
import {
  createRecord,
  namePrefix,
  readerFor,
  recordTables,
  triggerFor,
  type Installable,
  type Tracked,
} from './tracking-plan.ts';

/** What is in place, for reading the record and for judging statements by. */
export interface Tracking extends Tracked {
  readonly reader: string;
  /** What was declared and cannot be tracked, each with its reason. */
  readonly leftOut: readonly string[];
  /** By `table.column`, the form that a value has to be in to match what a trigger records. */
  readonly keyForms: ReadonlyMap<string, RegExp>;
}

/** None of the declared tables can be tracked. */
export class Untrackable extends Error {}

const integer = /^(0|-?[1-9]\d*)$/;
const forms: Record<string, RegExp> = {
  int2: integer,
  int4: integer,
  int8: integer,
  uuid: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/,
  text: /^/,
  varchar: /^/,
};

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

async function installed(db: QueryExecutorProvider): Promise<{ name: string; triggers: number }[]> {
  const { rows } = await sql<{ name: string; triggers: number }>`
    select proname as name, (select count(*) from pg_trigger where tgfoid = p.oid and tgenabled in ('A', 'D')) as triggers
    from pg_proc as p where starts_with(proname, ${namePrefix}) and pronamespace = (select oid from pg_namespace where nspname = current_schema())`.execute(
    db,
  );
  return rows;
}

/** As much of a declaration as fits the tables. What reads the rest is not cached, or is invalidated more often. */
async function fitted(
  db: QueryExecutorProvider,
  { tables, clock, counters }: Tracked,
): Promise<Omit<Tracking, 'reader'>> {
  const { rows } = await sql<{ table: string; column: string; type: string }>`
    select relname as table, attname as column, case when collisdeterministic is false then '' else typname end as type
    from pg_class c join pg_attribute on attrelid = c.oid and not attisdropped join pg_type t on t.oid = atttypid
    left join pg_collation l on l.oid = attcollation
    where relname = any(${Object.keys(tables)}) and relnamespace = (select oid from pg_namespace where nspname = current_schema())
      and relkind = 'r' and not (relhassubclass or relrowsecurity)`.execute(db);
  const types = new Map(rows.map(({ table, column, type }) => [`${table}.${column}`, type]));
  const leftOut: string[] = [];
  const fits = (isFit: boolean, fault: string): boolean => isFit || !leftOut.push(fault);
  const keyForms = new Map<string, RegExp>();
  function isKey(key: string): boolean {
    const form = forms[types.get(key) ?? ''];
    if (form) keyForms.set(key, form);
    return fits(!!form, `${key} is not a column of integers, UUIDs or text`);
  }
  const plain = Object.entries(tables).filter(([table]) =>
    fits(
      rows.some((row) => row.table === table),
      `${table} is not a plain table of this service, with no partitions or row security`,
    ),
  );
  return {
    tables: Object.fromEntries(
      plain.map(([table, keys]) => [table, keys.filter((key) => isKey(`${table}.${key}`))]),
    ),
    counters: counters.filter((each) => fits(types.has(each), `${each} is not a column of a tracked table`)),
    clock: clock.filter((each) =>
      fits(types.get(each) === 'timestamptz', `${each} is not a timestamptz column of a tracked table`),
    ),
    keyForms,
    leftOut,
  };
}

/** Puts in what is missing. With `alone`, it also takes out what other versions have put in. A trigger that is only switched off stays so. */
export function installTracking<Tables>(
  db: Kysely<Tables>,
  declared: Tracked,
  { alone }: { alone: boolean },
): Promise<Tracking> {
  return inShortTransaction(db, async (transaction) => {
    const tracked = await fitted(transaction, declared);
    if (Object.keys(tracked.tables).length === 0)
      throw new Untrackable(tracked.leftOut.join('; ') || 'cache.tables lists no table');
    const { rows } = await sql<{ schema: string; hasRecord: boolean }>`
      select current_schema() as schema, to_regclass('orrery_changes') is not null and to_regclass('orrery_changes_head') is not null as "hasRecord"`.execute(
      transaction,
    );
    const { schema = '', hasRecord } = rows[0] ?? {};
    const triggers = Object.keys(tracked.tables).map((table) => triggerFor(schema, table, tracked));
    const reader = readerFor(schema, triggers, tracked.clock);
    const present = await installed(transaction);
    const isThere = ({ name, table }: Installable): boolean =>
      present.some((each) => each.name === name && (!table || each.triggers === 2));
    const strays = alone
      ? present.filter(({ name }) => ![reader, ...triggers].some((own) => own.name === name))
      : [];

    const statements = [
      ...(hasRecord ? [] : [createRecord]),
      ...strays.map(({ name }) => `drop function "${name}" cascade`),
      ...[...triggers, reader].filter((each) => !isThere(each)).flatMap((each) => each.statements),
      'insert into orrery_changes_head select where not exists (select from orrery_changes_head)',
      // A trigger that calls a function which the server withholds would fail every write.
      `select pg_current_xact_id(), * from ${reader.name}(null, null, null)`,
    ];
    await sql.raw(statements.join(';\n')).execute(transaction);
    return { ...tracked, reader: reader.name };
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
