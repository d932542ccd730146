import { startSubgraph } from 'orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { service } from '../src/service.ts';
import { startOpenMeteo } from './open-meteo.ts';

async function start(env = {}) {
  const api = await startOpenMeteo();
  const subgraph = await startSubgraph(service, { env: { ...api.env, ...env } });
  onTestFinished(() => subgraph.stop().then(api[Symbol.asyncDispose]));
  const select = (locations, fields) =>
    subgraph.entities(
      'Venue',
      locations.map((location, id) => ({ id, location })),
      `weather { ${fields} }`,
    );
  /** For each location, its temperature or its error's code. */
  async function ask(...locations) {
    const { data, errors } = await select(locations, 'temperature');
    return data._entities.map(
      ({ weather }, index) =>
        weather?.temperature ?? errors.find(({ path }) => path[1] === index).extensions.code,
    );
  }
  return { api, select, ask };
}

test('a venue has the weather of its location', async () => {
  const { data } = await (
    await start()
  ).select(['Oslo'], 'temperature feelsLike minimum maximum humidity description');
  expect(data._entities).toEqual([
    {
      weather: {
        temperature: 59.91,
        feelsLike: 9.5,
        minimum: 4.2,
        maximum: 13,
        humidity: 81,
        description: 'Light rain',
      },
    },
  ]);
});

test('a region chooses among namesakes, and an unknown place costs only its own field', async () => {
  expect(
    await (
      await start()
    ).ask('Paris', 'Paris, texas', 'Paris, Ile-de-France, FR', 'Paris, Peru', 'Oslo&count=1', ','),
  ).toEqual([48.85, 33.66, 48.85, 'UNKNOWN_PLACE', 'UNKNOWN_PLACE', 'UNKNOWN_PLACE']);
});

test('concurrent and later askers share one call', async () => {
  const { api, ask } = await start();
  await Promise.all(Array.from({ length: 30 }, () => ask('Oslo', 'OSLO')));
  expect([await ask('oslo'), api.calls]).toEqual([[59.91], ['/v1/search', '/v1/forecast']]);
});

test('the cache is bounded', async () => {
  const { api, ask } = await start({ WEATHER_CACHE_SIZE: '1' });
  for (const location of ['Oslo', 'Paris', 'Oslo']) await ask(location);
  expect(api.calls).toHaveLength(6);
});

test('an entry expires', async () => {
  const { api, ask } = await start({ WEATHER_CACHE_TTL_MS: '200' });
  await expect.poll(() => ask('Oslo').then(() => api.calls.length)).toBeGreaterThan(2);
});

test.each([
  ['an error', (response) => response.writeHead(400).end('{"error":true,"reason":"Invalid value"}')],
  ['a page that is no JSON', (response) => response.end('<html>')],
  ['an answer of another shape', (response) => response.end('{"results":[{"latitude":"north"}]}')],
  ['a cut connection', (response) => response.destroy()],
  ['an answer that never ends', (response) => response.write('{')],
])('%s costs the field, and is not kept', async (_, misbehave) => {
  const { api, ask } = await start({ WEATHER_TIMEOUT_MS: '500' });
  api.misbehave = misbehave;
  expect(await ask('Oslo')).toEqual(['WEATHER_UNAVAILABLE']);
  api.misbehave = undefined;
  await expect.poll(() => ask('Oslo')).toEqual([59.91]);
});

const refuse = (headers) => (response) =>
  response.writeHead(429, headers).end('{"error":true,"reason":"Minutely API request limit exceeded."}');

test('after a 429 nothing is sent, and what is cached is still served', async () => {
  const { api, ask } = await start();
  await ask('Oslo');
  api.misbehave = refuse({});
  await ask('Paris');
  api.misbehave = undefined;
  expect([await ask('Paris, Texas', 'Oslo'), api.calls.length]).toEqual([['WEATHER_UNAVAILABLE', 59.91], 3]);
});

test('the pause ends when Retry-After says', async () => {
  const { api, ask } = await start();
  api.misbehave = refuse({ 'retry-after': '1' });
  await ask('Paris');
  api.misbehave = undefined;
  await expect.poll(() => ask('Oslo')).toEqual([59.91]);
});

test('it does not start without the addresses', async () => {
  await expect(startSubgraph(service)).rejects.toThrow(
    'OPEN_METEO_GEOCODING_URL is not set; OPEN_METEO_FORECAST_URL is not set',
  );
});
