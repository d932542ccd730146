import { hash } from 'node:crypto';
import { faultyFields, startSubgraph } from '@orrery/testing';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { updateArticle, write } from './operations.ts';

const articles = await startSubgraph(service, { env: { ORRERY_MAX_RESPONSE_BYTES: '100000' } });
afterAll(articles.stop);
const author = await articles.user();

async function find(filter) {
  const query = 'query ($filter: ArticleFilter) { findArticles(filter: $filter) { articles { headline } } }';
  return (await articles.data(query, { variables: { filter } })).findArticles.articles.map(
    ({ headline }) => headline,
  );
}

test('page takes the place of offset, and the total is right past the end', async () => {
  const pagination = 'pagination { offset limit total page pageCount hasMore }';
  const data = await articles.data(`{
    last: findArticles(page: 3, limit: 5, offset: 1) { articles { headline } ${pagination} }
    past: findArticles(offset: 50, limit: null) { ${pagination} }
    none: findArticles(limit: 0) { ${pagination} }
    tags(limit: 2) { name articleCount }
  }`);
  expect(data).toEqual({
    last: {
      articles: [
        { headline: 'Venus is the hottest planet' },
        { headline: 'A day on Mercury outlasts its year' },
      ],
      pagination: { offset: 10, limit: 5, total: 12, page: 3, pageCount: 3, hasMore: false },
    },
    past: { pagination: { offset: 50, limit: 20, total: 12, page: 3, pageCount: 1, hasMore: false } },
    none: { pagination: { offset: 0, limit: 0, total: 12, page: 1, pageCount: 0, hasMore: true } },
    tags: [
      { name: 'moons', articleCount: 7 },
      { name: 'orbits', articleCount: 5 },
    ],
  });
});

test.each([
  ['findArticles(page: 0)', ['page']],
  ['findArticles(page: 2147483647)', ['page']],
  ['articles(first: 101, before: "x")', ['first', 'before']],
  ['articles(first: 1, last: 1)', ['last']],
  ['articles(last: -1, filter: { publishedAt: { from: "yesterday" } })', ['filter.publishedAt.from', 'last']],
])('%s is refused', async (field, expected) => {
  expect(faultyFields(await articles.error(`{ ${field} { __typename } }`))).toEqual(expected);
});

test('a cursor that is damaged anywhere, or from another order, is refused', async () => {
  const cursor = (await articles.data('{ articles(first: 1) { pageInfo { endCursor } } }')).articles.pageInfo
    .endCursor;
  const damaged = Array.from(
    cursor,
    (letter, at) => cursor.slice(0, at) + (letter === 'A' ? 'B' : 'A') + cursor.slice(at + 1),
  );
  const cases = [...damaged, '', cursor.slice(0, -1)].map((after) => `after: "${after}"`);
  const [name, key] = JSON.parse(Buffer.from(cursor.slice(0, -6), 'base64url').toString());
  const madeUp = ['7', 'x', '\0', ''].map((id) => {
    const payload = Buffer.from(JSON.stringify([name, key, id])).toString('base64url');
    return payload + hash('sha256', payload, 'base64url').slice(0, 6);
  });
  cases.push(
    ...madeUp.map((after) => `after: "${after}"`),
    `after: "${cursor}", orderBy: { field: HEADLINE }`,
    `after: "${cursor}", orderBy: { field: PUBLISHED_AT, direction: ASC }`,
  );
  for (const args of cases) {
    expect(faultyFields(await articles.error(`{ articles(${args}) { totalCount } }`))).toEqual(['after']);
  }
});

describe('filters', () => {
  test.each([
    [
      { tags: [' RINGS', 'oceans', '\0'] },
      ['The rings of Saturn are mostly ice', 'An ocean under the ice of Europa'],
    ],
    [
      { publishedAt: { from: '2025-12-01T10:00:00+01:00', to: '2025-12-01T09:00:00Z' } },
      ['Triton goes the wrong way'],
    ],
    [{ authorId: 'nobody' }, []],
    [{ search: 'VOLCANOES -jupiter' }, ['Olympus Mons towers over Mars']],
    [{ search: '“water ice” or huygens' }, ['Huygens lands on Titan', 'The rings of Saturn are mostly ice']],
    [{ search: '"ice water"' }, []],
    [{ search: 'olympus -ice-giant -木星' }, ['Olympus Mons towers over Mars']],
    [{ search: 'olympus -olympus-mons' }, []],
    [{ search: '  ', tags: ['rings'] }, ['The rings of Saturn are mostly ice']],
  ])('%j', async (filter, expected) => {
    expect(await find(filter)).toEqual(expected);
  });

  test('search ignores accents and markup, finds Japanese, and follows an edit', async () => {
    const { id } = await write(articles, author, {
      headline: 'Cérès',
      content: '<em title="œuvre">準惑星です</em>',
    });
    for (const search of ['ceres', 'CE\u0301RE\u0300S', 'oeuvre', '惑星'])
      expect(await find({ search })).toEqual(['Cérès']);
    await articles.data(updateArticle, { ...author, variables: { id, input: { headline: 'Vesta' } } });
    expect([await find({ search: 'ceres' }), await find({ search: 'vesta œuvre' })]).toEqual([[], ['Vesta']]);
  });

  test('any text is a valid search', async () => {
    const piece = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 5 }),
      fc.constantFrom('-', '"', ' or ', '\0', '\ud800', '\\', ':*', '&!(', "'", ' -"'),
    );
    const repeated = fc
      .tuple(fc.array(piece, { maxLength: 6 }), fc.constantFrom(1, 50, 3000))
      .map(([pieces, n]) => pieces.join('').repeat(n));
    const examples = [
      ['-'.repeat(100) + 'a'],
      ['-"'.repeat(200)],
      [' -""'.repeat(100)],
      [' -the'.repeat(100)],
      [' -ʹ'.repeat(150)],
      [' -\u0301'.repeat(150)],
    ];
    await fc.assert(
      fc.asyncProperty(repeated, async (search) => void expect(await find({ search })).toBeInstanceOf(Array)),
      { seed: 3, numRuns: 100, examples },
    );
  });
});

describe('statements', () => {
  const selection = 'articles(first: 2) { nodes { content subjects { __typename } votes { mine } } }';

  test('nested pages take as many for eight planets as for one, and no count unless it is selected', async () => {
    const of = (ids, asked = selection) =>
      articles.statementsOf(() => articles.entities('Planet', ids, asked, author));
    const [one, eight] = [await of(['1']), await of(['1', '2', '3', '4', '5', '6', '7', '8'])];
    expect([one.length, eight.length]).toEqual([1, 1]);
    const lists = await articles.statementsOf(() =>
      articles.data('{ findArticles { pagination { hasMore page } } articles { pageInfo { hasNextPage } } }'),
    );
    expect([...eight, ...lists].join()).not.toContain('count(');
    expect(await of(['1', '2'], 'articles { totalCount again: totalCount }')).toHaveLength(2);
  });

  test('a nested page reads a few rows through an index, however many there are', async () => {
    await articles.sql(`
      with made as (
        insert into articles (author_id, headline, headline_key, content, words, tags, published_at, announced)
        select '${author.id}', 'Bulk', 'bulk', 'Bulk', '', '{}', '2000-01-01'::timestamptz + n * interval '1 s', true
        from generate_series(1, 5000) n returning id, published_at
      ) insert into subjects select id, 50, null, 0, published_at from made;
      analyze`);
    for (const [type, id] of [
      ['Planet', '50'],
      ['User', author.id],
    ]) {
      const [statement] = await articles.statementsOf(() =>
        articles.entities(type, [id], 'articles { nodes { id } }'),
      );
      const plan = JSON.stringify(await articles.sql(`explain ${statement}`, [[id], 21]));
      expect(plan).toMatch(/Index (Only )?Scan Backward using (subjects_by_planet|articles_by_author)/);
      expect(plan).not.toContain('Seq Scan');
    }
  });

  test('a deep cursor page starts its index scan at the cursor', async () => {
    const { pageInfo } = (await articles.data('{ articles(first: 100) { pageInfo { endCursor } } }'))
      .articles;
    const page = `articles(after: "${pageInfo.endCursor}") { nodes { id } }`;
    const position = ['2000-01-01T00:01:00Z', author.id, 21];
    for (const [ask, parameters] of [
      [() => articles.data(`{ ${page} }`), position],
      [() => articles.entities('User', [author.id], page), [[author.id], ...position]],
    ]) {
      const [statement] = await articles.statementsOf(ask);
      const lines = (await articles.sql(`explain ${statement}`, parameters)).map((row) => row['QUERY PLAN']);
      const start = lines.find((line) => /Index Cond: .*ROW\(/.test(line));
      expect(start).not.toContain('now()');
    }
  });

  test('long content is read only when it is selected, and only as far as a response has room', async () => {
    const { id } = await write(articles, author, { content: 'x'.repeat(60_000) });
    expect(
      await articles.statementsOf(() => articles.data(`{ article(id: "${id}") { headline } }`)),
    ).toHaveLength(1);
    const error = await articles.error(`{ article(id: "${id}") { content twice: content } }`);
    expect(error.extensions).toMatchObject({
      code: 'OPERATION_TOO_COMPLEX',
      limit: 'responseBytes',
      value: 120_000,
    });
  });
});

test('the tag that is longest when spelt out is still found, and a longer one finds nothing', async () => {
  const tag = 'ﷺ'.repeat(64);
  await write(articles, author, { headline: 'Ligatures', tags: [tag] });
  expect(await find({ tags: [` ${tag}\u200b `] })).toEqual(['Ligatures']);
  expect(await find({ tags: [tag.repeat(4)] })).toEqual([]);
});
