import { codesOf, startGatewayOver, startPlainSubgraph } from '@orrery/testing';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { reviewsResolvers, reviewsSdl, startLibrary } from './library.ts';

const library = await startLibrary();
const { shelf, reviews } = library;
const gateway = await startGatewayOver(library.subgraphs, {
  ORRERY_SUBGRAPH_TIMEOUT_MS: '1500',
  ORRERY_BREAKER_FAILURES: '1000',
});
afterAll(() => Promise.all([gateway.stop(), library.stop()]));
beforeEach(library.reset);

const answer = (body) => (response) => response.end(JSON.stringify(body));
const outages = {
  hung: () => {},
  'answering 500': (response) => response.writeHead(500).end('{"errors":[{"message":"secret at 10.1.2.3"}]}'),
  'answering HTML': (response) => response.end('<html>secret</html>'),
  'answering 404': (response) => response.writeHead(404).end('secret'),
  'sending half a body': (response) =>
    response.writeHead(200, { 'content-length': 99 }).write('{"data":{"secret', () => response.destroy()),
  'stalling in mid-body': (response) => response.write('{"data":{"secret'),
  'cutting the connection': (response) => response.destroy(),
  'answering JSON that is no result': answer({ secret: true }),
};

describe.each(Object.entries(outages))('a subgraph that is %s', (_, misbehave) => {
  test("costs only its own fields, at the client's paths", async () => {
    reviews.misbehave = misbehave;
    const response = await gateway.request(`{
      latest: latestReview
      totals { books n: reviews }
      things: items { ... on Magazine { issue } ... on Book { title rating: stars } }
    }`);
    expect(response.data).toEqual({
      latest: null,
      totals: { books: 2, n: null },
      things: [{ issue: 7 }, null, { title: 'Dune', rating: null }, { title: 'Solaris', rating: null }],
    });
    expect(codesOf(response)).toEqual(
      ['latest', 'totals.n', 'things.2.rating', 'things.3.rating'].map(
        (path) => `SUBGRAPH_UNAVAILABLE at ${path}`,
      ),
    );
    expect(JSON.stringify(response.errors)).not.toMatch(/secret|127\.0\.0\.1|10\.1/);
  });

  test('gets a mutation once, whose outcome is then unknown', async () => {
    reviews.misbehave = misbehave;
    const error = await gateway.error('mutation { addReview addBook { title } }');
    expect(error).toMatchObject({
      path: ['addReview'],
      extensions: { code: 'SUBGRAPH_UNAVAILABLE', outcome: 'UNKNOWN' },
    });
    expect(error.message).toContain('outcome is unknown');
    expect(reviews.calls).toHaveLength(1);
  });
});

test('a query is tried again after a closed keep-alive connection and a 503', async () => {
  await gateway.data('{ latestReview }');
  const attempts = [outages['cutting the connection'], (response) => response.writeHead(503).end()];
  reviews.misbehave = (response, proceed) => (attempts.shift() ?? proceed)(response);
  expect(await gateway.data('{ latestReview }')).toEqual({ latestReview: 'Fine' });
  expect(reviews.calls).toHaveLength(4);
});

test("a client that hangs up cancels its query's calls", async () => {
  await using patient = await startGatewayOver(library.subgraphs, { ORRERY_SUBGRAPH_TIMEOUT_MS: '600000' });
  reviews.misbehave = outages.hung;
  const hangUp = new AbortController();
  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"query":"{ latestReview }"}',
    signal: hangUp.signal,
  };
  const asking = fetch(patient.url, init).catch(() => {});
  await expect.poll(() => reviews.calls).toHaveLength(1);
  hangUp.abort();
  await asking;
  await expect.poll(() => reviews.calls.map(({ wasCancelled }) => wasCancelled)).toEqual([true]);
});

describe('an answer that does not fit the schema', () => {
  test('a lost non-null field nulls its parent, with one error', async () => {
    reviews.misbehave = outages['answering 500'];
    const response = await gateway.request('{ books(first: 2) { title verdict } }');
    expect(response.data).toEqual({ books: [null, null] });
    expect(codesOf(response)).toEqual(
      [0, 1].map((index) => `SUBGRAPH_UNAVAILABLE at books.${index}.verdict`),
    );
  });

  test('a null in a non-null field is in errors, beside any other error', async () => {
    const error = {
      message: 'Sign in',
      path: ['_entities', 1, 'stars'],
      extensions: { code: 'UNAUTHENTICATED', stacktrace: ['secret'], http: { status: 418 } },
    };
    reviews.misbehave = answer({
      data: { _entities: [{ verdict: null }, { verdict: 'Good', stars: null }] },
      errors: [error],
    });
    const response = await gateway.request('{ items { ... on Book { verdict stars } } }');
    expect(response).toMatchObject({
      status: 200,
      data: { items: [{}, null, null, { verdict: 'Good', stars: null }] },
    });
    expect(codesOf(response)).toEqual([
      'UNAUTHENTICATED at items.3.stars',
      'INTERNAL_SERVER_ERROR at items.2.verdict',
    ]);
    expect(response.errors?.[1].message).toBe('Cannot return null for non-nullable field Book.verdict.');
    expect(JSON.stringify(response.errors)).not.toContain('secret');
  });

  test.each([
    ['too few entities', { data: { _entities: [{ stars: 1 }] } }, 'SUBGRAPH_UNAVAILABLE'],
    [
      'values of the wrong type',
      { data: { _entities: [{ stars: 'secret' }, { stars: {} }] } },
      'INTERNAL_SERVER_ERROR',
    ],
    ['an unexpected error', { errors: [{ message: 'select secret from users' }] }, 'INTERNAL_SERVER_ERROR'],
  ])('%s: only those fields are lost, and nothing leaks', async (_, body, code) => {
    reviews.misbehave = answer(body);
    const response = await gateway.request('{ books { title stars } }');
    expect(response.data.books).toEqual([
      { title: 'Dune', stars: null },
      { title: 'Solaris', stars: null },
    ]);
    expect(codesOf(response)).toEqual([`${code} at books.0.stars`, `${code} at books.1.stars`]);
    expect(JSON.stringify(response.errors)).not.toContain('secret');
  });

  test.each([
    ['a string', 'x'],
    ['an object', { id: '1' }],
  ])('%s where a list belongs costs that field', async (_, books) => {
    shelf.misbehave = answer({ data: { books, echo: 'kept' } });
    const response = await gateway.request('{ books { stars } echo }');
    expect([response.data, codesOf(response)]).toEqual([
      { books: null, echo: 'kept' },
      ['INTERNAL_SERVER_ERROR at books'],
    ]);
  });
});

test('the gateway starts while a subgraph is down, and its breaker fails fast and recovers by itself', async () => {
  const gone = await startPlainSubgraph(reviewsSdl, reviewsResolvers);
  await gone[Symbol.asyncDispose]();
  await using guarded = await startGatewayOver(
    { shelf, reviews: gone },
    { ORRERY_BREAKER_FAILURES: '2', ORRERY_BREAKER_OPEN_MS: '3000' },
  );

  const neverSent = await guarded.error('mutation { addReview }', { headers: { 'accept-language': 'fr' } });
  expect(neverSent.message).toBe('Le service reviews est indisponible. Réessayez dans un instant.');
  expect(neverSent.extensions.outcome).toBeUndefined();
  await guarded.error('{ latestReview }');

  await using back = await startPlainSubgraph(reviewsSdl, reviewsResolvers, gone.port);
  const open = await guarded.request('{ latestReview echo(text: "still here") }');
  expect([open.data.echo, codesOf(open), back.calls]).toEqual([
    'still here',
    ['SUBGRAPH_UNAVAILABLE at latestReview'],
    [],
  ]);
  await expect
    .poll(async () => (await guarded.request('{ latestReview }')).data)
    .toEqual({ latestReview: 'Fine' });
});

test.each(['hung', 'answering 500', 'cutting the connection'])(
  "a subgraph that is %s for one client's operation alone stays open to the others",
  async (outage) => {
    await using guarded = await startGatewayOver(library.subgraphs, {
      ORRERY_SUBGRAPH_TIMEOUT_MS: '1000',
      ORRERY_BREAKER_OPEN_MS: '600000',
    });
    reviews.misbehave = (response, proceed) =>
      response.req.headers.authorization ? outages[outage](response) : proceed();
    const poisonous = Array.from({ length: 12 }, () => guarded.error('{ latestReview }', { token: 'x' }));
    await Promise.all(poisonous);
    expect(await guarded.data('{ latestReview }')).toEqual({ latestReview: 'Fine' });
  },
);

test('SIGTERM lets a request under way finish, and refuses new ones', async () => {
  const draining = await startGatewayOver(library.subgraphs, { ORRERY_SUBGRAPH_TIMEOUT_MS: '600000' });
  const release = Promise.withResolvers();
  reviews.misbehave = (_, proceed) => release.promise.then(proceed);
  const asking = draining.data('mutation { addReview }');
  await expect.poll(() => reviews.calls).toHaveLength(1);
  draining.kill('SIGTERM');
  await expect
    .poll(() =>
      fetch(new URL('/healthz', draining.url)).then(
        () => 'open',
        () => 'closed',
      ),
    )
    .toBe('closed');
  release.resolve(true);
  expect(await asking).toEqual({ addReview: true });
  expect((await draining.exited).code).toBe(0);
});
