import { startSubgraph } from '@orrery/testing';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { write } from './operations.ts';

const articles = await startSubgraph(service, { env: { ORRERY_DEMO_DATA: 'off' } });
afterAll(articles.stop);
const author = await articles.user();

// Few distinct keys, so that ties are common, and times that differ only in their microseconds.
const anArticle = fc.record({
  id: fc.uuid(),
  headline: fc.constantFrom('a', 'A', 'b', 'é'),
  publishedAt: fc
    .constantFrom(1, 2, 3, 1000)
    .map((micros) => `2020-01-01T00:00:00.${String(micros).padStart(6, '0')}Z`),
  votes: fc.nat(1),
});
const aWrite = fc.record({ add: fc.option(anArticle), remove: fc.option(fc.nat()) });
const aWalk = fc.record({
  initial: fc.uniqueArray(anArticle, { selector: ({ id }) => id, minLength: 3, maxLength: 9 }),
  writes: fc.array(aWrite, { maxLength: 4 }),
  field: fc.constantFrom('PUBLISHED_AT', 'HEADLINE', 'VOTES'),
  direction: fc.constantFrom('ASC', 'DESC'),
  backwards: fc.boolean(),
  size: fc.integer({ min: 1, max: 4 }),
});

const keyOf = {
  PUBLISHED_AT: ({ publishedAt }) => publishedAt,
  HEADLINE: ({ headline }) => headline.toLowerCase().replace('é', 'e'),
  VOTES: ({ votes }) => String(votes),
};
const page =
  '{ totalCount edges { cursor node { id } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } }';
const idsOf = (rows) => rows.map(({ id }) => id);

async function walk({ initial, writes, field, direction, backwards, size }) {
  await articles.sql('truncate articles, retired_ids cascade');
  let model = [];
  const used = new Set();
  async function add({ votes, ...input }) {
    if (used.has(input.id)) return;
    used.add(input.id);
    await write(articles, author, { ...input, planetIds: ['1'] });
    if (votes) await articles.data(`mutation { voteArticle(id: "${input.id}") { id } }`, author);
    model.push({ votes, ...input });
  }
  for (const article of initial) await add(article);

  const rank = (article) => `${keyOf[field](article)} ${article.id}`;
  const compare = (a, b) => (rank(a) === rank(b) ? 0 : rank(a) < rank(b) === (direction === 'ASC') ? -1 : 1);
  const orderBy = `orderBy: { field: ${field}, direction: ${direction} }`;
  let last;
  let cursor = 'null';
  for (let step = 0; ; step++) {
    const sorted = model.toSorted(compare);
    const ahead = sorted.filter((article) => !last || compare(article, last) === (backwards ? -1 : 1));
    const expected = backwards ? ahead.slice(-size) : ahead.slice(0, size);
    const [more, behind] = [ahead.length > size, ahead.length < sorted.length];

    const window = backwards ? `last: ${size}, before: ${cursor}` : `first: ${size}, after: ${cursor}`;
    const data = await articles.data(
      `{ articles(${window}, ${orderBy}) ${page} findArticles(page: ${step + 1}, limit: ${size}, ${orderBy}) { articles { id } } }`,
      author,
    );
    const { edges, pageInfo, totalCount } = data.articles;
    expect(edges.map(({ node }) => node.id)).toEqual(idsOf(expected));
    expect([totalCount, pageInfo.hasPreviousPage, pageInfo.hasNextPage]).toEqual([
      model.length,
      ...(backwards ? [more, behind] : [behind, more]),
    ]);
    expect(idsOf(data.findArticles.articles)).toEqual(idsOf(sorted.slice(step * size, (step + 1) * size)));

    if (field === 'PUBLISHED_AT' && direction === 'DESC' && !backwards) {
      for (const [type, id] of [
        ['Planet', '1'],
        ['User', author.id],
      ]) {
        expect((await articles.entities(type, [id], `articles(${window}) ${page}`)).data._entities).toEqual([
          { articles: data.articles },
        ]);
      }
    }
    if (!more) return;
    last = backwards ? expected[0] : expected.at(-1);
    cursor = JSON.stringify(backwards ? pageInfo.startCursor : pageInfo.endCursor);

    const { add: added, remove } = writes[step] ?? {};
    if (added) await add(added);
    if (typeof remove === 'number') {
      const { id } = model[remove % model.length];
      await articles.data(`mutation { deleteArticle(id: "${id}") }`, author);
      model = model.filter((article) => article.id !== id);
    }
  }
}

test('every kind of paging agrees with a sorted list, with writes between pages', async () => {
  const newestFirst = aWalk.map((given) => ({
    ...given,
    field: 'PUBLISHED_AT',
    direction: 'DESC',
    backwards: false,
  }));
  const result = await fc.check(fc.asyncProperty(fc.oneof(aWalk, aWalk, newestFirst), walk), {
    seed: 20,
    numRuns: 40,
  });
  expect(fc.defaultReportMessage(result), String(result.errorInstance)).toBeUndefined();
});

test('an offset neither counts nor reaches a draft or a scheduled article', async () => {
  await articles.sql('truncate articles, retired_ids cascade');
  for (const year of [2020, 2021, 2022, 2999])
    await write(articles, author, { headline: String(year), publishedAt: `${year}-01-01T00:00:00Z` });
  await write(articles, author, { draft: true });
  const at = async (direction, offset) => {
    const args = `offset: ${offset}, orderBy: { field: PUBLISHED_AT, direction: ${direction} }`;
    const { findArticles } = await articles.data(
      `{ findArticles(${args}) { articles { headline } } }`,
      author,
    );
    return findArticles.articles.map(({ headline }) => headline);
  };
  expect(await at('ASC', 1)).toEqual(['2021', '2022']);
  expect(await at('DESC', 1)).toEqual(['2021', '2020']);
  expect([await at('ASC', 3), await at('DESC', 3)]).toEqual([[], []]);
});
