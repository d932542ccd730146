import {
  captureLog,
  codesOf,
  connectSocket,
  createTokenIssuer,
  faultyFields,
  startGatewayOver,
  startHttpServer,
  supergraphOf,
} from '@orrery/testing';
import { getIntrospectionQuery } from 'graphql';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { gatewayOf } from './in-process.ts';
import { startLibrary } from './library.ts';

const library = await startLibrary();
const { shelf, reviews } = library;
const gateway = await startGatewayOver(library.subgraphs, {
  ORRERY_MAX_CONCURRENT_REQUESTS: '3',
  ORRERY_SUBGRAPH_TIMEOUT_MS: '60000',
});
afterAll(() => Promise.all([gateway.stop(), library.stop()]));
beforeEach(library.reset);

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
const nested = (depth) =>
  `{ books ${'{ similar(first: 1) '.repeat(depth - 2)}{ id }${' }'.repeat(depth - 1)}`;
const doubling = `{ ...f0 } ${times(40, (n) => `fragment f${n} on Query { ...f${n + 1} ...f${n + 1} }`)} fragment f40 on Query { echo }`;
const pages =
  'query ($n: Int = 100) { books(first: $n) { similar(first: $n) { similar(first: $n) { id } } } }';

test.each([
  ['queryLength', `{ echo }${'#\n'.repeat(300_000)}`, {}, 600_008],
  ['tokens', `{ echo(json: [${'1 '.repeat(50_000)}]) }`, {}, 50_009],
  ['depth', nested(101), {}, 101],
  ['depth', `${'{a'.repeat(3000)}${'}'.repeat(3000)}`, {}, 3000],
  ['depth', `{ echo(json: ${'['.repeat(3000)}${']'.repeat(3000)}) }`, {}, 3001],
  [
    'depth',
    'query ($json: Json) { echo(json: $json) }',
    { json: JSON.parse(`${'['.repeat(500)}${']'.repeat(500)}`) },
    151,
  ],
  ['aliases', `{ ${times(5001, (n) => `a${n}: echo`)} }`, {}, 5001],
  [
    'aliases',
    `{ books { ...f similar { ...f } } } fragment f on Book { ${times(2501, (n) => `a${n}: id`)} }`,
    {},
    5002,
  ],
  ['selections', doubling, {}, 3 * 2 ** 40 - 1],
  ['selections', `{ echo } fragment unused on Query { ${'echo '.repeat(10_000)} }`, {}, 10_001],
  ['repeats', `{ ${'echo '.repeat(700)} }`, {}, 244_650],
  ['variableValues', 'query ($json: Json) { echo(json: $json) }', { json: Array(20_000).fill(0) }, 20_001],
  ['cost', '{ heavy again: heavy }', {}, 60_000],
  [
    'cost',
    'query ($f: Filter) { find(text: "a", filters: [$f, { words: "b" }, { words: null, year: 1 }]) }',
    { f: { words: 'c' } },
    60_001,
  ],
  [
    'argumentBytes',
    `query ($t: String) { ${times(9, (n) => `a${n}: echo(text: $t)`)} }`,
    { t: 'é'.repeat(500_000) },
    9_000_576,
  ],
  [
    'argumentBytes',
    'query ($t: String) { books(first: 100) { similar(after: $t) { id } } }',
    { t: 'x'.repeat(100_000) },
    10_006_400,
  ],
  ['cost', pages, {}, 1_260_100],
  ['cost', pages, { n: 95 }, 1_080_839],
  ['cost', '{ a: books(first: -99999) { id } heavy again: heavy }', {}, 60_000],
])('past the limit on %s (case %#), nothing reaches a subgraph', async (limit, query, variables, value) => {
  const { message, extensions } = await gateway.error(query, { variables });
  expect(extensions).toMatchObject({ code: 'OPERATION_TOO_COMPLEX', limit, value });
  expect(message).toContain(`it reaches ${value}, and the maximum is ${extensions.maximum}`);
  expect(shelf.calls).toEqual([]);
});

test.each([
  [
    'standard introspection',
    getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true, oneOf: true }),
  ],
  // The library's lists ignore their sizes, so this one starts from a field that is skipped.
  ['the greatest depth', nested(100).replace('books', 'echo books @skip(if: true)')],
  ['the most aliases', `{ ${times(5000, (n) => `a${n}: echo`)} }`],
])('%s passes', async (_, query) => {
  expect(codesOf(await gateway.request(query))).toEqual([]);
});

test("the cost of a cached operation follows each request's page sizes", async () => {
  const codes = async (n) => codesOf(await gateway.request(pages, { variables: { n } }));
  expect([await codes(10), await codes(100), await codes(null)]).toEqual([[], ['OPERATION_TOO_COMPLEX'], []]);
  expect(faultyFields(await gateway.error(pages, { variables: { n: 2 ** 31 - 1 } }))).toContain('first');
});

test.each([
  'fragment f on Book { similar { ...f } }',
  'fragment f on Book { id } fragment f on Book { similar { ...f } }',
  // Expanding these until each meets itself would walk every order of them.
  `fragment f on Book { ...g0 } ${times(20, (n) => `fragment g${n} on Book { ${times(20, (m) => `x${m} { ...g${m} }`)} }`)}`,
])('a fragment cycle is a validation error (case %#)', async (fragments) => {
  const codes = codesOf(await gateway.request(`{ books { ...f } } ${fragments}`));
  expect(new Set(codes)).toEqual(new Set(['GRAPHQL_VALIDATION_FAILED']));
});

const pastThree = `query Wide ($json: Json) { heavy again: heavy a: echo(json: $json) }`;
const tight = { ORRERY_MAX_ALIASES: '1', ORRERY_MAX_VARIABLE_VALUES: '2' };
const threeValues = { variables: { json: [1, 2] } };

test('ORRERY_LIMITS=measure answers, and logs and counts each limit that would refuse, every time', async () => {
  const log = captureLog();
  const env = { ...tight, ORRERY_LIMITS: 'measure', ORRERY_LOG_LEVEL: 'warn' };
  await using measuring = await gatewayOf(await supergraphOf(library.subgraphs), env, log);
  await measuring.data('{ echo }');
  for (const _ of [1, 2]) await measuring.data(pastThree, threeValues);
  const once = [
    ['Wide', 'aliases', 2, 1],
    ['Wide', 'variableValues', 3, 2],
    ['Wide', 'cost', 60_001, 50_000],
  ];
  await expect
    .poll(() => log.lines.map(({ operation, limit, value, maximum }) => [operation, limit, value, maximum]))
    .toEqual([...once, ...once]);
  expect(await measuring.metric('orrery_limit_exceeded_total{limit="cost",action="measured"')).toBe(2);
});

const everyLimit =
  `QUERY_LENGTH TOKENS DEPTH ALIASES DEFERS SELECTIONS REPEATS VARIABLE_VALUES ARGUMENT_BYTES COST PAGE_SIZE
  BATCH_SIZE BODY_BYTES RESPONSE_BYTES ERRORS CONCURRENT_REQUESTS STREAMS STREAMS_PER_CLIENT STREAMS_PER_CONNECTION
  PLANNING_MS PLANNING_MB LOADING_MS LOADING_MB`.split(/\s+/);

test.each([
  ['ORRERY_LIMITS=off', { ...tight, ORRERY_LIMITS: 'off' }, 100],
  [
    'every limit off',
    Object.fromEntries(everyLimit.map((name) => [`ORRERY_MAX_${name}`, 'off'])),
    12_000_000,
  ],
])('with %s, only nesting that would overflow the stack is refused', async (_, env, bytes) => {
  await using open = await gatewayOf(await supergraphOf(library.subgraphs), env);
  await open.data(pastThree, threeValues);
  await open.data(pages);
  expect((await open.data(`{ filler(bytes: ${bytes}) }`)).filler).toHaveLength(bytes);
  using socket = connectSocket(open.url);
  const asked = socket.subscribe('{ latestReview }');
  await expect.poll(() => asked.events).toEqual([{ data: { latestReview: 'Fine' } }]);
  const chain = `{ ...f0 } ${times(9000, (n) => `fragment f${n} on Query { ...f${n + 1} }`)} fragment f9000 on Query { echo }`;
  for (const query of [nested(5000), chain])
    expect((await open.error(query)).extensions).toMatchObject({ limit: 'depth', maximum: 600 });
});

test('a response that the gateway itself makes large comes whole, until it is past the limit', async () => {
  await using small = await gatewayOf(await supergraphOf(library.subgraphs), {
    ORRERY_MAX_RESPONSE_BYTES: '2000000',
  });
  const names = (count) =>
    `{ books ${'{ similar '.repeat(8)} { ${times(count, (n) => `a${n}: __typename`)} } ${'}'.repeat(8)} }`;
  const book = Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`a${n}`, 'Book']));
  const level = (depth) => Array(2).fill(depth === 0 ? book : { similar: level(depth - 1) });
  for (const _ of [1, 2]) expect(await small.data(names(150))).toEqual({ books: level(8) });
  const refused = await small.request(names(1000));
  expect([refused.data, refused.errors.map(({ extensions }) => extensions.limit)]).toEqual([
    null,
    ['responseBytes'],
  ]);
});

test('a body past 2 MB is 413, whether or not it says its length', async () => {
  const text = JSON.stringify({ query: '{ echo }', padding: 'x'.repeat(2 ** 21) });
  for (const body of [text, new Blob([text]).stream()]) {
    const response = await fetch(gateway.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      duplex: 'half',
    });
    expect([response.status, codesOf(await response.json())]).toEqual([413, ['OPERATION_TOO_COMPLEX']]);
  }
});

test('a response past 8 MB costs the fields of the call that took it there', async () => {
  const response = await gateway.request('{ filler(bytes: 9000000) }');
  expect([response.data, response.errors?.[0].extensions.limit]).toEqual([{ filler: null }, 'responseBytes']);
  expect((await gateway.data('{ filler(bytes: 8000000) }')).filler).toHaveLength(8_000_000);
});

test('a body with far too many values is refused unparsed, and punctuation in a text does not count', async () => {
  const query = 'query ($json: Json) { echo(json: $json) }';
  const refused = await gateway.request(query, { variables: { json: Array(600_000).fill({}) } });
  expect([refused.status, refused.errors[0].extensions.limit]).toEqual([413, 'variableValues']);
  expect(codesOf(await gateway.request(query, { variables: { json: '\\",[{'.repeat(200_000) } }))).toEqual(
    [],
  );
  using socket = connectSocket(gateway.url);
  const operation = socket.subscribe(query, { variables: { json: Array(600_000).fill({}) } });
  await expect.poll(() => operation.ending).toEqual({ closeCode: 1009 });
});

test.each(['compiled', 'reference'])(
  'past the limit on errors the data stays, and the last error says so (%s)',
  async (executor) => {
    await using terse = await startGatewayOver(library.subgraphs, {
      ORRERY_MAX_ERRORS: '3',
      ORRERY_EXECUTOR: executor,
    });
    reviews.misbehave = (response) => response.writeHead(500).end();
    const response = await terse.request('{ books { title a: stars b: stars c: stars } }');
    expect(response.data.books).toEqual(
      ['Dune', 'Solaris'].map((title) => ({ title, a: null, b: null, c: null })),
    );
    expect(codesOf(response)).toEqual([
      'SUBGRAPH_UNAVAILABLE at books.0.a',
      'SUBGRAPH_UNAVAILABLE at books.0.b',
      'OPERATION_TOO_COMPLEX',
    ]);
    expect(response.errors[2].extensions).toMatchObject({ limit: 'errors', maximum: 3 });
  },
);

test('overload is a 503 at once, and passes', async () => {
  const release = Promise.withResolvers();
  reviews.misbehave = (_, proceed) => release.promise.then(proceed);
  const held = [1, 2, 3].map(() => gateway.data('{ latestReview }'));
  await expect.poll(() => reviews.calls).toHaveLength(3);
  const refused = await gateway.request('{ echo }');
  expect([refused.status, refused.headers.get('retry-after'), codesOf(refused)]).toEqual([
    503,
    '1',
    ['RATE_LIMITED'],
  ]);
  release.resolve(true);
  await Promise.all(held);
  expect((await gateway.request('{ echo }')).status).toBe(200);
});

test('one client gets at most half of the places for requests under way', async () => {
  await using shared = await startGatewayOver(library.subgraphs, {
    ORRERY_MAX_CONCURRENT_REQUESTS: '4',
    ORRERY_RATE_LIMIT: '100',
    ORRERY_TRUSTED_PROXIES: 'loopback',
  });
  const release = Promise.withResolvers();
  reviews.misbehave = (_, proceed) => release.promise.then(proceed);
  const held = [1, 2].map(() => shared.data('{ latestReview }'));
  await expect.poll(() => reviews.calls).toHaveLength(2);
  const [same, other] = [
    await shared.request('{ echo }'),
    await shared.request('{ echo }', { headers: { 'x-forwarded-for': '203.0.113.1' } }),
  ];
  expect([same.status, other.status]).toEqual([429, 200]);
  release.resolve(true);
  await Promise.all(held);
});

test('each field of a mutation counts against the rate limit, and none runs past it', async () => {
  await using limited = await startGatewayOver(library.subgraphs, { ORRERY_RATE_LIMIT: '6' });
  const three = `mutation { __typename a: addReview a: addReview ...more no: addReview @skip(if: true) }
    fragment more on Mutation { b: addReview c: addReview }`;
  await limited.data(three);
  await limited.data(`{ ${times(10, (n) => `a${n}: echo`)} }`);
  const refused = await limited.request(three);
  expect([refused.status, codesOf(refused), reviews.calls.length]).toEqual([429, ['RATE_LIMITED'], 1]);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
});

test('so does each field of a mutation over a socket', async () => {
  await using limited = await startGatewayOver(library.subgraphs, { ORRERY_RATE_LIMIT: '6' });
  using socket = connectSocket(limited.url);
  const writing = socket.subscribe(`mutation { ${times(6, (n) => `a${n}: addReview`)} }`);
  await expect.poll(() => writing.ending).toBeDefined();
  expect([codesOf(writing.ending), reviews.calls]).toEqual([['RATE_LIMITED'], []]);
});

test('the rate limit counts by user, or by address, and believes only a trusted proxy', async () => {
  const issuer = await createTokenIssuer();
  await using keys = await startHttpServer((_, response) => response.end(JSON.stringify(issuer.publicKeys)));
  const env = { ORRERY_RATE_LIMIT: '2', ORRERY_JWKS_URL: keys.origin };
  await using direct = await startGatewayOver(library.subgraphs, env);
  await using proxied = await startGatewayOver(library.subgraphs, {
    ...env,
    ORRERY_TRUSTED_PROXIES: 'loopback',
  });
  async function statuses(server, ...requests) {
    const responses = [];
    for (const options of requests) responses.push(await server.request('{ echo }', options));
    return responses.map(({ status }) => status);
  }
  const from = (address) => ({ headers: { 'x-forwarded-for': address } });
  const [one, other] = [await issuer.user(), await issuer.user()];

  expect(await statuses(direct, from('203.0.113.1'), { token: 'made-up' }, from('203.0.113.2'))).toEqual([
    200, 200, 429,
  ]);
  expect(await statuses(direct, one, one, one, other)).toEqual([200, 200, 429, 200]);
  const chains = ['203.0.113.1', '198.51.100.7, 203.0.113.1', '198.51.100.8, 203.0.113.1', '203.0.113.2'];
  expect(await statuses(proxied, ...chains.map(from))).toEqual([200, 200, 429, 200]);

  const refused = await direct.request('{ echo }');
  expect(codesOf(refused)).toEqual(['RATE_LIMITED']);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
});
