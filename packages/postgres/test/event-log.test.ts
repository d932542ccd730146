import { createLog } from '@orrery/runtime';
import { createDatabase, runSql } from '@orrery/testing';
import { sql } from 'kysely';
import { afterAll, expect, test } from 'vitest';
import {
  appendEvent,
  connect,
  kitMigrations,
  formatCursor,
  migrate,
  parseCursor,
  pruneEvents,
  tailEvents,
} from '../src/index.ts';

const log = await createLog('test', { ORRERY_LOG_LEVEL: 'silent' });
const database = await createDatabase('kit');
const options = {
  service: 'kit',
  url: database.url,
  log,
  poolSize: 20,
  poolTimeoutMs: 20_000,
  statementTimeoutMs: 0,
};
const db = connect(options);
await migrate(db, kitMigrations);
const tail = await tailEvents({ ...options, db });
afterAll(async () => {
  await tail[Symbol.asyncDispose]();
  await db.destroy();
  await database.drop();
});

const append = (id) =>
  db.transaction().execute((transaction) => appendEvent(transaction, { type: 'Thing.done', id }));

async function read(after, count) {
  const events = [];
  while (events.length < count)
    events.push(...(await tail.next(events.at(-1) ?? { position: after }, AbortSignal.timeout(30_000))));
  return events.map(({ id }) => id);
}

test('a reader misses nothing when transactions commit in another order than they began, and sees no rollback', async () => {
  const { position } = await tail.head();
  const early = await db.startTransaction().execute();
  await sql`select pg_current_xact_id()`.execute(early);
  await append('began second');
  expect(await read(position, 1)).toEqual(['began second']);

  await appendEvent(early, { type: 'Thing.done', id: 'began first' });
  const overtaking = append('tried to overtake');
  await expect
    .poll(() =>
      runSql(
        database.url,
        "select 1 from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()",
      ),
    )
    .toHaveLength(1);
  await early.commit().execute();
  await overtaking;

  const doomed = await db.startTransaction().execute();
  await appendEvent(doomed, { type: 'Thing.done', id: 'rolled back' });
  await doomed.rollback().execute();
  await append('last');
  expect(await read(position + 1, 3)).toEqual(['began first', 'tried to overtake', 'last']);
});

test('a reader that keeps up with many writers gets each event once', async () => {
  const ids = Array.from({ length: 200 }, (_, n) => String(n));
  const reading = read((await tail.head()).position, ids.length);
  await Promise.all(ids.map(append));
  expect((await reading).toSorted()).toEqual(ids.toSorted());
});

test('a reader starts from when it asked, however long it waits for a connection', async () => {
  await using narrow = connect({ ...options, poolSize: 1 });
  await using slow = await tailEvents({ ...options, db: narrow });
  const { position } = await tail.head();
  const moment = performance.now();
  const busy = await narrow.startTransaction().execute();
  const asking = slow.positionAt(moment);
  await sql`select pg_sleep(0.3)`.execute(busy);
  await append('while it waited');
  await sql`select pg_sleep(0.1)`.execute(busy);
  await busy.commit().execute();
  expect(await asking).toMatchObject({ position });
});

test('pruning takes old events only, and a cursor from before them says so', async () => {
  await runSql(
    database.url,
    "update event_log set created_at = now() - interval '2 hours' where position <= 3",
  );
  expect([
    await pruneEvents(db, 3600, 2),
    await pruneEvents(db, 3600, 2),
    await pruneEvents(db, 3600, 2),
  ]).toEqual([2, 1, 0]);
  const head = await tail.head();
  const places = [2, 3, head.position + 1].map((position) => ({ position }));
  expect(await Promise.all(places.map(tail.check))).toEqual(['pruned', undefined, 'went back']);
  expect(
    [formatCursor(head.logId, head), formatCursor('other', head), 'junk'].map((cursor) =>
      parseCursor(cursor, head.logId),
    ),
  ).toEqual([{ position: head.position, mark: head.mark }, undefined, undefined]);

  await using restarted = await tailEvents({ ...options, db });
  expect(await restarted.next({ position: 2 }, AbortSignal.timeout(30_000))).toBe('pruned');
});

test.each([0, 2, 3, 4])(
  'a log that loses 3 events and gets %i others is noticed by those who saw the lost ones',
  async (count) => {
    const before = await tail.head();
    for (const id of ['a', 'b', 'c']) await append(id);
    await read(before.position, 3);
    const waiting = tail.next(await tail.head(), AbortSignal.timeout(30_000));
    await db.transaction().execute(async (transaction) => {
      await sql`delete from event_log where position > ${before.position}`.execute(transaction);
      await sql`update event_log_head set position = ${before.position}`.execute(transaction);
      await sql`notify orrery_events`.execute(transaction);
      for (let n = 0; n < count; n++) await appendEvent(transaction, { type: 'Thing.done', id: 'new' });
    });
    expect(await waiting).toBe('went back');
    await append('last');
    expect(await read(before.position, count + 1)).toEqual([...Array(count).fill('new'), 'last']);
  },
);
