import { randomUUID } from 'node:crypto';
import {
  codesOf,
  graphqlClient,
  runCli,
  startGraph,
  startProcess,
  tempDir,
  testServiceSecret,
  transports,
} from 'orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { startOpenMeteo } from '../services/weather/test/open-meteo.ts';

const secret = { ORRERY_SERVICE_SECRET: testServiceSecret };
// In a folder that is no project, `orrery up` runs the demo.
const demo = await startGraph({ cwd: await tempDir(), env: secret });
afterAll(() => demo.stop());
const urls = Object.entries((await demo.status()).subgraphs).map(([name, { url }]) => [
  `${name.toUpperCase()}_URL`,
  url,
]);
const api = await startOpenMeteo();
const ours = await startGraph({ env: { ...secret, ...api.env, ...Object.fromEntries(urls) } });
afterAll(() => ours.stop().then(api[Symbol.asyncDispose]));

// The graph as its operators run it: a registry that has the demo, and a gateway that follows it.
const elsewhere = {
  cwd: await tempDir(),
  env: { ORRERY_REGISTRY_TOKEN: 'administrator', ...Object.fromEntries(urls) },
};
const registry = await startProcess(['registry', '--seed'], elsewhere);
afterAll(() => registry.stop());
const access = { ORRERY_REGISTRY_URL: new URL(registry.url).origin, ORRERY_REGISTRY_TOKEN: 'administrator' };
const gateway = await startProcess(['gateway'], { cwd: await tempDir(), env: access });
afterAll(() => gateway.stop());

const client = graphqlClient(gateway.url);
const admin = { token: await client.signIn('john_doe') };
const create = async (call, caller = admin) =>
  (await client.data(`mutation { made: ${call} { id } }`, caller)).made.id;

test("the two services join the running graph by publishing, each with its team's token", async () => {
  expect(codesOf(await client.request('{ venues { id } }'))).toEqual(['GRAPHQL_VALIDATION_FAILED']);
  const { subgraphs } = await ours.status();
  for (const name of ['events', 'weather']) {
    const { stdout } = await runCli(['token', 'create', name, '--subgraph', name], { env: access });
    const env = { ...access, ORRERY_REGISTRY_TOKEN: stdout.trim() };
    expect(await runCli(['publish', name, '--url', subgraphs[name].url, '--wait'], { env })).toMatchObject({
      code: 0,
      stderr: '',
    });
  }
  expect(await client.data('{ venues { weather { humidity } } }')).toEqual({ venues: [] });
});

test("they work with the demo's subgraphs, and follow its deletions", async () => {
  using subscriber = transports.WebSocket(
    gateway.url,
    'subscription { eventCreated { planet { name } venue { weather { description } } } }',
  );
  await subscriber.ready;
  const venue = await create(
    'createVenue(input: { name: "Dome", address: "1 Hill Road", location: "Oslo", capacity: 10 })',
  );
  const event = await create(
    `createEvent(input: { title: "Rings", date: "2999-01-01T20:00:00Z", category: OBSERVATION, venueId: ${venue}, planetId: 6, seatPrice: 19.99 })`,
  );
  await expect
    .poll(() => subscriber.events.map(({ data }) => data.eventCreated))
    .toEqual([{ planet: { name: 'Saturn' }, venue: { weather: { description: 'Light rain' } } }]);

  const jane = { token: await client.signIn('jane_doe') };
  await create(`createBooking(input: { id: "${randomUUID()}", eventId: ${event}, seats: [1, 2, 3] })`, jane);
  const { me, planet } = await client.data(
    '{ me { id bookings { price owner { name } } } planet(id: 6) { events { seatsLeft } } }',
    jane,
  );
  expect([me.bookings, planet.events]).toEqual([
    [{ price: '59.97', owner: { name: 'Jane Doe' } }],
    [{ seatsLeft: 7 }],
  ]);

  await graphqlClient(demo.url).data(`mutation { deleteUser(id: "${me.id}") deletePlanet(id: 6) }`, admin);
  await expect
    .poll(async () => (await client.request(`{ event(id: ${event}) { seatsLeft planet { id } } }`)).data)
    .toEqual({ event: { seatsLeft: 10, planet: null } });
});

test('an outage of the weather costs only that field', async () => {
  const venue = await create(
    'createVenue(input: { name: "Hall", address: "2 Low Road", location: "Paris", capacity: 10 })',
  );
  api.misbehave = (response) => response.writeHead(503).end();
  const response = await client.request(`{ venue(id: ${venue}) { name weather { temperature } } }`);
  expect([response.data, codesOf(response)]).toEqual([
    { venue: { name: 'Hall', weather: null } },
    ['WEATHER_UNAVAILABLE at venue.weather'],
  ]);
});
