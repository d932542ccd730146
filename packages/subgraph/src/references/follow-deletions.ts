import { requestJson, type Job, type Log } from '@orrery/runtime';
import { sql, type Kysely } from 'kysely';
import type { CallService } from './call-service.ts';
import { cleanUpsOf } from './clean-ups.ts';
import { feedPage, feedPath, feedWaitMs, type FeedPage } from './feed-route.ts';
import { reconcile } from './reconcile.ts';
import type { Reference } from './reference.ts';
import { clearTombstones } from './tombstones.ts';

export interface Follower extends Job {
  readonly entity: string;
  /** 0 while it has read all there is, and is waiting for more. */
  readonly lagSeconds: () => number;
}

/** How far the feed has been read. */
interface Known {
  readonly cursor: string;
  readonly timeline: string | null;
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
  let behindSince: number | undefined = performance.now();

  async function fetchPage(known: Known | undefined, signal: AbortSignal): Promise<FeedPage> {
    const url = new URL(feedPath, options.ownerUrl);
    if (known) url.searchParams.set('after', known.cursor);
    if (known?.timeline) url.searchParams.set('timeline', known.timeline);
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

  /** Gives whether it has read all there is. */
  async function readFeed(signal: AbortSignal): Promise<boolean> {
    const [known] = (
      await sql<Known>`select cursor, timeline from feed_cursors where entity = ${entity}`.execute(db)
    ).rows;
    const page = await fetchPage(known, signal).finally(() => (behindSince ??= performance.now()));
    const { status, events, cursor, timeline = known?.timeline ?? null } = page;
    const hasFailedOver = page.wentBack || (!!known?.timeline && known.timeline !== timeline);
    if (status === 'foreign') {
      // Nothing is checked: an owner that was pointed at an empty database by mistake would cost every row here.
      log.warn({ entity }, 'the owner has another event log than before, reading it from its start');
      await clearTombstones(db, entity);
    } else if (hasFailedOver || status === 'pruned') {
      if (hasFailedOver)
        log.warn({ entity }, "the owner's database has failed over or gone back, checking every stored id");
      else log.info({ entity }, 'events were pruned before they were read, checking every stored id');
      await reconcile(reference, { ...options, cleanUps }, signal);
    }
    for (const { type, id, at } of events) if (type === `${entity}.deleted`) await cleanUps.begin(id, at);
    if (cursor !== known?.cursor || timeline !== known.timeline) {
      await sql`
        insert into feed_cursors (entity, cursor, timeline) values (${entity}, ${cursor}, ${timeline})
        on conflict (entity) do update set cursor = excluded.cursor, timeline = excluded.timeline`.execute(
        db,
      );
    }
    return page.isLast;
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
      if (feed.status === 'rejected') behindSince ??= performance.now();
      const isDone = await cleanUps.resume(signal);
      if (feed.status === 'rejected') throw feed.reason;
      if (feed.value && isDone) behindSince = undefined;
    },
  };
}
