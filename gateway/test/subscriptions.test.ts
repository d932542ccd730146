import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  codesOf,
  connectSocket,
  createTokenIssuer,
  startGatewayOver,
  supergraphOf,
  tempDir,
  transports,
} from '@orrery/testing';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { startLibrary } from './library.ts';
import { newsSdl, startNewsroom } from './newsroom.ts';

const library = await startLibrary();
const news = await startNewsroom();
const subgraphs = { ...library.subgraphs, news };
const gateway = await startGatewayOver(subgraphs, {
  ORRERY_MAX_STREAMS_PER_CONNECTION: '3',
  ORRERY_MAX_STREAMS_PER_CLIENT: '8',
});
afterAll(() => Promise.all([gateway.stop(), library.stop(), news[Symbol.asyncDispose]()]));
beforeEach(async () => {
  library.reset();
  // Every test leaves, so this also shows that upstream streams and sockets return to zero, quiet ones too.
  await expect.poll(() => [news.streams(), news.socketCount()]).toEqual([0, 0]);
});

const numbers = 'subscription { published { n } }';
const numbersOf = ({ events }) => events.map(({ data }) => data.published.n);
const endOf = async (subscriber) => {
  await expect.poll(() => subscriber.ending).toBeDefined();
  return subscriber.ending;
};

test('a subgraph that is slow to connect is told how long ago the client subscribed', async () => {
  news.server.prependOnceListener('upgrade', (_, socket) => {
    socket.cork();
    setTimeout(() => socket.uncork(), 350);
  });
  using _ = transports.SSE(gateway.url, numbers);
  await expect.poll(news.streams).toBe(1);
  expect(news.ages.at(-1)).toBeGreaterThan(300);
});

describe.each(Object.entries(transports))('over %s', (_, subscribe) => {
  test("a third party's events are completed across subgraphs, in order, with the subscriber's token", async () => {
    const query =
      'subscription ($topic: String) { story: published(topic: $topic) { n book { title stars } } }';
    using subscriber = subscribe(gateway.url, query, { token: 'abc', variables: { topic: 'x' } });
    await expect.poll(news.streams).toBe(1);
    const delays = [60, 0, 20];
    library.reviews.misbehave = (__, proceed) => setTimeout(proceed, delays.shift());
    for (const n of [1, 2, 3]) news.publish(n);

    await expect
      .poll(() => subscriber.events.map(({ data }) => data.story))
      .toEqual([1, 2, 3].map((n) => ({ n, book: { title: 'Dune', stars: 3 } })));
    expect(new Set(subscriber.events.map(({ extensions }) => extensions.eventId)).size).toBe(3);
    expect([news.tokens.at(-1), library.reviews.calls[0].headers.authorization]).toEqual([
      'Bearer abc',
      'Bearer abc',
    ]);
  });

  test('a failing subgraph costs an event only its fields, and a lost socket is opened again', async () => {
    using subscriber = subscribe(gateway.url, 'subscription { published { n book { stars } } }');
    await expect.poll(news.streams).toBe(1);
    const opened = news.tokens.length;
    news.cutSockets();
    await expect.poll(() => news.tokens.length).toBe(opened + 1);
    library.reviews.misbehave = (response) => response.writeHead(500).end();
    news.publish(1);
    await expect
      .poll(() => subscriber.events.map(codesOf))
      .toEqual([['SUBGRAPH_UNAVAILABLE at published.book.stars']]);
    news.wire.emit('end');
    expect(await endOf(subscriber)).toEqual({});
  });

  test.each([
    ['subscription { absent }', {}, 'GRAPHQL_VALIDATION_FAILED'],
    [`subscription { published { ${'n '.repeat(1000)} } }`, {}, 'OPERATION_TOO_COMPLEX'],
    ['subscription { secret { n } }', {}, 'FORBIDDEN at secret'],
    [numbers, { lastEventId: 'local.gone' }, 'BAD_USER_INPUT'],
  ])('refusal %# ends the stream with its code', async (query, options, code) => {
    using subscriber = subscribe(gateway.url, query, options);
    expect(codesOf(await endOf(subscriber))).toEqual([code]);
  });

  test('a query gives one result', async () => {
    using subscriber = subscribe(gateway.url, '{ latestReview }');
    expect([await endOf(subscriber), subscriber.events]).toEqual([{}, [{ data: { latestReview: 'Fine' } }]]);
  });

  test('a stream ends when its token expires', async () => {
    const { token } = await (
      await createTokenIssuer()
    ).user('USER', { exp: Math.ceil(Date.now() / 1000) + 2 });
    using subscriber = subscribe(gateway.url, numbers, { token });
    expect((await endOf(subscriber)).errors[0].extensions).toMatchObject({
      code: 'UNAUTHENTICATED',
      reason: 'TOKEN_EXPIRED',
    });
  });

  test("another site's page is refused", async () => {
    using foreign = subscribe(gateway.url, numbers, { headers: { origin: 'https://evil.example.com' } });
    using own = subscribe(gateway.url, numbers, { headers: { origin: new URL(gateway.url).origin } });
    await endOf(foreign);
    await expect.poll(news.streams).toBe(1);
    news.publish(1);
    await expect.poll(() => [numbersOf(own), numbersOf(foreign)]).toEqual([[1], []]);
  });
});

test('identical subscriptions with the same rights share one stream and one completion', async () => {
  const query = 'subscription { published { n book { stars } } }';
  using held = new DisposableStack();
  const anonymous = [transports.WebSocket, transports.WebSocket, transports.SSE].map((subscribe) =>
    held.use(subscribe(gateway.url, query)),
  );
  const member = held.use(
    transports.WebSocket(gateway.url, query, { headers: { authorization: 'Bearer member' } }),
  );
  await Promise.all([...anonymous, member].map(({ ready }) => ready));
  await expect.poll(news.streams).toBe(2);
  news.publish(1);
  await expect.poll(() => [...anonymous, member].map(numbersOf)).toEqual([[1], [1], [1], [1]]);
  expect(library.reviews.calls.map(({ headers }) => String(headers.authorization)).toSorted()).toEqual([
    'Bearer member',
    'undefined',
  ]);
});

test('streams are limited for a connection and for a client', async () => {
  using held = new DisposableStack();
  const sockets = [1, 2, 3].map(() => held.use(connectSocket(gateway.url)));
  const limits = [];
  for (const socket of [0, 0, 0, 0, 1, 1, 1, 2, 2, 2]) {
    const subscriber = sockets[socket].subscribe(numbers);
    await subscriber.ready;
    limits.push(subscriber);
  }
  await expect
    .poll(() => limits.map(({ ending }) => ending?.errors[0].extensions.limit ?? '').join())
    .toBe(',,,streamsPerConnection,,,,,,streamsPerClient');
});

test('a socket obeys the rate limit, the list of trusted documents and the size limit', async () => {
  const manifest = join(await tempDir(), 'manifest.json');
  await writeFile(
    manifest,
    JSON.stringify({
      format: 'apollo-persisted-query-manifest',
      version: 1,
      operations: [{ id: 'n', body: numbers }],
    }),
  );
  await using strict = await startGatewayOver(subgraphs, {
    ORRERY_RATE_LIMIT: '5',
    ORRERY_TRUSTED_DOCUMENTS: manifest,
  });
  using socket = connectSocket(strict.url);
  const trusted = socket.subscribe('', { extensions: { persistedQuery: { version: 1, sha256Hash: 'n' } } });
  await expect.poll(news.streams).toBe(1);
  expect(codesOf(await endOf(socket.subscribe('subscription { retracted { n } }')))).toEqual([
    'QUERY_NOT_IN_SAFELIST',
  ]);
  expect(codesOf(await endOf(socket.subscribe(numbers)))).toEqual(['RATE_LIMITED']);
  socket.subscribe(numbers, { variables: { padding: 'x'.repeat(2 ** 21) } });
  expect(await endOf(trusted)).toEqual({ closeCode: 1009 });
});

test('slow readers are dropped, and cost a quick one nothing', async () => {
  const query = 'subscription { published { n text } }';
  let stuckSocket;
  using stuck = connectSocket(gateway.url, {}, { on: { connected: (socket) => (stuckSocket = socket) } });
  const slow = stuck.subscribe(query);
  const unread = await fetch(`${gateway.url}?query=${encodeURIComponent(query)}`, {
    headers: { accept: 'text/event-stream' },
  });
  using quick = transports.WebSocket(gateway.url, query);
  await Promise.all([slow.ready, quick.ready]);
  await expect.poll(news.streams).toBe(1);
  stuckSocket.pause();

  for (let n = 0; n < 60; n++) news.publish(n, 'x'.repeat(500_000));
  await expect.poll(() => quick.events.length).toBe(60);
  stuckSocket.resume();
  await endOf(slow);
  expect(slow.events.length).toBeLessThan(60);
  await expect(unread.text()).rejects.toThrow('terminated');
});

test('a lone reader that has stopped is dropped too', async () => {
  const unread = await fetch(gateway.url, {
    method: 'POST',
    // As urql asks, with JSON first.
    headers: { 'content-type': 'application/json', accept: 'application/json, text/event-stream' },
    body: '{"query":"subscription { published { text } }"}',
  });
  await expect.poll(news.streams).toBe(1);
  for (let n = 0; n < 40; n++) news.publish(n, 'x'.repeat(500_000));
  await expect.poll(news.streams).toBe(0);
  await expect(unread.text()).rejects.toThrow('terminated');
});

test('on SIGTERM a mutation under way on a socket is answered, and a later one is not run', async () => {
  await using stopping = await startGatewayOver(subgraphs);
  const release = Promise.withResolvers();
  library.reviews.misbehave = (_, proceed) => release.promise.then(proceed);
  using socket = connectSocket(stopping.url);
  using idle = transports.WebSocket(stopping.url, numbers);
  const underWay = socket.subscribe('mutation { addReview }');
  await expect.poll(() => [library.reviews.calls.length, news.streams()]).toEqual([1, 1]);

  const stopped = stopping.stop();
  expect(await endOf(idle)).toEqual({ closeCode: 1001 });
  const late = socket.subscribe('mutation { addReview }');
  release.resolve(true);
  expect([await endOf(underWay), underWay.events]).toEqual([{}, [{ data: { addReview: true } }]]);
  expect([await endOf(late), library.reviews.calls.length]).toEqual([{ closeCode: 1001 }, 1]);
  expect((await stopped).code).toBe(0);
});

test('a reload ends only the streams that it breaks, and SIGTERM closes with 1001', async () => {
  await using reloading = await startGatewayOver(subgraphs);
  using socket = connectSocket(reloading.url);
  const [kept, broken] = [socket.subscribe(numbers), socket.subscribe('subscription { retracted { n } }')];
  using overSse = transports.SSE(reloading.url, numbers);
  await overSse.ready;
  await expect.poll(news.streams).toBe(1);
  news.publish(1);

  await writeFile(
    reloading.file,
    await supergraphOf({ ...subgraphs, news: { ...news, sdl: newsSdl.replace('retracted: Story', '') } }),
  );
  const { errors } = await endOf(broken);
  expect(errors.map(({ extensions }) => extensions.reason ?? extensions.code)).toEqual([
    'SCHEMA_CHANGED',
    'GRAPHQL_VALIDATION_FAILED',
  ]);
  news.publish(2);
  await expect
    .poll(() => [numbersOf(kept), numbersOf(overSse)])
    .toEqual([
      [1, 2],
      [1, 2],
    ]);

  expect((await reloading.stop()).code).toBe(0);
  expect(await endOf(kept)).toEqual({ closeCode: 1001 });
  expect(await endOf(overSse)).toEqual({ closeCode: 1006 });
});
