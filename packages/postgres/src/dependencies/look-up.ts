import { sql, type QueryExecutorProvider, type RawBuilder } from 'kysely';
import { firstUserOid } from '../changes/record-reader.ts';

export interface Name {
  readonly schema: string | undefined;
  readonly name: string;
}

export interface Relation {
  /** The place of the name that it was found by. */
  readonly index: number;
  readonly schema: string;
  readonly name: string;
  readonly isMaterialized: boolean;
  /** The select of a view that is not PostgreSQL's own. */
  readonly definition: string | null;
}

export interface Routine {
  readonly id: number;
  readonly name: string;
  /** PostgreSQL's own, or compiled code of an extension. */
  readonly isNative: boolean;
  readonly volatility: 'i' | 's' | 'v';
  /** For a plain function in SQL or PL/pgSQL. */
  readonly definition: string | null;
  readonly hasOwnPath: boolean;
}

export interface Calls {
  readonly functions: readonly Name[];
  /** In `books.title`, the title may be a function that takes a row. */
  readonly attributes: readonly string[];
  readonly operators: readonly string[];
  readonly types: readonly string[];
}

const listed = (names: readonly Name[]): RawBuilder<unknown> =>
  sql`unnest(${names.map(({ schema }) => schema ?? null)}::name[], ${names.map(({ name }) => name)}::name[])
      with ordinality as given (schema, name, place)`;

/** What these names may stand for. With `anyPath`, as in a function that sets its own `search_path`, that is any schema's. */
export async function findRelations(
  db: QueryExecutorProvider,
  names: readonly Name[],
  anyPath: boolean,
): Promise<Relation[]> {
  if (names.length === 0) return [];
  const { rows } = await sql<Relation>`
    select place - 1 as index, nspname as schema, relname as name, relkind = 'm' as "isMaterialized",
           case when relkind = 'v' and c.oid >= ${sql.lit(firstUserOid)} then pg_get_viewdef(c.oid) end as definition
    from ${listed(names)} join pg_class as c on relname = given.name join pg_namespace as n on n.oid = relnamespace
    where coalesce(nspname = given.schema, ${anyPath} or pg_table_is_visible(c.oid))`.execute(db);
  return rows;
}

/** Every function that these may run, whatever the types of their arguments. A cast can run with no word of it. */
export async function findRoutines(
  db: QueryExecutorProvider,
  calls: Calls,
  anyPath: boolean,
): Promise<Routine[]> {
  const first = sql.lit(firstUserOid);
  const { rows } = await sql<Routine>`
    with called (id) as (
      select p.oid from ${listed(calls.functions)} join pg_proc as p on proname = given.name join pg_namespace as n on n.oid = pronamespace
      where coalesce(nspname = given.schema, ${anyPath} or nspname = any(current_schemas(true)))
      union select p.oid from pg_proc as p join pg_type as t on t.oid = proargtypes[0]
      where proname = any(${calls.attributes}::name[]) and p.oid >= ${first} and typtype in ('c', 'p')
      union select oprcode from pg_operator where oid >= ${first} and oprname = any(${calls.operators}::name[])
      union select castfunc from pg_cast as c join pg_type as t on t.oid = casttarget
      where c.oid >= ${first} and (castcontext <> 'e' or typname = any(${calls.types}::name[]))
    ),
    extensions (id) as (select objid from pg_depend where classid = 'pg_proc'::regclass and deptype = 'e' and objid in (table called))
    select id, proname as name, provolatile as volatility,
           id < ${first} or lanname in ('c', 'internal') and id in (table extensions) as "isNative",
           case when id >= ${first} and prokind = 'f' and lanname in ('sql', 'plpgsql') then pg_get_functiondef(id) end as definition,
           exists (select from unnest(proconfig) as setting where starts_with(setting, 'search_path=')) as "hasOwnPath"
    from called join pg_proc as p on p.oid = id join pg_language as l on l.oid = prolang`.execute(db);
  return rows;
}
