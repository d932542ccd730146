import { hash } from 'node:crypto';
import { join } from 'node:path';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { generatePersistedQueryIdsFromManifest } from '@apollo/persisted-query-lists';
import { codesOf, startPlainSubgraph, tempDir } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { startGateway } from '../../gateway/src/start-gateway.ts';
import { fileWith, registryOn, shelf, startFollower } from './world.ts';

const subgraph = await startPlainSubgraph(shelf, {
  Query: { books: () => [{ id: '1', title: 'Odes', pages: 9 }] },
});
const registry = await registryOn();
await registry.publish('shelf', shelf, { url: subgraph.url });
const safelist = async (mode) => ({
  ORRERY_GATEWAY_CONFIG: await fileWith(`export default { safelist: '${mode}' };`, 'config.mjs'),
});
const [open, logging, strict] = await Promise.all([
  startFollower(registry),
  ...['log', 'enforce'].map(async (mode) => startFollower(registry, await safelist(mode))),
]);
afterAll(async () => {
  await Promise.all([open, logging, strict].map(({ stop }) => stop()));
  await Promise.all([registry, subgraph].map((each) => each[Symbol.asyncDispose]()));
});

const [titles, pages] = ['query Titles { books { title } }', 'query Pages { books { pages } }'];
const idOf = (text) => hash('sha256', text);
const apollo = (...texts) => ({
  format: 'apollo-persisted-query-manifest',
  version: 1,
  operations: texts.map((body) => ({
    id: idOf(body),
    body,
    name: /^query (\w+)/.exec(body)?.[1],
    type: 'query',
  })),
});
const token = (await registry.orrery(['token', 'create', 'ios-ci', '--client', 'ios'])).stdout.trim();
const publish = async (manifest, client, version, given?) =>
  registry.orrery(
    [
      'documents',
      'publish',
      await fileWith(JSON.stringify(manifest), 'manifest.json'),
      '--client',
      client,
      '--version',
      version,
    ],
    given,
  );

async function send({ url }, body) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  const result: any = await response.json();
  return result.data?.books[0] ?? codesOf(result).join();
}
const byHash = (text) => ({ extensions: { persistedQuery: { version: 1, sha256Hash: idOf(text) } } });
const atAll = (body) => Promise.all([open, logging, strict].map((gateway) => send(gateway, body)));

test("Apollo's and Relay's manifests are served with no restart, and only a safelist refuses the rest", async () => {
  expect(await atAll(byHash(titles))).toEqual([
    'PERSISTED_QUERY_NOT_FOUND',
    'PERSISTED_QUERY_NOT_FOUND',
    'PERSISTED_QUERY_NOT_IN_LIST',
  ]);
  expect(await publish(apollo(titles), 'ios', '1.0', token)).toMatchObject({
    code: 0,
    stdout: 'Published ios 1.0: 1 document.\n',
  });
  await publish({ r1: pages, r2: titles }, 'web', '7');
  await expect.poll(() => atAll(byHash(titles))).toEqual([1, 2, 3].map(() => ({ title: 'Odes' })));
  await expect.poll(() => atAll({ doc_id: 'r1' })).toEqual([1, 2, 3].map(() => ({ pages: 9 })));
  expect(await atAll({ query: pages })).toEqual([1, 2, 3].map(() => ({ pages: 9 })));

  const unlisted = { query: 'query Other { books(filter: { title: "secret" }) { id } }' };
  for (const _ of [1, 2])
    expect(await atAll(unlisted)).toEqual([{ id: '1' }, { id: '1' }, 'QUERY_NOT_IN_SAFELIST']);
  const lines = () =>
    logging
      .output()
      .match(/.*not in the safelist.*/g)
      ?.map((line) => JSON.parse(line));
  await expect
    .poll(lines)
    .toMatchObject([{ operation: 'Other', text: 'query Other{books(filter:{title:""}){id}}' }]);
  expect(await (await fetch(`${logging.adminUrl}/metrics`)).text()).toMatch(
    /orrery_unlisted_operations_total\S* 2/,
  );
});

test('a release that would fail, change, or take an id is refused whole', async () => {
  const fresh = '{ books { id title } }';
  for (const [manifest, version, reason] of [
    [
      apollo(fresh, 'query Bad { books { isbn } }'),
      '1.1',
      /1 of 2 documents would fail[^]*Bad: Cannot query field "isbn"/,
    ],
    [{ a: '{ books {' }, '1.1', /a: Syntax Error/],
    [{}, '1.1', /has no documents/],
    [apollo(fresh), '1.0', /ios 1.0 has been published with other documents/],
    [{ r1: fresh }, '1.1', /"r1" is that of another text in web 7/],
  ])
    expect(await publish(manifest, 'ios', version, token)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(reason),
    });
  expect((await publish(apollo(titles), 'ios', '1.0', token)).stdout).toContain('Nothing changed');
  expect(JSON.parse((await registry.orrery(['documents', 'list', '--json'])).stdout)).toMatchObject([
    { client: 'ios', version: '1.0', documents: 1, by: 'ios-ci', retiredAt: null },
    { client: 'web', version: '7', documents: 2 },
  ]);
});

test("a client's token can do nothing else, and no other token but the administrator's publishes documents", async () => {
  const { data } = await registry.ask(
    '{ __schema { queryType { fields { name } } mutationType { fields { name } } } }',
  );
  const calls = {
    Query: [
      'graph { version }',
      'history { version }',
      'gateways { name }',
      'evidence(coordinates: []) { summary }',
      'fieldUse { days }',
      'releases { client }',
      'tokens { name }',
    ],
    Mutation: [
      ...['publish', 'rollback', 'unpublish'].map((name) => `${name}(subgraph: "shelf") { status }`),
      'publishDocuments(client: "web", version: "8", documents: [{ id: "a", body: "{ __typename }" }])',
      'retireDocuments(client: "ios", version: "1.0") { version }',
      ...['createToken', 'revokeToken'].map((name) => `${name}(name: "a")`),
      'reportUsage(operations: 1, entries: [])',
      'recordOperations(operations: [])',
      'describeGateway(gateway: "a", pollMs: 1, limits: {}, namedOperations: [])',
      'checkOut(gateway: "a")',
    ],
  };
  for (const [root, fields] of Object.entries(calls)) {
    const names = data.__schema[`${root.toLowerCase()}Type`].fields
      .map(({ name }) => name)
      .filter((name) => !name.startsWith('_'));
    expect(fields.map((field) => /\w+/.exec(field)[0]).toSorted()).toEqual(names.toSorted());
    for (const field of fields)
      expect(
        (await registry.ask(`${root.toLowerCase()} { ${field} }`, {}, token)).errors[0].extensions.code,
        field,
      ).toBe('FORBIDDEN');
  }
  for (const path of ['/supergraph', '/documents', '/operations'])
    expect(
      (await fetch(registry.origin + path, { headers: { authorization: `Bearer ${token}` } })).status,
    ).toBe(403);
  const team = (await registry.orrery(['token', 'create', 'team', '--subgraph', 'shelf'])).stdout.trim();
  expect((await publish(apollo(pages), 'ios', '2', team)).stderr).toContain('may publish only shelf');
  expect((await registry.orrery(['token', 'create', 'ios-ci'])).stderr).toContain('already a token');
  expect((await registry.orrery(['token', 'list'])).stdout).toMatch(/ios-ci +publish the documents of ios/);
});

test("a release cannot stand in for another client's automatic persisted query", async () => {
  const theirs = '{ books { id pages } }';
  await publish({ [idOf(theirs)]: titles }, 'ios', 'odd', token);
  await expect.poll(() => send(open, { documentId: idOf(theirs) })).toEqual({ title: 'Odes' });
  expect(await send(open, byHash(theirs))).toBe('PERSISTED_QUERY_NOT_FOUND');
});

test('Apollo Client runs a release by its ids, by GET and behind the safelist', async () => {
  const source =
    'query Shelf($limit: Int) { books(limit: $limit) { ...Cover } } fragment Cover on Book { __typename id title }';
  const manifest = apollo(source);
  const link = new PersistedQueryLink({
    ...generatePersistedQueryIdsFromManifest({ loadManifest: () => manifest }),
    useGETForHashedQueries: true,
  }).concat(new HttpLink({ uri: strict.url, headers: { 'apollo-require-preflight': 'true' } }));
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const shelfOf = () =>
    client.query({ query: gql(source), variables: { limit: 1 } }).then(({ data }) => data, String);
  expect(await shelfOf()).toContain('list of trusted documents');
  expect(await publish(manifest, 'android', '3')).toMatchObject({ code: 0 });
  await expect.poll(shelfOf).toEqual({ books: [{ __typename: 'Book', id: '1', title: 'Odes' }] });
});

test('a gateway starts with the documents while the registry is down', async () => {
  const replica = await registryOn({ databaseUrl: registry.databaseUrl });
  const env = {
    ...(await safelist('enforce')),
    ORRERY_LAST_GOOD_SUPERGRAPH: join(await tempDir(), 'kept.graphql'),
  };
  const first = await startFollower(replica, env);
  expect(await send(first, byHash(titles))).toEqual({ title: 'Odes' });
  await first.stop();
  await replica[Symbol.asyncDispose]();
  await using second = await startFollower(replica, env);
  expect([await send(second, byHash(titles)), await send(second, { query: '{ books { id } }' })]).toEqual([
    { title: 'Odes' },
    'QUERY_NOT_IN_SAFELIST',
  ]);
});

test('with no copy, a gateway that enforces the safelist is not ready until the registry answers', async () => {
  const env = {
    ...(await safelist('enforce')),
    ...registry.access(),
    ORRERY_REGISTRY_URL: 'http://127.0.0.1:1',
  };
  const file = await fileWith(await registry.supergraph());
  await using gateway = await startGateway({
    ...env,
    ORRERY_SUPERGRAPH: file,
    ORRERY_PORT: '0',
    ORRERY_LOG_LEVEL: 'silent',
    ORRERY_LAST_GOOD_SUPERGRAPH: 'off',
  });
  await expect.poll(() => send(gateway, byHash(titles))).toBe('PERSISTED_QUERY_NOT_IN_LIST');
  expect((await fetch(new URL('/readyz', gateway.url))).status).toBe(503);
});

test('a retired release is no longer served, but for what another has too', async () => {
  expect(await registry.orrery(['documents', 'retire', '--client', 'web', '--version', '7'])).toMatchObject({
    code: 0,
  });
  await expect.poll(() => send(strict, { doc_id: 'r1' })).toBe('PERSISTED_QUERY_NOT_IN_LIST');
  expect([await send(strict, { query: pages }), await send(strict, { query: titles })]).toEqual([
    'QUERY_NOT_IN_SAFELIST',
    { title: 'Odes' },
  ]);
  expect(
    (await registry.orrery(['documents', 'retire', '--client', 'web', '--version', '8'])).stderr,
  ).toContain('There is no release 8 of web.');
  await registry.orrery(['documents', 'retire', '--client', 'ios', '--version', '1.0']);
  expect((await publish(apollo(titles), 'ios', '1.0', token)).stderr).toContain('has been retired');
  await registry.orrery(['token', 'revoke', 'ios-ci']);
  expect((await publish(apollo(pages), 'ios', '2', token)).stderr).toContain('may have been revoked');
});
