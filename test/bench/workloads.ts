import { demoArticleId } from '../../packages/demo/src/ids.ts';

const comments = 'findComments(limit: 5) { comments { id content author { id name } } }';

export const operations = {
  Catalogue:
    'query Catalogue { planets { id name type details { meanRadius mass } satellites { id name } } }',
  Feed: `query Feed($offset: Int) { findArticles(offset: $offset, limit: 20) { articles { id headline author { id name } ${comments} } } }`,
  MyFeed: `query MyFeed($offset: Int) {
    findArticles(offset: $offset, limit: 20) { articles { id headline votes { count mine } author { id name } ${comments} } }
  }`,
  Comment:
    'mutation Comment($articleId: ID!) { createComment(input: { articleId: $articleId, content: "Well seen." }) { content author { id name } } }',
};

const body = (operationName, variables = {}) =>
  JSON.stringify({ query: operations[operationName], operationName, variables });
const offset = (number) => (number * 37) % 400;

/** For each workload, its nth request. The writes go to articles that the feed does not reach, so it stays the same. */
export function workloads(tokens) {
  return {
    catalogue: () => ({ body: body('Catalogue') }),
    feed: (number) => ({ body: body('Feed', { offset: offset(number) }) }),
    mix: (number) => ({
      token: tokens[number % tokens.length],
      body:
        number % 10 === 9
          ? body('Comment', { articleId: demoArticleId(1 + (number % 12)) })
          : body('MyFeed', { offset: offset(number) }),
    }),
  };
}
