import { runSql, startPlainSubgraph, transports } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { fileWith, registryOn, shelf, startFollower } from './world.ts';

const sdl = `${shelf}\ntype Subscription { sold: Int }`;
const subgraph = await startPlainSubgraph(sdl, {
  Query: { books: () => [{ id: '1', title: 'Odes', genre: 'POETRY' }] },
  Subscription: {
    sold: { subscribe: () => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) }) },
  },
});
const registry = await registryOn();
await registry.publish('shelf', sdl, { url: subgraph.url });
const gateway = await startFollower(registry);
afterAll(async () => {
  await gateway.stop();
  await Promise.all([registry, subgraph].map((each) => each[Symbol.asyncDispose]()));
});

const sql = (statement) => runSql(registry.databaseUrl, statement);
const recorded = async () => Number((await sql('select sum(operations) from traffic'))[0].sum);
const app = (version) => ({ 'apollographql-client-name': 'reader', 'apollographql-client-version': version });

async function check(change, ...args) {
  const { stdout } = await registry.orrery([
    'check',
    'shelf',
    '--schema',
    await fileWith(change(sdl)),
    '--json',
    ...args,
  ]);
  const { ok, breaking } = JSON.parse(stdout);
  return { ok, ...Object.fromEntries(breaking.map(({ coordinate, verdict }) => [coordinate, verdict])) };
}
const withoutPages = (text) => text.replace('pages: Int', '');

test('too little traffic is not "unused", and health checks are no traffic', async () => {
  await Promise.all(
    Array.from({ length: 150 }, () => gateway.data('{ __typename __schema { queryType { name } } }')),
  );
  await gateway.data(
    'query Shelf($filter: Filter) { books(filter: $filter, genre: FICTION) { ...Parts } } fragment Parts on Book { name: title genre }',
    {
      variables: { filter: { genres: ['DRAMA'] } },
      headers: app('1.2'),
    },
  );
  await expect.poll(recorded).toBe(1);
  expect(await check(withoutPages)).toEqual({ ok: false, 'Book.pages': 'unknown' });
});

test('with enough, what nobody used may go, and for the rest the clients and operations are named', async () => {
  await Promise.all(Array.from({ length: 99 }, () => gateway.data('{ books { id } }')));
  await expect.poll(recorded).toBe(100);
  const unused = (text) =>
    withoutPages(text)
      .replace(' ESSAY', '')
      .replace(', limit: Int', '')
      .replace('title: String genres', 'genres');
  expect(await check(unused)).toEqual({
    ok: true,
    'Book.pages': 'unused',
    'Genre.ESSAY': 'unused',
    'Query.books.limit': 'unused',
    'Filter.title': 'unused',
  });

  const used = (text) =>
    text
      .replace('FICTION POETRY DRAMA', '')
      .replace('genres: [Genre!]', '')
      .replace('limit: Int', 'limit: Int!')
      .replace('ID! title: String', 'ID! title: String @admin');
  const names = [
    'Genre.FICTION',
    'Genre.POETRY',
    'Genre.DRAMA',
    'Filter.genres',
    'Query.books.limit',
    'Book.title',
  ];
  expect(await check(used)).toEqual({
    ok: false,
    ...Object.fromEntries(names.map((name) => [name, 'used'])),
  });

  const untitled = await fileWith(sdl.replace('ID! title: String', 'ID!'));
  expect(await registry.orrery(['publish', 'shelf', '--schema', untitled])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Book\.title: .* \[in use\]\n {4}reader 1\.2 in Shelf: once, last at /),
  });
});

test('only the window counts, and an open subscription stays in use', async () => {
  using subscriber = transports.WebSocket(gateway.url, 'subscription Sales { sold }');
  await subscriber.ready;
  await expect.poll(recorded).toBe(101);
  await sql("update usage set last_seen = now() - interval '8 days'");
  await expect
    .poll(() => sql("select operation from usage where last_seen > now() - interval '1 day'"))
    .toEqual([{ operation: 'Sales' }]);
  const change = (text) => text.replace('ID! title: String', 'ID!').replace('sold: Int', 'bought: Int');
  expect(await check(change)).toEqual({ ok: false, 'Book.title': 'unused', 'Subscription.sold': 'used' });
  expect(await check(change, '--window', '9d', '--accept', 'Subscription.sold')).toEqual({
    ok: false,
    'Book.title': 'used',
    'Subscription.sold': 'accepted',
  });
});

test('production wants the whole window recorded', async () => {
  await using strict = await registryOn({
    databaseUrl: registry.databaseUrl,
    env: { ORRERY_REGISTRY_WHOLE_WINDOW: 'on' },
  });
  const isEnough = async () =>
    (await strict.ask('{ evidence(coordinates: []) { isEnough } }')).data.evidence.isEnough;
  expect(await isEnough()).toBe(false);
  await sql(
    "insert into traffic select old, 0, old, old from (select now() - interval '9 days' as old) as backup",
  );
  expect(await isEnough()).toBe(false);
  await sql("update traffic set first_seen = now() - interval '8 days' where operations > 0");
  expect(await isEnough()).toBe(true);
});

test('reports have no values, and whatever is sent they stay bounded and lose no use', async () => {
  await gateway.data(
    'query ($title: String) { books(filter: { title: $title }) { secretAlias: id } a: books(filter: { title: "secret literal" }) { id } }',
    {
      variables: { title: 'secret variable' },
      headers: app(`\t${'v'.repeat(5000)}`),
    },
  );
  await expect.poll(recorded).toBe(102);
  expect(JSON.stringify(await sql('select * from usage'))).not.toMatch(/secret|v{101}/);

  const entries = Array.from({ length: 6000 }, (_, index) => ({
    client: `\u0000\ud800${index}`,
    clientVersion: '',
    operation: 'Flood',
    coordinates: ['Book.id'],
    count: 2,
  }));
  entries.push({ ...entries[0], client: 'last', coordinates: ['Book.pages'], count: 1 });
  await registry.ask(
    'mutation ($entries: [UsageEntry!]!) { reportUsage(operations: 1, entries: $entries) }',
    { entries },
  );
  expect(await sql('select count(*)::int from usage')).toEqual([{ count: 5002 }]);
  expect(await check(withoutPages)).toEqual({ ok: false, 'Book.pages': 'used' });
});
