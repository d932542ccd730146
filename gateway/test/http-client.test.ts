import { brotliCompressSync, gzipSync } from 'node:zlib';
import { codesOf, startHttpServer, supergraphOf } from '@orrery/testing';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { gatewayOf } from './in-process.ts';
import { startLibrary } from './library.ts';

const library = await startLibrary();
const { shelf, reviews } = library;
const supergraph = await supergraphOf({
  shelf,
  reviews: { ...reviews, url: reviews.url.replace('//', '//ann:p%40ss@') },
});
const gateway = await gatewayOf(supergraph, {
  ORRERY_TRUSTED_PROXIES: 'loopback',
  ORRERY_LOG_LEVEL: 'silent',
});
afterAll(() => Promise.all([gateway[Symbol.asyncDispose](), library.stop()]));
beforeEach(library.reset);

const answering = (status, body, headers) => (response) => response.writeHead(status, headers).end(body);

test.each([
  [401, '{"message":"no"}', 'UNAUTHENTICATED'],
  [403, '<h1>No</h1>', 'FORBIDDEN'],
  [429, '{"errors":[{"message":"Slow down"}]}', 'RATE_LIMITED'],
  [431, '', 'BAD_REQUEST'],
  [500, '{"errors":[{"message":"No","extensions":{"code":"UNAUTHENTICATED"}}]}', 'UNAUTHENTICATED'],
])('a refusal with %i has its own code after one call, and opens no breaker', async (status, body, code) => {
  reviews.misbehave = answering(status, body, { 'retry-after': '7' });
  for (let n = 0; n < 6; n++) {
    const { extensions } = await gateway.error(n % 2 ? '{ latestReview }' : 'mutation { addReview }');
    expect([extensions.code, extensions.outcome, extensions.retryAfter]).toEqual([
      code,
      undefined,
      status === 429 ? 7 : undefined,
    ]);
  }
  expect(reviews.calls).toHaveLength(6);
  reviews.misbehave = undefined;
  expect(await gateway.data('{ latestReview }')).toEqual({ latestReview: 'Fine' });
});

test.each([
  ['{ latestReview }', { latestReview: null }, []],
  ['{ latestReview }', null, ['latestReview']],
  ...[[], ['_entities'], ['_entities', 0], ['_entities', 9, 'stars'], ['other', 0], 'text'].map((path) => [
    '{ books { stars } }',
    { _entities: [{ stars: 1 }, { stars: 2 }] },
    path,
  ]),
])('no error is dropped: %s answered with %j and errors at %j', async (query, data, path) => {
  const errors = ['FORBIDDEN', 'CONFLICT'].map((code) => ({ message: code, path, extensions: { code } }));
  reviews.misbehave = answering(200, JSON.stringify({ data, errors }));
  const response = await gateway.request(query);
  expect(response.errors.map(({ extensions }) => extensions.code).toSorted()).toEqual([
    'CONFLICT',
    'FORBIDDEN',
  ]);
});

test("one caller's failing calls do not keep a breaker open after an outage", async () => {
  await using own = await gatewayOf(supergraph, {
    ORRERY_BREAKER_FAILURES: '1',
    ORRERY_BREAKER_OPEN_MS: '1500',
    ORRERY_LOG_LEVEL: 'silent',
  });
  reviews.misbehave = answering(503, '');
  await own.request('mutation { addReview }');
  await expect.poll(() => reviews.calls).toHaveLength(2);
  reviews.misbehave = (response, proceed) =>
    reviews.calls.at(-1).query.includes('addReview') ? answering(503, '')(response) : proceed();
  await expect
    .poll(async () => (await own.error('mutation { addReview }')).extensions.outcome)
    .toBe('UNKNOWN');
  await expect
    .poll(async () => (await own.request('{ latestReview }')).data.latestReview, { timeout: 1000 })
    .toBe('Fine');
});

test("one caller's failing calls do not open the breaker of a subgraph that is always slow", async () => {
  await using own = await gatewayOf(supergraph, { ORRERY_BREAKER_FAILURES: '1', ORRERY_LOG_LEVEL: 'silent' });
  reviews.misbehave = (response, proceed) =>
    setTimeout(reviews.calls.length === 1 ? answering(500, '') : proceed, 500, response);
  await own.error('mutation { addReview }');
  expect(await own.data('{ latestReview }')).toEqual({ latestReview: 'Fine' });
});

test('errors that differ only in their extensions all arrive', async () => {
  const errors = ['a', 'b'].map((field) => ({
    message: 'Invalid',
    path: [],
    extensions: { code: 'BAD_USER_INPUT', field },
  }));
  reviews.misbehave = answering(400, JSON.stringify({ errors }));
  expect(
    (await gateway.request('{ latestReview }')).errors.map(({ extensions }) => extensions.field),
  ).toEqual(['a', 'b']);
});

test('a call says who sends it, for whom, and what it asks', async () => {
  const headers = { 'accept-language': 'de', 'x-forwarded-for': '198.51.100.1:50000, [::1]:4' };
  await gateway.data('query Latest { latestReview }', { headers, token: 'abc' });
  expect(reviews.calls[0]).toMatchObject({
    operationName: 'Latest__reviews__0',
    headers: {
      'accept-language': 'de',
      'x-forwarded-for': '198.51.100.1',
      'user-agent': 'orrery-gateway',
      accept: expect.stringContaining('application/json'),
      authorization: `Basic ${btoa('ann:p@ss')}`,
    },
  });
});

const result = '{"data":{"latestReview":"Très"}}';

test.each([
  [gzipSync(result), { 'content-encoding': 'gzip' }],
  [brotliCompressSync(result), { 'content-encoding': 'BR' }],
  [`\ufeff${result}`, {}],
  [Buffer.from(result, 'latin1'), { 'content-type': 'application/json;charset=ISO-8859-1' }],
])('answer %# is decoded', async (body, headers) => {
  reviews.misbehave = answering(200, body, headers);
  expect(await gateway.data('{ latestReview }')).toEqual({ latestReview: 'Très' });
});

test('a compressed answer counts at its full size', async () => {
  reviews.misbehave = answering(200, gzipSync(Buffer.alloc(9 * 1024 * 1024)), { 'content-encoding': 'gzip' });
  expect((await gateway.error('{ latestReview }')).extensions.limit).toBe('responseBytes');
});

test('a redirect is followed within the origin only', async () => {
  reviews.misbehave = (response, proceed) =>
    response.req.url === '/graphql' ? answering(307, '', { location: '/graphql/' })(response) : proceed();
  expect(await gateway.data('mutation { addReview }')).toEqual({ addReview: true });

  let visits = 0;
  await using elsewhere = await startHttpServer((_, response) => response.end(String(++visits)));
  for (const location of [elsewhere.origin, '/graphql']) {
    reviews.misbehave = answering(308, '', { location });
    expect(codesOf(await gateway.request('{ latestReview }'))).toEqual([
      'SUBGRAPH_UNAVAILABLE at latestReview',
    ]);
  }
  expect(visits).toBe(0);
});

test.each([
  [{ 'cache-control': 'max-age=60, s-maxage=0' }, 'private, no-cache'],
  [{ 'cache-control': 's-maxage=20,max-age="60"' }, 'public, max-age=20'],
  [{ 'cache-control': 'max-age=60', age: '45' }, 'public, max-age=15'],
  [{ 'cache-control': 'max-age=60', vary: '*' }, 'private, no-cache'],
])('an answer with %j is %s', async (headers, policy) => {
  reviews.misbehave = answering(200, result, headers);
  const response = await fetch(`${gateway.url}?query={latestReview}`, {
    headers: { 'apollo-require-preflight': '1' },
  });
  expect(response.headers.get('cache-control')).toBe(policy);
});
