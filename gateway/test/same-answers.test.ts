import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { graphqlClient, operationsOf, supergraphOf, tempDir } from '@orrery/testing';
import fc from 'fast-check';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { startGateway } from '../src/start-gateway.ts';
import { startShop } from './shop.ts';

const shop = await startShop();
const file = join(await tempDir(), 'supergraph.graphql');
await writeFile(file, await supergraphOf(shop));
const env = {
  ORRERY_PORT: '0',
  ORRERY_SUPERGRAPH: file,
  ORRERY_LAST_GOOD_SUPERGRAPH: 'off',
  ORRERY_RATE_LIMIT: 'off',
  ORRERY_LOG_LEVEL: 'silent',
  ORRERY_BREAKER_FAILURES: '1000000',
  ORRERY_MAX_COST: '100000000',
};
const [compiled, reference] = [
  await startGateway(env),
  await startGateway({ ...env, ORRERY_EXECUTOR: 'reference' }),
];
afterAll(() =>
  Promise.all([compiled, reference, ...Object.values(shop)].map((server) => server[Symbol.asyncDispose]())),
);

async function ask({ url }, { query, variables }) {
  const { data, errors } = await graphqlClient(url).request(query, {
    variables,
    headers: { 'x-request-id': 'same' },
  });
  return { data, errors };
}

const failures = {
  down: (response) => response.writeHead(503).end(),
  refusing: (response) =>
    response.writeHead(401).end('{"errors":[{"message":"No","extensions":{"code":"UNAUTHENTICATED"}}]}'),
};

test(
  'the compiled path and the reference give the same data, key order and errors',
  { timeout: 180_000 },
  async () => {
    await expect
      .poll(
        async () =>
          (await ask(reference, { query: '{ __typename }' })).data &&
          (await ask(compiled, { query: '{ __typename }' })).data,
      )
      .toBeDefined();
    const introspection = { query: getIntrospectionQuery() };
    const { data } = await ask(compiled, introspection);
    expect(JSON.stringify((await ask(reference, introspection)).data)).toBe(JSON.stringify(data));

    const operations = operationsOf(buildClientSchema(data), {
      first: [0, 1, 5, null],
      sku: ['0', '1', '3', '4'],
    });
    const outage = fc.option(
      fc.record({
        name: fc.constantFrom(...Object.keys(shop)),
        how: fc.constantFrom('down', 'refusing', 'refusing'),
      }),
      { freq: 2 },
    );
    const codes = new Set();
    await fc.assert(
      fc.asyncProperty(operations, fc.oneof(fc.constant(null), outage), async (operation, failing) => {
        for (const [name, subgraph] of Object.entries(shop))
          subgraph.misbehave = name === failing?.name ? failures[failing.how] : undefined;
        const [quick, sure] = await Promise.all([ask(compiled, operation), ask(reference, operation)]);
        expect(JSON.stringify(quick, null, 1)).toBe(JSON.stringify(sure, null, 1));
        expect(quick.data).toBeDefined();
        for (const { extensions } of quick.errors ?? []) codes.add(extensions.code);
      }),
      { seed: 7, numRuns: 400, endOnFailure: true },
    );
    expect([...codes].toSorted()).toEqual([
      'FORBIDDEN',
      'INTERNAL_SERVER_ERROR',
      'SUBGRAPH_UNAVAILABLE',
      'UNAUTHENTICATED',
    ]);
  },
);

test('the compiled path asks about a repeated entity once', async () => {
  const asked = async (gateway) => {
    shop.shipping.calls.length = 0;
    await ask(gateway, { query: '{ products(first: 3) { postage } }' });
    return shop.shipping.calls.map(({ variables }) => variables.representations.map(({ sku }) => sku));
  };
  for (const subgraph of Object.values(shop)) subgraph.misbehave = undefined;
  expect([await asked(compiled), await asked(reference)]).toEqual([[['1', '2']], [['1', '2', '1']]]);
});
