import { federation } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { gatewayOf, startFederation } from './in-process.ts';

/** As from Apollo Gateway, with no `@listSize`. */
const sdl = `${federation()}
  type Query { root: Item found: Found }
  type Item {
    id: ID
    files(filter: Filter): [Item]
    image(size: Int): Payload
    children: [Item]
    some(limit: Int = 3): [Item]
    connection(first: Int, last: Int): Connection
    list(options: Options): List
  }
  type Mutation { upload(size: Int, limit: Int): List }
  input Filter { size: Int limit: Int }
  type Payload { errors: [Item] variants: [Item] }
  input Options { take: Int skip: Int }
  type Connection { edges: [Edge] nodes: [Item] facets: [Item] }
  type Edge { node: Item }
  type List { items: [Item] }
  interface Owned { owner: Item }
  type Cat implements Owned { owner: Item toys: [Item] }
  type Dog implements Owned { owner: Item }
  union Found = Cat | Dog | Item`;

const plain = await startFederation({ plain: [sdl, {}] });
const strict = await gatewayOf(plain.supergraph, { ORRERY_MAX_COST: '1' });
afterAll(() => Promise.all([plain[Symbol.asyncDispose](), strict[Symbol.asyncDispose]()]));

const nest = (count, open, close) => `{ root { ${`id ${open} `.repeat(count)} id ${close.repeat(count)} } }`;

test.each([
  ['{ root { some { id } } }', 1 + 3 * 1.25],
  ['{ root { some(limit: 400) { id } } }', 1 + 400 * 1.25],
  ['{ root { some(limit: -1) { id } } }', 1 + 10 * 1.25],
  ['query ($n: Int = 40) { root { connection(last: $n) { nodes { id } } } }', 2 + 40 * 1.25],
  ['{ root { connection(first: 40) { edges { node { id } } facets { id } } } }', 2 + 40 * 2.25 + 10 * 1.25],
  ['{ root { list(options: { take: 40, skip: 9000 }) { items { id } } } }', 2 + 40 * 1.25],
  ['{ root { children { children { children { id } } } } }', 1 + 10 * (1 + 5 * (1 + 2 * 1.25))],
  ['{ root { files(filter: { size: 9000, limit: 9000 }) { id } } }', 1 + 12.5],
  ['{ root { image(size: 9000) { variants { id } errors { id } } } }', 2 + 2 * 12.5],
  ['mutation { upload(size: 9000, limit: 9000) { items { id } } }', 11 + 12.5],
  ['{ root { id children @skip(if: true) { id } } }', 1.25],
  ['{ found { ... on Cat { toys { id } } ... on Item { some(limit: 40) { id } } } }', 1 + 40 * 1.25],
  [
    '{ found { ... on Cat { toys { id } } ... on Owned { owner { id } } ... on Item { id } } }',
    1 + 12.5 + 1.25,
  ],
])('%s costs %d', async (query, cost) => {
  expect((await strict.error(query)).extensions).toMatchObject({ limit: 'cost', value: Math.ceil(cost) });
});

test.each([
  ['six nested objects', nest(6, 'connection(first: 1) { edges { node {', '} } }')],
  ['a tree of seven levels', nest(7, 'children {', '}')],
  ['full pages inside a full page', nest(2, 'connection(first: 100) { edges { node {', '} } }')],
])('%s is admitted by default', async (_, query) => {
  expect(await plain.gateway.data(query)).toEqual({ root: null });
});

test.each([nest(1, 'connection(first: 1000000) { nodes {', '} }'), nest(3, 'some(limit: 100) {', '}')])(
  'a million objects are refused by default (case %#)',
  async (query) => {
    expect((await plain.gateway.error(query)).extensions).toMatchObject({
      limit: 'cost',
      maximum: 1_000_000,
    });
  },
);
