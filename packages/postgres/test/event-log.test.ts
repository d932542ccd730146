import { createLog, createMetrics } from '@orrery/runtime';
import { createDatabase, runSql } from '@orrery/testing';
import { sql } from 'kysely';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import {
  appendEvent,
  connect,
  kitMigrations,
  formatCursor,
  migrate,
  openDatabase,
  parseCursor,
  pruneEvents,
  tailEvents,
  writeTime,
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
{
  await using migrating = connect(options);
  await migrate(migrating, kitMigrations);
}
const opened = openDatabase(options, createMetrics('kit'));
const { flushEvents } = opened;
const db = opened.dbOf({});
const tail = await tailEvents({ ...options, db, flushEvents });
afterAll(async () => {
  await tail[Symbol.asyncDispose]();
  await opened[Symbol.asyncDispose]();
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
  await append('overtook');
  expect(await read(position + 1, 1)).toEqual(['overtook']);
  await early.commit().execute();

  const doomed = await db.startTransaction().execute();
  await appendEvent(doomed, { type: 'Thing.done', id: 'rolled back' });
  await doomed.rollback().execute();
  await append('last');
  expect(await read(position + 1, 3)).toEqual(['overtook', 'began first', 'last']);
});

test('a reader that keeps up with many writers gets each event once', async () => {
  const ids = Array.from({ length: 200 }, (_, n) => String(n));
  const reading = read((await tail.head()).position, ids.length);
  await Promise.all(ids.map(append));
  expect((await reading).toSorted()).toEqual(ids.toSorted());
});

/** As after a crash between a commit and its relay. */
const appendUnrelayed = (id) =>
  runSql(
    database.url,
    "insert into orrery_outbox (type, entity_id, topics) values ('Thing.done', $1, '{}')",
    [id],
  );

test('an event whose writer woke no relay is still logged, and is not news to a later subscriber', async () => {
  const { position } = await tail.head();
  await appendUnrelayed('polled');
  expect(await read(position, 1)).toEqual(['polled']);
  await appendUnrelayed('before the subscriber');
  expect(await tail.positionAt(performance.now() + 1)).toMatchObject({ position: position + 2 });
});

test('an earlier release, which writes straight to the log, overtakes no event in the outbox', async () => {
  const { position } = await tail.head();
  await db.transaction().execute(async (transaction) => {
    await sql`select from event_log_head for update`.execute(transaction);
    await appendUnrelayed('first');
    await sql`
      with head as (update event_log_head set position = position + 1 returning position)
      insert into event_log select position, 'Thing.done', 'second', '{}' from head; notify orrery_events`.execute(
      transaction,
    );
  });
  expect(await read(position, 2)).toEqual(['first', 'second']);
});

test('a role that has rights on only the tables of an earlier release still logs and prunes', async () => {
  const { position } = await tail.head();
  const role = `earlier_${crypto.randomUUID().slice(0, 8)}`;
  await runSql(database.url, `create role ${role}; grant all on event_log, event_log_head to ${role}`);
  onTestFinished(() => runSql(database.url, `drop owned by ${role}; drop role ${role}`));
  await runSql(
    database.url,
    `set local role ${role};
     with head as (update event_log_head set position = position + 1 returning position)
     insert into event_log select position, 'Thing.done', 'earlier', '{}' from head; notify orrery_events;
     update event_log_head set pruned_through = pruned_through;
     reset role; update orrery_earlier_release set seen_at = null`,
  );
  expect(await read(position, 1)).toEqual(['earlier']);
});

test('a write time takes the shared lock only while an earlier release has been seen to prune', async () => {
  const locksHead = () =>
    db.transaction().execute(async (transaction) => {
      await sql`select ${writeTime}`.execute(transaction);
      return (await runSql(database.url, 'select from event_log_head for share skip locked')).length === 0;
    });
  await flushEvents();
  await pruneEvents(db, 3600, 1);
  expect(await locksHead()).toBe(false);
  await runSql(database.url, 'update event_log_head set pruned_through = pruned_through where false');
  expect(await locksHead()).toBe(true);
  await runSql(database.url, "update orrery_earlier_release set seen_at = now() - interval '151 s'");
  expect(await locksHead()).toBe(false);
});

test('a reader starts from when it asked, however long it waits for a connection', async () => {
  await using narrow = connect({ ...options, poolSize: 1 });
  await using slow = await tailEvents({ ...options, db: narrow, flushEvents });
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

  await using restarted = await tailEvents({ ...options, db, flushEvents });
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
