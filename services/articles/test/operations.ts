export const fields =
  '{ id headline content tags version publishedAt author { id } subjects { __typename ... on Planet { id } ... on Satellite { id } } }';
export const createArticle = `mutation ($input: ArticleInput!) { createArticle(input: $input) ${fields} }`;
export const updateArticle = `mutation ($id: ID!, $input: ArticlePatch!, $version: Int) {
  updateArticle(id: $id, input: $input, expectedVersion: $version) ${fields}
}`;

export function writing({ token }, input = {}) {
  return { token, variables: { input: { headline: 'A headline', content: 'Some content', ...input } } };
}

export async function write(articles, author, input = {}) {
  return (await articles.data(createArticle, writing(author, input))).createArticle;
}
