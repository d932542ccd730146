import { pathToFileURL } from 'node:url';
import { freePorts, startHttpServer, startSubgraph, tempDir, writeFiles } from '@orrery/testing';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { ApiError, badInput, defineService, startService } from '../src/index.ts';

async function folderWith(files) {
  const directory = await tempDir();
  writeFiles(directory, files);
  return pathToFileURL(`${directory}/`);
}

let stored = 0;
const store = await startSubgraph(
  defineService({
    name: 'store',
    database: false,
    directory: await folderWith({
      'schema.graphql': `type Query { address: String, wrong: Int, invalid: Int }
        type Mutation { create: Thing, refuse: Int, crash: Int, strict: Int! } type Thing { id: Int, secret: Int }`,
    }),
    resolvers: {
      Query: {
        address: (_, __, { address }) => address,
        wrong: () =>
          new ApiError(
            'UNAUTHENTICATED',
            { en: 'Wrong password.', fr: 'Mot de passe incorrect.' },
            { details: { left: 2 } },
          ),
        invalid: () => badInput([{ path: ['name'], message: 'Too long.' }]),
      },
      Mutation: {
        create: () => ({ id: ++stored, secret: () => new ApiError('FORBIDDEN', 'Not yours.') }),
        refuse: () => new ApiError('NOT_FOUND', 'No such thing.'),
        strict: () => new ApiError('NOT_FOUND', 'No such thing.'),
        crash: () => new Error('select secret from table'),
      },
    },
  }),
);
const service = defineService({
  name: 'front',
  database: false,
  directory: await folderWith({
    'schema.graphql': 'type Query { call(query: String!): String }',
    'calls/store.graphql': '',
  }),
  resolvers: {
    Query: {
      call: async (_, { query }, { callService }) =>
        JSON.stringify(await callService({ service: 'store', query }, { n: 1 })),
    },
  },
});
const frontOf = (url) =>
  startSubgraph(service, { env: { STORE_URL: url, ORRERY_SERVICE_TIMEOUT_MS: '1500' } });
const front = await frontOf(store.url);
afterAll(() => Promise.all([store.stop(), front.stop()]));
beforeEach(() => void (stored = 0));

const call = (query, headers = {}, from = front) =>
  from.request('query ($query: String!) { call(query: $query) }', { variables: { query }, headers });

test.each([
  ['mutation { create { id } refuse }', 'NOT_FOUND', 'PARTIAL', 1],
  ['fragment Id on Thing { id } mutation { create { ...Id } refuse }', 'NOT_FOUND', 'PARTIAL', 1],
  ['mutation { create { secret } }', 'FORBIDDEN', 'APPLIED', 1],
  ['mutation { create { id } strict }', 'NOT_FOUND', 'UNKNOWN', 1],
  ['mutation { create { id } crash }', 'SUBGRAPH_UNAVAILABLE', 'UNKNOWN', 1],
  ['mutation { refuse }', 'NOT_FOUND', undefined, 0],
  ['mutation { strict }', 'NOT_FOUND', undefined, 0],
  ['{ unknown }', 'SUBGRAPH_UNAVAILABLE', undefined, 0],
])('%s is sent once, and is %s with the outcome %s', async (query, code, outcome, count) => {
  const { extensions } = (await call(query)).errors[0];
  expect([extensions.code, extensions.outcome, stored]).toEqual([code, outcome, count]);
});

test.each([
  ['breaks the connection', (response) => response.destroy()],
  ['answers 502', (response) => response.writeHead(502).end()],
  ['does not answer', () => {}],
])('a mutation to a service that %s is not repeated, and its outcome is unknown', async (_, misbehave) => {
  let received = 0;
  await using broken = await startHttpServer(async (_request, response) => (received++, misbehave(response)));
  await using other = await frontOf(broken.origin);
  const { errors } = await call('mutation { create { id } }', {}, other);
  expect([errors[0].extensions, received]).toMatchObject([
    { code: 'SUBGRAPH_UNAVAILABLE', outcome: 'UNKNOWN' },
    1,
  ]);
});

test('a mutation that cannot have been sent has no unknown outcome, and a query gets a second try', async () => {
  await using nowhere = await frontOf(`http://127.0.0.1:${await freePorts()}`);
  const { extensions } = (await call('mutation { create { id } }', {}, nowhere)).errors[0];
  expect([extensions.code, extensions.outcome]).toEqual(['SUBGRAPH_UNAVAILABLE', undefined]);

  let received = 0;
  await using flaky = await startHttpServer(async (_, response) =>
    received++ ? response.end('{"data":{"a":1}}') : response.destroy(),
  );
  await using other = await frontOf(flaky.origin);
  expect((await call('{ a }', {}, other)).data).toEqual({ call: '{"a":1}' });
});

test("the other service's error keeps its code, its details and the client's language", async () => {
  expect((await call('{ wrong }', { 'accept-language': 'fr' })).errors).toMatchObject([
    { message: 'Mot de passe incorrect.', extensions: { code: 'UNAUTHENTICATED', left: 2 } },
  ]);
  expect((await call('{ invalid }')).errors[0].extensions.fields).toEqual([
    { path: ['name'], message: 'Too long.' },
  ]);
});

test("it sees the client's address", async () => {
  expect((await call('{ address }', { 'x-forwarded-for': '203.0.113.7' })).data).toEqual({
    call: '{"address":"203.0.113.7"}',
  });
});

test('a missing URL stops the start', async () => {
  await expect(startService(service, { ORRERY_PORT: '0' })).rejects.toThrow(
    'Wrong settings: STORE_URL is not set.',
  );
});

test('a test can stand in for any call, and is told of one that it has not', async () => {
  await using alone = await startSubgraph(service);
  const made = alone.neighbours.answer({ service: 'store', query: '{ a }' }, ({ n }) => ({ a: n + 1 }));
  alone.neighbours.answer({ service: 'store', query: '{ b }' }, () =>
    Promise.reject(new ApiError('SOLD_OUT', 'Gone.')),
  );
  expect([(await call('{ a }', {}, alone)).data, made]).toEqual([{ call: '{"a":2}' }, [{ n: 1 }]]);
  expect((await call('{ b }', {}, alone)).errors[0].extensions.code).toBe('SOLD_OUT');
  await call('{ c }', {}, alone);
  await expect.poll(() => JSON.stringify(alone.log)).toContain('Nothing stands in for');
});
