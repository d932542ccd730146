import { startHttpServer } from 'orrery/testing';

const places = [
  {
    name: 'Paris',
    latitude: 48.85,
    longitude: 2.35,
    country: 'France',
    country_code: 'FR',
    admin1: 'Île-de-France',
  },
  {
    name: 'Paris',
    latitude: 33.66,
    longitude: -95.56,
    country: 'United States',
    country_code: 'US',
    admin1: 'Texas',
  },
  { name: 'Oslo', latitude: 59.91, longitude: 10.75, country: 'Norway', country_code: 'NO' },
];

function search(query) {
  const results = places
    .filter(({ name }) => name.toLowerCase() === query.get('name').toLowerCase())
    .slice(0, Number(query.get('count') ?? 10));
  return { ...(results.length > 0 && { results }), generationtime_ms: 0.5 };
}

/** Gives only the variables that were asked for. The temperature is the latitude, which tells the places apart. */
function forecast(query) {
  const latitude = Number(query.get('latitude'));
  const known = {
    temperature_2m: latitude,
    apparent_temperature: 9.5,
    relative_humidity_2m: 81,
    weather_code: 61,
    temperature_2m_min: [4.2],
    temperature_2m_max: [13],
  };
  const pick = (list) =>
    Object.fromEntries(
      query
        .get(list)
        .split(',')
        .map((name) => [name, known[name]]),
    );
  return {
    latitude,
    current: { time: '2026-01-01T12:00', interval: 900, ...pick('current') },
    daily: { time: ['2026-01-01'], ...pick('daily') },
  };
}

/** A local server that answers in the formats of Open-Meteo's geocoding and forecast APIs. */
export async function startOpenMeteo() {
  const state = { calls: [], misbehave: undefined };
  const server = await startHttpServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    state.calls.push(pathname);
    if (state.misbehave) return state.misbehave(response);
    const answer = pathname === '/v1/search' ? search(searchParams) : forecast(searchParams);
    return response.setHeader('content-type', 'application/json').end(JSON.stringify(answer));
  });
  const env = {
    OPEN_METEO_GEOCODING_URL: `${server.origin}/v1/search`,
    OPEN_METEO_FORECAST_URL: `${server.origin}/v1/forecast`,
  };
  return Object.assign(state, server, { env });
}
