import { expect, test } from 'vitest';
import { checkMigrations } from '../src/check/index.ts';

const running = {
  name: '1',
  sql: `create table users (id int primary key, name text default '', created_at timestamptz); create table sessions (user_id int);
        create type mood as enum ('sad'); create view names as select name from users; create function f(int) returns int return 1`,
};
const check = (sql) => checkMigrations([running, { name: '2', sql }], ({ name }) => name === '2');

test.each([
  ['ALTER TABLE public."users" /* why */ DROP "name"', 'breaks users.name'],
  ['drop table if exists sessions, users', 'breaks sessions, breaks users'],
  ['drop view names; drop function f(int); drop type mood', 'breaks names, breaks f, breaks mood'],
  ['alter table users rename name to title', 'breaks users.name'],
  ['alter table users rename to people', 'breaks users'],
  ['alter table users set schema other', 'breaks users'],
  ["alter type mood rename value 'sad' to 'low'", 'breaks mood'],
  ['alter table users alter id type bigint, alter name set not null', 'breaks users.id, breaks users.name'],
  ['alter table users alter name drop default', 'breaks users.name'],
  ['alter table users add age int not null', 'breaks users.age'],
  ['truncate sessions', 'breaks sessions'],
  ['do $$ begin if true then alter table users drop column name; end if; end $$', 'breaks users.name'],
  ['alter table sessions add created_at timestamptz', 'may break sessions.created_at'],
  ['alter table users add check (id > 0) not valid', 'may break users'],
  ['create unique index on users (name)', 'blocks users'],
  ['alter table sessions add foreign key (user_id) references users', 'blocks sessions'],
  ['alter table users add unique (name)', 'blocks users'],
  ['alter table users add key uuid default gen_random_uuid()', 'blocks users.key'],
  [
    'alter table users add n serial, add m int generated always as (id * 2) stored',
    'blocks users.n, blocks users.m',
  ],
  ["update users set name = ''", 'blocks users'],
  ['alter table users add age int; update users set age = 1 where age is null', 'blocks users'],
  ['lock users; reindex table sessions', 'blocks users, blocks sessions'],
  ['alter tabel users', 'breaks syntax'],
  ['\\connect other', 'breaks syntax'],
  [
    'alter table users add age int not null default 0, add seen timestamptz default now(), add boss int references users',
    '',
  ],
  [
    'create table books (id int); create index on books (id); alter table books add n int not null, drop id',
    '',
  ],
  ['create index concurrently by_name on users (name)', ''],
  ['alter table users add unique using index by_name', ''],
  ['drop view names; create view names as select name, id from users', ''],
  ["update users set name = 'drop table users' where id = 1; -- drop table users", ''],
  ['-- migrate:up\ncreate table books ();\n-- migrate:down\ndrop table users', ''],
])('%j: %s', async (sql, expected) => {
  expect((await check(sql)).map(({ effect, coordinate }) => `${effect} ${coordinate}`).join(', ')).toBe(
    expected,
  );
});

test('a finding has its line and its statement', async () => {
  expect(await check("-- é\nselect 'é';\n\nalter table users\n  drop name;")).toMatchObject([
    { migration: '2', line: 4, statement: 'alter table users drop name' },
  ]);
});
