import { faultyFields, transports } from 'orrery/testing';
import { expect, test } from 'vitest';
import { admin, createEvent, newEvent, outcomeOf, subgraph } from './box-office.ts';

const createArtist = async (name) =>
  (await subgraph.data(`mutation { createArtist(name: "${name}") { id } }`, admin)).createArtist.id;

test('an event keeps the order of its bill, and is listed by date within its category', async () => {
  const [quartet, choir] = [await createArtist('Quartet'), await createArtist('Choir')];
  const { data } = await createEvent({ category: 'CONCERT', artistIds: [choir, quartet] });
  expect(data.createEvent).toMatchObject({
    date: '2999-01-01T19:00:00.000Z',
    artists: [{ name: 'Choir' }, { name: 'Quartet' }],
  });
  const earlier = await newEvent({ category: 'CONCERT', date: '2998-01-01T00:00:00Z' });
  await newEvent({ category: 'LECTURE' });
  expect(
    await subgraph.data(
      '{ events(category: CONCERT) { id } artists { name } venues(limit: 1) { capacity } }',
    ),
  ).toEqual({
    events: [{ id: earlier }, { id: data.createEvent.id }],
    artists: [{ name: 'Quartet' }, { name: 'Choir' }],
    venues: [{ capacity: 100 }],
  });
});

test.each(['1.999', '-1', '1e3', '100000000', 0.1 + 0.2, true])(
  'the price %j is refused, not rounded',
  async (seatPrice) => {
    expect(faultyFields((await createEvent({ seatPrice })).errors[0])).toEqual(['input.seatPrice']);
  },
);

test.each([{ venueId: '999' }, { artistIds: ['999'] }, { planetId: '9' }])(
  '%j is not found',
  async (changes) => {
    subgraph.neighbours.missing.add('Planet:9');
    expect(outcomeOf(await createEvent(changes))).toBe('NOT_FOUND');
  },
);

test.each([
  'createArtist(name: "A")',
  'createVenue(input: { name: "A", address: "B", location: "C", capacity: 1 })',
  'createEvent(input: { title: "A", date: "2999-01-01T00:00:00Z", category: THEATRE, venueId: 1, seatPrice: 1 })',
])('%s is for administrators', async (call) => {
  expect(outcomeOf(await subgraph.request(`mutation { ${call} { id } }`, await subgraph.user()))).toBe(
    'FORBIDDEN',
  );
});

test('an event outlives its planet', async () => {
  const id = await newEvent({ planetId: '4' });
  expect((await subgraph.entities('Planet', [4, 5], 'events { id }')).data._entities).toEqual([
    { events: [{ id }] },
    { events: [] },
  ]);
  subgraph.neighbours.delete('Planet', 4);
  await expect
    .poll(() => subgraph.data(`{ event(id: ${id}) { planet { id } } }`))
    .toEqual({ event: { planet: null } });
});

test('a subscriber gets the new events of its category', async () => {
  using subscriber = transports.WebSocket(
    subgraph.url,
    'subscription { eventCreated(category: THEATRE) { id } }',
  );
  await subscriber.ready;
  await newEvent({ category: 'LECTURE' });
  const id = await newEvent({ category: 'THEATRE' });
  await expect.poll(() => subscriber.events.map(({ data }) => data)).toEqual([{ eventCreated: { id } }]);
});
