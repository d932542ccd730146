import { randomUUID } from 'node:crypto';
import { startSubgraph } from 'orrery/testing';
import { afterAll } from 'vitest';
import { service } from '../src/service.ts';

// On a slow machine, the last of many racing bookings waits longer for a connection than a client would.
export const subgraph = await startSubgraph(service, { env: { ORRERY_DATABASE_POOL_TIMEOUT_MS: '30000' } });
afterAll(subgraph.stop);
export const admin = await subgraph.user('ADMIN');

export async function createEvent({ capacity = 100, ...changes }: any = {}) {
  const { createVenue } = await subgraph.data(
    'mutation ($input: VenueInput!) { createVenue(input: $input) { id } }',
    {
      ...admin,
      variables: { input: { name: 'Dome', address: '1 Hill Road', location: 'Paris', capacity } },
    },
  );
  const input = {
    title: 'Night sky',
    date: '2999-01-01T20:00:00+01:00',
    category: 'OBSERVATION',
    venueId: createVenue.id,
    seatPrice: '0.10',
    ...changes,
  };
  return subgraph.request(
    'mutation ($input: EventInput!) { createEvent(input: $input) { id date artists { name } } }',
    { ...admin, variables: { input } },
  );
}

export const newEvent = async (changes?) => (await createEvent(changes)).data.createEvent.id;

export function book(user, eventId, seats, id = randomUUID()) {
  return subgraph.request(
    'mutation ($input: BookingInput!) { createBooking(input: $input) { id status price tickets { id seat price } } }',
    {
      ...user,
      variables: { input: { id, eventId, seats } },
    },
  );
}

export const seatsLeft = async (id) =>
  (await subgraph.data(`{ event(id: ${id}) { seatsLeft } }`)).event.seatsLeft;

export const outcomeOf = ({ errors }) => errors?.[0].extensions.code ?? 'OK';
