import { runSql } from '@orrery/testing';
import { operations } from './workloads.ts';

const writes = {
  Comment:
    'mutation Comment($id: ID!) { createComment(input: { articleId: $id, content: "Busy." }) { id article { id } } }',
  Vote: 'mutation Vote($id: ID!) { voteArticle(id: $id) { id votes { count } } }',
  Article:
    'mutation Article { createArticle(input: { headline: "Busy", content: "What the probe saw." }) { id } }',
};

const states = new WeakMap();

/** Each stack draws the same numbers, and goes on where its last turn ended. A short turn would else repeat one sample of the mix. */
function seeded(stack) {
  return () => {
    states.set(stack, ((states.get(stack) ?? 1) * 48_271) % 2_147_483_647);
    return states.get(stack) / 2_147_483_647;
  };
}

/** Draws a rank from 0, by Zipf's distribution with s = 1. */
function zipf(size, random) {
  let total = 0;
  const sums = Array.from({ length: size }, (_, rank) => (total += 1 / (rank + 1)));
  return () => {
    const drawn = random() * total;
    return sums.findIndex((sum) => sum >= drawn);
  };
}

/** Takes back what the mix has written, so that every round starts from the same data. */
async function reset({ databaseUrl }) {
  await runSql(databaseUrl('comments'), "delete from comments where content = 'Busy.'");
  await runSql(
    databaseUrl('articles'),
    "delete from articles where headline = 'Busy'; delete from votes; update articles set vote_count = 0 where vote_count > 0",
  );
  const newest = await runSql(
    databaseUrl('articles'),
    'select id from articles order by published_at desc limit 9000',
  );
  return newest.map(({ id }) => id);
}

/** What the writes that have been answered so far oblige a page to show. */
function createLedger() {
  const [votes, comments] = [new Map(), new Map()];
  let newest;
  return {
    note({ createComment, voteArticle, createArticle }) {
      if (createComment)
        comments.set(createComment.article.id, (comments.get(createComment.article.id) ?? 0) + 1);
      if (voteArticle)
        votes.set(voteArticle.id, Math.max(votes.get(voteArticle.id) ?? 0, voteArticle.votes.count));
      newest = createArticle?.id ?? newest;
    },
    /** Call it as a read is sent. */
    staleTest(offset) {
      const due = { votes: new Map(votes), comments: new Map(comments), newest };
      return ({ findArticles: { articles } }) =>
        (offset === 0 && due.newest && !articles.some(({ id }) => id === due.newest)) ||
        articles.some(
          (article) =>
            article.votes?.count < due.votes.get(article.id) ||
            article.findComments.comments.length < Math.min(due.comments.get(article.id) ?? 0, 5),
        );
    },
  };
}

/**
 * 45% anonymous feed, 45% signed-in feed with votes, 8% comments, 1.5% votes and 0.5% new articles. Pages are drawn from
 * the first 50, and the articles written to from the newest 9,000. With `counts`, it reads every answer and counts stale ones.
 */
export async function busyMix(graph, tokens, counts?) {
  const ids = await reset(graph);
  const random = seeded(graph);
  const [page, article] = [zipf(50, random), zipf(9000, random)];
  const ledger = createLedger();

  function read(name, token?) {
    const offset = 20 * page();
    // Another text, so that no cache starts with pages from before the reset.
    const query = counts ? operations[name].replace('headline', 'title: headline') : operations[name];
    const isStale = counts && ledger.staleTest(offset);
    const onData = counts && ((data) => (counts.reads++, (counts.stale += isStale(data) ? 1 : 0)));
    return { token, body: JSON.stringify({ query, variables: { offset } }), onData };
  }
  function write(name, token) {
    const onData = (data) => (ledger.note(data), data.createArticle && ids.unshift(data.createArticle.id));
    return {
      token,
      body: JSON.stringify({ query: writes[name], variables: { id: ids[article()] } }),
      onData,
    };
  }

  return () => {
    const [share, token] = [random() * 100, tokens[Math.floor(random() * tokens.length)]];
    if (share < 90) return share < 45 ? read('Feed') : read('MyFeed', token);
    return write(share < 98 ? 'Comment' : share < 99.5 ? 'Vote' : 'Article', token);
  };
}
