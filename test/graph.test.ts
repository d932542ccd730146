import { codesOf, graphqlClient, startGraph } from '@orrery/testing';
import { getIntrospectionQuery } from 'graphql';
import { afterAll, expect, test } from 'vitest';

const graph = await startGraph();
afterAll(graph.stop);
const client = graphqlClient(graph.url);

const catalogue = '{ planets { name details { mass } satellites { name lifeExists } } }';

test('a signed-in caller gets the catalogue across subgraphs', async () => {
  const { planets } = await client.data(catalogue, { token: await client.signIn('jane_doe') });
  expect(planets.map(({ satellites }) => satellites.length)).toEqual([0, 0, 1, 2, 4, 1, 5, 1]);
  expect(planets[2]).toEqual({
    name: 'Earth',
    details: { mass: '5970000000000000000000000' },
    satellites: [{ name: 'Moon', lifeExists: 'OPEN_QUESTION' }],
  });
});

test('an anonymous caller gets null and UNAUTHENTICATED at each guarded path', async () => {
  const response = await client.request(catalogue);
  const paths = response.data.planets.flatMap(({ satellites }, planet) =>
    satellites.map((_, index) => `UNAUTHENTICATED at planets.${planet}.satellites.${index}.lifeExists`),
  );
  expect(paths).toHaveLength(14);
  expect(codesOf(response)).toEqual(paths);
  expect(response.data.planets[2].satellites).toEqual([{ name: 'Moon', lifeExists: null }]);
  expect(response.errors?.[0].extensions.requestId).toBe(response.headers.get('x-request-id'));
});

test('each subgraph adds its own total', async () => {
  expect(await client.data('{ totals { users planets satellites articles comments } }')).toEqual({
    totals: { users: 2, planets: 8, satellites: 14, articles: 12, comments: 8 },
  });
});

test('Pluto gets the next id, and takes a satellite at once', async () => {
  const response = await client.request(
    `mutation {
      createPlanet(name: "Pluto", type: DWARF_PLANET, details: { meanRadius: 1188.3, mass: { number: 1.303, tenPower: 22 } }) { id }
      createSatellite(input: { name: "Charon", planetId: 9 }) { id planet { name satelliteCount } }
      orphan: createSatellite(input: { name: "Orphan", planetId: 10 }) { id }
    }`,
    { token: await client.signIn('john_doe') },
  );
  expect(response.data).toEqual({
    createPlanet: { id: '9' },
    createSatellite: { id: '15', planet: { name: 'Pluto', satelliteCount: 1 } },
    orphan: null,
  });
  expect(codesOf(response)).toEqual(['NOT_FOUND at orphan']);
});

test('deleting a planet removes its satellites, and articles drop both as subjects', async () => {
  const phobos = '{ findArticles(filter: { search: "phobos" }) { articles { subjects { __typename } } } }';
  expect((await client.data(phobos)).findArticles.articles[0].subjects).toHaveLength(3);
  await client.data('mutation { deletePlanet(id: 4) }', { token: await client.signIn('john_doe') });
  await expect
    .poll(async () => (await client.data(phobos)).findArticles.articles)
    .toEqual([{ subjects: [] }]);
  expect(await client.data('{ satelliteByName(name: "Phobos") { id } }')).toEqual({ satelliteByName: null });
});

test('deleting an article removes its comments', async () => {
  const { findArticles } = await client.data(
    '{ findArticles(filter: { tags: ["oceans"] }) { articles { id } } }',
  );
  await client.data(`mutation { deleteArticle(id: "${findArticles.articles[0].id}") }`, {
    token: await client.signIn('john_doe'),
  });
  await expect.poll(() => client.data('{ totals { comments } }')).toEqual({ totals: { comments: 6 } });
});

test("a deleted user's writing stays with no author, their votes go, and their token writes nothing more", async () => {
  const [jane, john] = [
    { token: await client.signIn('jane_doe') },
    { token: await client.signIn('john_doe') },
  ];
  const query =
    '{ findArticles(limit: 2) { articles { id author { name } votes { count } findComments { comments { author { name } } } } } }';
  const { me } = await client.data('{ me { id } }', jane);
  const [{ id }] = (await client.data(query, john)).findArticles.articles;
  await client.data(`mutation { deleteUser(id: "${me.id}") }`, jane);

  await expect
    .poll(() => client.data(query, john))
    .toMatchObject({
      findArticles: {
        articles: [
          {
            author: null,
            votes: { count: 1 },
            findComments: { comments: [{ author: { name: 'John Doe' } }] },
          },
          {
            author: { name: 'John Doe' },
            votes: { count: 0 },
            findComments: { comments: [{ author: null }] },
          },
        ],
      },
    });
  const late = `mutation { voteArticle(id: "${id}") { id } createComment(input: { articleId: "${id}", content: "Boo" }) { id } }`;
  expect(codesOf(await client.request(late, jane)).toSorted()).toEqual([
    'UNAUTHENTICATED at createComment',
    'UNAUTHENTICATED at voteArticle',
  ]);
});

test.each([
  ['standard introspection', getIntrospectionQuery()],
  [
    'the catalogue and the feed at their default page sizes',
    '{ planets { name satellites { name planet { name } } } findArticles { articles { author { name } findComments { comments { author { name } } } } } }',
  ],
])('the limits admit %s', async (_, query) => {
  expect(codesOf(await client.request(query))).toEqual([]);
});

test.each([
  ['{ planets { name details { mass } satellites { name planet { id } } } }', {}, 'public, max-age=60'],
  ['{ planets { name } }', { authorization: 'Bearer anything' }, 'private, no-cache'],
  ['{ planet(id: 3) { satellites { lifeExists } } }', {}, 'no-store'],
  ['{ planet(id: 1) { satellites { lifeExists } } }', {}, 'private, no-cache'],
  ['{ planets { articles { totalCount } } }', {}, 'private, no-cache'],
])('a GET of %s with %j is %s', async (query, headers, policy) => {
  const response = await fetch(`${graph.url}?query=${encodeURIComponent(query)}`, {
    headers: { 'apollo-require-preflight': '1', ...headers },
  });
  expect(response.headers.get('cache-control')).toBe(policy);
});
