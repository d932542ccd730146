import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  federation,
  runCli,
  startGatewayOver,
  startPlainSubgraph,
  startProcess,
  supergraphOf,
  tempDir,
} from '@orrery/testing';
import { GraphQLError } from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { readNamedOperations } from '../../packages/supergraph/src/operations/index.ts';
import { generatedClient, restClient } from './clients.ts';

const shop = await startPlainSubgraph(
  `${federation('@key')}
  scalar Json
  enum Size { S L }
  input Filter { size: Size any: [Filter!] }
  input Order { lines: [Line!]! }
  input Line { count: Int! }
  interface Item { id: ID! }
  type Shirt implements Item @key(fields: "id") { id: ID! size: Size }
  type Mug implements Item { id: ID! }
  type Query { echo(id: ID, sizes: [Size!], isNew: Boolean, price: Float, filter: Filter): Json items: [Item!]! motto: String }
  type Mutation { buy(input: Order!, note: String): Shirt }`,
  {
    Query: {
      echo: (_, args, { headers }) => ({ ...args, cookie: headers.cookie }),
      items: () => ['Shirt', 'Mug'].map((name) => ({ __typename: name, id: name })),
      motto: () => 'Yes',
    },
    Mutation: {
      buy(_, { input, note }) {
        const fields = [{ path: ['input', 'lines', 0, 'count'], message: 'Too few.' }];
        if (input.lines[0].count < 1)
          throw new GraphQLError('Wrong.', { extensions: { code: 'BAD_USER_INPUT', fields } });
        if (note) throw new GraphQLError('No.', { extensions: { code: note, field: 'note' } });
        return { id: 'a/b é' };
      },
    },
  },
);
const stock = await startPlainSubgraph(
  `${federation('@key')} type Shirt @key(fields: "id") { id: ID! left: Int }`,
  { Shirt: { left: () => 3 } },
);

async function folderWith(text, name = 'shop.graphql') {
  const folder = await tempDir();
  writeFileSync(join(folder, name), text);
  return folder;
}

const folder = await folderWith(`
  query echo($id: ID!, $sizes: [Size!], $isNew: Boolean, $price: Float, $filter: Filter) @rest(method: GET, path: "/shop/{id}") {
    echo(id: $id, sizes: $sizes, isNew: $isNew, price: $price, filter: $filter)
  }
  query items($brief: Boolean! = false) @rest(method: GET, path: "/shop/items") { items { __typename id @skip(if: $brief) ... on Shirt { size left } } }
  query motto @rest(method: GET, path: "/motto") { motto }
  query unfit @rest(method: GET, path: "/unfit") { nothing }
  mutation buy($order: Order!, $note: String)
    @rest(method: POST, path: "/orders", status: 201, body: "order", location: "/shop/{id}", errors: { SOLD_OUT: 409 }) {
    bought: buy(input: $order, note: $note) { id left }
  }`);
const config = join(
  await folderWith("export default { subgraphs: { shop: { forwardHeaders: ['cookie'] } } };", 'config.ts'),
  'config.ts',
);
const gateway = await startGatewayOver(
  { shop, stock },
  {
    ORRERY_OPERATIONS: folder,
    ORRERY_GATEWAY_CONFIG: config,
    ORRERY_CORS_ORIGINS: 'https://app.example',
    ORRERY_TRUSTED_DOCUMENTS: join(await folderWith('{ "a": "{ motto }" }', 'trusted.json'), 'trusted.json'),
    ORRERY_SUPERGRAPH_POLL_MS: '50',
  },
);
afterAll(async () => {
  for (const each of [gateway, shop, stock]) await each[Symbol.asyncDispose]();
});
const { origin } = new URL(gateway.url);
const rest = restClient(origin);
const order = { lines: [{ count: 1 }] };

test('variables are read by their types, and a path wins over the query string', async () => {
  const filter = { any: [{ size: 'S' }] };
  const { body } = await rest(
    `GET /shop/007%2F+?id=x&sizes=S&sizes=L&isNew=false&price=1e2&other=1&filter=${JSON.stringify(filter)}`,
  );
  expect(body).toEqual({ id: '007/+', sizes: ['S', 'L'], isNew: false, price: 100, filter });
  expect((await rest('GET /shop/1?sizes=M&isNew=1&filter={')).body.fields.map(({ path }) => path)).toEqual([
    ['sizes', 0],
    ['isNew'],
    ['filter'],
  ]);
});

test('the description is valid for interfaces, conditions and inputs that hold themselves', async () => {
  const { api } = await generatedClient(origin);
  expect((await api.items({ brief: true })).data).toEqual([
    { __typename: 'Shirt', size: null, left: 3 },
    { __typename: 'Mug' },
  ]);
  expect((await api.buy(null, order)).headers.location).toBe('/shop/a%2Fb%20%C3%A9');
});

test("a service's own codes get their status, and its faults the client's names", async () => {
  const statusOf = async (note) => (await rest(`POST /orders?note=${note}`, { body: order })).status;
  expect([await statusOf('SOLD_OUT'), await statusOf('CLOSED'), await statusOf('RATE_LIMITED')]).toEqual([
    409, 422, 429,
  ]);
  expect((await rest('POST /orders', { body: { lines: [{ count: 0 }] } })).body).toMatchObject({
    detail: 'lines.0.count: Too few.',
    fields: [{ path: ['lines', 0, 'count'] }],
  });
});

test('a missing member, an unknown one and a taken one are each named as the client has them', async () => {
  const pathsOf = async (search, body) =>
    (await rest(`POST /orders${search}`, { body })).body.fields.map(({ path }) => path.join('.'));
  expect(await pathsOf('', { lines: [{}], x: 1 })).toEqual(['lines.0.count', 'x']);
  expect(await pathsOf('?note=CONFLICT', order)).toEqual(['note']);
});

test('a gateway finds the operations in its working directory', async () => {
  const cwd = await tempDir();
  cpSync(folder, join(cwd, 'operations'), { recursive: true });
  writeFileSync(join(cwd, 'operations/empty.graphql'), '# Nothing yet.\n');
  const other = await startProcess(['gateway', '--supergraph', gateway.file], { cwd });
  expect((await restClient(new URL(other.url).origin)('GET /shop/1').finally(other.stop)).body).toEqual({
    id: '1',
  });
});

test('a partial answer is an error, which says if a write was applied', async () => {
  stock.misbehave = (response) => response.writeHead(502).end();
  const [read, written] = [await rest('GET /shop/items'), await rest('POST /orders', { body: order })];
  stock.misbehave = undefined;
  expect([read.status, read.body.outcome]).toEqual([503, undefined]);
  expect([written.status, written.body.outcome, written.headers.has('location')]).toEqual([
    503,
    'APPLIED',
    true,
  ]);
});

test('only listed origins pass a preflight or have their cookies count, and a POST has to be JSON', async () => {
  const preflight = async (from) =>
    (await rest('OPTIONS /orders', { headers: { origin: from } })).headers.get(
      'access-control-allow-methods',
    );
  expect([await preflight('https://app.example'), await preflight('https://evil.example')]).toEqual([
    'POST',
    null,
  ]);
  const cookieFrom = async (headers) =>
    (await rest('GET /shop/1', { headers: { cookie: 'a=b', ...headers } })).body.cookie;
  expect([
    await cookieFrom({ origin: 'https://app.example' }),
    await cookieFrom({ origin: 'https://evil.example' }),
    await cookieFrom({}),
  ]).toEqual(['a=b', undefined, undefined]);
  expect([
    (await rest('POST /orders', { headers: { origin: 'https://other.example' } })).status,
    (await rest('PUT /orders')).headers.get('allow'),
    (await rest('POST /mcp')).status,
  ]).toEqual([415, 'POST', 404]);
});

test('an operation that does not fit is named at the start and by check, and after a reload only its route fails', async () => {
  await expect.poll(gateway.output).toMatch(/"operation":"unfit","file":"[^"]+shop.graphql:7"/);
  const list = await folderWith(
    JSON.stringify({
      subgraphs: Object.fromEntries(
        Object.entries({ shop, stock }).map(([name, { url, sdl }]) => [
          name,
          { routing_url: url, schema: { sdl } },
        ]),
      ),
    }),
    'list.yaml',
  );
  const checked = await runCli(['check', '--against', gateway.file], {
    env: { ORRERY_OPERATIONS: folder, ORRERY_CONFIG: join(list, 'list.yaml') },
  });
  expect(checked).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('shop.graphql:7 unfit: Cannot query field "nothing"'),
  });

  expect((await rest('GET /motto')).text).toBe('"Yes"');
  writeFileSync(
    gateway.file,
    await supergraphOf({ shop: { ...shop, sdl: shop.sdl.replace('motto: String', '') }, stock }),
  );
  await expect.poll(async () => (await rest('GET /motto')).body.code).toBe('OPERATION_UNAVAILABLE');
  expect((await rest('GET /shop/1')).status).toBe(200);
  expect(Object.keys((await rest('GET /openapi.json')).body.paths)).toEqual([
    '/shop/{id}',
    '/shop/items',
    '/orders',
  ]);
});

test.each([
  ['query a { b }', 'a: it has neither @rest nor @tool'],
  ['query @tool { b }', 'it needs a name'],
  ['subscription a @tool { b }', 'a subscription can be neither'],
  ['mutation a @rest(method: GET, path: "/a") { b }', 'a GET must change nothing'],
  ['query a @rest(method: GET, path: "/a/{id}") { b }', 'it has no variable $id'],
  ['query a @rest(method: GET, path: "/graphql") { b }', "could be one of the gateway's own"],
  ['query a @rest(method: GET, path: "/a", stauts: 201) { b }', 'stauts'],
  ['query a @rest(method: GET, path: "/a", result: "b.c") { b }', 'it does not select its result'],
  ['query a @tool { b }\nquery b @tool(name: "a") { b }', 'shop.graphql:1 has the tool name a too'],
  [
    'query a($x: ID) @rest(method: GET, path: "/a/{x}") { b } query b($y: ID) @rest(method: GET, path: "/a/{y}") { b }',
    'has the route GET /a/{…} too',
  ],
  ['query a @tool {', 'shop.graphql:1: Syntax Error'],
])('%s is refused', async (text, message) => {
  await expect(readNamedOperations(await folderWith(text))).rejects.toThrow(message);
});
