import { sql, type QueryExecutorProvider } from 'kysely';
import { kitTables } from '../migrations/kit-migrations.ts';
import { additiveLedger } from '../migrations/ledger.ts';
import { recordTables } from './record-objects.ts';

/** What a service may say about its tables. A wrong hint costs hits, and never makes an answer stale. */
export interface TrackingHints {
  /** The only tables to record changes of, each with the columns to record. Default: all, and those that start an index. */
  readonly tables?: Readonly<Partial<Record<string, readonly string[]>>> | undefined;
  /** Each `table.column` that statements compare with the time, although it starts no index. */
  readonly clock?: readonly string[] | undefined;
  /** Each `table.column` whose changes are to matter only to statements that read it. */
  readonly counters?: readonly string[] | undefined;
}

export interface TrackedTable {
  readonly name: string;
  readonly columns: readonly string[];
  /** Each set of columns whose values no two rows share. */
  readonly unique: readonly (readonly string[])[];
  /** By each column whose values can be compared as text, the form that PostgreSQL gives them. */
  readonly forms: ReadonlyMap<string, RegExp>;
  /** The columns whose values are recorded with each changed row. */
  readonly keys: readonly string[];
  /** The columns that hold times at which a row may change its meaning. */
  readonly clock: readonly string[];
  readonly counters: readonly string[];
  /** Virtual generated columns. A trigger sees them as null, and they may follow from a counter. */
  readonly virtual: readonly string[];
  /** A partition or a child, which is also written by statements that name another table. */
  readonly hasParent: boolean;
}

export interface TrackedTables {
  readonly tables: ReadonlyMap<string, TrackedTable>;
  /** The hints that do not fit the tables, each with its reason. */
  readonly leftOut: readonly string[];
}

/** Of `c`, a row of `pg_class`: whether triggers see all that changes what a select of it gives. */
export const isPlainTable = `c.relkind = 'r' and not (c.relhassubclass or c.relrowsecurity)`;

const integer = /^(0|-?[1-9]\d*)$/;

/** By PostgreSQL's short name for a type. */
export const keyForms: ReadonlyMap<string, RegExp> = new Map([
  ['int2', integer],
  ['int4', integer],
  ['int8', integer],
  ['uuid', /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/],
  ['text', /^/],
  ['varchar', /^/],
]);

interface Column {
  readonly name: string;
  readonly type: string;
  readonly isVirtual: boolean;
  readonly isIndexed: boolean;
}

const plainTables = sql<Pick<TrackedTable, 'name' | 'hasParent' | 'unique'> & { columns: Column[] }>`
  select relname as name, exists (select from pg_inherits where inhrelid = c.oid) as "hasParent",
    to_json(array(
      select (select json_agg(attname) from pg_attribute where attrelid = c.oid and attnum = any(conkey))
      from pg_constraint where conrelid = c.oid and contype in ('p', 'u'))) as unique,
    (select coalesce(json_agg(json_build_object(
        'name', attname, 'type', case when collisdeterministic is false then '' else typname end, 'isVirtual', attgenerated = 'v',
        'isIndexed', exists (
          select from pg_index join pg_class as i on i.oid = indexrelid join pg_am on pg_am.oid = i.relam
          where indrelid = c.oid and indkey[0] = attnum and indisvalid and amname in ('btree', 'hash')
            and (indpred is null or pg_get_expr(indpred, c.oid) = format('(%I IS NOT NULL)', attname)))
      ) order by attnum), '[]')
      from pg_attribute join pg_type as t on t.oid = atttypid left join pg_collation as l on l.oid = attcollation
      where attrelid = c.oid and attnum > 0 and not attisdropped) as columns
  from pg_class as c
  where relnamespace = (select oid from pg_namespace where nspname = current_schema()) and ${sql.raw(isPlainTable)}
    and pg_has_role(relowner, 'usage')
    and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
  order by relname`;

const notTheService = new Set(['migrations', additiveLedger, ...kitTables, ...recordTables]);

const canBeKey = ({ type, isVirtual }: Column): boolean => keyForms.has(type) && !isVirtual;
const isTime = ({ type }: Column): boolean => type === 'timestamptz';

/** What to record of which tables, by PostgreSQL's catalogue. */
export async function findTrackedTables(
  db: QueryExecutorProvider,
  { tables: listed, clock = [], counters = [] }: TrackingHints,
): Promise<TrackedTables> {
  const { rows } = await plainTables.execute(db);
  const chosen = rows.filter(({ name }) => (listed ? Object.hasOwn(listed, name) : !notTheService.has(name)));
  const tables = new Map<string, TrackedTable>();
  for (const { name, hasParent, unique, columns } of chosen) {
    const those = (test: (column: Column, qualified: string) => boolean): string[] =>
      columns.filter((column) => test(column, `${name}.${column.name}`)).map((column) => column.name);
    tables.set(name, {
      name,
      hasParent,
      columns: those(() => true),
      unique,
      forms: new Map(
        columns.flatMap((column) => {
          const form = keyForms.get(column.type);
          return form ? [[column.name, form] as const] : [];
        }),
      ),
      keys: those(
        (column) => canBeKey(column) && (listed?.[name]?.includes(column.name) ?? column.isIndexed),
      ),
      clock: those((column, qualified) => isTime(column) && (column.isIndexed || clock.includes(qualified))),
      counters: those(({ isVirtual }, qualified) => !isVirtual && counters.includes(qualified)),
      virtual: those(({ isVirtual }) => isVirtual),
    });
  }

  const unfit = (hints: readonly string[], part: 'keys' | 'clock' | 'counters', fault: string): string[] =>
    hints
      .filter(
        (hint) =>
          !tables.values().some((table) => table[part].some((each) => `${table.name}.${each}` === hint)),
      )
      .map((hint) => `${hint} is not ${fault}`);
  const listedKeys = Object.entries(listed ?? {}).flatMap(([table, keys = []]) =>
    tables.has(table) ? keys.map((key) => `${table}.${key}`) : [],
  );
  const leftOut = [
    ...Object.keys(listed ?? {})
      .filter((table) => !tables.has(table))
      .map((table) => `${table} is not a plain table of this service, with no partitions or row security`),
    ...unfit(listedKeys, 'keys', 'a column of integers, UUIDs or text that is stored'),
    ...unfit(counters, 'counters', 'a stored column of a tracked table'),
    ...unfit(clock, 'clock', 'a timestamptz column of a tracked table'),
  ];
  return { tables, leftOut };
}
