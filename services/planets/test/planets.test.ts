import { codesOf, faultyFields, startSubgraph } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { service } from '../src/service.ts';

const planets = await startSubgraph(service);
afterAll(planets.stop);
const { token } = await planets.user('ADMIN');

const createPlanet = `mutation ($name: String!, $details: DetailsInput!) {
  createPlanet(name: $name, type: DWARF_PLANET, details: $details) { id name details { __typename mass } }
}`;
const updatePlanet = `mutation ($id: ID!, $input: PlanetPatch!) {
  updatePlanet(id: $id, input: $input) { name type details { meanRadius ... on InhabitedPlanetDetails { population } } }
}`;
const details = { meanRadius: 1188.3, mass: { number: 0.0146, tenPower: 24 } };
const withInput = (name, changes = {}) => ({
  token,
  variables: { name, details: { ...details, ...changes } },
});
const create = async (name, changes = {}) =>
  (await planets.data(createPlanet, withInput(name, changes))).createPlanet;
const names = async (args) =>
  (await planets.data(`{ planets(${args}) { name } }`)).planets.map(({ name }) => name);

describe('reading', () => {
  test('the demo data has eight planets with exact masses', async () => {
    const data = await planets.data('{ totals { planets } planets { id name details { __typename mass } } }');
    expect(data.totals.planets).toBe(8);
    expect(data.planets.map(({ id }) => id)).toEqual(['1', '2', '3', '4', '5', '6', '7', '8']);
    expect(data.planets[2]).toEqual({
      id: '3',
      name: 'Earth',
      details: { __typename: 'InhabitedPlanetDetails', mass: '5970000000000000000000000' },
    });
  });

  test.each([
    ['filter: { types: [ICE_GIANT] }', ['Uranus', 'Neptune']],
    ['filter: { types: [] }', []],
    ['filter: { inhabited: true }', ['Earth']],
    ['filter: { inhabited: false, meanRadius: { min: 6051.8, max: 24622 } }', ['Venus', 'Neptune']],
    ['orderBy: { field: MASS, direction: DESC }, limit: 3', ['Jupiter', 'Saturn', 'Neptune']],
    ['orderBy: { field: NAME, direction: null }, offset: 1, limit: 2', ['Jupiter', 'Mars']],
    ['orderBy: { field: MEAN_RADIUS }, limit: 1, offset: null', ['Mercury']],
    ['offset: 7, limit: null, filter: null', ['Neptune']],
    ['limit: 0', []],
  ])('planets(%s)', async (args, expected) => {
    expect(await names(args)).toEqual(expected);
  });

  test('a page size out of range is refused, with every fault at once', async () => {
    expect(faultyFields(await planets.error('{ planets(offset: -1, limit: 101) { id } }'))).toEqual([
      'offset',
      'limit',
    ]);
  });

  test.each(['99', '0', '-1', '1.0', '01', 'Earth', '', '2147483648', "1' or 1=1", '\0'])(
    'the id %j is null with no error',
    async (id) => {
      expect(
        await planets.data('query ($id: ID!) { planet(id: $id) { id } }', { variables: { id } }),
      ).toEqual({ planet: null });
    },
  );

  test.each([
    ['  eARTH ', { id: '3' }],
    ['Ea%', null],
    ['Earth\0', null],
  ])('planetByName(%j)', async (name, expected) => {
    const data = await planets.data('query ($name: String!) { planetByName(name: $name) { id } }', {
      variables: { name },
    });
    expect(data.planetByName).toEqual(expected);
  });

  test('references resolve in order with one statement, and unknown keys are null', async () => {
    let response;
    const statements = await planets.statementsOf(async () => {
      response = await planets.entities('Planet', ['4', '99', '1', 'x', '4', { not: 'an id' }], 'name');
    });
    expect(response.data._entities).toEqual([
      { name: 'Mars' },
      null,
      { name: 'Mercury' },
      null,
      { name: 'Mars' },
      null,
    ]);
    expect(statements).toHaveLength(1);
  });
});

describe('writing', () => {
  test.each([
    [0.0146, 24, '14600000000000000000000'],
    [1.1, 22, '11000000000000000000000'],
    [123.456, 1, '1234.56'],
    [1.5, -3, '0.0015'],
    [1e21, 0, '1000000000000000000000'],
    [7e-7, 7, '7'],
  ])('%d × 10^%d is exactly %s', async (number, tenPower, mass) => {
    expect((await create(`Mass ${mass}`, { mass: { number, tenPower } })).details.mass).toBe(mass);
  });

  test.each([101, -101, 2_147_483_647])('the exponent %d is refused', async (tenPower) => {
    const error = await planets.error(createPlanet, withInput('Heavy', { mass: { number: 1, tenPower } }));
    expect(faultyFields(error)).toEqual(['details.mass.tenPower']);
  });

  test('every fault of an input is named, in the language asked for', async () => {
    const request = withInput(' ', { meanRadius: 0, population: -1 });
    const error = await planets.error(createPlanet, {
      ...request,
      headers: { 'accept-language': 'fr-CA, en;q=0.5' },
    });
    expect(error.extensions.fields).toEqual([
      { path: ['name'], message: 'Ne doit pas être vide.' },
      { path: ['details', 'meanRadius'], message: 'Doit être supérieur à 0.' },
      { path: ['details', 'population'], message: 'Doit valoir au moins 0.' },
    ]);
  });

  test('of racing creates under one name, in any case, one wins and the others are CONFLICT', async () => {
    const responses = await Promise.all(
      ['Éris', 'ÉRIS', ' e\u0301ris '].map((name) => planets.request(createPlanet, withInput(name))),
    );
    expect(responses.flatMap(codesOf)).toEqual(['CONFLICT at createPlanet', 'CONFLICT at createPlanet']);
  });

  test('an update keeps what is omitted, clears the population on null and refuses any other null', async () => {
    const { id } = await create('Ceres', { population: 1 });
    const update = (input) => ({ token, variables: { id, input } });

    expect(
      (await planets.data(updatePlanet, update({ details: { ...details, meanRadius: 470 } }))).updatePlanet,
    ).toEqual({
      name: 'Ceres',
      type: 'DWARF_PLANET',
      details: { meanRadius: 470, population: 1 },
    });
    expect((await planets.data(updatePlanet, update({}))).updatePlanet.details.population).toBe(1);
    const cleared = await planets.data(updatePlanet, update({ details: { ...details, population: null } }));
    expect(cleared.updatePlanet.details).toEqual({ meanRadius: 1188.3 });

    const nulls = await planets.error(updatePlanet, update({ name: null, type: null, details: null }));
    expect(faultyFields(nulls)).toEqual(['input.name', 'input.type', 'input.details']);
    expect((await planets.error(updatePlanet, update({ name: 'mars' }))).extensions.code).toBe('CONFLICT');
  });

  test('a deleted planet is gone, and a mutation on an unknown or malformed id is NOT_FOUND', async () => {
    const { id } = await create('Vulcan');
    const response = await planets.request(
      `mutation { first: deletePlanet(id: ${id}) again: deletePlanet(id: ${id}) updatePlanet(id: "x", input: {}) { id } }`,
      { token },
    );
    expect(response.data).toEqual({ first: true, again: null, updatePlanet: null });
    expect(codesOf(response)).toEqual(['NOT_FOUND at again', 'NOT_FOUND at updatePlanet']);
    expect(await planets.data(`{ planet(id: ${id}) { id } }`)).toEqual({ planet: null });
  });
});
