import { onEvent, parseInput, parseUuid, sliceInput, type Owners } from 'orrery/subgraph';
import type { Resolvers } from './generated/resolvers.ts';
import { newArtistInput, newVenueInput } from './inputs.ts';
import type { Context } from './loaders.ts';
import type { UserModel } from './models.ts';
import { cancelBooking, createBooking, findBooking, listBookings, requireBooking } from './rules/bookings.ts';
import { createEvent, requireEvent, requireVenue, seatsLeft } from './rules/programme.ts';
import { insertArtist, listArtists } from './store/artists.ts';
import { listEvents } from './store/events.ts';
import { insertVenue, listVenues } from './store/venues.ts';

export const resolvers: Resolvers = {
  Query: {
    venues: (_, args, { db }) => listVenues(db, parseInput(sliceInput, args)),
    venue: (_, { id }, { loaders }) => loaders.venue.load(id),
    artists: (_, args, { db }) => listArtists(db, parseInput(sliceInput, args)),
    events: (_, args, { db }) => listEvents(db, args.category ?? undefined, parseInput(sliceInput, args)),
    event: (_, { id }, { loaders }) => loaders.event.load(id),
    bookings: (_, args, context) => listBookings(context, args),
    booking: (_, { id }, context) => findBooking(context, id),
  },
  Mutation: {
    createVenue: (_, args, { db }) => insertVenue(db, parseInput(newVenueInput, args).input),
    createArtist: (_, args, { db }) => insertArtist(db, parseInput(newArtistInput, args).name),
    createEvent: (_, args, context) => createEvent(context, args),
    createBooking: (_, args, context) => createBooking(context, args),
    cancelBooking: (_, { id }, context) => cancelBooking(context, id),
  },
  Subscription: {
    eventCreated: onEvent(
      ({ category }) => ({ type: 'Event.created', topic: category ?? undefined }),
      (id, { loaders }: Context) => loaders.event.load(id),
    ),
  },
  Venue: {
    __resolveReference: ({ id }, { loaders }) => loaders.venue.load(id),
  },
  Event: {
    __resolveReference: ({ id }, { loaders }) => loaders.event.load(id),
    venue: ({ venueId }, _, { loaders }) => requireVenue(loaders, venueId),
    artists: ({ id }, _, { loaders }) => loaders.artistsOfEvent.load(id),
    planet: ({ planetId }) => (planetId === null ? null : { id: planetId }),
    seatsLeft: (event, _, { loaders }) => seatsLeft(loaders, event),
  },
  Booking: {
    event: ({ eventId }, _, { loaders }) => requireEvent(loaders, eventId),
    owner: ({ ownerId }) => ({ id: ownerId }),
    tickets: ({ id }, _, { loaders }) => loaders.ticketsOfBooking.load(id),
  },
  User: {
    bookings: ({ id }, args, { loaders }) => loaders.bookingsOfOwner.load(id, parseInput(sliceInput, args)),
  },
  Planet: {
    events: ({ id }, args, { loaders }) => loaders.eventsOfPlanet.load(id, parseInput(sliceInput, args)),
  },
};

export const owners: Owners<Context> = {
  'Mutation.cancelBooking': async (_, { id }: { id: string }, context) =>
    (await requireBooking(context, id)).ownerId,
  'User.bookings': ({ id }: UserModel) => parseUuid(id) ?? null,
};
