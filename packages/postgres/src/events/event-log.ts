import { sql, type Kysely, type QueryExecutorProvider, type RawBuilder, type Transaction } from 'kysely';

export const eventChannel = 'orrery_events';

export interface NewEvent {
  /** The entity and what happened to it, such as `Planet.deleted`. */
  readonly type: string;
  /** The entity's id. Its data stays in its table, so an event is small whatever was written. */
  readonly id: string | number;
  /** What a subscription can filter by without loading the entity. */
  readonly topics?: readonly string[];
}

export interface LoggedEvent {
  readonly position: number;
  readonly type: string;
  readonly id: string;
  readonly topics: readonly string[];
  /** When it happened. */
  readonly at: string;
}

export interface LogHead {
  /** Tells this log from that of another database, where the same positions mean other events. */
  readonly logId: string;
  readonly position: number;
  readonly prunedThrough: number;
}

/**
 * Records events in the transaction of the write that they tell of. Call it last, and once: each further call
 * in one transaction takes longer than the one before.
 *
 * The position comes from a row that stays locked until the commit, not from a sequence. Positions
 * therefore have no gaps and are in commit order, and a reader cannot pass an event still to commit.
 */
export async function appendEvents<Tables>(
  transaction: Transaction<Tables>,
  events: readonly NewEvent[],
): Promise<void> {
  if (events.length === 0) return;
  const rows = events.map(({ type, id, topics = [] }, index) => ({
    back: events.length - 1 - index,
    type,
    id: String(id),
    topics,
  }));
  await sql`
    with head as (update event_log_head set position = position + ${events.length} returning position),
    logged as (
      insert into event_log (position, type, entity_id, topics)
      select position - back, type, id, topics
      from head, json_to_recordset(${JSON.stringify(rows)}) as event (back integer, type text, id text, topics text[])
    )
    select pg_notify(${eventChannel}, '')`.execute(transaction);
}

export function appendEvent<Tables>(transaction: Transaction<Tables>, event: NewEvent): Promise<void> {
  return appendEvents(transaction, [event]);
}

/**
 * A time for a column that readers page by. `now()` is the transaction's start, so a reader could pass a row that
 * has yet to commit. This takes the log's lock first, which makes such times follow the order of commits. Use it late.
 */
export const commitTime: RawBuilder<string> = sql<string>`(
  select clock_timestamp() from (select from event_log_head for no key update) as head)`;

export async function readHead(db: QueryExecutorProvider): Promise<LogHead> {
  const { rows } = await sql<LogHead>`
    select log_id as "logId", position, pruned_through as "prunedThrough" from event_log_head`.execute(db);
  if (!rows[0]) throw new Error('The event log has lost its head row');
  return rows[0];
}

export async function readEvents(
  db: QueryExecutorProvider,
  after: number,
  limit: number,
): Promise<LoggedEvent[]> {
  const { rows } = await sql<LoggedEvent>`
    select position, type, entity_id as id, topics, created_at as at from event_log
    where position > ${after} order by position limit ${limit}`.execute(db);
  return rows;
}

/** Where the log stood at a moment of this process's `performance.now()`. The two clocks need not agree. */
export function positionAt<Tables>(db: Kysely<Tables>, moment: number): Promise<number> {
  // The connection comes first: a wait for it after the age is worked out would skip that much of the log.
  return db.connection().execute(async (connection) => {
    await sql`select`.execute(connection);
    const ageS = (performance.now() - moment) / 1000;
    const { rows } = await sql<{ position: number }>`
      select coalesce(
        (select position from event_log where created_at < now() - make_interval(secs => ${ageS})
         order by position desc limit 1),
        pruned_through
      ) as position from event_log_head`.execute(connection);
    return rows[0]?.position ?? 0;
  });
}

/** Removes events older than the retention from the start of the log, at most `limit`. Gives how many. */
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
    select count(*) from pruned`.execute(db);
  return rows[0]?.count ?? 0;
}
