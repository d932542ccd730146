import { escapeIdentifier, escapeLiteral } from 'pg';
import { nameFor, type Installable } from './record-objects.ts';
import { tagOf } from './tags.ts';
import { isPlainTable, type TrackedTable } from './tracked-tables.ts';

/** Past either, a reader is told that anything may have changed. */
const most = { statements: 5000, tags: 20_000 };

/** The objects that initdb makes have lower ids. */
export const firstUserOid = 16_384;

const views = `select ev_class from pg_rewrite as r join pg_class as c on c.oid = ev_class
  where r.oid >= ${firstUserOid} and relkind = 'v' and relpersistence <> 't' order by 1`;

/** The catalogue's rows that decide what a statement reads or gives. `relations` has the tracked tables and the views. */
const definitions = [
  'pg_class where oid = any(relations)',
  'pg_attribute where attrelid = any(relations) and attnum > 0',
  'pg_constraint where conrelid = any(relations)',
  'pg_inherits where inhrelid = any(relations)',
  'pg_rewrite where ev_class = any(relations)',
  'pg_trigger where tgrelid = any(relations)',
  'pg_enum',
  `pg_namespace where not starts_with(nspname, 'pg_')`,
  ...['pg_proc', 'pg_operator', 'pg_cast', 'pg_ts_dict'].map(
    (name) => `${name} where oid >= ${firstUserOid}`,
  ),
];

/**
 * The function that says what has changed since a snapshot. Its `shape` changes with the definitions, and is null
 * unless each table is plain and has its triggers on. Where nothing at all has committed, it is the one that was given.
 * Starting a statement costs more than running it, so the shape has one plain sum, and the tables are checked only for a new one.
 */
export function readerFor(
  schema: string,
  tables: readonly TrackedTable[],
  triggers: Installable['triggers'],
): Installable {
  const home = escapeIdentifier(schema);
  const relationOf = ({ name }: TrackedTable): string =>
    `to_regclass(${escapeLiteral(`${home}.${escapeIdentifier(name)}`)})`;
  const rows = [...definitions, `${home}.migrations`].map((each) => `select xmin from ${each}`);
  const wanted = tables.map((tracked) => {
    const { name, hasParent } = tracked;
    const own = triggers.filter(({ table }) => table === name).map((each) => each.name + each.state);
    return `(${relationOf(tracked)}, ${hasParent}, '{${own.join()}}'::text[])`;
  });
  // `$2` is `since_time`, which could also be a column's name.
  const passed = tables.flatMap(({ name, clock }) =>
    clock.map(
      (column) => `case when exists (select from ${home}.${escapeIdentifier(name)} as timed
        where timed.${escapeIdentifier(column)} between $2 and now()) then ${escapeLiteral(tagOf.clock(`${name}.${column}`))} end`,
    ),
  );
  const body = `
    declare
      relations oid[];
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

      relations := array[${tables.map(relationOf).join(', ')}]::oid[] || array(${views});
      select hashtextextended(concat_ws(' ', relations, count(*), sum(xmin::text::bigint)), 0)
      into shape from (${rows.join(' union all ')}) as definitions;

      if since_epoch is distinct from history || ' ' || shape then
        select case when count(*) = ${tables.length} then shape end into shape
        from (values ${wanted.join(', ')}) as wanted (relation, has_parent, triggers)
        join pg_class as c on c.oid = relation and ${isPlainTable}
        where (has_parent or not exists (select from pg_inherits where inhrelid = c.oid offset 0))
          and cardinality(triggers) = (select count(*) from pg_trigger where tgrelid = c.oid and tgname || tgenabled::text = any(triggers));
      end if;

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
