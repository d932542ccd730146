import { requestJson, type Job, type Log } from '@orrery/runtime';
import { sql, type Kysely } from 'kysely';
import type { CallService } from './call-service.ts';
import { cleanUpsOf } from './clean-ups.ts';
import { feedPage, feedPath, feedWaitMs, type FeedPage } from './feed-route.ts';
import { missingIds, type Reference } from './reference.ts';
import { clearTombstones } from './tombstones.ts';

export interface Follower extends Job {
  readonly entity: string;
  /** 0 while it has read all there is, and is waiting for more. */
  readonly lagSeconds: () => number;
}

interface FollowOptions<Tables> {
  readonly db: Kysely<Tables>;
  readonly log: Log;
  readonly ownerUrl: string;
  readonly secret: string;
  readonly callService: CallService;
}

/**
 * Reads the owner's feed and cleans up after each deletion. The cursor moves only once its tombstone has
 * committed, so a crash repeats work and never skips it, and replicas need no leader.
 */
export function followDeletions<Tables>(
  reference: Reference<Tables>,
  options: FollowOptions<Tables>,
): Follower {
  const { entity } = reference;
  const { db, log } = options;
  const cleanUps = cleanUpsOf(reference, db);
  const forget = (id: string, deletedAt = new Date().toISOString()): Promise<void> =>
    cleanUps.begin({ id, deletedAt });
  let behindSince: number | undefined = performance.now();

  async function fetchPage(signal: AbortSignal): Promise<FeedPage> {
    const { rows } = await sql<{
      cursor: string;
    }>`select cursor from feed_cursors where entity = ${entity}`.execute(db);
    const url = new URL(feedPath, options.ownerUrl);
    if (rows[0]) url.searchParams.set('after', rows[0].cursor);
    // One that may be behind asks not to be kept waiting, so that it learns at once if it is not.
    url.searchParams.set('wait', String(behindSince === undefined));
    const headers = { authorization: `Bearer ${options.secret}` };
    return feedPage.parse(
      await requestJson(url, {
        headers,
        signal: AbortSignal.any([signal, AbortSignal.timeout(feedWaitMs + 5000)]),
      }),
    );
  }

  /** Makes up for pruned events, by asking the owner about every id in use. */
  async function sweep(column: string, signal: AbortSignal, after?: string): Promise<void> {
    signal.throwIfAborted();
    const [table = ''] = column.split('.');
    const id = sql.ref(column);
    const { rows } = await sql<{ id: string | number }>`
      select distinct ${id} as id from ${sql.table(table)}
      where ${after === undefined ? sql`${id} is not null` : sql`${id} > ${after}`}
      order by 1 limit 500`.execute(db);
    const ids = rows.map((row) => String(row.id));
    for (const missing of await missingIds(reference, ids, options.callService)) await forget(missing);
    if (ids.length > 0) await sweep(column, signal, ids.at(-1));
  }

  async function readFeed(signal: AbortSignal): Promise<boolean> {
    const { status, events, cursor, isLast } = await fetchPage(signal).finally(
      () => (behindSince ??= performance.now()),
    );
    if (status === 'foreign') {
      // No sweep: an owner that was pointed at an empty database by mistake would cost every row here.
      log.warn({ entity }, 'the owner has another event log than before, reading it from its start');
      await clearTombstones(db, entity);
    }
    if (status === 'pruned') {
      log.info({ entity }, 'events were pruned before they were read, checking every stored id');
      for (const column of reference.storedIn) await sweep(column, signal);
    }
    for (const { type, id, at } of events) if (type === `${entity}.deleted`) await forget(id, at);
    await sql`
        insert into feed_cursors (entity, cursor) values (${entity}, ${cursor})
        on conflict (entity) do update set cursor = excluded.cursor
        where feed_cursors.cursor <> excluded.cursor`.execute(db);
    return isLast;
  }

  return {
    entity,
    lagSeconds: () => (behindSince === undefined ? 0 : (performance.now() - behindSince) / 1000),
    name: `${entity} deletions`,
    // Under a stream of writes, this pause turns a request for each event into one for each batch.
    everyMs: 25,
    retryMs: 500,
    async run(signal): Promise<void> {
      // What was begun is finished even while the owner is down.
      const [feed] = await Promise.allSettled([readFeed(signal)]);
      const isDone = await cleanUps.resume(signal);
      if (feed.status === 'rejected') throw feed.reason;
      if (feed.value && isDone) behindSince = undefined;
    },
  };
}
