import { setTimeout as sleep } from 'node:timers/promises';
import { connectSocket, graphqlClient, runSql } from '@orrery/testing';
import { vi } from 'vitest';

/** An article's commit takes as many ms as its content says, so that commits overtake one another. */
const slowCommits = `
  create or replace function slow_commit() returns trigger language plpgsql as
    'begin perform pg_sleep(new.content::int / 1000.0); return null; end';
  drop trigger if exists slow_commit on articles;
  create constraint trigger slow_commit after insert on articles initially deferred
    for each row when (new.content ~ '^\\d+$') execute function slow_commit()`;

/** A client that keeps its newest cursor, and asks for what has come since. */
export function cursorFollower(url, direction, tag) {
  const [page, edge] =
    direction === 'ASC' ? ['first: 100, after', 'endCursor'] : ['last: 100, before', 'startCursor'];
  const query = `query ($cursor: String) {
    articles(${page}: $cursor, filter: { tags: ["${tag}"] }, orderBy: { field: PUBLISHED_AT, direction: ${direction} }) {
      nodes { id } pageInfo { ${edge} }
    }
  }`;
  let cursor = null;
  return async () => {
    const { articles } = await graphqlClient(url).data(query, { variables: { cursor } });
    cursor = articles.pageInfo[edge] ?? cursor;
    return articles.nodes.map(({ id }) => id);
  };
}

function faultsIn(seen, writes, name) {
  const distinct = new Set(seen);
  return [
    ...(writes.some(({ id }) => !distinct.has(id)) ? [`${name} misses an article`] : []),
    ...(distinct.size < seen.length ? [`${name} gets one twice`] : []),
  ];
}

/**
 * Eight writers publish on all replicas of articles, each of which also has subscribers and cursor followers.
 * Gives the promises that were broken. A replica is `{ url, token }`.
 */
export async function publishOn(replicas, databaseUrl, { tag, followers = {} }) {
  await runSql(databaseUrl, slowCommits);
  using stack = new DisposableStack();
  const subscribers = replicas.map(({ url }) =>
    stack.use(connectSocket(url)).subscribe(`subscription { articlePublished(tag: "${tag}") { id } }`),
  );
  await Promise.all(subscribers.map(({ ready }) => ready));

  const writes = [];
  async function writer(seed) {
    const pick = (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
    for (let left = 15; left > 0; left--) {
      const { url, token } = replicas[pick(replicas.length)];
      // A few commits outlast a follower's request, even on a busy machine.
      const commitMs = pick(8) === 0 ? 500 : pick(60);
      const began = performance.now();
      const { createArticle } = await graphqlClient(url).data(
        `mutation { createArticle(input: { headline: "H", content: "${commitMs}", tags: ["${tag}"] }) { id } }`,
        { token },
      );
      writes.push({ id: createArticle.id, began, answered: performance.now() });
    }
  }
  const writing = Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map(writer));

  const polls = Object.entries<() => Promise<string[]>>(followers);
  for (const [index, { url }] of replicas.entries())
    for (const direction of ['ASC', 'DESC'])
      polls.push([`the ${direction} cursor of replica ${index}`, cursorFollower(url, direction, tag)]);
  const following = polls.map(async ([name, poll]) => {
    const seen = [];
    while (await Promise.race([writing.then(() => false), sleep(2, true)])) seen.push(...(await poll()));
    for (let more = await poll(); more.length > 0; more = await poll()) seen.push(...more);
    return faultsIn(seen, writes, name);
  });
  const faults = (await Promise.all(following)).flat();

  await vi
    .waitUntil(() => subscribers.every(({ events }) => events.length >= writes.length), 30_000)
    .catch(() => {});
  const orders = subscribers.map(({ events }) => events.map(({ data }) => data.articlePublished.id));
  for (const [index, order] of orders.entries()) {
    const name = `the subscriber of replica ${index}`;
    const isOvertaken = (first) =>
      writes.some((next) => first.answered < next.began && order.indexOf(next.id) < order.indexOf(first.id));
    faults.push(...faultsIn(order, writes, name));
    if (order.join() !== orders[0].join() || writes.some(isOvertaken)) faults.push(`${name} is out of order`);
  }
  return faults;
}
