import { createLog } from '@orrery/runtime';
import { createDatabase, runSql } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { connect, findDependencies, installTracking } from '../src/index.ts';

const { url, drop } = await createDatabase('dependencies');
await runSql(
  url,
  `create table migrations ();
  create table posts (
    id integer primary key, parent_id integer, author text, title text, votes integer, due timestamptz, seen timestamptz,
    day date, score integer generated always as (votes * 2) virtual);
  create index on posts (parent_id); create index on posts (author); create index on posts (due);
  create table tags (post_id integer, name text, primary key (post_id, name));
  create table parts (id integer) partition by range (id);
  create schema other; create table other.secrets (id integer);
  create sequence numbers;
  create extension citext; create extension pg_trgm;

  create view due_posts as select id from posts where due <= now();
  create view tagged as select name from due_posts join tags on post_id = id;
  create view recent as select id from posts where due > now() - interval '1 day';
  create materialized view frozen as select id from posts;
  create recursive view thread (id) as select id from posts union select posts.id from posts join thread on parent_id = thread.id;

  create function twice(integer) returns integer immutable return $1 * 2;
  create function liar() returns bigint language sql immutable as 'select count(*) from tags';
  create function title_of(integer) returns text language sql as 'select title from posts where id = $1';
  create function atomic_count() returns bigint begin atomic select count(*) from tags; end;
  create function tag_count(posts) returns bigint language sql stable as 'select count(*) from tags where post_id = $1.id';
  create function until(t timestamptz default now()) returns timestamptz return t;
  create function elsewhere() returns bigint language plpgsql set search_path = other as 'begin return (select count(*) from secrets); end';
  create function depth(post integer) returns integer language plpgsql as $$
    declare parent integer := (select parent_id from posts where id = post); result integer;
    begin
      if parent is null then return 0; end if;
      result := depth(parent) + (select count(*) from tags);
      return result;
    end $$;
  create function dynamic() returns integer language plpgsql as $$ declare n integer; begin execute 'select 1' into n; return n; end $$;
  create function writes() returns void language plpgsql as 'begin delete from tags; end';
  create function is_tag(integer, text) returns boolean language sql as 'select exists (select from tags where name = $2)';
  create operator ### (leftarg = integer, rightarg = text, function = is_tag);
  create type label as (text text);
  create function to_label(integer) returns label language sql as 'select row(min(name))::label from tags';
  create cast (integer as label) with function to_label`,
);
const log = await createLog('test', { ORRERY_LOG_LEVEL: 'silent' });
const db = connect({ service: 'test', url, log, poolSize: 1, poolTimeoutMs: 10_000, statementTimeoutMs: 0 });
afterAll(() => db.destroy().then(drop));
const tracking = await installTracking(db, { counters: ['posts.votes'] }, { alone: true });

/** A table with its first key, or with `+` if all of it is read with its counters. A clock column has `@`. */
async function summaryOf(text) {
  const found = await findDependencies(db, text, tracking);
  if ('reason' in found) return found.reason;
  const reads = found.reads.map(({ table: { name }, keys: [key], readsCounters }) =>
    key ? `${name}.${key.column}=${key.parameters.join('|')}` : `${name}${readsCounters ? '+' : ''}`,
  );
  return [...new Set(reads), ...found.clock.map((column) => `@${column}`)].toSorted().join(' ');
}

test.each([
  ['select id from posts where id = any($1)', 'posts.id=1'],
  ['select id from "public"."posts" as p where author = $1 and p.id in ($2, $3)', 'posts.id=2|3'],
  [
    'select (select count(*) from posts r where r.parent_id = p.id) from posts p where id = any($1)',
    'posts.id=1 posts.parent_id=1',
  ],
  [
    'select (select count(*) from posts r where r.author = p.author) from posts p where id = any($1)',
    'posts posts.id=1',
  ],
  [
    'select title from unnest($1::int4[]) as k (key), lateral (select title from posts where parent_id = k.key) as c',
    'posts.parent_id=1',
  ],
  [
    'select title from (select id as found from posts where author = $1) as page join posts on id = found',
    'posts.author=1',
  ],
  [
    'with mine as (select id from posts where id = $1) select name from mine left join tags on post_id = id',
    'posts.id=1 tags.post_id=1',
  ],
  ['select 1 from posts where id = $1 or parent_id = $1', 'posts'],
  ['select 1 from posts where not id = $1', 'posts'],
  ['select 1 from posts where id not in ($1)', 'posts'],
  ['select 1 from posts where id in ($1, 2)', 'posts'],
  ['select 1 from posts where id = $1 + 1', 'posts'],
  ['select 1 from posts where title = $1', 'posts'],
  ['select 1 from posts where author = $1::citext', 'posts'],
  ['select 1 from posts where author = $1::varchar(2)', 'posts'],
  ['select 1 from posts left join tags on id = $1 and post_id = $1', 'posts tags.post_id=1'],
  ['select 1 from posts right join tags on id = $1 and post_id = $1', 'posts.id=1 tags'],
  ['select 1 from posts full join tags on id = $1 and post_id = $1', 'posts tags'],
  ['select 1 from posts a, posts b where a.id = b.id', 'posts'],
  ['select 1 from posts where not exists (select from tags where id = $1)', 'posts tags'],
  [
    'select (select 1 from tags, (select 5 as id) as five where post_id = id) from posts where id = $1',
    'posts.id=1 tags',
  ],
  [
    'select (select 1 from tags, due_posts where post_id = id) from posts where id = $1',
    '@posts.due posts posts.id=1 tags',
  ],
  [
    'select 1 from (select id from posts where id = $1 union select 7) as u, tags where post_id = u.id',
    'posts.id=1 tags',
  ],
  ['select 1 from posts as p (parent_id, id) where id = $1', 'posts+'],
  ['with posts as (select 1 as id) select id from posts where id = $1', ''],
  ['with posts as (select title from posts) select title from posts', 'posts'],
  ['with a as (select 1 from tags), tags as (select 1) select 1 from a', 'tags'],

  ['select count(*) from posts', 'posts'],
  ['select page.* from (select title from posts) as page', 'posts'],
  ['select votes from posts', 'posts+'],
  ['select score from posts', 'posts+'],
  ['select to_json(p) from posts as p', 'posts+'],
  ['select title from (table posts) as p', 'posts+'],
  ['select 1 from posts join (select 1 as votes) as v using (votes)', 'posts+'],

  ['select 1 from (select due as at from posts) as p where current_timestamp > at', '@posts.due posts'],
  ['select 1 from posts where now() between due and due', '@posts.due posts'],
  ['select id % 2 from posts where title % $1', 'posts'],
  ['select * from tagged', '@posts.due posts tags'],
  ['select * from thread', 'posts+'],
  ['select twice(1), lower($1), to_char($2::timestamptz, $3), $4::citext = $5', ''],
  ['select title_of($1)', 'posts'],
  ['select atomic_count()', 'tags'],
  ['select p.tag_count from posts p where id = $1', 'posts.id=1 tags'],
  ['select depth(1)', 'posts tags'],
  ["select 1 ### 'a'", 'tags'],
  ['select 1::label', 'tags'],
])('%s reads: %s', async (text, expected) => expect(await summaryOf(text)).toBe(expected));

test.each([
  ['select * from recent', 'the view recent reads the time'],
  ['select until()', 'the function until reads the time'],
  ['select 1 from posts where seen < now()', 'compares posts.seen with the time'],
  ['select 1 from posts where day < now()', 'compares posts.day with the time'],
  ['select now() from posts where due < now()', 'reads the time'],
  ["select 1 from posts where due < 'now'", 'reads the time'],
  ['select localtimestamp', 'reads the time'],
  ['select age(due) from posts', 'a statement calls age'],
  ['select clock_timestamp()', 'a statement calls clock_timestamp'],
  ["select nextval('numbers')", 'a statement calls nextval'],
  ["select current_setting('a.b')", 'a statement calls current_setting'],
  ['select current_user', "reads its session's role"],
  ["select 'posts'::regclass", 'a statement uses regclass'],
  ['select xmax from posts', 'a statement uses xmax'],
  ['select * from frozen', 'frozen is a materialized view'],
  ['select * from numbers', 'numbers is not in cache.tables, or cannot be tracked'],
  ['select * from parts', 'parts is not in cache.tables, or cannot be tracked'],
  ['select * from event_log', 'event_log, which is not in the catalogue'],
  ['select elsewhere()', 'secrets is not in cache.tables, or cannot be tracked'],
  ['select liar()', 'the function liar is marked immutable, but reads tags'],
  ['select dynamic()', 'the function dynamic uses dynamic SQL'],
  ['select writes()', 'the function writes does more than read'],
  ['select 1 from posts for update', 'does more than read'],
  ['select 1 from posts tablesample system (1)', 'does more than read'],
  ['select 1; set timezone = 1', 'does more than read'],
  ['select from from', 'a statement cannot be parsed'],
])('%s is not cached: %s', async (text, reason) => expect(await summaryOf(text)).toContain(reason));

test.each([
  ['select title from posts', false],
  ['select title from posts order by author, id limit 1', false],
  ['select name from tags where post_id = $1 order by name limit 1', false],
  ['select title from posts limit 1', true],
  ['select title from posts join tags on post_id = id where id = $1 limit 1', true],
  ['select title from posts order by author limit 1', true],
  ['select distinct on (author) title from posts', true],
  ["select string_agg(title, ',') from posts", true],
])('%s leaves PostgreSQL a choice: %s', async (text, leavesChoice) =>
  expect(await findDependencies(db, text, tracking)).toMatchObject({ leavesChoice }),
);
