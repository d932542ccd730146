import { sql, type Kysely, type QueryExecutorProvider } from 'kysely';
import type { LogPlace } from './event-cursor.ts';

export const eventChannel = 'orrery_events';

export interface LoggedEvent {
  readonly position: number;
  readonly mark: string;
  readonly type: string;
  readonly id: string;
  readonly topics: readonly string[];
  /** When it happened. */
  readonly at: string;
}

/** Why there is no going on from a place: the events after it are gone, or it is from a history that was lost. */
export type Break = 'pruned' | 'went back';

export interface LogHead extends LogPlace {
  /** Tells this log from that of another database, where the same positions mean other events. */
  readonly logId: string;
  readonly prunedThrough: number;
}

/** An event's time to the microsecond, which no event in its position in another history shares. */
const markOfEvent = sql`to_hex((extract(epoch from created_at) * 1000000)::bigint)`;

export async function readHead(db: QueryExecutorProvider): Promise<LogHead> {
  const { rows } = await sql<LogHead>`
    select log_id as "logId", position, pruned_through as "prunedThrough",
           (select ${markOfEvent} from event_log where position = head.position) as mark
    from event_log_head as head`.execute(db);
  if (!rows[0]) throw new Error('The event log has lost its head row');
  return rows[0];
}

/** Reads the event at the place too, in the same statement, to see that it is still the one that the reader saw. */
export async function readEvents(
  db: QueryExecutorProvider,
  after: LogPlace,
  limit: number,
): Promise<LoggedEvent[] | Break> {
  const { rows } = await sql<LoggedEvent>`
    select position, ${markOfEvent} as mark, type, entity_id as id, topics, created_at as at from event_log
    where position >= ${after.position} order by position limit ${limit + 1}`.execute(db);
  const [first] = rows;
  if (first?.position === after.position) return isSamePlace(after, first) ? rows.slice(1) : 'went back';
  if (first) return first.position === after.position + 1 ? rows.slice(0, limit) : 'pruned';
  const { prunedThrough } = await readHead(db);
  if (after.position === prunedThrough) return [];
  return after.position < prunedThrough ? 'pruned' : 'went back';
}

export function isSamePlace(a: LogPlace, b: LogPlace): boolean {
  return a.position === b.position && (!a.mark || !b.mark || a.mark === b.mark);
}

/** Where the log stood at a moment of this process's `performance.now()`. The two clocks need not agree. */
export function positionAt<Tables>(db: Kysely<Tables>, moment: number): Promise<LogPlace> {
  // The connection comes first: a wait for it after the age is worked out would skip that much of the log.
  return db.connection().execute(async (connection) => {
    await sql`select`.execute(connection);
    const ageS = (performance.now() - moment) / 1000;
    const { rows } = await sql<LogPlace>`
      select coalesce(last.position, pruned_through) as position, mark from event_log_head left join (
        select position, ${markOfEvent} as mark from event_log where created_at < now() - make_interval(secs => ${ageS})
        order by position desc limit 1
      ) as last on true`.execute(connection);
    return rows[0] ?? { position: 0 };
  });
}

/**
 * Removes events older than the retention from the start of the log, at most `limit`. Gives how many.
 * The setting tells this release from an earlier one, for `writeTime`.
 */
export async function pruneEvents(
  db: QueryExecutorProvider,
  retentionS: number,
  limit: number,
): Promise<number> {
  const { rows } = await sql<{ count: number }>`
    with oldest as (select position, created_at from event_log order by position limit ${limit}),
    pruned as (
      delete from event_log
      where position <= (select max(position) from oldest where created_at < now() - make_interval(secs => ${retentionS}))
      returning position
    ),
    head as (
      update event_log_head set pruned_through = greatest(pruned_through, (select max(position) from pruned))
      where exists (select from pruned)
    )
    select count(*), set_config('orrery.outbox', 'on', true) from pruned`.execute(db);
  return rows[0]?.count ?? 0;
}
