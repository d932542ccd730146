import { hash } from 'node:crypto';
import { escapeIdentifier, escapeLiteral } from 'pg';

/** What a service wants its database to keep a record of. */
export interface Tracked {
  /** By table, the columns whose values are recorded with each changed row. */
  readonly tables: Readonly<Record<string, readonly string[]>>;
  /** Each `table.column` that holds times at which a row changes its meaning. */
  readonly clock: readonly string[];
  /** Each `table.column` whose changes matter only to statements that name it. */
  readonly counters: readonly string[];
}

/** Unlogged, which makes a write cheaper. A crash, a failover and a recovery each empty them, and so begin a new history. */
export const recordTables = ['orrery_changes', 'orrery_changes_head'];

/** Every function and trigger has a name that starts so. The rest is from its text, so that two versions can stand side by side. */
export const namePrefix = 'orrery_changes_';

export const tagOf = {
  everything: '*',
  clock: 'clock',
  /** Any change to the table, but for one of its counters alone. */
  table: (table: string): string => table,
  counters: (table: string): string => `${table} +`,
  /** A change of more rows than are worth listing. */
  allKeys: (table: string): string => `${table} *`,
  key: (table: string, column: string, value: string): string => `${table} ${column} ${value}`,
};

/** Past these, a transaction's rows are not listed, and a reader is told that anything may have changed. */
const mostRows = { inTransaction: 200, inAnswer: 5000 };

export interface Installable {
  readonly name: string;
  readonly table?: string;
  readonly statements: readonly string[];
}

export function countersOf({ counters }: Tracked, table: string): string[] {
  return counters.filter((each) => each.startsWith(`${table}.`)).map((each) => each.slice(table.length + 1));
}

const nameFor = (text: string): string => namePrefix + hash('sha256', text).slice(0, 16);

/** A row trigger, since those for statements miss what logical replication writes. It takes no lock that writers share. */
export function triggerFor(schema: string, table: string, tracked: Tracked): Installable {
  const [keys = [], counters] = [tracked.tables[table], countersOf(tracked, table).map(escapeIdentifier)];
  const [home, target] = [escapeIdentifier(schema), `${escapeIdentifier(schema)}.${escapeIdentifier(table)}`];
  const counter = escapeLiteral(
    `orrery.changed_${hash('sha256', JSON.stringify([table, keys, counters])).slice(0, 16)}`,
  );
  const all = `array[${[tagOf.table(table), tagOf.allKeys(table)].map(escapeLiteral).join(', ')}]`;
  const keyTags = keys.flatMap((key) =>
    ['old', 'new'].map(
      (row) => `${escapeLiteral(tagOf.key(table, key, ''))} || ${row}.${escapeIdentifier(key)}`,
    ),
  );
  const onlyCounters = `
          if tg_op = 'UPDATE' then
            ${counters.map((column) => `old.${column} := new.${column};`).join(' ')}
            if old *= new then tags[1] := ${escapeLiteral(tagOf.counters(table))}; end if;
          end if;`;
  const body = `
    declare
      seen integer := coalesce(nullif(current_setting(${counter}, true), ''), '0');
      tags text[];
    begin
      if seen > ${mostRows.inTransaction} then return null; end if;
      if tg_op = 'TRUNCATE' or seen = ${mostRows.inTransaction} then
        tags := ${all};
      else
        begin
          tags := array_remove(array[${[escapeLiteral(tagOf.table(table)), ...keyTags].join(', ')}], null);${counters.length > 0 ? onlyCounters : ''}
        exception when others then
          -- A migration has changed a key's column, which must not stop writes.
          tags := ${all};
        end;
      end if;
      perform set_config(${counter}, (seen + 1)::text, true);
      insert into ${home}.orrery_changes (tags) values (tags);
      return null;
    end`;
  const name = nameFor(body);
  const call = `execute function ${home}.${name}()`;
  return {
    name,
    table,
    statements: [
      // As its owner, so that a role with rights on the table alone can still write.
      `create or replace function ${home}.${name}() returns trigger language plpgsql
       security definer set search_path = pg_catalog, pg_temp as ${escapeLiteral(body)}`,
      ...['', '_all'].map((suffix) => `drop trigger if exists ${name}${suffix} on ${target}`),
      `create trigger ${name} after insert or update or delete on ${target} for each row ${call}`,
      `create trigger ${name}_all after truncate on ${target} ${call}`,
      `alter table ${target} enable always trigger ${name}, enable always trigger ${name}_all`,
    ],
  };
}

/**
 * The function that says what has changed since a snapshot. Its `shape` changes with any DDL on the tables or on an enum, and is
 * null unless each is a plain table whose triggers are on. Where nothing at all has committed, it is the one that was given.
 */
export function readerFor(
  schema: string,
  triggers: readonly Installable[],
  clock: readonly string[],
): Installable {
  const home = escapeIdentifier(schema);
  const wanted = triggers.map(
    ({ table = '', name }) => `(${escapeLiteral(escapeIdentifier(table))}, '${name}')`,
  );
  const passed = clock.map((each) => {
    const [table = '', column = ''] = each.split('.').map(escapeIdentifier);
    return `exists (select from ${home}.${table} where ${column} >= since_time and ${column} <= now())`;
  });
  const body = `
    begin
      select pg_current_snapshot()::text, now(), head.id || ' ' || pg_postmaster_start_time(),
             pg_snapshot_xmax(since) between pg_snapshot_xmax(head.pruned) and pg_snapshot_xmax(pg_current_snapshot())
               and since_time <= now()
               and not exists (select from pg_snapshot_xip(since) as open where pg_visible_in_snapshot(open, head.pruned)),
             ${passed.join(' or ') || 'false'}
      into snapshot, "time", history, "isWhole", "hasClockPassed" from ${home}.orrery_changes_head as head;

      if snapshot = since::text and starts_with(since_epoch, history || ' ') then
        shape := substr(since_epoch, length(history) + 2);
        changed := '{}';
        return;
      end if;

      select case when count(*) = ${2 * triggers.length} then concat_ws(' ', sum(mark), (select count(*) from ${home}.migrations),
                                                              (select sum(xmin::text::bigint) from pg_enum)) end
      into shape from (
        select hashtext(concat_ws(' ', c.oid, c.xmin, t.xmin, (select sum(xmin::text::bigint) from pg_attribute where attrelid = c.oid and attnum > 0))) as mark
        from (values ${wanted.join(', ')}) as wanted (relation, trigger)
        join pg_class as c on c.oid = to_regclass(relation) and relkind = 'r' and not (relhassubclass or relrowsecurity)
        join pg_trigger as t on tgrelid = c.oid and tgname = any(array[trigger, trigger || '_all']::name[]) and tgenabled = 'A'
      ) as marks;

      select count(distinct place) <= ${mostRows.inAnswer} and "isWhole", coalesce(array_agg(distinct tag), '{}') into "isWhole", changed
      from (
        select ctid as place, tags from ${home}.orrery_changes
        where xid >= pg_snapshot_xmax(since) or xid = any(array(select pg_snapshot_xip(since))) limit ${mostRows.inAnswer + 1}
      ) as unseen, unnest(tags) as tag;
    end`;
  const name = nameFor(body);
  return {
    name,
    statements: [
      // Stable, so that all its statements see one snapshot. The record is often empty when it is analysed.
      `create or replace function ${home}.${name}(since pg_snapshot, since_time timestamptz, since_epoch text, out snapshot text,
         out "time" timestamptz, out history text, out shape text, out "isWhole" boolean, out "hasClockPassed" boolean, out changed text[])
       language plpgsql stable set enable_seqscan = off set jit = off set plan_cache_mode = force_generic_plan as ${escapeLiteral(body)}`,
    ],
  };
}

export const createRecord = `
  create unlogged table if not exists orrery_changes (xid xid8 not null default pg_current_xact_id(), tags text[] not null);
  create index if not exists orrery_changes_by_xid on orrery_changes (xid);
  create unlogged table if not exists orrery_changes_head (
    only_row boolean primary key default true check (only_row),
    id uuid not null default gen_random_uuid(),
    -- The changes that the first snapshot sees are gone, and those that the second sees go next.
    pruned pg_snapshot not null default pg_current_snapshot(),
    next pg_snapshot not null default pg_current_snapshot(),
    next_at timestamptz not null default now()
  )`;
