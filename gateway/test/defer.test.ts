import { codesOf, connectSocket, federation } from '@orrery/testing';
import { createClient } from 'graphql-sse';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { gatewayOf, startFederation } from './in-process.ts';
import { allOf, askInParts, wholeOf } from './parts.ts';

const link = federation('@key', '@external', '@requires');
const refuse = () => Promise.reject(Object.assign(new Error('No'), { extensions: { code: 'FORBIDDEN' } }));
const star = (id) => ({ id, name: `S${id}` });
const sky = await startFederation({
  stars: [
    `${link}
    type Query { stars: [Star] }
    type Mutation { name: Star }
    type Star @key(fields: "id") { id: ID! name: String mass: Int twin: Star }`,
    {
      Query: { stars: () => [star('1'), null, star('2')] },
      Mutation: { name: () => star('3') },
      Star: { __resolveReference: ({ id }) => star(id), mass: ({ id }) => id * 10, twin: () => star('9') },
    },
  ],
  slow: [
    `${link}
    type Query { weather: String }
    type Star @key(fields: "id") {
      id: ID! mass: Int @external light: Int pull: Int @requires(fields: "mass") secret: Int age: Int! photo: String near: Star
    }`,
    {
      Query: { weather: () => 'clear' },
      Star: {
        light: ({ id }) => Number(id),
        pull: ({ mass }) => mass + 1,
        secret: refuse,
        age: ({ id }) => (id === '1' ? refuse() : 5),
        photo: () => 'x'.repeat(2000),
        near: () => ({ id: '7' }),
      },
    },
  ],
});
const { url } = sky.gateway;
const { slow } = sky.subgraphs;
afterAll(() => sky.disposeAsync());
beforeEach(() => {
  slow.misbehave = undefined;
  sky.takeCalls();
});

function holdSlow() {
  const { promise, resolve } = Promise.withResolvers();
  slow.misbehave = (_, proceed) => promise.then(proceed);
  return resolve;
}

const query = '{ stars { name ... @defer(label: "later") { light } } }';
const first = { data: { stars: [{ name: 'S1' }, null, { name: 'S2' }] }, hasNext: true };
const second = {
  incremental: [
    { data: { light: 1 }, path: ['stars', 0], label: 'later' },
    { data: { light: 2 }, path: ['stars', 2], label: 'later' },
  ],
  hasNext: false,
};

const socket = connectSocket(url);
afterAll(() => socket[Symbol.dispose]());

test.each([
  ['multipart', () => askInParts(url, { query })],
  ['a WebSocket', () => socket.client.iterate({ query })],
  ['server-sent events', () => createClient({ url }).iterate({ query })],
])('over %s, the first part comes while a subgraph is still working', async (_, ask) => {
  const release = holdSlow();
  const payloads = await ask();
  expect((await payloads.next()).value).toEqual(first);
  release();
  expect(await allOf(payloads)).toEqual([second]);
  expect(sky.takeCalls().filter((call) => call.query.includes('defer'))).toEqual([]);
});

test.each([
  ['at the root', '{ stars { name } ... @defer { weather } }'],
  ['with a @requires', '{ stars { name ... @defer { pull } } }'],
  [
    'with a @requires deep in it',
    '{ stars { name ...F @defer } } fragment F on Star { near { pull } twin { pull } }',
  ],
  ['in another', '{ stars { ... @defer { light near { ... @defer { name } } } } }'],
  ['in a mutation', 'mutation { ... @defer { name { name ... @defer { light } } } }'],
])('a fragment %s does not hold up the rest', async (_, text) => {
  const release = holdSlow();
  const payloads = await askInParts(url, { query: text });
  const { value } = await payloads.next();
  expect(value.hasNext).toBe(true);
  release();
  expect(wholeOf([value, ...(await allOf(payloads))])).toEqual({ data: await sky.gateway.data(text) });
});

test.each([
  ['{ stars { name ... @defer { mass } } }', ['{stars{__typename name id}}', '{...on Star{mass}}']],
  ['{ stars { light ... @defer { pull } } }', ['{stars{', '{...on Star{light}}', '{...on Star{pull}}']],
])('%s has a call of its own for a deferred field of the same subgraph', async (text, calls) => {
  await allOf(askInParts(url, { query: text }));
  expect(sky.takeCalls().map((call) => call.query)).toEqual(
    calls.map((call) => expect.stringContaining(call)),
  );
});

test.each([
  ['application/json', 'application/json'],
  ['*/*', 'application/json'],
  ['multipart/mixed;subscriptionSpec=1.0, application/json', 'application/json'],
  ['multipart/mixed;deferSpec=20220824;q=0, application/json', 'application/json'],
  ['application/json, multipart/mixed', 'multipart/mixed; boundary="-"; deferSpec=20220824'],
  ['multipart/mixed; boundary="graphql"; deferSpec="20220824"', 'multipart/mixed'],
])('Accept: %s gets %s', async (accept, type) => {
  const response = await fetch(url, {
    method: 'POST',
    headers: { accept, 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
  });
  expect(response.headers.get('content-type')).toContain(type);
  expect(await response.text()).toContain(
    type === 'application/json' ? '{"name":"S1","light":1}' : '"hasNext":false}\r\n-----\r\n',
  );
});

test('a variable turns it off, and a skipped fragment leaves no part', async () => {
  const text =
    'query ($on: Boolean!, $skip: Boolean!) { stars { id ... @defer(if: $on) @skip(if: $skip) { light } } }';
  const count = async (variables) => (await allOf(askInParts(url, { query: text, variables }))).length;
  expect([
    await count({ on: true, skip: false }),
    await count({ on: false, skip: false }),
    await count({ on: true, skip: true }),
  ]).toEqual([2, 1, 1]);
});

test('an error comes once, with its part, and a null stops at the fragment', async () => {
  const [head, { incremental }] = await allOf(
    askInParts(url, { query: '{ stars { name ... @defer { age } } }' }),
  );
  expect(head).toEqual(first);
  expect(incremental.map((part) => [part.data, ...codesOf(part)])).toEqual([
    [null, 'FORBIDDEN at stars.0.age'],
    [{ age: 5 }],
  ]);
});

test('an outage costs the later part only', async () => {
  slow.misbehave = (response) => response.writeHead(503).end();
  const [head, { incremental }] = await allOf(askInParts(url, { query }));
  expect(head).toEqual(first);
  expect(incremental.flatMap(codesOf)).toEqual([
    'SUBGRAPH_UNAVAILABLE at stars.0.light',
    'SUBGRAPH_UNAVAILABLE at stars.2.light',
  ]);
});

test('a hang-up cancels the calls of later parts', async () => {
  slow.misbehave = () => {};
  const client = new AbortController();
  await (await askInParts(url, { query }, client)).next();
  await expect.poll(() => slow.calls).toHaveLength(1);
  client.abort();
  await expect.poll(() => slow.calls[0].wasCancelled).toBe(true);
});

test('limits count all parts together', async () => {
  await using small = await gatewayOf(sky.supergraph, {
    ORRERY_MAX_RESPONSE_BYTES: '3000',
    ORRERY_MAX_ERRORS: '3',
    ORRERY_MAX_DEFERS: '2',
    ORRERY_MAX_CONCURRENT_REQUESTS: '1',
  });
  const limitsOf = async (text) => {
    const payloads = await allOf(askInParts(small.url, { query: text }));
    return wholeOf(payloads).errors.map(({ extensions }) => extensions.limit ?? extensions.code);
  };
  expect(await limitsOf('{ stars { id ... @defer { photo } } }')).toEqual(['responseBytes', 'responseBytes']);
  expect(await limitsOf('{ stars { secret ... @defer { a: secret b: secret } } }')).toEqual([
    'FORBIDDEN',
    'FORBIDDEN',
    'errors',
  ]);
  expect(await limitsOf(`{ ${'... @defer { weather } '.repeat(3)} }`)).toEqual(['defers']);

  const release = holdSlow();
  const running = await askInParts(small.url, { query });
  await running.next();
  expect(await limitsOf(query)).toEqual(['RATE_LIMITED']);
  release();
  expect(await allOf(running)).toEqual([second]);
});
