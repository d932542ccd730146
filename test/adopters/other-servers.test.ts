import { EventEmitter, on } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ApolloGateway } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { mercuriusFederationPlugin } from '@mercuriusjs/federation';
import {
  federation,
  graphqlClient,
  runCli,
  startHttpServer,
  startPlainSubgraph,
  startProcess,
  tempDir,
  transports,
} from '@orrery/testing';
import Fastify from 'fastify';
import { parse } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { afterAll, expect, test } from 'vitest';
import { blocksOf, root } from '../manual/pages.ts';

/* docs/operators/migrating-from-apollo-gateway.md, followed with its own two files, over three servers that know nothing of Orrery. */

const wire = new EventEmitter();
const stack = new AsyncDisposableStack();
afterAll(() => stack.disposeAsync());
const schemaOf = (sdl, resolvers) =>
  buildSubgraphSchema([{ typeDefs: parse(federation('@key') + sdl), resolvers }]);

const products = new ApolloServer({
  schema: schemaOf(
    'type Query { products: [Product] } type Product @key(fields: "id") { id: ID! name: String }',
    {
      Query: { products: () => [{ id: '1' }] },
      Product: { name: (_, __, { tenant }) => `Lamp of ${tenant}` },
    },
  ),
});
const apollo = await startStandaloneServer(products, {
  listen: { host: '127.0.0.1', port: 0 },
  context: async ({ req }) => ({ tenant: req.headers['x-tenant'] }),
});
stack.defer(() => products.stop());

const yoga = stack.use(
  await startHttpServer(
    createYoga({
      logging: false,
      schema: schemaOf(
        'type Subscription { restocked: Product } type Product @key(fields: "id") { id: ID! stock: Int }',
        {
          Subscription: {
            restocked: { subscribe: () => on(wire, 'restocked'), resolve: () => ({ id: '1' }) },
          },
          Product: { stock: () => 3 },
        },
      ),
    }),
  ),
);

const fastify = Fastify({ forceCloseConnections: true });
await fastify.register(mercuriusFederationPlugin, {
  subscription: true,
  schema: `extend type Subscription { repriced: Product }
    extend type Product @key(fields: "id") { id: ID! @external price: String }`,
  resolvers: {
    Subscription: { repriced: { subscribe: () => on(wire, 'repriced'), resolve: () => ({ id: '1' }) } },
    Product: {
      __resolveReference: ({ id }) => ({ id }),
      price: (_, __, { reply, request = reply.request }) =>
        `${request.headers['x-api-key']} ${request.headers.authorization}`,
    },
  },
});
const mercurius = await fastify.listen({ host: '127.0.0.1', port: 0 });
stack.defer(() => fastify.close());

const cwd = await tempDir();
const blocks = blocksOf('docs/operators/migrating-from-apollo-gateway.md');
const firstIn = (wanted) => blocks.find(({ language }) => language === wanted).code;
writeFileSync(join(cwd, 'supergraph.yaml'), firstIn('yaml'));
writeFileSync(join(cwd, 'gateway.config.ts'), firstIn('ts'));
const env = {
  PRODUCTS_URL: apollo.url,
  STOCK_URL: `${yoga.origin}/graphql`,
  PRICES_URL: `${mercurius}/graphql`,
  PRICES_KEY: 'key',
};
const gateway = await startProcess(['gateway', '--supergraph', 'supergraph.yaml'], { cwd, env });
stack.defer(gateway.stop);

const options = { token: 'theirs', headers: { 'x-tenant': 'acme' } };
const product = { name: 'Lamp of acme', stock: 3, price: 'key undefined' };

test('a query crosses Apollo Server, Yoga and Mercurius', async () => {
  expect(await graphqlClient(gateway.url).data('{ products { name stock price } }', options)).toEqual({
    products: [product],
  });
});

test.each([
  ['restocked', "Yoga's server-sent events"],
  ['repriced', "Mercurius's WebSocket"],
])('%s comes over %s, and is completed by the others', async (field) => {
  using subscriber = transports.WebSocket(
    gateway.url,
    `subscription { ${field} { name stock price } }`,
    options,
  );
  await expect.poll(() => subscriber.ending ?? wire.listenerCount(field)).toBe(1);
  wire.emit(field);
  await expect.poll(() => subscriber.events[0]).toMatchObject({ data: { [field]: product } });
});

test("the cut-over's check reads the schema of a running Apollo Gateway", async () => {
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const orrery = (...args) => runCli([...args, '--config', 'supergraph.yaml'], { cwd, env });
  const { stdout: supergraphSdl } = await orrery('compose', '--output', '-');
  const old = new ApolloServer({
    gateway: new ApolloGateway({ supergraphSdl }),
    introspection: true,
    stopOnTerminationSignals: false,
  });
  const { url } = await startStandaloneServer(old, { listen: { host: '127.0.0.1', port: 0 } });
  stack.defer(() => old.stop());
  writeFileSync(join(cwd, 'app.graphql'), 'query Shop { products { name price } }');
  expect(await orrery('check', '--against', url, '--operations', 'app.graphql')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Passed: 0 breaking'),
  });
});

test("the manual's hooks for an API key answer 401, and no client can name the user", async () => {
  await using who = await startPlainSubgraph('type Query { me: String } type Mutation { write: Boolean }', {
    Query: { me: (_, __, { headers }) => headers['x-user-id'] },
  });
  const { code } = blocksOf('docs/reference/headers-and-hooks.md').at(-1);
  const folder = await tempDir();
  writeFileSync(join(folder, 'list.yaml'), `subgraphs: { who: { schema: { subgraph_url: "${who.url}" } } }`);
  writeFileSync(
    join(folder, 'gateway.config.mts'),
    code
      .replace("'orrery/gateway'", JSON.stringify(join(root, 'gateway/src/index.ts')))
      .replace('hooks: {', "subgraphs: { '*': { forwardHeaders: ['x-*'] } }, hooks: {"),
  );
  const keyed = await startProcess(['gateway', '--supergraph', 'list.yaml'], {
    cwd: folder,
    env: { PARTNER_KEY: 'key' },
  });
  stack.defer(keyed.stop);
  const client = graphqlClient(keyed.url);
  expect(await client.data('{ me }', { headers: { 'x-api-key': 'key' } })).toEqual({ me: 'partner' });
  expect(await client.data('{ me }', { headers: { 'x-user-id': 'root' } })).toEqual({ me: null });
  expect(await client.request('mutation { write }')).toMatchObject({
    status: 401,
    errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
  });
});
