import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { startSubgraph } from '@orrery/testing';
import { sql as raw } from 'kysely';
import { Client } from 'pg';
import { afterAll, describe, expect, test } from 'vitest';
import { byId, parseIntegerId } from '../../packages/subgraph/src/index.ts';
import { first, forumWith, startForum } from './forum/service.ts';
import { unverified } from './world.ts';

let kept;
const statements = {
  public: 'select count(*) from public_posts',
  signed: 'select name from signed where id = 1',
  frozen: 'select count from frozen',
  liar: 'select liar()',
  score: 'select sum(score) from posts',
  whole: 'select max(to_json(posts)::text) from posts',
  replaced: 'select * from replaced',
  called: 'select called()',
  leaf: 'select count(*) from leaf',
  renamed: 'select shown from two_names',
  moved: 'select value from api.info',
};
const outside = {
  parameter: async ({ db }) =>
    (await db.selectFrom('posts').select('id').where('due', '<', new Date()).execute()).length,
  later: async () => (await Promise.resolve(), Date.now()),
  text: () => Date(),
  elapsed: () => performance.now(),
  random: () => Math.random(),
  uuid: () => randomUUID(),
  webUuid: () => crypto.randomUUID(),
  file: async () => (await readFile(import.meta.filename)).length,
  kept: () => first(kept, 'select count(*) from posts'),
  client: async () => (await client.query('select count(*) from posts')).rows[0].count,
};
const keyed = (db, column, select, key = `posts.${column}`) =>
  byId(
    parseIntegerId,
    async (keys) =>
      (
        await raw<any>`select ${raw.raw(column)} as id, ${raw.raw(select)} as value from posts as p where ${raw.raw(column)} = any(${keys})`.execute(
          db,
        )
      ).rows,
    { key },
  );
const values = {
  ...Object.fromEntries(
    Object.entries(statements).map(([name, text]) => [name, ({ db }) => first(db, text)]),
  ),
  ...outside,
  literal: async ({ db }) =>
    (await raw`select from slugs where slug = any(${'{a,b}'})`.execute(db)).rows.length,
  fixed: () => new Date(0).toISOString(),
  together: ({ db }) =>
    db.transaction().execute((transaction) => first(transaction, 'select count(*) from authors')),
  replies: async ({ loaders }, { id }) => (await loaders.replies.load(id)).value,
  siblings: async ({ loaders }, { id }) => (await loaders.siblings.load(id)).value,
  mirror: async ({ loaders }, { id }) => (await loaders.mirror.load(id + 100)).value,
};
const service = forumWith({
  values,
  loaders: ({ db }) => ({
    replies: keyed(db, 'id', '(select count(*) from posts as r where r.parent_id = p.id)'),
    siblings: keyed(db, 'id', '(select count(*) from posts as s where s.author_id = p.author_id)'),
    mirror: keyed(db, 'mirror', 'title'),
  }),
  setUp: async ({ db }) => void (kept = db),
  insertDemoData: (transaction) =>
    raw`
      create view public_posts as select id from posts where due <= now();
      create view signed as select posts.id, name from posts join authors on authors.id = author_id;
      create materialized view frozen as select count(*) from posts;
      create function liar() returns bigint language sql immutable as 'select count(*) from authors';
      create view replaced as select 1::bigint as value;
      create function called() returns bigint return 1;
      create table slugs (slug text primary key, since_time text, at timestamptz unique);
      create view two_names as select 'old' as shown, 'new' as hidden;
      create schema api create view info as select 'old' as value;
      create schema next create view info as select 'new' as value;
      create table tree (id integer) partition by range (id);
      create table leaf partition of tree default`.execute(transaction),
  // Each of these is wrong or incomplete.
  cache: {
    tables: { posts: ['id', 'parent_id', 'mirror'], authors: [], leaf: [], slugs: ['slug'] },
    counters: ['posts.votes'],
    clock: ['posts.due'],
    derived: { public_posts: ['posts'], signed: ['posts'], frozen: ['posts'], replaced: [], called: [] },
  },
});
const world = await startForum(service, unverified);
const { gateway, forum, cached, cacheOf } = world;
const client = new Client(forum.databaseUrl);
await client.connect();
afterAll(() => client.end().then(() => world.disposeAsync()));

const valueOf = (name) => `{ value(name: "${name}") }`;

test.each([
  ['a view over two tables', 'signed', "update authors set name = 'Ada'", 'Ada'],
  ['a virtual column that follows a counter', 'score', 'update posts set votes = 4 where id = 1', '8'],
  [
    'a counter in a whole row',
    'whole',
    'update posts set votes = 77 where id = 9',
    expect.stringContaining('77'),
  ],
  ['an array that is sent as a text', 'literal', "insert into slugs values ('b')", '1'],
  [
    "a view's columns that change names",
    'renamed',
    'alter view two_names rename shown to was; alter view two_names rename hidden to shown',
    'new',
  ],
  [
    'schemas that change names',
    'moved',
    'alter schema api rename to was; alter schema next rename to api',
    'new',
  ],
  [
    'a table that is swapped for another',
    'literal',
    'alter table slugs rename to old_slugs; create table slugs (like old_slugs including all)',
    '0',
  ],
  ['the table that took its place', 'literal', "insert into slugs values ('a')", '1'],
  ['a partition that is written through its parent', 'leaf', 'insert into tree values (1)', '1'],
  [
    'a view that is replaced',
    'replaced',
    'create or replace view replaced as select count(*) as value from authors',
    '3',
  ],
  ['the table that it reads now', 'replaced', 'insert into authors values (4)', '4'],
  [
    'a function that is replaced',
    'called',
    'create or replace function called() returns bigint return 2',
    '2',
  ],
])('%s is cached, and never stale', async (_, name, write, value) => {
  expect(await cached(valueOf(name))).not.toEqual({ value });
  await forum.sql(write);
  expect(await gateway.data(valueOf(name))).toEqual({ value });
});

test('a view that compares a column with the time changes on time', async () => {
  await forum.sql("update posts set due = now() + interval '1.5 s' where id = 2");
  expect(await cached(valueOf('public'))).toEqual({ value: '0' });
  await forum.sql('select pg_sleep_until(due) from posts where id = 2');
  expect(await gateway.data(valueOf('public'))).toEqual({ value: '1' });
});

describe('a keyed loader', () => {
  test.each([
    ['a count of replies', 'replies', 'insert into posts (id, parent_id) values (30, 1)', '1', 19],
    [
      'a sub-select by another column',
      'siblings',
      'insert into posts (id, author_id) values (31, 2)',
      '8',
      0,
    ],
    ['a virtual column as its key', 'mirror', "update posts set title = 'New' where id = 1", 'New', 0],
  ])('with %s is never stale', async (_, name, write, value, hits) => {
    const query = `{ index { value(name: "${name}") } }`;
    expect((await cached(query)).index[0]).not.toEqual({ value });
    await forum.sql(write);
    expect(await cacheOf(query)).toMatchObject({ hits });
    expect((await gateway.data(query)).index[0]).toEqual({ value });
  });

  test('that is memoized gives its row to every entity that used it', async () => {
    const memoize =
      (load, known = new Map()) =>
      (id) =>
        known.get(id) ?? known.set(id, load(id)).get(id);
    await using other = await startForum(
      forumWith({
        values: { pinned: async ({ loaders }) => (await loaders.once(20)).title },
        loaders: (_, post) => ({ once: memoize((id) => post.load(id)) }),
      }),
      unverified,
    );
    const query = '{ index { value(name: "pinned") } }';
    await other.cached(query);
    await other.forum.sql("update posts set title = 'Pinned' where id = 20");
    expect(new Set((await other.gateway.data(query)).index.map(({ value }) => value))).toEqual(
      new Set(['Pinned']),
    );
  });
});

test.each([
  [valueOf('frozen'), 'frozen is a materialized view, whose refreshes cannot be tracked'],
  [valueOf('liar'), 'the function liar is marked immutable, but reads authors'],
  ['{ post(id: 2) { isOverdue } }', 'a resolver reads the clock'],
  ...['parameter', 'later', 'text', 'elapsed'].map((name) => [valueOf(name), 'a resolver reads the clock']),
  ...['random', 'uuid', 'webUuid'].map((name) => [valueOf(name), 'a resolver uses a random number']),
  [valueOf('file'), 'a resolver reads a file'],
  [valueOf('kept'), "a resolver uses a db that is not its context's"],
  [valueOf('client'), 'a resolver writes to a socket'],
])('%s is not cached: %s', async (query, reason) => {
  await cached('{ post(id: 1) { id } }');
  await gateway.data(query);
  expect(await cacheOf(query)).toEqual({ hits: 0, reason });
});

test("a date that is given, and the driver's own work, are no look at the clock", async () => {
  expect(await cached(valueOf('fixed'))).toEqual({ value: '1970-01-01T00:00:00.000Z' });
  expect(await cached(valueOf('together'))).toEqual({ value: '4' });
  expect([new Date().constructor, structuredClone(new Date(0))]).toEqual([Date, new Date(0)]);
});

test('a time that createLoaders takes counts as a look at the clock', async () => {
  await using timed = await startSubgraph(forumWith({ loaders: () => ({ now: new Date() }) }));
  await timed.data('{ post(id: 1) { id } }');
  await expect.poll(() => timed.log.map(({ uncached }) => uncached)).toContain('a resolver reads the clock');
});

test("a record with another cluster's transaction ids is begun anew", async () => {
  const query = '{ post(id: 3) { title } }';
  await cached(query);
  await forum.sql(`
    update orrery_changes_head set pruned = '900000000:900000000:', next = '900000001:900000001:', began = '899999999';
    insert into orrery_changes values ('900000002', '{"posts id 3"}')`);
  expect(await cacheOf(query)).toMatchObject({ hits: 0 });
  await cached(query);
});
