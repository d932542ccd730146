import { sql, type QueryExecutorProvider } from 'kysely';
import type { Tracking } from './install-tracking.ts';
import { tagOf } from './tags.ts';

export interface Changes {
  /** Tells this run of this database from any other, and one state of its definitions from the next. */
  readonly epoch: string;
  /** For the next time. */
  readonly cursor: string;
  /** Undefined if anything may have changed. */
  readonly tags: readonly string[] | undefined;
}

interface Row {
  readonly snapshot: string;
  readonly time: string;
  readonly history: string | null;
  readonly shape: string | null;
  readonly isWhole: boolean;
  readonly changed: string[];
}

const cursorForm = /^(\d+:\d+:[\d,]*)\|([\d:.TZ-]{27})\|(.*)$/;

/**
 * What has committed since a cursor was made. It goes by snapshots and not by a counter, so a transaction that
 * commits late is not missed. Undefined while changes are not being recorded.
 */
export async function readChanges(
  db: QueryExecutorProvider,
  { reader }: Tracking,
  cursor: string | undefined,
): Promise<Changes | undefined> {
  const [, snapshot = null, time = null, lastEpoch = null] = cursorForm.exec(cursor ?? '') ?? [];
  const [row] = (
    await sql<Row>`select * from ${sql.id(reader)}(${snapshot}, ${time}, ${lastEpoch})`.execute(db)
  ).rows;
  if (!row?.history || !row.shape) return undefined;
  const { history, changed } = row;
  const epoch = `${history} ${row.shape}`;
  const isKnown = row.isWhole && epoch === lastEpoch && !changed.includes(tagOf.everything);
  return {
    epoch,
    cursor: `${row.snapshot}|${row.time}|${epoch}`,
    tags: isKnown ? changed : undefined,
  };
}

/** Tells every reader that anything may have changed. */
export async function changeEverything(db: QueryExecutorProvider): Promise<void> {
  await sql`insert into orrery_changes (tags) values (${[tagOf.everything]})`.execute(db);
}

/** A change stays for between one and two of these. A reader that comes later than that is told that anything may have changed. */
export async function pruneChanges(db: QueryExecutorProvider, keepS: number): Promise<void> {
  await sql`
    with due as (select next from orrery_changes_head where next_at <= now() - ${keepS}::float8 * interval '1 s' for update skip locked),
    gone as (delete from orrery_changes using due where pg_visible_in_snapshot(xid, due.next) returning 1)
    update orrery_changes_head as head
    set pruned = case when exists (select from gone) then head.next else pruned end, next = pg_current_snapshot(), next_at = now()
    from due`.execute(db);
}

/**
 * Begins a new history if the record holds transaction ids that this cluster has yet to give out, as after
 * `pg_dump | psql`. No cursor would be late enough for it, so that nothing would ever be a hit.
 */
export async function dropForeignRecord(db: QueryExecutorProvider): Promise<void> {
  await sql`
    with present as (select pg_snapshot_xmax(pg_current_snapshot()) as next_id),
    renewed as (
      update orrery_changes_head set id = default, pruned = default, next = default, next_at = default, began = default from present
      where greatest(pg_snapshot_xmax(next), began) > next_id or exists (select from orrery_changes where xid >= next_id)
      returning 1
    )
    delete from orrery_changes where exists (select from renewed)`.execute(db);
}
