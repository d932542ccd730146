import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyContract } from '@orrery/supergraph/apply-contract';
import { buildSupergraph } from '@orrery/supergraph/features';
import { codesOf, federation, startPlainSubgraph, supergraphOf, tempDir } from '@orrery/testing';
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { configured, gatewayOf } from './in-process.ts';

const link = federation('@key', '@tag', '@external', '@requires');
const secret = '@tag(name: "internal")';
const shop = await startPlainSubgraph(
  `${link}
  type Query { products(sort: Sort, margin: Int = 3 ${secret}, filter: Filter): [Product] finds: [Find] suppliers: [Supplier] ${secret} }
  type Mutation { restock(order: Order): Int ${secret} }
  type Product @key(fields: "sku") { sku: ID! ${secret} name: String cost: Int ${secret} state: State }
  type Supplier { contact: Contact } type Contact { phone: String } type Memo ${secret} { text: String }
  union Find = Product | Memo
  enum Sort { NAME PROFIT ${secret} } enum State { SOLD RECALLED ${secret} }
  input Filter { name: String maxCost: Int ${secret} } input Order { count: Int }`,
  {
    Query: {
      products: (_, { margin }) => [{ sku: 'a', name: `Axe ${margin}`, cost: 5, state: 'RECALLED' }],
      finds: () => [
        { __typename: 'Product', name: 'Axe' },
        { __typename: 'Memo', text: 'Hush' },
      ],
      suppliers: () => [{ contact: { phone: '1' } }],
    },
  },
);
const prices = await startPlainSubgraph(
  `${link} type Product @key(fields: "sku") { sku: ID! cost: Int @external price: String @requires(fields: "cost") }`,
  { Product: { price: ({ sku, cost }) => `${sku} ${2 * cost}` } },
);
const supergraph = await supergraphOf({ shop, prices });
const operations = await tempDir();
writeFileSync(
  join(operations, 'shop.graphql'),
  `query products @rest(method: GET, path: "/api/products") @tool { products { name } }
   query suppliers @rest(method: GET, path: "/api/suppliers") @tool { suppliers { contact { phone } } }
   mutation restock @rest(method: POST, path: "/api/products") @tool { restock }`,
);
const env = {
  ORRERY_OPERATIONS: operations,
  ORRERY_MCP: 'on',
  ORRERY_EXPLORER: 'off',
  ...(await configured({ contract: { excludeTags: ['internal'] } })),
};
const gateways = await Promise.all([
  gatewayOf(supergraph, env),
  gatewayOf(supergraph, { ...env, ORRERY_EXECUTOR: 'reference' }),
]);
const [gateway] = gateways;
afterAll(() => Promise.all([...gateways, shop, prices].map((each) => each[Symbol.asyncDispose]())));

const hidden = /sku|cost|margin|Supplier|Contact|Memo|PROFIT|RECALLED|Order|restock|Mutation|Hush/i;
const printed = (schema) =>
  printSchema(lexicographicSortSchema(schema))
    .replace(/^[^]*INLINE_FRAGMENT\s+/, '')
    .replaceAll(/\s+/g, ' ');

test('what is hidden, and what only it led to, is not in introspection', async () => {
  expect(printed(buildClientSchema(await gateway.data(getIntrospectionQuery())))).toBe(
    'input Filter { name: String } union Find = Product type Product { name: String price: String state: State } ' +
      'type Query { finds: [Find] products(filter: Filter, sort: Sort): [Product] } enum Sort { NAME } enum State { SOLD }',
  );
  expect(await gateway.data('{ __type(name: "Contact") { name } }')).toEqual({ __type: null });
});

test.each([
  '{ products { cos } }',
  '{ supplier { __typename } }',
  '{ products(margi: 1, sort: PROFI, filter: { maxCos: 1 }) { name } }',
  '{ finds { ... on Mem { __typename } } }',
])('%s gets no suggestion of it', async (query) => {
  const { errors } = await gateway.request(query);
  expect(errors.map(({ message }) => /Did you mean.*/.exec(message)?.[0] ?? '').join()).not.toMatch(hidden);
});

test('it cannot be asked for, by a literal or by a variable', async () => {
  shop.calls.length = 0;
  for (const query of ['{ products { cost } }', '{ products(margin: 1) { name } }', 'mutation { restock }'])
    expect(codesOf(await gateway.request(query))).toEqual(['GRAPHQL_VALIDATION_FAILED']);
  const query = 'query ($sort: Sort, $filter: Filter) { products(sort: $sort, filter: $filter) { name } }';
  for (const variables of [{ sort: 'PROFIT' }, { filter: { maxCost: 1 } }])
    expect(codesOf(await gateway.request(query, { variables }))).toEqual(['BAD_USER_INPUT']);
  expect(shop.calls).toEqual([]);
});

test.each([0, 1])(
  'with executor %i, a hidden key joins, and a hidden value that a subgraph gives is not named',
  async (index) => {
    const { data, errors } = await gateways[index].request(
      '{ products { name price state } finds { __typename } }',
    );
    expect(data).toEqual({
      products: [{ name: 'Axe 3', price: 'a 10', state: null }],
      finds: [{ __typename: 'Product' }, null],
    });
    expect([errors.length, JSON.stringify(errors)]).toEqual([2, expect.not.stringMatching(hidden)]);
  },
);

test.each([0, 1])(
  "with executor %i, a hidden field's error has neither its name nor its words",
  async (index) => {
    const error = { message: 'The cost is Hush', extensions: { code: 'FORBIDDEN' } };
    onTestFinished(() => void (shop.misbehave = undefined));
    for (const [field, product] of [
      ['cost', { __typename: 'Product', sku: 'a', cost: null }],
      ['sku', null],
    ] as const) {
      shop.misbehave = (response) =>
        response.setHeader('content-type', 'application/json').end(
          JSON.stringify({
            data: { products: [product] },
            errors: [{ ...error, path: ['products', 0, field] }],
          }),
        );
      for (const query of ['{ products { price } }', `{ products { price ${field}: name } }`]) {
        const { errors } = await gateways[index].request(query);
        expect(errors.map(({ path }) => path)).toEqual([['products', 0]]);
        expect(errors[0].message).not.toMatch(hidden);
      }
    }
  },
);

test('a route or a tool that needs it is not there', async () => {
  const send = (path, options?) => fetch(new URL(path, gateway.url), options);
  const mcp = async (method, params) => {
    const headers = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' };
    return (
      await send('/mcp', {
        method: 'POST',
        headers,
        body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
      })
    ).text();
  };
  const wrongMethod = await send('/api/products', { method: 'POST' });
  expect([
    (await send('/api/products')).status,
    (await send('/api/suppliers')).status,
    wrongMethod.headers.get('allow'),
  ]).toEqual([200, 404, 'GET, HEAD']);
  for (const text of [await (await send('/openapi.json')).text(), await mcp('tools/list', {})]) {
    expect(text).toContain('products');
    expect(text).not.toMatch(/supplier|restock/i);
  }
  expect(await mcp('tools/call', { name: 'suppliers' })).toContain('There is no tool');
});

async function contractOf(sdl, contract) {
  const composed = await supergraphOf({ one: { url: 'http://one', sdl: link + sdl } });
  return applyContract(buildSupergraph(composed), contract);
}

test('includeTags keeps tagged fields and the fields of tagged types, less what is excluded', async () => {
  const open = '@tag(name: "public")';
  const { sdl, unusedTags } = await contractOf(
    `type Query { node(at: Date): Node ${open} other: Other } scalar Date
     interface Node { id: ID ${open} } interface Audited { by: String } type Other ${open} { a: Int }
     type Book implements Node & Audited ${open} { id: ID by: String cost: Int ${secret} } type Log implements Node { id: ID }`,
    { includeTags: ['public'], excludeTags: ['internal', 'misspelt'] },
  );
  expect([printed(buildSchema(sdl)), unusedTags]).toEqual([
    'type Book implements Node { by: String id: ID } scalar Date interface Node { id: ID } type Query { node(at: Date): Node }',
    ['misspelt'],
  ]);
});

test.each([
  [`type Query { a: A } type A ${secret} { b: Int }`, 'Query.a is in it, but its type A is hidden.'],
  [`type Query { a: A } type A { b: Int ${secret} }`, 'Query.a is in it, but its type A is hidden.'],
  [`type Query { a(b: Int! ${secret}): Int }`, 'Query.a(b:) is required, so it cannot be hidden.'],
  [
    `type Query { a(b: B): Int } input B { c: Int! ${secret} d: Int }`,
    'B.c is required, so it cannot be hidden.',
  ],
  [
    `type Query { a(b: B = C): Int } enum B { C ${secret} D }`,
    'A default in Query.a has a value that is hidden.',
  ],
  [
    `type Query { a: I } interface I { b: Int } type A implements I { b: Int ${secret} c: Int }`,
    'Interface field I.b expected but A does not provide it.',
  ],
  [`type Query { a: Int ${secret} }`, 'It has no query.'],
])('%s is invalid', async (sdl, fault) => {
  await expect(contractOf(sdl, { excludeTags: ['internal'] })).rejects.toThrow(
    `The contract that excludes internal is invalid: ${fault}`,
  );
});
