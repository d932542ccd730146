import { codesOf, faultyFields, startSubgraph } from '@orrery/testing';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { service } from '../src/service.ts';

const satellites = await startSubgraph(service);
afterAll(satellites.stop);
afterEach(() => vi.unstubAllEnvs());
const { token } = await satellites.user('ADMIN');

const createMany = `mutation ($inputs: [SatelliteInput!]!) {
  createSatellites(inputs: $inputs) { id name lifeExists firstSpacecraftLandingDate planet { id } }
}`;
const withInputs = (...inputs) => ({ token, variables: { inputs } });
const total = async () => (await satellites.data('{ totals { satellites } }')).totals.satellites;

describe('reading', () => {
  test('the demo data has fourteen satellites', async () => {
    expect(await total()).toBe(14);
    expect(
      await satellites.data(
        '{ satellites(offset: 7, limit: 1) { id name } satelliteByName(name: " MOON") { id } }',
      ),
    ).toEqual({
      satellites: [{ id: '8', name: 'Titan' }],
      satelliteByName: { id: '1' },
    });
  });

  test('lifeExists needs a user, and costs an anonymous caller that field alone', async () => {
    const query = '{ satellite(id: 1) { name lifeExists } }';
    const anonymous = await satellites.request(query);
    expect(anonymous.data.satellite).toEqual({ name: 'Moon', lifeExists: null });
    expect(codesOf(anonymous)).toEqual(['UNAUTHENTICATED at satellite.lifeExists']);
    expect((await satellites.data(query, await satellites.user())).satellite.lifeExists).toBe(
      'OPEN_QUESTION',
    );
  });

  test('past a thousand refusals the field stays null, and the last error says that there were more', async () => {
    const { data, errors } = await satellites.entities('Satellite', Array(1500).fill('1'), 'lifeExists');
    expect(data._entities).toEqual(Array(1500).fill({ lifeExists: null }));
    expect([errors.length, errors.at(-1).extensions.limit]).toEqual([1000, 'errors']);
  });

  test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('a date stays the same day in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    const database = new URL(satellites.databaseUrl);
    database.searchParams.set('options', `-c timezone=${zone} -c datestyle=German`);
    await using replica = await startSubgraph(service, { databaseUrl: database.href });
    const { satellite } = await replica.data('{ satellite(id: 1) { firstSpacecraftLandingDate } }');
    expect(satellite.firstSpacecraftLandingDate).toBe('1959-09-13');
  });

  test('aliases of one field with different arguments each get their own answer', async () => {
    const selection =
      'first: satellites(limit: 1) { name } rest: satellites(offset: 1, limit: 2) { name } satelliteCount';
    expect((await satellites.entities('Planet', ['5', '1', '4'], selection)).data._entities).toEqual([
      { first: [{ name: 'Io' }], rest: [{ name: 'Europa' }, { name: 'Ganymede' }], satelliteCount: 4 },
      { first: [], rest: [], satelliteCount: 0 },
      { first: [{ name: 'Phobos' }], rest: [{ name: 'Deimos' }], satelliteCount: 2 },
    ]);
  });

  test('the number of statements does not grow with the number of planets or satellites', async () => {
    const count = async (planets) => {
      const ids = Array.from({ length: planets }, (_, index) => String(100 + index));
      await satellites.data(
        createMany,
        withInputs(...ids.map((planetId) => ({ name: `${planets}/${planetId}`, planetId }))),
      );
      const selection = 'satellites { name planet { satellites(limit: 5) { name } } } satelliteCount';
      return (await satellites.statementsOf(() => satellites.entities('Planet', ids, selection))).length;
    };
    expect([await count(2), await count(200)]).toEqual([3, 3]);
  });
});

describe('writing', () => {
  test('500 are created in order, and 501 are refused', async () => {
    const inputs = Array.from({ length: 501 }, (_, index) => ({
      name: `S/${(index * 7) % 501}`,
      planetId: '6',
    }));
    expect(faultyFields(await satellites.error(createMany, withInputs(...inputs)))).toEqual(['inputs']);
    const { createSatellites } = await satellites.data(createMany, withInputs(...inputs.slice(1)));
    expect(createSatellites.map(({ name }) => name)).toEqual(inputs.slice(1).map(({ name }) => name));
    expect(createSatellites[0]).toMatchObject({
      lifeExists: 'NO_DATA',
      firstSpacecraftLandingDate: null,
      planet: { id: '6' },
    });
    expect(await satellites.data(createMany, withInputs())).toEqual({ createSatellites: [] });
  });

  test.each([
    ['a name that is taken', { name: 'MOON', planetId: '3' }, 'CONFLICT'],
    ['a name twice', { name: 'good', planetId: '3' }, 'CONFLICT'],
    ['a missing planet', { name: 'Charon', planetId: '9' }, 'NOT_FOUND'],
    ['a malformed planet id', { name: 'Charon', planetId: 'Pluto' }, 'NOT_FOUND'],
    ['a blank name', { name: '\u00a0', planetId: '3' }, 'BAD_USER_INPUT'],
  ])('%s fails the whole batch', async (_, bad, code) => {
    satellites.neighbours.missing.add('Planet:9');
    const before = await total();
    const error = await satellites.error(createMany, withInputs({ name: 'Good', planetId: '3' }, bad));
    expect(error.extensions.code).toBe(code);
    expect(await total()).toBe(before);
  });

  test('nothing is written while planets is down', async () => {
    const before = await total();
    satellites.neighbours.isDown = true;
    const response = await satellites.request(createMany, withInputs({ name: 'Lost', planetId: '3' }));
    satellites.neighbours.isDown = false;
    expect(codesOf(response)).toEqual(['SUBGRAPH_UNAVAILABLE at createSatellites']);
    expect(await total()).toBe(before);
  });

  test.each(['2023-02-29', '0000-01-01', '1959-9-13', '13/09/1959', '1959-09-13T00:00:00Z', 19_590_913])(
    'the date %j is refused',
    async (firstSpacecraftLandingDate) => {
      const error = await satellites.error(
        createMany,
        withInputs({ name: 'Dated', planetId: '3', firstSpacecraftLandingDate }),
      );
      expect(faultyFields(error)).toEqual(['inputs.0.firstSpacecraftLandingDate']);
    },
  );

  test('each mutation of a request sees what the one before it wrote', async () => {
    const create = (name) =>
      `createSatellite(input: { name: "${name}", planetId: 2, lifeExists: null }) { planet { satelliteCount } }`;
    expect(
      await satellites.data(`mutation { a: ${create('Neith')} b: ${create('Zoozve')} }`, { token }),
    ).toEqual({
      a: { planet: { satelliteCount: 1 } },
      b: { planet: { satelliteCount: 2 } },
    });
  });

  test('an update keeps what is omitted and clears on null, and a delete is final', async () => {
    const fields = '{ name lifeExists firstSpacecraftLandingDate }';
    const response = await satellites.request(
      `mutation {
        renamed: updateSatellite(id: 8, input: { name: "Saturn VI" }) ${fields}
        cleared: updateSatellite(id: 8, input: { lifeExists: null, firstSpacecraftLandingDate: null }) ${fields}
        unnamed: updateSatellite(id: 8, input: { name: null }) { id }
        deleteSatellite(id: 8)
        gone: updateSatellite(id: 8, input: {}) { id }
      }`,
      { token },
    );
    expect(response.data).toMatchObject({
      renamed: { name: 'Saturn VI', lifeExists: 'OPEN_QUESTION', firstSpacecraftLandingDate: '2005-01-14' },
      cleared: { name: 'Saturn VI', lifeExists: 'NO_DATA', firstSpacecraftLandingDate: null },
      deleteSatellite: true,
    });
    expect(codesOf(response)).toEqual(['BAD_USER_INPUT at unnamed', 'NOT_FOUND at gone']);
  });
});
