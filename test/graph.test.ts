import { codesOf, graphqlClient, startGraph } from '@orrery/testing';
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
