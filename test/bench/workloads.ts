import { demoArticleId } from '../../packages/demo/src/ids.ts';

const comments = 'findComments(limit: 5) { comments { id content author { id name } } }';

export const operations = {
  Catalogue:
    'query Catalogue { planets { id name type details { meanRadius mass } satellites { id name } } }',
  Feed: `query Feed($offset: Int) { findArticles(offset: $offset, limit: 20) { articles { id headline author { id name } ${comments} } } }`,
  MyFeed: `query MyFeed($offset: Int) {
    findArticles(offset: $offset, limit: 20) { articles { id headline votes { count mine } author { id name } ${comments} } }
  }`,
  Once: `query Once($to: DateTime, $limit: Int) {
    findArticles(filter: { publishedAt: { to: $to } }) { articles { id headline findComments(limit: $limit) { comments { id content } } } }
  }`,
  Comment:
    'mutation Comment($articleId: ID!) { createComment(input: { articleId: $articleId, content: "Well seen." }) { content author { id name } } }',
};

const body = (operationName, variables = {}) =>
  JSON.stringify({ query: operations[operationName], operationName, variables });
const offset = (number) => (number * 37) % 400;

/** For each workload, its nth request. The writes go to articles that the feed does not reach, so it stays the same. */
export function workloads(tokens) {
  const comment = (number) => body('Comment', { articleId: demoArticleId(1 + (number % 12)) });
  let asked = 0;
  return {
    writes: (number) => ({ token: tokens[number % tokens.length], body: comment(number) }),
    // Each of 400 pages with each limit, so that neither a page nor an article's comments are asked for twice.
    once() {
      const to = new Date(
        Date.parse('2026-01-01T00:10Z') + (++asked % 400) * 20_000 + asked / 400,
      ).toISOString();
      return { body: body('Once', { to, limit: 10 + (Math.floor(asked / 400) % 90) }) };
    },
    catalogue: () => ({ body: body('Catalogue') }),
    feed: (number) => ({ body: body('Feed', { offset: offset(number) }) }),
    mix: (number) => ({
      token: tokens[number % tokens.length],
      body: number % 10 === 9 ? comment(number) : body('MyFeed', { offset: offset(number) }),
    }),
  };
}
