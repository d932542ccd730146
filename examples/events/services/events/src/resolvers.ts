import { onEvent, parseUuid, type Owners } from 'orrery/subgraph';
import { notFound } from './errors.ts';
import type { Resolvers } from './generated/resolvers.ts';
import type { Context } from './loaders.ts';
import { cancelBooking, createBooking, findBooking, listBookings, requireBooking } from './rules/bookings.ts';
import { createArtist, createEvent, createVenue, seatsLeft } from './rules/programme.ts';

export const resolvers: Resolvers = {
  Query: {
    venues: (_, args, { load }) => load.venues.list(args),
    venue: (_, { id }, { load }) => load.venues.byId(id),
    artists: (_, args, { load }) => load.artists.list(args),
    events: (_, args, { load }) =>
      args.category
        ? load.events.byCategory(args.category, args)
        : load.events.list(args, (query) => query.orderBy('date')),
    event: (_, { id }, { load }) => load.events.byId(id),
    bookings: (_, args, context) => listBookings(context, args),
    booking: (_, { id }, context) => findBooking(context, id),
  },
  Mutation: {
    createVenue: (_, args, context) => createVenue(context, args),
    createArtist: (_, args, context) => createArtist(context, args),
    createEvent: (_, args, context) => createEvent(context, args),
    createBooking: (_, args, context) => createBooking(context, args),
    cancelBooking: (_, { id }, context) => cancelBooking(context, id),
  },
  Subscription: {
    eventCreated: onEvent(
      ({ category }) => ({ type: 'Event.created', topic: category ?? undefined }),
      (id, { load }: Context) => load.events.byId(id),
    ),
  },
  Event: {
    venue: ({ venueId }, _, { load }) => load.venues.byId(venueId).orThrow(() => notFound('venue')),
    artists: ({ id }, _, { loaders }) => loaders.artistsOfEvent.load(id),
    seatsLeft: (event, _, context) => seatsLeft(context, event),
  },
  Booking: {
    event: ({ eventId }, _, { load }) => load.events.byId(eventId).orThrow(() => notFound('event')),
    tickets: ({ id }, _, { load }) => load.tickets.byBookingId(id),
    createdDate: ({ createdAt }) => createdAt,
  },
  User: { bookings: ({ id }, args, { load }) => load.bookings.byOwnerId(id, args) },
  Planet: { events: ({ id }, args, { load }) => load.events.byPlanetId(id, args) },
};

export const owners: Owners<Context> = {
  'Mutation.cancelBooking': async (_, { id }: { id: string }, context) =>
    (await requireBooking(context, id)).ownerId,
  'User.bookings': ({ id }: { id: string }) => parseUuid(id) ?? null,
};
