import { join } from 'node:path';
import { codesOf, graphqlClient, startGraph, startProcess, transports } from '@orrery/testing';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';

const graph = await startGraph({ env: { ORRERY_RATE_LIMIT: 'off', ORRERY_LOG_LEVEL: 'warn' } });
afterAll(graph.stop);
const client = graphqlClient(graph.url);
const token = await client.signIn('john_doe');
const patience = { timeout: 60_000 };

async function write(headline, more = '') {
  const mutation = `mutation { createArticle(input: { headline: "${headline}", content: "Text", ${more} }) { id } }`;
  return (await client.data(mutation, { token })).createArticle.id;
}
/** Safe to repeat, so it goes on trying through an outage. */
async function comment(articleId, content) {
  const variables = { input: { id: crypto.randomUUID(), articleId, content } };
  const mutation = 'mutation ($input: CommentInput!) { createComment(input: $input) { id } }';
  await expect
    .poll(async () => codesOf(await client.request(mutation, { token, variables })), patience)
    .toEqual([]);
}
const commentsOn = (id) => `subscription { commentAdded(articleId: "${id}") { content } }`;
const contentsOf = ({ events }) => events.map(({ data }) => data.commentAdded.content);
const headlinesOf = ({ events }) => events.map(({ data }) => data.articlePublished.headline);

describe.each(Object.entries(transports))('over %s', (name, subscribe) => {
  test("events cross subgraphs under each subscriber's own rights, whatever their size, with nothing stale", async () => {
    const id = await write('First');
    const query = `subscription { commentAdded(articleId: "${id.toUpperCase()}") { content author { name email } article { headline } } }`;
    using owner = subscribe(graph.url, query, { token });
    using anonymous = subscribe(graph.url, query);
    await Promise.all([owner.ready, anonymous.ready]);

    await comment(await write('Elsewhere'), 'Not for them');
    await comment(id, '🪐'.repeat(10_000));
    await expect.poll(() => [owner.events.length, anonymous.events.length]).toEqual([1, 1]);
    await client.data(`mutation { updateArticle(id: "${id}", input: { headline: "Second" }) { id } }`, {
      token,
    });
    await comment(id, 'Short');

    const author = { name: 'John Doe', email: 'john_doe@example.com' };
    await expect
      .poll(() => owner.events.map(({ data }) => data.commentAdded))
      .toEqual([
        { content: '🪐'.repeat(10_000), author, article: { headline: 'First' } },
        { content: 'Short', author, article: { headline: 'Second' } },
      ]);
    expect(anonymous.events[0].data.commentAdded.author).toEqual({ ...author, email: null });
    expect(codesOf(anonymous.events[0])).toEqual(['UNAUTHENTICATED at commentAdded.author.email']);
  });

  test('a write that fails fires nothing', async () => {
    using subscriber = subscribe(graph.url, 'subscription { latestPlanet { name satelliteCount } }');
    await subscriber.ready;
    const create = (planet) =>
      `createPlanet(name: "${planet}", type: DWARF_PLANET, details: { meanRadius: 1, mass: { number: 1, tenPower: 1 } }) { id }`;
    await client.request(`mutation { taken: ${create('Earth')} new: ${create(name)} }`, { token });
    await expect
      .poll(() => subscriber.events.map(({ data }) => data))
      .toEqual([{ latestPlanet: { name, satelliteCount: 0 } }]);
  });

  test('a client resumes on another gateway from the id of its last event', async () => {
    const replica = await startProcess([
      'gateway',
      '--supergraph',
      join(graph.dataDir, 'supergraph.graphql'),
    ]);
    onTestFinished(async () => void (await replica.stop()));
    const id = await write('Resumed');
    using first = subscribe(graph.url, commentsOn(id));
    await first.ready;
    for (const content of ['a', 'b', 'c']) await comment(id, content);
    await expect.poll(() => contentsOf(first)).toEqual(['a', 'b', 'c']);

    using live = subscribe(replica.url, commentsOn(id));
    await live.ready;
    using resumed = subscribe(replica.url, commentsOn(id), {
      lastEventId: first.events[0].extensions.eventId,
    });
    for (const content of ['d', 'e']) await comment(id, content);
    await expect
      .poll(() => [contentsOf(resumed), contentsOf(live)])
      .toEqual([
        ['b', 'c', 'd', 'e'],
        ['d', 'e'],
      ]);

    using early = subscribe(replica.url, commentsOn(id), { extensions: { sinceMs: 600_000 } });
    await expect.poll(() => contentsOf(early)).toEqual(['a', 'b', 'c', 'd', 'e']);

    using lost = subscribe(replica.url, commentsOn(id), { lastEventId: 'nonsense' });
    await expect
      .poll(() => lost.ending?.errors?.[0].extensions)
      .toMatchObject({ code: 'BAD_USER_INPUT', reason: 'EVENT_ID_UNKNOWN' });
  });
});

test('a connected client has no gap and no repeat when the subgraph and PostgreSQL are killed', async () => {
  const id = await write('Eventful');
  using held = new DisposableStack();
  const subscribers = Object.values(transports).map((subscribe) =>
    held.use(subscribe(graph.url, commentsOn(id))),
  );
  await Promise.all(subscribers.map(({ ready }) => ready));
  const { subgraphs, postgres } = await graph.status();
  const sent = [];
  for (const pid of [subgraphs.comments.pid, postgres.pid]) {
    for (let n = 0; n < 6; n++) {
      await comment(id, String(sent.push(String(sent.length + 1))));
      if (n === 2) process.kill(Number(pid), 'SIGKILL');
    }
  }
  await expect.poll(() => subscribers.map(contentsOf), patience).toEqual([sent, sent]);
});

test('a scheduled article fires once even if its service was down at that moment, and a draft never does', async () => {
  await expect
    .poll(async () => codesOf(await client.request('{ totals { articles } }')), patience)
    .toEqual([]);
  using subscriber = transports.WebSocket(
    graph.url,
    'subscription { articlePublished(tag: " Soon") { headline } }',
    { token },
  );
  await subscriber.ready;
  const { pid } = (await graph.status()).subgraphs.articles;
  await write('Draft', 'tags: ["soon"], draft: true');
  await write('Untagged');
  const at = Date.now() + 1000;
  await write('Scheduled', `tags: ["soon"], publishedAt: "${new Date(at).toISOString()}"`);
  process.kill(Number(pid), 'SIGSTOP');
  await expect.poll(() => Date.now() > at).toBe(true);
  process.kill(Number(pid), 'SIGKILL');

  await expect.poll(() => headlinesOf(subscriber), patience).toEqual(['Scheduled']);
  await expect.poll(async () => codesOf(await client.request('{ totals { articles } }'))).toEqual([]);
  await write('Later', 'tags: ["soon"]');
  await expect.poll(() => headlinesOf(subscriber)).toEqual(['Scheduled', 'Later']);
});
