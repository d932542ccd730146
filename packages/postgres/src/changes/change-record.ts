import { sql, type QueryExecutorProvider } from 'kysely';
import type { Tracking } from './install-tracking.ts';
import { tagOf } from './tracking-plan.ts';

export interface Changes {
  /** Tells this run of this database from any other. */
  readonly history: string;
  /** That, and the state of the tables' definitions. */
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
  readonly hasClockPassed: boolean;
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
    history,
    epoch,
    cursor: `${row.snapshot}|${row.time}|${epoch}`,
    tags: isKnown ? [...changed, ...(row.hasClockPassed ? [tagOf.clock] : [])] : undefined,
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
