import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLog } from '@orrery/runtime';
import { createDatabase, runSql, tempDir } from '@orrery/testing';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { awaitDatabase, connect, migrate, readMigrations } from '../src/index.ts';

const log = await createLog('test', { ORRERY_LOG_LEVEL: 'silent' });
const first = { name: '0001', sql: 'create table things (id int); create index on things (id);' };
const second = { name: '0002', sql: 'alter table things add name text' };
const seed = async (transaction) => void (await sql`insert into things values (1)`.execute(transaction));

async function newDatabase() {
  const database = await createDatabase('kit');
  const { url } = database;
  const db = connect({ service: 'kit', url, log, poolSize: 4, poolTimeoutMs: 10_000, statementTimeoutMs: 0 });
  onTestFinished(() => db.destroy().then(database.drop));
  return { db, url };
}

test('replicas that start together migrate and fill a new database once', async () => {
  const { db, url } = await newDatabase();
  const applied = await Promise.all([1, 2, 3].map(() => migrate(db, [first, second], seed)));
  expect(applied.flat()).toEqual(['0001', '0002']);
  expect(await runSql(url, 'select * from things')).toEqual([{ id: 1, name: null }]);
});

test('a database in use is never filled, and an older version starts on a newer database', async () => {
  const { db, url } = await newDatabase();
  await migrate(db, [first]);
  expect(await migrate(db, [first, second], seed)).toEqual(['0002']);
  expect(await migrate(db, [first], seed)).toEqual([]);
  expect(await runSql(url, 'select * from things')).toEqual([]);
});

test('a failing migration is named and leaves nothing behind', async () => {
  const { db, url } = await newDatabase();
  await expect(migrate(db, [first, { name: '0002', sql: 'drop table absent' }])).rejects.toThrow(
    'Migration 0002 failed, and nothing was changed: table "absent" does not exist',
  );
  expect(await runSql(url, "select to_regclass('things') as things")).toEqual([{ things: null }]);
});

test('an empty file is not a migration yet', async () => {
  const folder = await tempDir();
  writeFileSync(join(folder, '0001-empty.sql'), '\n');
  writeFileSync(join(folder, '0002-written.sql'), first.sql);
  expect(
    readMigrations(folder)
      .map(({ name }) => name)
      .filter((name) => !name.startsWith('kit/')),
  ).toEqual(['0002-written']);
});

test('an edited migration is refused', async () => {
  const { db } = await newDatabase();
  await migrate(db, [first]);
  await expect(migrate(db, [{ ...first, sql: 'select 1' }])).rejects.toThrow('Migration 0001 was edited');
});

test('a wrong password fails the start at once, naming the setting and not the password', async () => {
  const url = new URL((await newDatabase()).url);
  url.password = 'hunter2';
  await expect(awaitDatabase('kit', url.href, 60_000, log)).rejects.toThrow(
    /^Cannot use the database in KIT_DATABASE_URL: password authentication failed for user "\w+"\.$/,
  );
});
