import { setTimeout as sleep } from 'node:timers/promises';
import { codesOf, runCli, startSubgraph } from '@orrery/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { first, forumWith, startForum } from './forum/service.ts';

let mood = 'calm';
let featured = 1;
const values = {
  mood: () => mood,
  featured: () => featured,
  oneMood: (_, { id }) => (id === 7 ? mood : 'none'),
  votes: ({ db }) => first(db, 'select sum(votes) from posts'),
  unordered: async ({ db }) => (await db.selectFrom('posts').select('id').execute()).map(({ id }) => id),
  taken: async ({ db }) => (await db.selectFrom('posts').select('id').executeTakeFirst()).id,
  time: () => Date.now() + new Date().toISOString(),
  chance: () => Math.random(),
  any: ({ db }) => first(db, 'select id from posts limit 1'),
};
const service = forumWith({ values, cache: { counters: ['posts.votes'] } });
const inProduction = { ORRERY_CACHE_MISMATCH: 'log', ORRERY_LOG_FORMAT: 'json' };

test("a stale hit fails a team's test, with the field and the likely cause", async () => {
  await using world = await startForum(service);
  const query = '{ alias: value(name: "mood") post(id: 1) { title } }';
  await world.cached(query);
  mood += '!';
  const response = await world.gateway.request(query);
  expect(codesOf(response)).toContain('CACHE_MISMATCH at alias');
  expect(response.errors[0].message).toBe(
    "The cache's answer for Query.value differs from a new one, with no write in between. Likely cause: its resolver, a " +
      'loader or a getter also uses something that the cache cannot see, such as a module variable or a result kept between ' +
      "requests. Keep that in the context's state, or say cache: { except: ['Query.value'] } in the service.",
  );

  await world.cached('{ featured { id title } }');
  featured++;
  await expect(world.gateway.data('{ featured { id title } }')).rejects.toThrow(
    'answer for Query.featured differs',
  );
});

test('it fails a test of the subgraph alone too, where a write does not', async () => {
  await using forum = await startSubgraph(service);
  await forum.data('{ value(name: "votes") }');
  await forum.sql('update posts set votes = 1 where id = 1');
  expect(await forum.data('{ value(name: "votes") }')).toEqual({ value: '1' });

  const ask = () => forum.entities('Post', [6, 7], 'value(name: "oneMood")');
  await ask();
  mood += '!';
  await expect(ask()).rejects.toThrow('answer for Post.value differs');
});

test('an answer that is overtaken by a write and a later answer is no stale one', async () => {
  const [read, held] = [Promise.withResolvers(), Promise.withResolvers()];
  const waits = [() => (read.resolve(), held.promise)];
  async function slowVotes(context) {
    const votes = await values.votes(context);
    await waits.pop()?.();
    return votes;
  }
  await using forum = await startSubgraph(forumWith({ values: { slowVotes } }));
  const ask = () => forum.data('{ value(name: "slowVotes") }');
  const overtaken = ask();
  await read.promise;
  await forum.sql('update posts set votes = 1 where id = 1');
  expect(await ask()).toEqual({ value: '1' });
  held.resolve();
  expect(await overtaken).toEqual({ value: '0' });
});

test("a test's own clock and chance are no stale answer", async () => {
  await using forum = await startSubgraph(service);
  onTestFinished(() => void (vi.useRealTimers(), vi.restoreAllMocks()));
  for (const turn of [1, 2]) {
    vi.setSystemTime(`203${turn}-01-01`);
    expect((await forum.data('{ value(name: "time") }')).value).toContain(`203${turn}`);
  }
  for (const value of [0.25, 0.5]) {
    vi.spyOn(Math, 'random').mockReturnValue(value);
    expect(await forum.data('{ value(name: "chance") }')).toEqual({ value: String(value) });
  }
});

test('cache.except is the remedy, and a misspelt one stops the start', async () => {
  await using world = await startForum(forumWith({ values, cache: { except: ['Query.value'] } }));
  expect(await world.cacheOf('{ value(name: "mood") }')).toEqual({
    hits: 0,
    reason: 'Query.value is in cache.except',
  });
  await expect(startSubgraph(forumWith({ cache: { except: ['Query.vlaue'] } }))).rejects.toThrow(
    'cache.except has Query.vlaue, which is not a field',
  );
});

test('in production it is logged without values and counted, and only that field is no longer cached', async () => {
  await using world = await startForum(service, { ...inProduction, ORRERY_CACHE_VERIFY: '0.3' });
  const { gateway, cached, cacheOf, count } = world;
  const [query, other] = [
    '{ index { value(name: "oneMood") } }',
    '{ post(id: 7) { title value(name: "oneMood") } }',
  ];
  for (const each of [query, other]) for (let time = 0; time < 5; time++) await cached(each);
  mood = 'confidential';
  await expect.poll(async () => (await gateway.data(query)).index[6]).toEqual({ value: mood });
  expect((await gateway.data(other)).post.value).toBe(mood);
  expect(await cacheOf(other)).toEqual({ hits: 0, reason: 'Post.value was stale when it was verified' });
  await cached('{ post(id: 7) { title } }');

  expect(await count('mismatches', 'field="Post.value"')).toBe(1);
  await expect
    .poll(gateway.output)
    .toMatch(/"level":"error".*"subgraph":"forum","field":"Post.value","likelyCause":/);
  expect(gateway.output()).not.toMatch(/confidential|calm/);

  const [hits, verified] = [await count('calls', 'outcome="hit"'), await count('verified')];
  for (let time = 0; time < 200; time++) await gateway.data('{ post(id: 7) { title } }');
  expect(await count('calls', 'outcome="hit"')).toBe(hits + 200);
  expect((await count('verified')) - verified).toSatisfy((some: number) => some > 20 && some < 110);
});

test('writes in between, and an order that a statement leaves open, raise no alarm', async () => {
  await using world = await startForum(service);
  const queries = [
    'value(name: "votes")',
    'values(name: "unordered")',
    'value(name: "any")',
    'value(name: "taken")',
    'index { title }',
  ];
  async function write() {
    for (let turn = 0; turn < 80; turn++) {
      const change = turn % 4 ? 'votes = votes + 1' : `title = '${turn}'`;
      await world.forum.sql(`update posts set ${change} where id = (select id from posts limit 1)`);
      await sleep(10);
    }
  }
  let isWriting = true;
  async function read(query) {
    // oxlint-disable-next-line no-unmodified-loop-condition
    while (isWriting) await world.gateway.data(`{ ${query} }`);
  }
  await Promise.all([write().finally(() => (isWriting = false)), ...queries.map(read)]);
  expect(await world.count('verified')).toBeGreaterThan(50);
  expect(await world.count('mismatches')).toBe(0);
});

test('a fraction past 1 is refused', async () => {
  const { stderr } = await runCli(['gateway'], { env: { ORRERY_CACHE_VERIFY: '5' } });
  expect(stderr).toContain('ORRERY_CACHE_VERIFY must be a number from 0 to 1');
});
