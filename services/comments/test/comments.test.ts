import { randomUUID } from 'node:crypto';
import { codesOf, faultyFields, startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';

const comments = await startSubgraph(service, { env: { ORRERY_DEMO_DATA: 'off' } });
afterAll(comments.stop);
const [author, stranger] = [await comments.user(), await comments.user()];

const createComment = `mutation ($input: CommentInput!) {
  createComment(input: $input) { id content author { id } article { id } createdDate lastModifiedDate }
}`;
const writing = ({ token }, input = {}) => ({
  token,
  variables: { input: { articleId: randomUUID(), content: 'Well put.', ...input } },
});
const write = async (user, input = {}) =>
  (await comments.data(createComment, writing(user, input))).createComment;
const total = async () => (await comments.data('{ totals { comments } }')).totals.comments;

test('a comment comes back as sent, and an edit moves its date', async () => {
  const [articleId, content] = [randomUUID(), ` é 🪐 月 "'\r\n${'x'.repeat(9000)}`];
  const created = await write(author, { articleId: articleId.toUpperCase(), content });
  expect(created).toMatchObject({
    content,
    author: { id: author.id },
    article: { id: articleId },
    lastModifiedDate: created.createdDate,
  });
  const { updateComment } = await comments.data(
    `mutation { updateComment(id: "${created.id}", content: "Edited") { content lastModifiedDate } }`,
    author,
  );
  expect(updateComment.content).toBe('Edited');
  expect(updateComment.lastModifiedDate > created.createdDate).toBe(true);
});

test.each(['', ' \n', 'a\0', '\ud83e', 'x'.repeat(10_001)])(
  'bad content %# is refused by name',
  async (content) => {
    expect(faultyFields(await comments.error(createComment, writing(author, { content })))).toEqual([
      'input.content',
    ]);
  },
);

test('nothing is written for an article that is missing or malformed, or while articles is down', async () => {
  const [before, articleId] = [await total(), randomUUID()];
  comments.neighbours.missing.add(`Article:${articleId}`);
  const responses = [
    await comments.request(createComment, writing(author, { articleId })),
    await comments.request(createComment, writing(author, { articleId: '1' })),
  ];
  comments.neighbours.isDown = true;
  responses.push(await comments.request(createComment, writing(author)));
  comments.neighbours.isDown = false;
  expect(responses.flatMap(codesOf)).toEqual(
    ['NOT_FOUND', 'NOT_FOUND', 'SUBGRAPH_UNAVAILABLE'].map((code) => `${code} at createComment`),
  );
  expect(await total()).toBe(before);
});

test("concurrent repeats of one id make one comment, and someone else's id shows nothing", async () => {
  const [before, id] = [await total(), randomUUID()];
  const results = await Promise.all([1, 2, 3, 4, 5].map((n) => write(author, { id, content: `Try ${n}` })));
  expect(results).toEqual(Array(5).fill(results[0]));
  expect(await total()).toBe(before + 1);
  const taken = await comments.request(createComment, writing(stranger, { id }));
  expect([taken.data, codesOf(taken)]).toEqual([{ createComment: null }, ['CONFLICT at createComment']]);

  await comments.data(`mutation { deleteComment(id: "${id}") }`, author);
  expect(codesOf(await comments.request(createComment, writing(author, { id })))).toEqual([
    'CONFLICT at createComment',
  ]);
  expect(await total()).toBe(before);
});

test("an article's comments run oldest first and all others newest first, in one statement for any number of parents", async () => {
  const [user, first, second] = [await comments.user(), randomUUID(), randomUUID()];
  for (const [content, articleId] of Object.entries({ a: first, b: second, c: first, d: first }))
    await write(user, { content, articleId });
  const selection = 'findComments(limit: 2) { comments { content } pagination { hasMore } }';
  const page = (contents, hasMore) => ({
    findComments: { comments: contents.map((content) => ({ content })), pagination: { hasMore } },
  });

  let response;
  const statements = await comments.statementsOf(async () => {
    response = await comments.entities('Article', [second, first.toUpperCase(), 'none'], selection);
  });
  expect(response.data._entities).toEqual([page(['b'], false), page(['a', 'c'], true), page([], false)]);
  expect(statements).toHaveLength(1);
  expect((await comments.entities('User', [user.id], selection)).data._entities).toEqual([
    page(['d', 'c'], true),
  ]);
  expect(await comments.data(`{ ${selection} }`)).toEqual(page(['d', 'c'], true));

  const past = await comments.entities(
    'Article',
    [first],
    'findComments(offset: 9) { pagination { total } }',
  );
  expect(past.data._entities[0].findComments.pagination.total).toBe(3);
});
