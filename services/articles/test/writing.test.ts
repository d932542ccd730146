import { randomUUID } from 'node:crypto';
import { codesOf, faultyFields, startSubgraph } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { createArticle, updateArticle, write, writing } from './operations.ts';

const articles = await startSubgraph(service);
afterAll(articles.stop);
const [author, stranger] = [await articles.user(), await articles.user()];

const edit = (id, input, version?) =>
  articles.request(updateArticle, { ...author, variables: { id, input, version } });
const isPublic = async (id) => (await articles.data(`{ article(id: "${id}") { id } }`)).article !== null;
const eventsOf = async (id) =>
  (
    await articles.sql(
      'select type from event_log where entity_id = $1 union all select type from orrery_outbox where entity_id = $1',
      [id],
    )
  ).map(({ type }) => type);

describe('text', () => {
  test.each([
    [
      'accents, emoji, CJK, quotes and CRLF',
      ' é e\u0301 👩‍🚀 月 "q" \'; drop table articles; -- \\ \r\n\t<b>$1</b> ',
    ],
    ['100,000 emoji', '🪐'.repeat(100_000)],
    [
      '100,000 characters of distinct words',
      Array.from({ length: 25_000 }, (_, n) => `${n.toString(36).padStart(3, 'é')} `).join(''),
    ],
  ])('%s come back as sent', async (_, content) => {
    const { id } = await write(articles, author, { headline: '🪐'.repeat(255), content });
    const { article } = await articles.data(`{ article(id: "${id.toUpperCase()}") { headline content } }`);
    expect(article).toEqual({ headline: '🪐'.repeat(255), content });
  });

  test.each([
    [{ headline: 'a\0b', content: '\udc00' }, ['headline', 'content']],
    [{ headline: ' \n\u3000\u200b', content: '' }, ['headline', 'content']],
    [{ headline: 'x'.repeat(256), content: 'x'.repeat(100_001) }, ['headline', 'content']],
    [{ tags: ['fine', ' ', '\0'] }, ['tags.1', 'tags.2']],
    [{ tags: Array.from({ length: 21 }, (_, n) => `t${n}`) }, ['tags']],
    [{ id: 'not-a-uuid', publishedAt: '2020-01-01T00:00:00' }, ['id', 'publishedAt']],
    [{ publishedAt: '2023-02-29T00:00:00Z' }, ['publishedAt']],
    [{ draft: true, publishedAt: '2020-01-01T00:00:00Z' }, ['publishedAt']],
  ])('bad input %# names its fields', async (input, expected) => {
    const named = faultyFields(await articles.error(createArticle, writing(author, input)));
    expect(named.toSorted()).toEqual(expected.map((field) => `input.${field}`).toSorted());
  });

  test('tags are tidied, subjects keep their order, and any offset comes back in UTC', async () => {
    const input = {
      tags: [' Ice ', 'ICE', 'a,"b"'],
      satelliteIds: ['2'],
      planetIds: ['5', '3', '5'],
      publishedAt: '2020-01-01t05:30:00.5+05:30',
    };
    expect(await write(articles, author, input)).toMatchObject({
      tags: ['ice', 'a,"b"'],
      subjects: [
        { __typename: 'Planet', id: '5' },
        { __typename: 'Planet', id: '3' },
        { __typename: 'Satellite', id: '2' },
      ],
      publishedAt: '2020-01-01T00:00:00.500Z',
    });
  });
});

describe('an id chosen by the client', () => {
  test('makes one row of concurrent repeats, and a repeat works while planets is down', async () => {
    const id = randomUUID();
    const input = (n) => ({ id: n % 2 ? id : id.toUpperCase(), headline: `Try ${n}`, planetIds: ['1'] });
    const results = await Promise.all([0, 1, 2, 3, 4, 5].map((n) => write(articles, author, input(n))));
    expect(results).toEqual(Array(6).fill({ ...results[0], id }));
    expect(await eventsOf(id)).toEqual(['Article.published']);

    articles.neighbours.isDown = true;
    const repeat = await write(articles, author, input(6)).finally(
      () => (articles.neighbours.isDown = false),
    );
    expect(repeat).toEqual(results[0]);
  });

  test("is CONFLICT if it is someone else's or was deleted", async () => {
    const { id } = await write(articles, author, { draft: true });
    const taken = await articles.request(createArticle, writing(stranger, { id }));
    expect([taken.data, codesOf(taken)]).toEqual([{ createArticle: null }, ['CONFLICT at createArticle']]);
    await articles.data(`mutation { deleteArticle(id: "${id}") }`, author);
    expect(codesOf(await articles.request(createArticle, writing(author, { id })))).toEqual([
      'CONFLICT at createArticle',
    ]);
  });
});

describe('editing', () => {
  test('of racing edits at one version exactly one wins', async () => {
    const { id } = await write(articles, author);
    const responses = await Promise.all([1, 2, 3, 4, 5].map((n) => edit(id, { headline: `Edit ${n}` }, 1)));
    expect(responses.flatMap(codesOf)).toEqual(Array(4).fill('CONFLICT at updateArticle'));
    const winner = responses.find(({ errors }) => !errors)?.data.updateArticle;
    expect(await articles.data(`{ article(id: "${id}") { headline version } }`)).toEqual({
      article: { headline: winner.headline, version: 2 },
    });
  });

  test('an omitted field stays, a list is replaced, and null is refused', async () => {
    const { id } = await write(articles, author, { tags: ['kept'], planetIds: ['1'], satelliteIds: ['1'] });
    expect((await edit(id, { planetIds: [] })).data.updateArticle).toMatchObject({
      content: 'Some content',
      tags: ['kept'],
      subjects: [{ __typename: 'Satellite', id: '1' }],
    });
    expect(faultyFields((await edit(id, { content: null, tags: null })).errors?.[0])).toEqual([
      'input.content',
      'input.tags',
    ]);
  });

  test('a missing subject, or its owner being down, changes nothing', async () => {
    const { id } = await write(articles, author);
    articles.neighbours.missing.add('Satellite:99');
    expect(codesOf(await edit(id, { headline: 'Lost', satelliteIds: ['1', '99'] }))).toEqual([
      'NOT_FOUND at updateArticle',
    ]);
    articles.neighbours.isDown = true;
    const unavailable = await edit(id, { headline: 'Lost', planetIds: ['1'] });
    articles.neighbours.isDown = false;
    expect(codesOf(unavailable)).toEqual(['SUBGRAPH_UNAVAILABLE at updateArticle']);
    expect(await articles.data(`{ article(id: "${id}") { version } }`)).toEqual({ article: { version: 1 } });
  });
});

test('a draft can be scheduled, goes public by itself, fires once and stays public', async () => {
  await using _replica = await startSubgraph(service, { databaseUrl: articles.databaseUrl });
  const { id } = await write(articles, author, { draft: true, planetIds: ['77'] });
  const publish = (inMs) =>
    articles.request(
      `mutation { publishArticle(id: "${id}", at: "${new Date(Date.now() + inMs).toISOString()}") { version } }`,
      author,
    );
  const ofPlanet = async () =>
    (await articles.entities('Planet', ['77'], 'articles { totalCount }')).data._entities[0].articles
      .totalCount;

  await publish(3_600_000);
  expect([await isPublic(id), await ofPlanet(), await eventsOf(id)]).toEqual([false, 0, []]);
  await publish(300);
  await expect.poll(() => eventsOf(id)).toEqual(['Article.published']);
  expect(codesOf(await publish(3_600_000))).toEqual(['CONFLICT at publishArticle']);
  expect((await publish(-1000)).data.publishArticle.version).toBe(3);
  expect([await isPublic(id), await ofPlanet(), await eventsOf(id)]).toEqual([
    true,
    1,
    ['Article.published'],
  ]);
});

test('each user has one vote, however many arrive at once', async () => {
  const { id } = await write(articles, author);
  const vote = async (user, name) =>
    (await articles.data(`mutation { result: ${name}(id: "${id}") { version votes { count mine } } }`, user))
      .result;
  await Promise.all([author, stranger, author, stranger, author].map((user) => vote(user, 'voteArticle')));
  expect(await vote(author, 'voteArticle')).toEqual({ version: 1, votes: { count: 2, mine: true } });
  await Promise.all([vote(author, 'unvoteArticle'), vote(author, 'unvoteArticle')]);
  expect(await vote(author, 'unvoteArticle')).toEqual({ version: 1, votes: { count: 1, mine: false } });
});
