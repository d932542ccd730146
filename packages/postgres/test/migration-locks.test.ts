import { holdLock, runSql } from '@orrery/testing';
import { expect, test } from 'vitest';
import { migrate } from '../src/index.ts';
import { newDatabase } from './database.ts';

const tables = {
  name: '1',
  sql: 'create table a (n int); create table b (n int); insert into a values (0); insert into b values (0)',
};

async function migrating(text) {
  const { db, url } = await newDatabase();
  await migrate(db, [tables]);
  const warnings = [];
  const log: any = { warn: (facts) => warnings.push(facts) };
  return { url, warnings, start: () => migrate(db, [tables, { name: '2', sql: text }], { log }) };
}

test.each(['', 'set lock_timeout = 0;'])(
  'reads go on while a migration waits for a long reader: %j',
  async (setting) => {
    const { url, warnings, start } = await migrating(`${setting}\nalter table a add m int`);
    await using reader = await holdLock(url, 'select from a');
    const applied = start();
    for (let round = 0; round < 2; round++) {
      await expect.poll(reader.waiters, { interval: 10 }).toBe(1);
      expect(await runSql(url, 'select * from a')).toEqual([{ n: 0 }]);
    }
    expect(warnings).toEqual([{ migration: '2', line: 2 }]);
    await reader.release();
    expect(await applied).toEqual(['2']);
  },
);

test.each([0.1, 0.8, 1.2])(
  'a migration that deadlocks with a request after %d s gives way',
  async (seconds) => {
    const { url, start } = await migrating(
      `alter table a add m int; select pg_sleep(${seconds}); alter table b add m int`,
    );
    const locksA =
      "exists (select from pg_locks where relation = 'a'::regclass and mode = 'AccessExclusiveLock' and database = (select oid from pg_database where datname = current_database()))";
    const request = runSql(
      url,
      `do $$ begin update b set n = 1; while not ${locksA} loop perform pg_sleep(0.005); end loop; update a set n = 1; end $$`,
    );
    await expect
      .poll(() =>
        runSql(
          url,
          "select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()",
        ),
      )
      .toHaveLength(1);
    expect((await Promise.all([start(), request]))[0]).toEqual(['2']);
    expect(await runSql(url, 'select * from a union all select * from b')).toEqual(
      Array(2).fill({ n: 1, m: null }),
    );
  },
);

test('a migration gets through steady requests that take its tables in the other order', async () => {
  const { url, start } = await migrating(
    'alter table a add m int; select pg_sleep(0.1); alter table b add m int',
  );
  const state = { isDone: false };
  const requests = [1, 2, 3].map(async () => {
    while (!state.isDone) await runSql(url, 'select from b; select pg_sleep(0.02); select from a');
  });
  expect(await start().finally(() => (state.isDone = true))).toEqual(['2']);
  await Promise.all(requests);
});

test('a constraint is validated after the lock that added it is released', async () => {
  const { url, start } = await migrating(`
    create function slow(int) returns boolean language sql as 'select pg_advisory_xact_lock_shared(1); select true';
    alter table a add constraint checked check (slow(n)) not valid; commit; alter table a validate constraint checked`);
  await using slowness = await holdLock(url, 'select pg_advisory_xact_lock(1)');
  const applied = start();
  await expect
    .poll(() => runSql(url, "select convalidated from pg_constraint where conname = 'checked'"))
    .toEqual([{ convalidated: false }]);
  await slowness.release();
  expect(await applied).toEqual(['2']);
});
