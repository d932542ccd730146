import { codesOf, startHttpServer, supergraphOf, transports } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { gatewayOf } from './in-process.ts';
import { startLibrary } from './library.ts';
import { newsSdl } from './newsroom.ts';

const library = await startLibrary();
/** Given the socket, a function that sends a story's JSON, and the query. */
let onSubscribe;
let refuseWith;
const news = await startHttpServer((_, response) => response.end());
const sockets = new WebSocketServer({
  server: news.server,
  verifyClient: (_, done) => done(!refuseWith, refuseWith),
});
sockets.on('connection', (socket) =>
  socket.on('message', (data) => {
    const { type, id, payload } = JSON.parse(Buffer.from(data).toString());
    if (type === 'connection_init') socket.send('{"type":"connection_ack"}');
    const publish = (story) =>
      socket.send(`{"id":"${id}","type":"next","payload":{"data":{"published":${story}}}}`);
    if (type === 'subscribe') onSubscribe(socket, publish, payload.query);
  }),
);
const gateway = await gatewayOf(
  await supergraphOf({ ...library.subgraphs, news: { url: news.origin, sdl: newsSdl } }),
);
afterAll(async () => {
  await gateway[Symbol.asyncDispose]();
  for (const socket of sockets.clients) socket.terminate();
  await Promise.all([news[Symbol.asyncDispose](), library.stop()]);
});

const subscribe = (selection) => transports.SSE(gateway.url, `subscription { published ${selection} }`);

test.each([
  [4401, 'UNAUTHENTICATED', 1],
  [4403, 'FORBIDDEN', 1],
  [4500, 'SUBGRAPH_UNAVAILABLE', 3],
  [1000, 'SUBGRAPH_UNAVAILABLE', 3],
  [1011, 'SUBGRAPH_UNAVAILABLE', 3],
])('a subgraph that closes with %i ends the stream with %s', async (closeCode, code, attempts) => {
  let count = 0;
  onSubscribe = (socket, publish) => {
    publish(`{"n":${++count}}`);
    socket.close(closeCode);
  };
  using subscriber = subscribe('{ n }');
  await expect.poll(() => codesOf(subscriber.ending ?? {})).toEqual([code]);
  expect(count).toBe(attempts);
});

test('a refused handshake is a refusal', async () => {
  refuseWith = 401;
  using subscriber = subscribe('{ n }');
  await expect.poll(() => codesOf(subscriber.ending ?? {})).toEqual(['UNAUTHENTICATED']);
  refuseWith = undefined;
});

test.each([4403, 4500])(
  "one subscription that is closed with %i does not end another's",
  async (closeCode) => {
    let publishToGood;
    onSubscribe = (socket, publish, query) =>
      query.includes('bad') ? socket.close(closeCode) : (publishToGood = publish);
    using good = subscribe('{ n }');
    await expect.poll(() => publishToGood).toBeDefined();
    using bad = subscribe('(topic: "bad") { n }');
    await expect.poll(() => bad.ending).toBeDefined();
    await expect
      .poll(() => (publishToGood('{"n":1}'), [good.events.length > 0, good.ending]))
      .toEqual([true, undefined]);
  },
);

test('a burst of events that each need another subgraph arrives whole, and in order', async () => {
  const numbers = Array.from({ length: 2000 }, (_, n) => n);
  onSubscribe = (_, publish) =>
    numbers.forEach((n) => publish(`{"n":${n},"book":{"__typename":"Book","id":"1"}}`));
  using subscriber = subscribe('{ n book { stars } }');
  await expect.poll(() => subscriber.ending ?? subscriber.events.length, { timeout: 60_000 }).toBe(2000);
  expect(subscriber.events.map(({ data }) => data.published.n)).toEqual(numbers);
}, 70_000);

test("an event's numbers keep their digits", async () => {
  onSubscribe = (_, publish) => publish('{"book":{"id":9007199254740993}}');
  using subscriber = subscribe('{ book { id } }');
  await expect.poll(() => subscriber.events[0]?.data.published.book.id).toBe('9007199254740993');
});
