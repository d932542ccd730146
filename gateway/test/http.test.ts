import { hash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codesOf, faultyFields, startGatewayOver, tempDir } from '@orrery/testing';
import { auditServer } from 'graphql-http';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { startLibrary } from './library.ts';

const library = await startLibrary();
const { shelf, reviews } = library;
const gateway = await startGatewayOver(library.subgraphs, {
  ORRERY_CORS_ORIGINS: 'https://app.example.com/, https://*.example.org',
});
afterAll(() => Promise.all([gateway.stop(), library.stop()]));
beforeEach(library.reset);

function get(parameters, headers = {}, server = gateway) {
  return fetch(`${server.url}?${new URLSearchParams(parameters).toString()}`, {
    headers: { 'apollo-require-preflight': '1', ...headers },
  });
}
const post = (body, headers = {}) =>
  fetch(gateway.url, { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } });
const persisted = (sha256Hash) => ({
  extensions: JSON.stringify({ persistedQuery: { version: 1, sha256Hash } }),
});
const cacheable = (value) => (response, proceed) => response.setHeader('cache-control', value) && proceed();

test('the graphql-http audit fails only the MAYs that CSRF prevention rules out', async () => {
  const results = await auditServer({ url: gateway.url });
  expect(results.length).toBeGreaterThan(50);
  expect(
    results.filter(({ status }) => status !== 'ok').map(({ id, name }) => `${id} ${name.split(' ')[0]}`),
  ).toEqual(['5A70 MAY', 'D6D5 MAY', '6A70 MAY']);
});

test('a pattern among the allowed origins gets a warning at the start', async () => {
  await expect.poll(gateway.output).toMatch(/\*\.example\.org.*takes no patterns/);
  expect(gateway.output().match(/takes no patterns/g)).toHaveLength(1);
});

test('a subgraph gets the token, language, request id and address, and no Authorization for an anonymous caller', async () => {
  const headers = {
    cookie: 'a=b',
    'accept-language': 'fr-FR',
    'x-request-id': 'trace-1',
    'x-forwarded-for': '203.0.113.9',
  };
  const response = await gateway.request('{ echo }', {
    headers: { ...headers, authorization: 'bearer abc' },
  });
  const anonymous = await gateway.request('{ echo }', { headers: { 'x-request-id': 'not "an" id' } });
  expect(shelf.calls[0].headers).toMatchObject({
    authorization: 'bearer abc',
    'accept-language': 'fr-FR',
    'x-request-id': 'trace-1',
    'x-forwarded-for': '127.0.0.1',
  });
  expect(shelf.calls[0].headers).not.toHaveProperty('cookie');
  expect(shelf.calls[1].headers).not.toHaveProperty('authorization');
  expect([response, anonymous].map((each) => each.headers.get('x-request-id'))).toEqual([
    'trace-1',
    expect.stringMatching(/^[\da-f-]{36}$/),
  ]);
});

describe('bodies', () => {
  const json = '{"query":"{ echo(text: \\"é\\") }","variables":null}';

  test.each([
    ['a BOM', `\ufeff${json}`, 'application/json'],
    ['a charset', json, 'Application/JSON; charset="UTF-8"'],
    ['UTF-16 with a BOM', Buffer.from(`\ufeff${json}`, 'utf16le'), 'application/json'],
    ['declared Latin-1', Buffer.from(json, 'latin1'), 'application/json; charset=iso-8859-1'],
  ])('%s works', async (_, body, type) => {
    expect(await (await post(body, { 'content-type': type })).json()).toEqual({ data: { echo: 'é' } });
  });

  test.each([
    [Buffer.from(json, 'latin1'), {}, 'is not valid UTF-8'],
    [json, { 'content-type': 'application/json; charset=ebcdic' }, 'unsupported encoding EBCDIC'],
    [json, { 'content-encoding': 'gzip' }, 'Content-Encoding "gzip"'],
    [json, { 'content-type': 'text/plain' }, 'Content-Type: application/json'],
    [json.slice(0, -1), {}, 'not valid JSON'],
  ])('case %# is refused with its cause', async (body, headers, cause) => {
    const [error] = (await (await post(body, headers)).json()).errors;
    expect(error).toEqual({
      message: expect.stringContaining(cause),
      extensions: { code: 'BAD_REQUEST', requestId: expect.any(String) },
    });
  });

  test('variables that do not fit are all named', async () => {
    const error = await gateway.error(
      'query ($n: Int, $bytes: Int!) { books(first: $n) { id } filler(bytes: $bytes) }',
      { variables: { n: 'x' } },
    );
    expect(faultyFields(error)).toEqual(['n', 'bytes']);
  });
});

test.each([
  'constructor',
  '__proto__',
  'representations',
  'toString',
  'id',
  '__typename',
  '_0_id',
  'x__alias_0',
])('an alias and a variable named %s affect nothing else', async (name) => {
  const query = `query ($${name}: Int) { ${name}: books(first: $${name}) { ${name}: stars similar(first: $${name}) { ${name}: title } } }`;
  const response = await post(`{"query":${JSON.stringify(query)},"variables":{"${name}":2}}`);
  const similar = `"similar":[{"${name}":"Dune"},{"${name}":"Solaris"}]`;
  expect(await response.text()).toBe(
    `{"data":{"${name}":[{"${name}":3,${similar}},{"${name}":4,${similar}}]}}`,
  );
  reviews.misbehave = (failing) => failing.writeHead(500).end();
  expect(codesOf(await gateway.request(query))[0]).toBe(`SUBGRAPH_UNAVAILABLE at ${name}.0.${name}`);
});

test('a GET runs a query and never a mutation', async () => {
  expect(
    await (await get({ query: 'query ($t: String) { echo(text: $t) }', variables: '{"t":"a?b"}' })).json(),
  ).toEqual({ data: { echo: 'a?b' } });
  expect((await get({ query: 'mutation { addReview }' })).status).toBe(405);
  expect(reviews.calls).toEqual([]);
});

test('a persisted query is registered once and then runs by its hash', async () => {
  const query = '{ latestReview }';
  const byHash = persisted(hash('sha256', query));
  expect(codesOf(await (await get(byHash)).json())).toEqual(['PERSISTED_QUERY_NOT_FOUND']);
  const forged = await get({ ...byHash, query: '{ echo }' });
  expect([forged.status, codesOf(await forged.json())]).toEqual([400, ['BAD_REQUEST']]);
  await get({ ...byHash, query });
  expect(await (await get(byHash)).json()).toEqual({ data: { latestReview: 'Fine' } });
});

test('with trusted documents nothing else runs, and introspection can be off', async () => {
  const manifest = join(await tempDir(), 'manifest.json');
  const operations = [
    { id: 'latest', name: 'Latest', type: 'query', body: 'query Latest { latestReview }' },
    { id: 'peek', body: '{ __schema { description } }' },
  ];
  await writeFile(
    manifest,
    `\ufeff${JSON.stringify({ format: 'apollo-persisted-query-manifest', version: 1, operations })}`,
    'utf16le',
  );
  await using strict = await startGatewayOver(library.subgraphs, {
    ORRERY_TRUSTED_DOCUMENTS: manifest,
    ORRERY_INTROSPECTION: 'off',
  });
  const codes = async (parameters) => codesOf(await (await get(parameters, {}, strict)).json());

  expect([await codes(persisted('latest')), await codes({ query: operations[0].body })]).toEqual([[], []]);
  expect(await codes({ query: '{ echo }', ...persisted(hash('sha256', '{ echo }')) })).toEqual([
    'QUERY_NOT_IN_SAFELIST',
  ]);
  expect(await codes(persisted(hash('sha256', '{ echo }')))).toEqual(['PERSISTED_QUERY_NOT_IN_LIST']);
  expect(await codes(persisted('peek'))).toContain('GRAPHQL_VALIDATION_FAILED');
});

test.each([
  ['gzip', 'gzip'],
  ['br', 'br'],
  ['gzip;q=0, identity', null],
])('Accept-Encoding: %s', async (accepted, encoding) => {
  const response = await post('{"query":"{ filler(bytes: 5000) }"}', { 'accept-encoding': accepted });
  expect([response.headers.get('content-encoding'), (await response.json()).data.filler.length]).toEqual([
    encoding,
    5000,
  ]);
});

test.each([
  ['https://app.example.com', 'https://app.example.com'],
  ['https://evil.example.com', null],
])('CORS for %s', async (origin, allowed) => {
  const preflight = await fetch(gateway.url, {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-headers': 'authorization' },
  });
  const response = await post('{"query":"{ echo }"}', { origin });
  expect([preflight, response].map(({ headers }) => headers.get('access-control-allow-origin'))).toEqual([
    allowed,
    allowed,
  ]);
  expect(preflight.headers.get('access-control-allow-headers')).toBe(allowed && 'authorization');
});

describe('caching', () => {
  const query = '{ books { stars } }';
  const policy = async (...request) => (await get(...request)).headers.get('cache-control');
  beforeEach(() => {
    shelf.misbehave = cacheable('public, max-age=60');
    reviews.misbehave = cacheable('max-age=30');
  });

  test('an anonymous GET is public for the shortest time that its subgraphs allow, and revalidates by ETag', async () => {
    const { headers } = await get({ query });
    expect([headers.get('cache-control'), headers.get('vary')]).toEqual([
      'public, max-age=30',
      expect.stringContaining('authorization'),
    ]);
    const conditional = { 'if-none-match': headers.get('etag'), 'cache-control': 'max-age=0' };
    expect([
      (await get({ query }, conditional)).status,
      (await get({ query: '{ books { id } }' }, conditional)).status,
    ]).toEqual([304, 200]);
  });

  test('nothing with a token, an error or a subgraph that does not allow it is public', async () => {
    expect(await policy({ query }, { authorization: 'Bearer abc' })).toBe('private, no-cache');
    expect(await policy({ query: '{ absent }' })).toBe('no-store');
    reviews.misbehave = cacheable('private, max-age=30');
    expect(await policy({ query })).toBe('private, no-cache');
    reviews.misbehave = (response) =>
      response.setHeader('cache-control', 'max-age=30').end('{"errors":[{"message":"No"}]}');
    expect(await policy({ query })).toBe('no-store');
  });
});
