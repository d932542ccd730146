import { join } from 'node:path';
import { codesOf, graphqlClient, runCli, startGraph, tempDir } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';

// The first release made this archive, through its API. Restoring it lays out that release's tables and rows.
const dataDir = join(await tempDir(), 'data');
const restored = await runCli([
  'restore',
  join(import.meta.dirname, 'format-1-names.gz'),
  '--data-dir',
  dataDir,
]);
if (restored.code !== 0) throw new Error(restored.stderr);
const graph = await startGraph({ dataDir });
afterAll(graph.stop);
const client = graphqlClient(graph.url);
const admin = { token: await client.signIn('john_doe') };

test.each([
  ['İpek', 'password one', 'İpek@example.com'],
  ['ipek', 'password two', 'ipek@example.com'],
  ['john_doe\ufe0f', 'password three', 'other@example.com'],
  ['john_doe', 'password', 'john_doe@example.com'],
])(
  'the account %s, whose name now folds to that of another, still works',
  async (username, password, email) => {
    const token = await client.signIn(username.toUpperCase(), password);
    const save = `mutation { updateProfile(input: { name: "Kept", email: "${email}" }) { username email } }`;
    expect(await client.data(save, { token })).toEqual({ updateProfile: { username, email } });
  },
);

test('so do such planets and satellites, and no third can join them', async () => {
  const { data, errors } = await client.request(
    `mutation {
      a: updatePlanet(id: 9, input: { name: "İo" }) { name }
      b: updatePlanet(id: 10, input: { name: "Io" }) { name }
      third: updatePlanet(id: 12, input: { name: "i\u00ado" }) { name }
      moon: createSatellite(input: { name: "Moon\u200b", planetId: 1 }) { id }
    }`,
    admin,
  );
  expect([data.a.name, data.b.name, codesOf({ errors })]).toEqual([
    'İo',
    'Io',
    ['CONFLICT at third', 'CONFLICT at moon'],
  ]);
  const found = await client.data(`{
    a: planetByName(name: "İO") { id } b: planetByName(name: "IO") { id }
    c: satelliteByName(name: "moon") { id } d: satelliteByName(name: "moon\ufe0f") { id }
    planets(orderBy: { field: NAME }, limit: 3) { name }
  }`);
  expect([found.a.id, found.b.id, found.c.id, found.d.id]).toEqual(['9', '10', '1', '16']);
  expect(found.planets.map(({ name }) => name)).toEqual(['Earth', 'Éris', 'İo']);
});

test.each([
  [{ search: 'NASA' }, ['ＮＡＳＡの探査機']],
  [{ search: '火星' }, ['Les anneaux']],
  [{ search: 'anneau ' }, ['Les anneaux']],
  [{ search: 'Olymp' }, ['Olympus Mons towers over Mars']],
  [{ tags: ['STRASSE'] }, ['Les anneaux', 'ＮＡＳＡの探査機']],
])('its articles are found by %j', async (filter, expected) => {
  const query = 'query ($filter: ArticleFilter) { articles(filter: $filter) { nodes { headline } } }';
  const { articles } = await client.data(query, { variables: { filter } });
  expect(articles.nodes.map(({ headline }) => headline)).toEqual(expected);
});

test("an article keeps both spellings of a tag and counts once, and a deleted user's public article stays", async () => {
  const { tags, articles } = await client.data(
    '{ tags { name articleCount } articles(first: 3) { nodes { headline tags version author { id } } } }',
  );
  expect(tags).toContainEqual({ name: 'straße', articleCount: 2 });
  expect(articles.nodes).toMatchObject([
    { headline: 'Left public', author: null },
    { version: 1 },
    { tags: ['straße', 'strasse'], version: 1 },
  ]);
});
