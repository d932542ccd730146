import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLog } from '@orrery/runtime';
import { createDatabase, holdLock, runSql, tempDir } from '@orrery/testing';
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
  const applied = await Promise.all([1, 2, 3].map(() => migrate(db, [first, second], { whenNew: seed })));
  expect(applied.flat()).toEqual(['0001', '0002']);
  expect(await runSql(url, 'select * from things')).toEqual([{ id: 1, name: null }]);
});

test('a database in use is never filled, and an older version starts on a newer database', async () => {
  const { db, url } = await newDatabase();
  await migrate(db, [first]);
  expect(await migrate(db, [first, second], { whenNew: seed })).toEqual(['0002']);
  expect(await migrate(db, [first], { whenNew: seed })).toEqual([]);
  expect(await runSql(url, 'select * from things')).toEqual([]);
});

test('a failing migration is named and leaves nothing behind', async () => {
  const { db, url } = await newDatabase();
  await expect(migrate(db, [first, { name: '0002', sql: 'drop table absent' }])).rejects.toThrow(
    'Migration 0002 failed, and nothing was changed: table "absent" does not exist',
  );
  expect(await runSql(url, "select to_regclass('things') as things")).toEqual([{ things: null }]);
});

const tablesIn = async (url) =>
  (await runSql(url, "select tablename from pg_tables where schemaname = 'public' order by 1"))
    .map(Object.values)
    .join();

test.each([
  ['BEGIN; create table a (); COMMIT; drop table absent', 'table "absent" does not exist'],
  ['start transaction;\ncreate table a ();\nend work;\nselect oops', 'column "oops" does not exist (line 4)'],
  [
    "create table a (); /* /* ; */ */ select E'\\';', $x$ $$; $x$ ;commit and chain; select 1/0",
    'division by zero',
  ],
  [
    'create table a (n int unique deferrable initially deferred); insert into a values (1), (1)',
    'duplicate key',
  ],
  ['/* see migrations/*.sql */\ncreate table a ();', 'unterminated /* comment'],
  [
    "begin; create function f(atomic int) returns int language sql as 'select 1'; commit; select 1/0",
    'by zero',
  ],
  ['create table a ();\n-- Down migration\ndrop table a;', 'line 2 may begin what undoes it'],
  ['begin; set local search_path = o; commit; create table a ();', 'SET LOCAL of line 1'],
  ['create table a (); rollback; create table b ()', 'on line 1, ROLLBACK would end'],
  ['create table a ();\n\\connect other', 'on line 2, \\connect is a command of psql'],
  ["create table a (t text);\nCOPY a (t) FROM stdin;\nit's\n\\.", 'pg_dump --inserts'],
  ['create table a ();\ncreate index concurrently i on things (id)', 'line 1 needs a file of its own'],
])('when %j fails, nothing was changed', async (text, reason) => {
  const { db, url } = await newDatabase();
  await migrate(db, [first]);
  const error = await migrate(db, [first, second, { name: '0003', sql: text }]).catch(String);
  expect(error).toMatch(/Migration 0003 (failed|cannot run), and nothing was changed/);
  expect(error).toContain(reason);
  expect(await tablesIn(url)).toBe('migrations,things');
  expect(await migrate(db, [first, second])).toEqual(['0002']);
});

test.each([
  [
    'its own transaction',
    'begin;\ncreate table a (); savepoint s; drop table a; rollback to s; -- end\ncommit;',
  ],
  ["dbmate's halves", '-- migrate:up\ncreate table a ();\n\n-- migrate:down\ndrop table a;'],
  [
    "goose's halves",
    '-- +goose Down\ndrop table a;\n-- +goose Up\n-- +goose StatementBegin\ncreate table a ()\n-- +goose StatementEnd',
  ],
  ["node-pg-migrate's halves", '-- Up Migration\ncreate table a ();\n-- Down Migration\ndrop table a;'],
  ['halves in plain words', '-- Up\ncreate table a ();\n-- Down Migration: remove it\ndrop table a;'],
  ["Play's halves", '# --- !Ups\ncreate table a ();\n# --- !Downs\ndrop table a;'],
  [
    'comments that only look like a down half',
    "-- Down migration\n/*\n-- migrate:down\n*/ create table a (t text default '\n-- migrate:down\n');",
  ],
  [
    'bodies of functions',
    `create function f() returns int language sql begin atomic select case when true then 1 end; select 2; end;
     do $$ begin create table a (); end $$; create rule r as on insert to a do also (select 1; select 2)`,
  ],
  [
    "pg_dump's preamble",
    `\\restrict x\nSET statement_timeout = 1000; SELECT pg_catalog.set_config('search_path', '', false);\nCREATE TABLE public.a ();\n\\unrestrict x`,
  ],
])('a migration with %s runs as it is meant, and so does the next', async (_, text) => {
  const { db, url } = await newDatabase();
  const migrations = [
    { name: '0', sql: text },
    ...['0.down', '0-down', '0.undo.a', '0_rollback'].map((name) => ({ name, sql: 'drop table a' })),
    first,
  ];
  expect(await migrate(db, migrations, { whenNew: seed })).toEqual(['0', '0001']);
  expect([await tablesIn(url), await migrate(db, migrations)]).toEqual(['a,migrations,things', []]);
});

const concurrent = { name: '0003', sql: 'create unique index concurrently "One id" on public.things (id);' };
const indexes = (url) =>
  runSql(url, `select indisvalid from pg_index where indexrelid = to_regclass('"One id"')`);

test('a concurrent build fails if another index has its name', async () => {
  const { db } = await newDatabase();
  const plain = { name: '0002', sql: 'create index "One id" on things (id)' };
  await migrate(db, [first, plain]);
  await expect(migrate(db, [first, plain, concurrent])).rejects.toThrow('"One id" already exists');
});

test("Flyway's versions run in the order of their numbers", async () => {
  const folder = await tempDir();
  const names = ['V1__a', 'V1.2__b', 'V9__c', 'V10__d'];
  for (const name of names) writeFileSync(join(folder, `${name}.sql`), 'select 1');
  expect(
    readMigrations(folder)
      .slice(-4)
      .map(({ name }) => name),
  ).toEqual(names);
});

test('a concurrent build lets writes go on, while other replicas wait for it', async () => {
  const { db, url } = await newDatabase();
  await migrate(db, [first]);
  await using writer = await holdLock(url, 'insert into things values (1)');
  const all = [first, concurrent, { ...second, name: '0004' }];
  const migrating = Promise.all([1, 2, 3].map(() => migrate(db, all)));
  await expect.poll(writer.waiters).toBe(1);
  await runSql(url, 'insert into things values (2)');
  await writer.release();
  expect([(await migrating).flat().toSorted(), await indexes(url)]).toEqual([
    ['0003', '0004'],
    [{ indisvalid: true }],
  ]);
});

test('a concurrent build that fails leaves no index, says what was applied, and can be run again', async () => {
  const { db, url } = await newDatabase();
  await migrate(db, [first]);
  await runSql(url, 'insert into things values (1), (1)');
  await expect(
    migrate(db, [first, concurrent], { missingSetting: 'KIT_DATABASE_DIRECT_URL' }),
  ).rejects.toThrow('cannot run through a pooler. Set KIT_DATABASE_DIRECT_URL.');
  await expect(migrate(db, [first, second, concurrent])).rejects.toThrow(
    'Migration 0003 failed, and only 0002 before it were applied: could not create unique index',
  );
  expect(await indexes(url)).toEqual([]);
  // As a process that was killed would leave it.
  await runSql(url, concurrent.sql).catch(() => runSql(url, 'delete from things'));
  expect(await indexes(url)).toEqual([{ indisvalid: false }]);
  expect([await migrate(db, [first, second, concurrent]), await indexes(url)]).toEqual([
    ['0003'],
    [{ indisvalid: true }],
  ]);
});

test('a new database takes a concurrent build in its one transaction', async () => {
  const { db } = await newDatabase();
  expect(await migrate(db, [first, concurrent], { missingSetting: 'ANY' })).toEqual(['0001', '0003']);
});

test('a file in capitals is a migration, and a numbered one that would never run is refused', async () => {
  const folder = await tempDir();
  for (const name of ['0002-x.SQL', 'README.md', '0002-x.SQL~']) writeFileSync(join(folder, name), first.sql);
  expect(readMigrations(folder).at(-1).name).toBe('0002-x');
  writeFileSync(join(folder, '0003-y.sql.txt'), first.sql);
  expect(() => readMigrations(folder)).toThrow('0003-y.sql.txt would never run');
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
  await expect(awaitDatabase({ service: 'kit', url: url.href, log }, 60_000)).rejects.toThrow(
    /^Cannot use the database in KIT_DATABASE_URL: password authentication failed for user "\w+"\.$/,
  );
});
