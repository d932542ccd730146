import { randomUUID } from 'node:crypto';
import { connectSocket, startGatewayOver, startSubgraph, transports } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';

const comments = await startSubgraph(service);
afterAll(comments.stop);
const subscription = (articleId) => `subscription { commentAdded(articleId: "${articleId}") { content } }`;
const contentsOf = ({ events }) => events.map(({ data }) => data.commentAdded.content);

async function comment(replica, articleId, content) {
  const mutation = `mutation { createComment(input: { articleId: "${articleId}", content: "${content}" }) { id } }`;
  return (await replica.data(mutation, await replica.user())).createComment.id;
}

async function eventIdNow() {
  const [head] = await comments.sql('select log_id, position from event_log_head');
  return `${head.log_id}.${head.position}`;
}

test('events come in order whichever replica took the write, over one listener for any number of streams', async () => {
  const [articleId, lastEventId] = [randomUUID(), await eventIdNow()];
  using socket = connectSocket(comments.url);
  const subscribers = [1, 2, 3].map(() => socket.subscribe(subscription(articleId), { lastEventId }));
  {
    await using other = await startSubgraph(service, { databaseUrl: comments.databaseUrl });
    for (const [n, replica] of [other, comments, other].entries()) await comment(replica, articleId, n);
  }
  await expect.poll(() => subscribers.map(contentsOf)).toEqual(Array(3).fill(['0', '1', '2']));
  const listeners =
    "select from pg_stat_activity where datname = current_database() and application_name like '%listener'";
  await expect.poll(() => comments.sql(listeners)).toHaveLength(1);
});

test('a long backlog arrives whole through the gateway, without what has since been deleted', async () => {
  const [articleId, lastEventId] = [randomUUID(), await eventIdNow()];
  await comments.sql(`
    with made as (insert into comments (article_id, content) select '${articleId}', n::text from generate_series(1, 700) n returning id, content),
    head as (update event_log_head set position = position + 700 returning position)
    insert into event_log select position - 700 + content::int, 'Comment.added', id, '{${articleId}}' from made, head;
    delete from comments where content = '350'; notify orrery_events`);
  const { _service } = await comments.data('{ _service { sdl } }');
  await using gateway = await startGatewayOver({ comments: { url: comments.url, sdl: _service.sdl } });
  using subscriber = transports.SSE(gateway.url, subscription(articleId), { lastEventId });
  const expected = Array.from({ length: 700 }, (_, n) => String(n + 1)).filter(
    (content) => content !== '350',
  );
  await expect.poll(() => contentsOf(subscriber)).toEqual(expected);
});

test('an event that is too large is an error, and the stream goes on', async () => {
  const env = { ORRERY_MAX_RESPONSE_BYTES: '3000' };
  await using small = await startSubgraph(service, { databaseUrl: comments.databaseUrl, env });
  const { _service } = await small.data('{ _service { sdl } }');
  await using gateway = await startGatewayOver({ comments: { url: small.url, sdl: _service.sdl } }, env);
  const articleId = randomUUID();
  using subscriber = transports.SSE(gateway.url, subscription(articleId), {
    lastEventId: await eventIdNow(),
  });
  // As JSON each of these takes six bytes.
  for (const content of ['a' + '\\u0001'.repeat(1000), 'Short']) await comment(comments, articleId, content);
  await expect
    .poll(() =>
      subscriber.events.map(({ data, errors }) => errors?.[0].extensions.limit ?? data.commentAdded.content),
    )
    .toEqual(['responseBytes', 'Short']);
});

test('an id from before the oldest kept event says that it is too old', async () => {
  const [articleId, lastEventId] = [randomUUID(), await eventIdNow()];
  await comment(comments, articleId, 'Missed');
  await using _pruning = await startSubgraph(service, {
    databaseUrl: comments.databaseUrl,
    env: { ORRERY_EVENT_RETENTION_S: '1' },
  });
  await expect.poll(() => comments.sql('select from event_log')).toEqual([]);
  using subscriber = transports.WebSocket(comments.url, subscription(articleId), { lastEventId });
  await expect
    .poll(() => subscriber.ending?.errors?.[0].extensions)
    .toMatchObject({ code: 'BAD_USER_INPUT', reason: 'EVENT_ID_TOO_OLD' });
});
