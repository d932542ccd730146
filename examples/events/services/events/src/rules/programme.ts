import { appendEvent, parseInput, writeReferring, type IdLoader } from 'orrery/subgraph';
import { notFound } from '../errors.ts';
import type { MutationCreateEventArgs } from '../generated/resolvers.ts';
import { newEventInput } from '../inputs.ts';
import type { Context, Loaders } from '../loaders.ts';
import type { ArtistModel, EventModel, VenueModel } from '../models.ts';
import { planets } from '../references.ts';
import { insertEvent } from '../store/events.ts';

async function load<Row>(
  loader: IdLoader<Row>,
  id: unknown,
  thing: Parameters<typeof notFound>[0],
): Promise<Row> {
  const row = await loader.load(id);
  if (!row) throw notFound(thing);
  return row;
}

export const requireVenue = ({ venue }: Loaders, id: unknown): Promise<VenueModel> =>
  load(venue, id, 'venue');
export const requireEvent = ({ event }: Loaders, id: unknown): Promise<EventModel> =>
  load(event, id, 'event');
const requireArtist = ({ artist }: Loaders, id: unknown): Promise<ArtistModel> => load(artist, id, 'artist');

export async function seatsLeft(loaders: Loaders, { id, venueId }: EventModel): Promise<number> {
  const [venue, taken] = await Promise.all([requireVenue(loaders, venueId), loaders.takenSeats.load(id)]);
  return venue.capacity - taken;
}

export async function createEvent(context: Context, args: MutationCreateEventArgs): Promise<EventModel> {
  const { venueId, artistIds, planetId, ...details } = parseInput(newEventInput, args).input;
  const venue = await requireVenue(context.loaders, venueId);
  const artists = await Promise.all(artistIds.map((id) => requireArtist(context.loaders, id)));
  const observed = planetId === undefined ? [] : [planetId];

  return writeReferring(context, [{ to: planets, ids: observed }], async (transaction) => {
    const values = {
      ...details,
      venueId: venue.id,
      planetId: planetId === undefined ? null : Number(planetId),
    };
    const event = await insertEvent(
      transaction,
      values,
      artists.map(({ id }) => id),
    );
    await appendEvent(transaction, { type: 'Event.created', id: event.id, topics: [event.category] });
    return event;
  });
}
