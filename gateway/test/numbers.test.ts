import { text } from 'node:stream/consumers';
import { federation, startHttpServer, supergraphOf } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { configured, gatewayOf } from './in-process.ts';

// The subgraphs work on text, as one in a language with 64-bit integers would on numbers.
const bodies = [];
const server = await startHttpServer(async (request, response) => {
  const body = await text(request);
  bodies.push(body);
  const keys = Array.from(body.matchAll(/"serial":(\d+)/g), ([, serial]) => `{"owner":"of ${serial}"}`);
  const coin = (serial) =>
    `{"__typename":"Coin","serial":${serial},"id":${serial},"mass":1.2345678901234567E2,"worth":[0.1000000000000000055,1e400]}`;
  response.end(
    `{"data":{${keys.length > 0 ? `"_entities":[${keys.join()}]` : `"coins":[${coin('9007199254740993')},${coin('9007199254740992')}]`}}}`,
  );
});
const common = `${federation('@key')} scalar Long`;
const supergraph = await supergraphOf({
  mint: {
    url: server.origin,
    sdl: `${common} type Query { coins(after: Long, id: ID, mass: Float): [Coin] }
      type Coin @key(fields: "serial") { serial: Long! id: ID mass: Float worth: [Long] }`,
  },
  bank: {
    url: server.origin,
    sdl: `${common} type Coin @key(fields: "serial") { serial: Long! owner: String }`,
  },
});
afterAll(() => server[Symbol.asyncDispose]());

test('a hook sees the digits that the subgraph gets, and its change stays with that call', async () => {
  const seen = [];
  const hooks = {
    onOperation: ({ variables }) => void seen.push(variables.a),
    onSubgraphRequest: ({ variables }) => void variables.a?.push(7),
    onResult: (_, { variables }) => void seen.push(variables.a),
  };
  await using gateway = await gatewayOf(supergraph, await configured({ hooks }));
  const body =
    '{"query":"query ($a: Long) { coins(after: $a) { id } }","variables":{"a":[9007199254740993]}}';
  await fetch(gateway.url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  expect(seen).toEqual([['9007199254740993'], ['9007199254740993']]);
  expect(bodies.at(-1)).toContain('"a":[9007199254740993,7]');
});

test.each(['compiled', 'reference'])(
  'numbers keep their digits in both directions (%s)',
  async (executor) => {
    await using gateway = await gatewayOf(supergraph, { ORRERY_EXECUTOR: executor });
    async function post(query, variables = '{}') {
      bodies.length = 0;
      const body = `{"query":${JSON.stringify(query)},"variables":${variables}}`;
      return (
        await fetch(gateway.url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
      ).text();
    }

    const answer = await post('{ coins { serial id mass worth owner } }');
    for (const serial of ['9007199254740993', '9007199254740992'])
      expect(answer).toContain(
        `{"serial":${serial},"id":"${serial}","mass":123.45678901234567,"worth":[0.1000000000000000055,1e400],"owner":"of ${serial}"}`,
      );

    await post('query ($a: Long) { coins(after: $a) { id } more: coins(after: 2.50) { id } }', '{"a":1.10}');
    expect(bodies[0]).toMatch(/after:2\.50.*"a":1\.10/);

    const variables = '{"a":-9007199254740993,"m":0.10000000000000000001}';
    expect(
      await post('query ($a: Long, $m: Float) { coins(after: $a, mass: $m) { id } }', variables),
    ).not.toContain('errors');
    expect(bodies[0]).toContain(variables);

    await post(
      'query ($a: Long = 9007199254740995) { coins(after: $a, id: 9007199254740993) { id } more: coins(after: [4503599627370496, 1e400]) { id } }',
    );
    expect(bodies[0]).toMatch(/Long=9007199254740995.*id:\\?"?9007199254740993.*\[4503599627370496 1e400\]/);
  },
);
