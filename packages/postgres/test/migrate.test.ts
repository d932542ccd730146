import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { holdLock, runSql, tempDir } from '@orrery/testing';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { awaitDatabase, migrate, readMigrations } from '../src/index.ts';
import { log, newDatabase, tablesIn } from './database.ts';

const first = { name: '0001', sql: 'create table things (id int); create index on things (id);' };
const second = { name: '0002', sql: 'alter table things add name text' };
const seed = async (transaction) => void (await sql`insert into things values (1)`.execute(transaction));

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
  ['create table a (n int);\ninsert into a values (1);\n\ninsert into a values (oops)', '(line 4)'],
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
  [
    'bare halves that rename',
    '-- Up\ncreate table b (); alter table b rename to a;\n-- Down\nalter table a rename to b',
  ],
  [
    'halves in prose, of which one only removes the other',
    '-- Up: add a\ncreate table a ();\n-- Down: remove it\ndrop table a;',
  ],
  ['SET LOCAL in its first transaction', 'begin; set local search_path = o; commit; create table a ();'],
  [
    'a session setting that outlasts a commit',
    "set search_path = ''; commit; do $$ begin assert current_schema() is null; end $$; create table public.a ()",
  ],
  ['a transaction that it rolls back', 'create table a (); begin; drop table a; rollback;'],
  [
    'a temporary table for each transaction',
    `${'begin; create temp table t () on commit drop; commit;'.repeat(2)} create table a ()`,
  ],
  [
    'deferred checks before a change of their table',
    'create table a (n int primary key, m int references a initially deferred); insert into a values (1, 1); commit; alter table a add o int',
  ],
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

test.each([
  ['-- Up: votes for', '-- Down: votes against', ''],
  ['-- Up: votes for', '-- Down: votes against', 'drop table scratch;'],
  ['-- Up', '-- Down', ''],
  ['', '-- Down migration', 'drop table scratch;'],
])('the comments %j and %j hide nothing, and get a warning', async (up, down, cleanUp) => {
  const { db, url } = await newDatabase();
  const text = `${up}\ncreate table ups (); create table scratch ();\n${down}\n${cleanUp} create table downs ();`;
  const warnings = [];
  await migrate(db, [{ name: '1', sql: text }], { log: { warn: (facts) => warnings.push(facts) } as any });
  expect((await tablesIn(url)).replace('scratch,', '')).toBe('downs,migrations,ups');
  expect(warnings).toEqual([{ migration: '1', line: 3 }]);
});

const moods = { name: '1', sql: "create type mood as enum ('sad'); create table things (id int, mood mood)" };
const addMood = "begin; alter type mood add value 'glad'; commit;";
const useMood = "insert into things values (2, 'glad')";

test.each([
  ['one file', [addMood + useMood]],
  ['two files', [addMood, useMood]],
])('an enum value is added and used in %s, on a database in use and on a new one', async (_, texts) => {
  const all = [moods, ...texts.map((text, index) => ({ name: `2.${index}`, sql: text }))];
  for (const isNew of [false, true]) {
    const { db, url } = await newDatabase();
    if (!isNew) await migrate(db, [moods], { whenNew: seed });
    await Promise.all([1, 2].map(() => migrate(db, all, { whenNew: seed })));
    expect(await runSql(url, 'select mood from things order by id')).toEqual([
      { mood: null },
      { mood: 'glad' },
    ]);
    expect(await runSql(url, 'select name from migrations order by 1')).toEqual(
      all.map(({ name }) => ({ name })),
    );
  }
});

test('a file that fails after it had to commit says so, and goes on from there once it is corrected', async () => {
  const { db, url } = await newDatabase();
  await migrate(db, [moods]);
  const withSecond = (text) => migrate(db, [moods, { name: '2', sql: text }]);
  await expect(withSecond(`${addMood} ${useMood};\nselect 1/0`)).rejects.toThrow(
    'Migration 2 failed, and what it has committed stays, so it goes on from there at the next start: division by zero (line 2)',
  );
  await expect(withSecond(addMood.replace('glad', 'calm'))).rejects.toThrow('was edited above that');
  expect(await withSecond(addMood + useMood)).toEqual(['2']);
  expect(await runSql(url, 'select mood from things')).toEqual([{ mood: 'glad' }]);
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

test('a file in capitals is a migration, and a numbered one that is none is passed over with a warning', async () => {
  const folder = await tempDir();
  for (const name of ['0002-x.SQL', 'README.md', '0002-x.SQL~']) writeFileSync(join(folder, name), first.sql);
  expect(readMigrations(folder).at(-1).name).toBe('0002-x');
  writeFileSync(join(folder, '0003-old.sql.disabled'), first.sql);
  const warnings = [];
  expect(readMigrations(folder, (text) => warnings.push(text)).at(-1).name).toBe('0002-x');
  expect(warnings).toEqual([expect.stringContaining('0003-old.sql.disabled is not run')]);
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
