import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { federation, startGatewayOver, startPlainSubgraph, tempDir } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';

let count = 0;
const rates = await startPlainSubgraph(
  `${federation()} type Query { rate(of: String): Int } type Mutation { touch: Int }`,
  { Query: { rate: () => ++count } },
);
const config = join(await tempDir(), 'gateway.config.ts');
writeFileSync(
  config,
  "export default { subgraphs: { rates: { cacheControl: true, forwardHeaders: ['x-tenant'] } } };",
);
const gateway = await startGatewayOver({ rates }, { ORRERY_GATEWAY_CONFIG: config });
afterAll(async () => {
  for (const each of [gateway, rates]) await each[Symbol.asyncDispose]();
});

function answering(headers) {
  rates.misbehave = (response, proceed) => (response.setHeaders(new Map(Object.entries(headers))), proceed());
  const variables = { of: String(count) };
  return async (options = {}) =>
    (await gateway.data('query ($of: String) { rate(of: $of) }', { ...options, variables })).rate;
}

const [ada, bob] = [{ token: 'ada' }, { token: 'bob' }];

test.each([
  [{ 'cache-control': 'max-age=60' }, {}, {}, true],
  [{ 'cache-control': 'max-age=60' }, ada, bob, false],
  [{ 'cache-control': 'max-age=60' }, {}, bob, false],
  [{ 'cache-control': 'public, max-age=60' }, ada, bob, true],
  [{ 'cache-control': 'public, max-age=60', vary: 'Authorization' }, ada, bob, false],
  [
    { 'cache-control': 'public, max-age=60' },
    { headers: { 'x-tenant': 'a' } },
    { headers: { 'x-tenant': 'b' } },
    false,
  ],
  [{ 'cache-control': 'public, max-age=60' }, {}, { headers: { 'accept-language': 'fr' } }, false],
  [{ 'cache-control': 'public, max-age=60', 'set-cookie': 'a=b' }, {}, {}, false],
  [{ 'cache-control': 'private, max-age=60' }, {}, {}, false],
  [{ 'cache-control': 'max-age=60', age: '60' }, {}, {}, false],
  [{ 'cache-control': 'max-age=0, s-maxage=60' }, ada, bob, true],
  [{ 'cache-control': 'max-age=60, s-maxage=0' }, {}, {}, false],
  [{}, {}, {}, false],
])('with %j, what %j got is kept for %j: %s', async (headers, first, second, isKept) => {
  const ask = answering(headers);
  expect((await ask(first)) === (await ask(second))).toBe(isKept);
});

test('an entry ends with its lifetime, or with a mutation', async () => {
  const brief = answering({ 'cache-control': 'max-age=1' });
  await expect.poll(brief).not.toBe(await brief());
  const ask = answering({ 'cache-control': 'max-age=60' });
  const before = await ask();
  await gateway.data('mutation { touch }');
  expect(await ask()).toBe(before + 1);
});

test('what only a shared cache may keep is not passed on as fresh for a browser', async () => {
  answering({ 'cache-control': 'max-age=0, s-maxage=60' });
  const url = `${gateway.url}?query=${encodeURIComponent('{ rate(of: "browser") }')}`;
  const get = () => fetch(url, { headers: { 'apollo-require-preflight': '1' } });
  const [first, second] = [await get(), await get()];
  expect(await second.json()).toEqual(await first.json());
  expect(second.headers.get('cache-control')).toBe('private, no-cache');
});
