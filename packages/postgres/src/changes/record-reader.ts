import { escapeIdentifier, escapeLiteral } from 'pg';
import { nameFor, type Installable } from './record-objects.ts';
import { tagOf } from './tags.ts';
import { isPlainTable, type TrackedTable } from './tracked-tables.ts';

/** Past either, a reader is told that anything may have changed. */
const most = { statements: 5000, tags: 20_000 };

/** The objects that initdb makes have lower ids. */
export const firstUserOid = 16_384;

/** Each changes with any DDL that could change what a statement reads or gives, apart from that on the tracked tables. */
const definitions = [
  'select sum(xmin::text::bigint) from pg_enum',
  `select sum(xmin::text::bigint) from pg_namespace where not starts_with(nspname, 'pg_')`,
  `select sum(r.xmin::text::bigint + c.xmin::text::bigint + (select coalesce(sum(xmin::text::bigint), 0) from pg_attribute where attrelid = c.oid))
   from pg_rewrite as r join pg_class as c on c.oid = ev_class
   where r.oid >= ${firstUserOid} and relkind = 'v' and relpersistence <> 't'`,
  ...['pg_proc', 'pg_operator', 'pg_cast', 'pg_ts_dict'].map(
    (catalogue) => `select sum(xmin::text::bigint) from ${catalogue} where oid >= ${firstUserOid}`,
  ),
];

/**
 * The function that says what has changed since a snapshot. Its `shape` changes with the definitions, and is null
 * unless each table is plain and has its triggers on. Where nothing at all has committed, it is the one that was given.
 */
export function readerFor(
  schema: string,
  tables: readonly TrackedTable[],
  triggers: Installable['triggers'],
): Installable {
  const home = escapeIdentifier(schema);
  const wanted = tables.map(({ name, hasParent }) => {
    const own = triggers.filter(({ table }) => table === name).map((each) => each.name + each.state);
    return `(${escapeLiteral(`${home}.${escapeIdentifier(name)}`)}, ${hasParent}, '{${own.join()}}'::text[])`;
  });
  // `$2` is `since_time`, which could also be a column's name.
  const passed = tables.flatMap(({ name, clock }) =>
    clock.map(
      (column) => `case when exists (select from ${home}.${escapeIdentifier(name)} as timed
        where timed.${escapeIdentifier(column)} between $2 and now()) then ${escapeLiteral(tagOf.clock(`${name}.${column}`))} end`,
    ),
  );
  const body = `
    begin
      select pg_current_snapshot()::text, now(), head.id || ' ' || pg_postmaster_start_time(),
             pg_snapshot_xmax(since) between pg_snapshot_xmax(head.pruned) and pg_snapshot_xmax(pg_current_snapshot())
               and since_time <= now()
               and not exists (
                 select from pg_snapshot_xip(since) as open
                 where pg_visible_in_snapshot(open, case when open < head.began then pg_current_snapshot() else head.pruned end)),
             array_remove(array[${passed.join(', ')}]::text[], null)
      into snapshot, "time", history, "isWhole", changed from ${home}.orrery_changes_head as head;

      if snapshot = since::text and starts_with(since_epoch, history || ' ') then
        shape := substr(since_epoch, length(history) + 2);
        return;
      end if;

      select case when count(*) filter (where is_on) = ${tables.length}
        then hashtextextended(format('%s', row(sum(mark), (select count(*) from ${home}.migrations), (${definitions.join('), (')}))), 0) end
      into shape from (
        select found.count = cardinality(triggers) as is_on, hashtext(concat_ws(' ', c.oid, c.xmin, found.sum,
                 (select sum(xmin::text::bigint) from pg_attribute where attrelid = c.oid and attnum > 0),
                 (select sum(oid::bigint) from pg_constraint where conrelid = c.oid))) as mark
        from (values ${wanted.join(', ')}) as wanted (relation, has_parent, triggers)
        join pg_class as c on c.oid = to_regclass(relation) and ${isPlainTable}
          and (has_parent or not exists (select from pg_inherits where inhrelid = c.oid offset 0)),
        lateral (
          select count(*), sum(xmin::text::bigint) from pg_trigger where tgrelid = c.oid and tgname || tgenabled::text = any(triggers)
        ) as found
      ) as marks;

      select count(distinct place) <= ${most.statements} and count(*) <= ${most.tags} and "isWhole", changed || array_agg(distinct tag)
      into "isWhole", changed
      from (
        select place, unnest(tags) as tag from (
          select ctid as place, tags from ${home}.orrery_changes
          where xid >= pg_snapshot_xmax(since) or xid = any(array(select pg_snapshot_xip(since))) limit ${most.statements + 1}
        ) as unseen limit ${most.tags + 1}
      ) as listed;
    end`;
  const name = nameFor(body);
  return {
    name,
    triggers: [],
    statements: [
      // Stable, so that all its statements see one snapshot. The record is often empty when it is analysed.
      `create or replace function ${home}.${name}(since pg_snapshot, since_time timestamptz, since_epoch text, out snapshot text,
         out "time" timestamptz, out history text, out shape text, out "isWhole" boolean, out changed text[])
       language plpgsql stable set enable_seqscan = off set jit = off set plan_cache_mode = force_generic_plan as ${escapeLiteral(body)}`,
    ],
  };
}
