import { appendEvent, parseInput, writeReferring } from 'orrery/subgraph';
import { notFound } from '../errors.ts';
import { columns, type Rows } from '../generated/tables.ts';
import { newArtistInput, newEventInput, newVenueInput } from '../inputs.ts';
import type { Context } from '../loaders.ts';

export async function seatsLeft(
  { load, loaders }: Context,
  { id, venueId }: Rows['events'],
): Promise<number> {
  const [venue, taken] = await Promise.all([
    load.venues.byId(venueId).orThrow(() => notFound('venue')),
    loaders.takenSeats.load(id),
  ]);
  return venue.capacity - taken;
}

export function createVenue({ db }: Context, args: unknown): Promise<Rows['venues']> {
  const { input } = parseInput(newVenueInput, args);
  return db.insertInto('venues').values(input).returning(columns.venues).executeTakeFirstOrThrow();
}

export function createArtist({ db }: Context, args: unknown): Promise<Rows['artists']> {
  const input = parseInput(newArtistInput, args);
  return db.insertInto('artists').values(input).returning(columns.artists).executeTakeFirstOrThrow();
}

export async function createEvent(context: Context, args: unknown): Promise<Rows['events']> {
  const { load } = context;
  const { venueId, artistIds, planetId, seatPrice, ...details } = parseInput(newEventInput, args).input;
  const venue = await load.venues.byId(venueId).orThrow(() => notFound('venue'));
  const artists = await Promise.all(
    artistIds.map((id) => load.artists.byId(id).orThrow(() => notFound('artist'))),
  );

  return writeReferring(context, { 'events.planet_id': planetId }, async (transaction) => {
    const event = await transaction
      .insertInto('events')
      .values({
        ...details,
        venue_id: venue.id,
        planet_id: planetId === undefined ? null : Number(planetId),
        seat_price: seatPrice,
      })
      .returning(columns.events)
      .executeTakeFirstOrThrow();
    const bill = artists.map(({ id }, position) => ({ event_id: event.id, artist_id: id, position }));
    if (bill.length > 0) await transaction.insertInto('appearances').values(bill).execute();
    await appendEvent(transaction, { type: 'Event.created', id: event.id, topics: [event.category] });
    return event;
  });
}
